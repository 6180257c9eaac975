import type { Line } from '../document/lines.js';
import type { Range } from '../document/range.js';
import type { Claim, Layout } from './model.js';
import { structuralLines } from './sections.js';
import { cellsOf, tablesIn, type Table } from './tables.js';

/** A list item with its wrapped lines, or a table row. `text` is its first line. */
export interface RecordEntry extends Range {
  text: string;
}

/** What stands under one round's heading, or directly under the record's. */
export interface RecordPart {
  round: Claim['round'] | undefined;
  heading: Line;
  /** After its last line that is not blank. */
  end: number;
  tables: Table[];
  entries: RecordEntry[];
  /** Lines such as "None.", which stand in for entries. */
  placeholders: RecordEntry[];
}

const LIST_ITEM = /^( {0,3})(?:[-*+]|\d{1,9}[.)])[ \t]+(?=\S)/;
const NONE = /^[\s*_([—–-]{0,9}(?:none|n\/a|not applicable|nothing)[\s*_)\]]{0,4}(?:[.:;,(—–-]|$)/i;
/** "No pending claims", "Nothing needs checking": a denial that speaks of the review itself. */
const NOTHING_TO_REVIEW =
  /(?:^[\s*_([]{0,4}|[;,:.—–] )(?:no|none|nothing)\b[^.;]{0,80}\b(?:claims?|items?|entries|verif\w+|confirm\w*|citations?|check\w*|pending|required|needed|so far|yet)\b/i;
const STATE_MARK = /[✓✔✅⏳]|&#x(?:2713|23f3);/i;

/** The parts of the record that list claims: the rounds, or, in a record without rounds, its own text. */
export function recordParts(text: string, layout: Layout): RecordPart[] {
  if (!layout.record) return [];
  const groups: { round: RecordPart['round']; heading: Line; lines: Line[] }[] = [];
  for (const line of structuralLines(text, layout, layout.record)) {
    const round = /^ {0,3}(?:#{3,6}[ \t]+\W{0,4}|\*\*)round[ \t]+([ab])\b/i.exec(line.text)?.[1]?.toUpperCase();
    if (round !== undefined || /^ {0,3}###?[ \t]/.test(line.text) || groups.length === 0) {
      groups.push({ round: round as RecordPart['round'], heading: line, lines: [] });
    } else groups.at(-1)?.lines.push(line);
  }
  const rounds = groups.filter(({ round }) => round !== undefined);
  return (rounds.length > 0 ? rounds : groups.slice(0, 1)).map(({ round, heading, lines }) => {
    const tables = tablesIn(lines).filter(({ header }) => round !== undefined || /claim/i.test(header.text));
    const rows = tables.flatMap((table) => table.rows.map((row) => entryOf(row)));
    // Beside a table, a list holds notes.
    const listed = tables.length > 0 ? rows : listItems(lines);
    const bare = lines.filter((line) => /^[*_(]{0,2}(?:none|n\/a)[.*_)]{0,4}\s*$/i.test(line.text)).map(entryOf);
    return {
      round,
      heading,
      end: (lines.findLast((line) => !/^[\s*_-]*$/.test(line.text)) ?? heading).next,
      tables,
      entries: listed.filter((entry) => !isPlaceholder(entry)),
      placeholders: [...listed.filter(isPlaceholder), ...(listed.length === 0 ? bare : [])],
    };
  });
}

function entryOf({ text, start, next }: Line): RecordEntry {
  return { text, start, end: next };
}

function listItems(lines: readonly Line[]): RecordEntry[] {
  const items: RecordEntry[] = [];
  let depth: number | undefined;
  for (const line of lines) {
    const indent = /^[\s*_-]*$/.test(line.text) ? undefined : LIST_ITEM.exec(line.text)?.[1]?.length;
    depth ??= indent;
    const last = items.at(-1);
    if (indent !== undefined && indent <= (depth ?? 0) + 1) items.push(entryOf(line));
    else if (last?.end === line.start && /^[ \t]+\S/.test(line.text)) last.end = line.next;
  }
  return items;
}

function isPlaceholder({ text }: RecordEntry): boolean {
  if (STATE_MARK.test(text)) return false;
  if (LIST_ITEM.test(text)) return saysNone(text.replace(LIST_ITEM, ''));
  const [first, ...rest] = cellsOf(text).filter((cell) => !/^(?:[—–-]*|\d+|n\/a)$/i.test(cell));
  return first === undefined || (rest.length === 0 && saysNone(first));
}

function saysNone(words: string): boolean {
  return NONE.test(words) || NOTHING_TO_REVIEW.test(words);
}
