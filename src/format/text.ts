import type { Range } from '../document/range.js';

/** White space as Python's `rstrip()` knows it, which the hash follows. */
// eslint-disable-next-line no-control-regex -- four separators count as white space there
const WHITE_SPACE = /[\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
const LINE_BREAK = /\r\n?|\n/g;

export function isWhiteSpace(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  return (code <= 0x20 || code >= 0x85) && WHITE_SPACE.test(text.charAt(offset));
}

export function stripEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isWhiteSpace(text, end - 1)) end -= 1;
  return text.slice(0, end);
}

export function indentOf(line: string): number {
  let indent = 0;
  while (indent < line.length && isWhiteSpace(line, indent)) indent += 1;
  return indent;
}

export function lineStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start -= 1;
  return start;
}

/** Where the line after the one at `offset` starts. */
export function nextLineAt(text: string, offset: number): number {
  LINE_BREAK.lastIndex = offset;
  return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex : text.length;
}

/** From `offset` to the last visible character of its line. */
export function restOfLine(text: string, offset: number): Range {
  return { start: offset, end: offset + stripEnd(text.slice(offset, nextLineAt(text, offset))).length };
}

export function sliceOf(text: string, { start, end }: Range): string {
  return text.slice(start, end);
}

/** The same places as sorted ranges that do not overlap. */
export function mergeRanges(ranges: readonly Range[]): Range[] {
  const merged: Range[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

/** A test of whether an offset lies in one of these sorted ranges. The offsets that it is given must not fall. */
export function insideOf(ranges: readonly Range[]): (offset: number) => boolean {
  let index = 0;
  return (offset) => {
    while ((ranges[index]?.end ?? Infinity) <= offset) index += 1;
    return (ranges[index]?.start ?? Infinity) <= offset;
  };
}

/** Users' text in a message: quoted, on one line, and short. */
export function quoted(text: string): string {
  const shown = text.length > 70 ? `${text.slice(0, 69).replace(/[\ud800-\udbff]$/, '')}…` : text;
  return `"${shown.replace(/\s+/g, ' ')}"`;
}
