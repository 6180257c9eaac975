import { EXCLUSION_CODES } from './codes/exclusions.js';
import { LIFECYCLE_CODES } from './codes/lifecycle.js';
import { REVIEW_CODES } from './codes/review.js';
import { STRUCTURE_CODES } from './codes/structure.js';

/** Every code of the format, by code. */
export const FORMAT_CODES = { ...STRUCTURE_CODES, ...REVIEW_CODES, ...EXCLUSION_CODES, ...LIFECYCLE_CODES };

export type FormatCode = keyof typeof FORMAT_CODES;

/** Chunk context is advice: it never blocks, not even a strict run. */
export function isAdvice(code: string): boolean {
  return code.startsWith('W-CC');
}
