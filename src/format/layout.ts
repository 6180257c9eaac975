import { eachLine } from '../document/lines.js';
import type { Range } from '../document/range.js';
import { pairExclusions, scanExclusionMarkers } from './exclusions.js';
import { endMarkersOutside, scanFences } from './fences.js';
import type { Layout } from './model.js';
import { findHeadings, headingPattern, sectionAt } from './sections.js';
import { lineStartAt, mergeRanges, nextLineAt, stripEnd } from './text.js';

export { END_MARKER } from './fences.js';

export const RECORD_TITLE = 'HITL Verification Record';
const RECORD_HEADING = headingPattern(RECORD_TITLE);

export function scanLayout(text: string): Layout {
  const frontmatter = scanFrontmatter(text);
  const from = frontmatter?.content.start ?? 0;
  const fences = scanFences(text, from);
  const endMarkers = endMarkersOutside(text, from, fences);
  const start = frontmatter?.range.end ?? 0;
  const marker = endMarkers.find((range) => range.start >= start);
  const tail = marker && { start: tailStart(text, marker.start), end: text.length };
  const body = { start, end: tail?.start ?? text.length };
  const exclusionMarkers = scanExclusionMarkers(text, body, fences);
  const exclusions = pairExclusions(exclusionMarkers);
  const structure = { body, fences, exclusions };
  const heading = findHeadings(text, structure, RECORD_HEADING).at(-1);
  const section = heading === undefined ? undefined : sectionAt(text, structure, heading);
  const record = section && { start: section.start, end: section.end };
  return { frontmatter, body, record, tail, exclusions, exclusionMarkers, fences, endMarkers };
}

/** Text before the marker on its line is hashed, so it belongs to the body. */
function tailStart(text: string, marker: number): number {
  const start = lineStartAt(text, marker);
  return stripEnd(text.slice(start, marker)) === '' ? start : marker;
}

export function scanFrontmatter(text: string): Layout['frontmatter'] {
  if (!text.startsWith('---')) return undefined;
  const start = nextLineAt(text, 0);
  if (stripEnd(text.slice(0, start)) !== '---') return undefined;
  const dashes = /[\r\n]---/g;
  dashes.lastIndex = start - 1;
  while (dashes.test(text)) {
    const [line] = eachLine(text, dashes.lastIndex - 3);
    if (line && stripEnd(line.text) === '---') {
      return { range: { start: 0, end: line.next }, content: { start, end: line.start } };
    }
  }
  return undefined;
}

/** What yields no claims: the record, exclusion blocks and the tail. Sorted, and without overlaps. */
export function hiddenRanges({ record, exclusions, tail }: Layout): Range[] {
  return mergeRanges([record, tail, ...exclusions.map(({ range }) => range)].filter((range) => range !== undefined));
}

/** The end markers that the hash would see, from a line start on. One in inline code counts. */
export function unfencedEndMarkers(text: string, from: number): Range[] {
  return endMarkersOutside(text, from, scanFences(text, from));
}

/** The run of the fence that is still open at the end of the text, by the hash's rule. */
export function openFenceAt(text: string, from: number): string | undefined {
  const last = scanFences(text, from).at(-1);
  return last?.closed === false ? last.run : undefined;
}
