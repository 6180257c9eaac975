import { eachLine } from '../document/lines.js';
import type { Range } from '../document/range.js';
import type { Fence } from './model.js';
import { insideOf, nextLineAt } from './text.js';

export const END_MARKER = '<!-- CLARITY_GATE_END -->';

/** The fences from a line start on, by the hash's rule. Each runs from its first line to the end of its last. */
export function scanFences(text: string, from: number): Fence[] {
  const fences: Fence[] = [];
  const runs = /```+|~~~+/g;
  runs.lastIndex = from;
  for (let found = runs.exec(text); found; found = runs.exec(text)) {
    let start = found.index;
    while (found.index - start < 3 && text[start - 1] === ' ') start -= 1;
    if (start > from && text[start - 1] !== '\n' && text[start - 1] !== '\r') continue;
    const last = fences.at(-1);
    if (!last || last.closed) fences.push({ start, end: text.length, run: found[0], closed: false });
    else if (found[0].startsWith(last.run)) {
      last.end = nextLineAt(text, found.index);
      last.closed = true;
    }
  }
  return fences;
}

/** The end markers outside these fences. One on a fence's opening line is not yet inside it. */
export function endMarkersOutside(text: string, from: number, fences: readonly Fence[]): Range[] {
  const fenced = insideOf(fences.map(({ start, end }) => ({ start: nextLineAt(text, start), end })));
  const markers: Range[] = [];
  for (let start = text.indexOf(END_MARKER, from); start >= 0; start = text.indexOf(END_MARKER, start + 1)) {
    if (!fenced(start)) markers.push({ start, end: start + END_MARKER.length });
  }
  return markers;
}

const NESTED_FENCE = /^([ \t>]{0,80}(?:(?:[-*+]|\d{1,9}[.)])[ \t]{1,4})?)(`{3,}(?=[^`]*$)|~{3,})/;

/** Closed fences in list items and block quotes, which the hash's rule does not see. */
export function nestedFences(text: string, body: Range, fences: readonly Fence[]): Range[] {
  const nested: Range[] = [];
  const fenced = insideOf(fences);
  let open: { start: number; prefix: string; run: string } | undefined;
  for (const line of eachLine(text, body.start)) {
    if (line.start >= body.end) break;
    const [, prefix = '', run] = NESTED_FENCE.exec(line.text.slice(0, 200)) ?? [];
    if (open && !continuesContainer(line.text, open.prefix)) open = undefined;
    if (run === undefined) continue;
    if (open && run.startsWith(open.run)) {
      nested.push({ start: open.start, end: line.next });
      open = undefined;
    } else if (!open && !fenced(line.start)) open = { start: line.start, prefix, run };
  }
  return nested;
}

function continuesContainer(line: string, prefix: string): boolean {
  if (/^ {0,3}$/.test(prefix)) return true;
  return prefix.includes('>') ? /^[ \t]*>/.test(line) : /^(?:[ \t]|$)/.test(line);
}
