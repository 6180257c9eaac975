import { eachLine, type Line } from '../document/lines.js';
import type { Range } from '../document/range.js';
import type { Layout } from './model.js';
import { insideOf, mergeRanges } from './text.js';

type Structure = Pick<Layout, 'body' | 'fences' | 'exclusions'>;

export interface Section extends Range {
  heading: Line;
}

/** The lines of a range that can satisfy a structural rule: those outside fences and exclusion blocks. */
export function* structuralLines(text: string, layout: Structure, range: Range): Generator<Line> {
  const inert = inertIn(layout);
  for (const line of eachLine(text, range.start)) {
    if (line.start >= range.end) return;
    if (!inert(line.start)) yield line;
  }
}

function inertIn({ fences, exclusions }: Structure): (offset: number) => boolean {
  if (fences.length + exclusions.length === 0) return () => false;
  return insideOf(mergeRanges([...fences, ...exclusions.map(({ range }) => range)]));
}

/** A pattern for the `##` heading with these words, in any case and spacing. */
export function headingPattern(title: string): RegExp {
  const words = title.replace(/[()]/g, '\\$&').replaceAll(' ', '[ \\t\\xa0]+');
  return new RegExp(`[\\r\\n] {0,3}##[ \\t\\xa0]+${words}(?:[ \\t]+#+)?[ \\t\\xa0]*(?=[\\r\\n]|$)`, 'gi');
}

/** Where the body's headings that match a `headingPattern` start. */
export function findHeadings(text: string, layout: Structure, pattern: RegExp): number[] {
  const starts: number[] = [];
  const inert = inertIn(layout);
  pattern.lastIndex = Math.max(0, layout.body.start - 1);
  for (let found = pattern.exec(text); found && found.index + 1 < layout.body.end; found = pattern.exec(text)) {
    if (!inert(found.index + 1)) starts.push(found.index + 1);
  }
  return starts;
}

/** The section whose `##` heading starts here. It runs to the next heading of its level or above. */
export function sectionAt(text: string, layout: Structure, start: number): Section | undefined {
  let heading: Line | undefined;
  let previous: Line | undefined;
  for (const line of structuralLines(text, layout, { start, end: layout.body.end })) {
    if (heading && /^ {0,3}##?(?:[ \t]|$)/.test(line.text)) return { heading, start, end: line.start };
    if (heading && previous?.next === line.start && isUnderlinedTitle(previous.text, line.text)) {
      return { heading, start, end: previous.start };
    }
    heading ??= line;
    previous = line;
  }
  return heading && { heading, start, end: layout.body.end };
}

function isUnderlinedTitle(title: string, underline: string): boolean {
  return /^ {0,3}(?:={3,}|-{3,})[ \t]*$/.test(underline) && /^ {0,3}\p{L}/u.test(title) && !title.includes('|');
}
