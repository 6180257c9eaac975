import { ClarityGateError } from './errors.js';
import { wholeNumberText } from './escaping.js';

export const MAX_BYTES = 10 * 1024 * 1024;
export const MAX_YAML_DEPTH = 20;
/** Quotes, lists, emphasis and links inside each other. */
export const MAX_MARKDOWN_DEPTH = 64;

/** Each takes some kilobytes of memory, so a file of tiny ones would outgrow the heap long before it reached 10 MB. */
export const MAX_SENTENCES = 500_000;
/** The same holds for the parser's tree, which is bounded before it is built. */
const MAX_MARKS = 2_000_000;
const MARK = /[\n|*_[<>`]|[-+][ \t]|\r(?!\n)|~~|\d+/g;

export function assertSize(bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  const size = (bytes / 1024 / 1024).toFixed(1);
  throw new ClarityGateError(`The file is ${size} MB, over the limit of 10 MB. Split it into smaller documents.`, {
    code: 'E-PL06',
  });
}

export function assertFewMarks(markdown: string): void {
  if (markdown.length <= MAX_MARKS) return;
  let marks = 0;
  for (MARK.lastIndex = 0; MARK.test(markdown);)
    if (++marks > MAX_MARKS) throw tooMany(MAX_MARKS, 'lines, numbers and Markdown signs');
}

export function tooMany(limit: number, parts: string): ClarityGateError {
  const message = `The document has more than ${wholeNumberText(limit)} ${parts}. Split it into smaller documents.`;
  return new ClarityGateError(message, { code: 'E-PL06' });
}

export function tooDeep(line: number): ClarityGateError {
  return new ClarityGateError(
    `Markdown is nested more than ${MAX_MARKDOWN_DEPTH} levels deep. Flatten it, or put it in a code fence.`,
    { code: 'E-PL07', line },
  );
}
