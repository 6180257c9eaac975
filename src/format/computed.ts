import { canonical } from './hash.js';
import type { ClarityStatus, HitlStatus, Layout } from './model.js';
import { mergeRanges, sliceOf } from './text.js';

/** The value of `rag-ingestable`. The gate asks for more than this. */
export function ragIngestable(clarity: ClarityStatus, hitl: HitlStatus, layout: Layout): boolean {
  return clarity === 'CLEAR' && hitl === 'REVIEWED' && layout.exclusions.length === 0;
}

/** The share of the canonical body's bytes that lie in exclusion blocks. */
export function exclusionsCoverage(text: string, { body, exclusions }: Layout): number {
  if (exclusions.length === 0) return 0;
  const bytes = (part: string): number => Buffer.byteLength(canonical(part));
  const blocks = mergeRanges(exclusions.map(({ range }) => range));
  return Math.min(1, blocks.reduce((sum, range) => sum + bytes(sliceOf(text, range)), 0) / bytes(sliceOf(text, body)));
}

export function statusLine(clarity: ClarityStatus, hitl: HitlStatus): string {
  return `Clarity Gate: ${clarity} | ${hitl}`;
}
