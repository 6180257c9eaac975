import { isOpenMarker } from '../../document/markers.js';
import { metadataFields } from '../../document/metadata.js';
import type { Block, Document, Prose, Section, Sentence, Table } from '../../document/model.js';
import { parseDocument } from '../../document/parse.js';
import type { Parser } from '../../document/parser.js';
import { isCgd } from '../../format/kind.js';
import { hiddenRanges } from '../../format/layout.js';
import { readCgd } from '../../format/read.js';
import type { Fact } from '../matching/fact.js';
import type { Statement } from '../matching/reading.js';
import { lastDayOf } from './dates.js';
import { gridFacts, Records, type Grid } from './records.js';

/** The first that a document has is its date. */
const DATE_KEYS = ['last-updated', 'last_updated', 'last updated', 'updated', 'date', 'published', 'processed-date'];
const DATE_LINE = /^(?:last updated|updated|date|published|as of)\b:?(?: on)? .{4,20}$/i;
const OPENING_SENTENCES = 12;

const contexts = new WeakMap<Section | Block, readonly string[]>();
const records = new WeakMap<Table, Records>();

/** The sentences and table cells of Markdown or text, without what is excluded, marked as open or still pending. */
export function proseFacts(path: string, text: string, parser: Parser): Fact[] {
  const cgd = isCgd({ path, text }) ? readCgd(text) : undefined;
  const document = parseDocument(text, parser, { path, hidden: cgd && hiddenRanges(cgd.layout) });
  const claims = new Map(cgd?.claims.map((claim) => [claim.text, claim]));
  const date = dateOf(document);
  const tabled = document.tables.filter(isSettled).flatMap((table) => gridFacts(gridOf(table, document), path, date));
  // A Source of Truth repeats its sentences in its table, which knows when each was verified.
  const tabledTexts = new Set(tabled.map((fact) => fact.text));
  const guesses = new Map<string, Fact['stance']>();

  const sentences = document.sentences.flatMap((sentence): Fact[] => {
    const claim = claims.get(sentence.text);
    const marker = (kind: string): string | undefined => sentence.markers.find((one) => one.kind === kind)?.words;
    const stance = marker('confirmed-projection') ? 'future' : marker('estimated') ? 'doubt' : undefined;
    if (stance) guesses.set(sentence.text, stance);
    if (sentence.block.cell || isOpen(sentence) || tabledTexts.has(sentence.text) || (claim && !claim.confirmedBy))
      return [];
    const statement = statementOf(sentence);
    const dated = claim?.confirmedDate ?? marker('as-of')?.slice(-10) ?? date;
    return linesOf(sentence, statement, document).map(({ text, line }) => ({
      ...statement,
      text,
      stance,
      passage: { path, line, text },
      origin: path,
      date: dated,
    }));
  });
  return [...sentences, ...tabled.map((fact) => ({ ...fact, stance: guesses.get(fact.text) }))];
}

/** A sentence with its headings, or a cell with its row and column. */
export function statementOf(sentence: Sentence): Statement {
  const { cell } = sentence.block;
  const own = { text: withoutStruck(sentence), context: contextOf(sentence.block) };
  if (!cell || cell.row < 0 || cell.text !== sentence.text) return own;
  let table = records.get(cell.table);
  if (!table) records.set(cell.table, (table = new Records(gridOf(cell.table))));
  return table.statementAt(cell.row, cell.column) ?? own;
}

/** Notes are often typed a fact a line, with no stops. A wrapped sentence has one, or lines that start in lower case. */
function linesOf(sentence: Sentence, { text }: Statement, { lines }: Document): { text: string; line: number }[] {
  const whole = [{ text, line: lines.lineOf(sentence.range.start) }];
  if (whole[0]?.line === lines.lineOf(sentence.range.end) || /[.!?]["'”)]*$/.test(text)) return whole;
  const parts: typeof whole = [];
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    const line = lines.lineOf(sentence.rangeOf(index, index + 1).start);
    const part = parts.at(-1);
    if (part?.line === line) part.text += ` ${word}`;
    else parts.push({ text: word, line });
  }
  return parts.every((part) => /^\p{Lu}|^[^:]{1,40}:/u.test(part.text)) ? parts : whole;
}

/** With `source`, the grid is read as evidence: it has lines, and none of its rows that carry an open marker. */
function gridOf(table: Table, source?: Document): Grid {
  const caption = table.before?.kind === 'paragraph' ? table.before.sentences.at(-1)?.text : undefined;
  return {
    header: table.header.map(({ text }) => text),
    rows: table.rows.map((cells) => {
      const blocks = cells.flatMap((cell) => cell.blocks);
      const line = source?.lines.lineOf((blocks[0] ?? table).range.start) ?? 0;
      return {
        cells:
          source && blocks.some(isOpen) ? [] : cells.map((cell) => cell.blocks.map(withoutStruck).join(' ').trim()),
        line,
      };
    }),
    context: [...(caption && !/[.!?]$/.test(caption) ? [caption] : []), ...headingsOf(table.section)],
  };
}

function isSettled({ header, before, after }: Table): boolean {
  const marksFigures = (block?: Block): boolean => block?.markers.some(({ kind }) => kind === 'figures') ?? false;
  return !header.some(({ blocks }) => blocks.some(isOpen)) && !marksFigures(before) && !marksFigures(after);
}

function isOpen({ markers }: Prose): boolean {
  return markers.some(isOpenMarker);
}

function withoutStruck({ text, spans }: Prose): string {
  return spans.reduce(
    (rest, { kind, start, end }) =>
      kind === 'struck' ? rest.slice(0, start) + ' '.repeat(end - start) + rest.slice(end) : rest,
    text,
  );
}

function contextOf({ item, section, kind }: Block): readonly string[] {
  if (kind === 'heading') return section.parent ? headingsOf(section.parent) : [];
  const leadIn = item?.list.leadIn;
  if (!leadIn || leadIn.kind === 'heading' || (!leadIn.text.endsWith(':') && !leadIn.item)) return headingsOf(section);
  let context = contexts.get(leadIn);
  if (!context) contexts.set(leadIn, (context = [leadIn.sentences.at(-1)?.text ?? '', ...contextOf(leadIn)]));
  return context;
}

function headingsOf(section: Section): readonly string[] {
  let context = contexts.get(section);
  if (!context) {
    context = [section.title, ...(section.parent ? headingsOf(section.parent) : [])].filter(Boolean);
    contexts.set(section, context);
  }
  return context;
}

function dateOf({ text, frontmatter, sentences }: Document): string | undefined {
  const fields = metadataFields(text, frontmatter);
  const stated = sentences
    .slice(0, OPENING_SENTENCES)
    .filter((sentence) => DATE_LINE.test(sentence.text) && !sentence.block.cell);
  const written = [
    ...DATE_KEYS.flatMap((name) => fields.find(({ key }) => key === name)?.value ?? []),
    ...stated.map((sentence) => sentence.text),
  ];
  return written.map(lastDayOf).find(Boolean);
}
