import { countOf, oneLine } from '../../document/escaping.js';
import type { Document } from '../../document/model.js';
import { isCgd } from '../../format/kind.js';
import { scanLayout } from '../../format/layout.js';
import type { Passage } from '../passages.js';
import { shortened } from '../process/claim-notes.js';
import { passageKeys, type OutsideFinding, type PlacedFinding } from '../process/outside-findings.js';
import { parseProse } from '../prose.js';
import type { Context, Source } from '../settings.js';
import { faultOf } from './findings-list.js';
import { isWhole, QuoteFinder, type Occurrence } from './quotes.js';

const TABLE_POINT = 4;
const MAX_SHOWN_QUOTE = 120;
const MOST_SHOWN_LINES = 8;

/**
 * Finds each quote in the document as its reader saw it, so that lines are the reader's too. Throws if any is absent or
 * stands in several places, and names them all. `findings` are keyed by their index in the reader's list.
 */
export function placeFindings(
  source: Source,
  { parser }: Context,
  findings: Iterable<[number, OutsideFinding]>,
): PlacedFinding[] {
  const listed = [...findings];
  if (listed.length === 0) return [];
  const document = parseProse(source, isCgd(source) ? scanLayout(source.text) : undefined, parser);
  const finder = new QuoteFinder(document, parser);
  const keys = passageKeys(document);
  const faults: string[] = [];
  const placed = listed.flatMap(([index, finding]): PlacedFinding[] => {
    const { quote, point, reason, source } = finding;
    const occurrences = narrowed(finder.occurrencesOf(quote), finding, document);
    const [only] = occurrences;
    if (!only || occurrences.length > 1) {
      faults.push(`The quote of finding ${index + 1} ${whyNotPlaced(quote, occurrences, document)}`);
      return [];
    }
    return passagesOf(only, point).map((passage) => ({
      key: keys.get(passage) ?? '',
      point,
      reason,
      source: source?.trim() || undefined,
    }));
  });
  if (faults.length > 0) throw faultOf(faults);
  return placed;
}

/** Readers miscount lines, so a line only chooses among places. Then a whole sentence goes before a part of one. */
function narrowed(occurrences: Occurrence[], { quote, line }: OutsideFinding, { lines }: Document): Occurrence[] {
  const isOnLine = (occurrence: Occurrence): boolean =>
    typeof line === 'number' &&
    occurrence.some(({ range }) => lines.lineOf(range.start) <= line && line <= lines.lineOf(range.end));
  return [isOnLine, (occurrence: Occurrence): boolean => isWhole(quote, occurrence)].reduce((left, fits) => {
    const fitting = left.filter(fits);
    return fitting.length > 0 ? fitting : left;
  }, occurrences);
}

function whyNotPlaced(quote: string, occurrences: readonly Occurrence[], { lines }: Document): string {
  const shown = `"${shortened(oneLine(quote), MAX_SHOWN_QUOTE)}"`;
  if (occurrences.length === 0)
    return `is not in the document's prose: ${shown}. Copy it word for word; code, comments and frontmatter are not prose.`;
  const starts = [...new Set(occurrences.map(([first]) => lines.lineOf(first?.range.start ?? 0)))];
  const listed = starts.slice(0, MOST_SHOWN_LINES).join(', ') + (starts.length > MOST_SHOWN_LINES ? ', …' : '');
  const [where, advice] = starts.length > 1 ? ['lines', ', or add "line"'] : ['line', ''];
  return `is ambiguous: ${shown} stands in ${countOf(occurrences.length, 'place')} (${where} ${listed}). Quote more${advice}.`;
}

/** Several cells, or a cell under the point for tables, stand for their table: a bare "42%" is no claim to review. */
export function passagesOf(occurrence: Occurrence, point: number): Passage[] {
  const spansCells = new Set(occurrence.map(({ block }) => block.cell)).size > 1;
  const takesTable = spansCells || point === TABLE_POINT;
  return [...new Set(occurrence.map((sentence) => (takesTable && sentence.block.cell?.table) || sentence))];
}
