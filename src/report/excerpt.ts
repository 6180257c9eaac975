import type { Place } from '../document/lines.js';
import { shortened } from './wording.js';

/** A source line, split around the part that a finding covers. */
export interface ExcerptLine {
  number: number;
  before: string;
  marked: string;
  after: string;
}

export interface Excerpt {
  lines: ExcerptLine[];
  /** How many more lines the passage has. */
  omitted: number;
  /** A table of several rows reads best with its rows left whole. */
  isTable: boolean;
}

const MOST_LINES = 6;
const MOST_MARKED = 500;
const QUOTE_OR_INDENT = /^[\s>]*/;

/** The line under a table's header, whole or cut short. */
export function isTableRule(line: string): boolean {
  return /^(?=.*\|)(?=.*-)[\s|:…-]+$/.test(line);
}

function leadIn(text: string, most: number): string {
  if (text.length <= most) return text;
  return `…${text.slice(-most).replace(/^\S{0,15} |^[\udc00-\udfff]/, '')}`;
}

function leadOut(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most).replace(/ \S{0,15}$|[\ud800-\udbff]$/, '')}…`;
}

/** Splits a line at two offsets. One longer than `room` keeps only some words on each side. */
function split(text: string, start: number, end: number, room: number): Omit<ExcerptLine, 'number'> {
  const marked = text.slice(start, end);
  const context = text.length <= room ? room : Math.max(16, Math.floor((room - marked.length) / 2) - 1);
  return {
    before: leadIn(text.slice(0, start), context),
    marked: shortened(marked, MOST_MARKED),
    after: marked.length > MOST_MARKED ? '' : leadOut(text.slice(end).trimEnd(), context),
  };
}

/** The first lines of a passage. Without its source lines, as in another file, its own quoted text stands in. */
export function excerptOf(
  passage: Place & { text: string },
  sourceLines: Readonly<Record<number, string>>,
  room: number,
): Excerpt {
  const { line, column, endLine, endColumn } = passage;
  const endsAtLineStart = endLine > line && endColumn === 1;
  const lastLine = endsAtLineStart ? endLine - 1 : endLine;
  const quoted = sourceLines[line] === undefined && passage.text !== '' ? passage.text.split(/\r\n?|\n/) : undefined;
  const lines: ExcerptLine[] = [];
  for (let number = line; number <= lastLine && lines.length < MOST_LINES; number++) {
    const text = quoted ? quoted[number - line] : sourceLines[number];
    if (text === undefined) break;
    const start = number === line && !quoted ? column - 1 : (QUOTE_OR_INDENT.exec(text)?.[0].length ?? 0);
    const end = number === endLine && !quoted ? endColumn - 1 : text.trimEnd().length;
    lines.push({ number, ...split(text, start, Math.max(start, end), room) });
  }
  return {
    lines,
    omitted: lines.length === 0 ? 0 : lastLine - line + 1 - lines.length,
    isTable: isTableRule(lines[1]?.marked ?? ''),
  };
}
