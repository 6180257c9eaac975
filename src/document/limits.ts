import { ClarityGateError } from './errors.js';

export const MAX_BYTES = 10 * 1024 * 1024;
export const MAX_YAML_DEPTH = 20;
/** Quotes, lists, emphasis and links inside each other. */
export const MAX_MARKDOWN_DEPTH = 64;

export function assertSize(bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  const size = (bytes / 1024 / 1024).toFixed(1);
  throw new ClarityGateError(`The file is ${size} MB, over the limit of 10 MB. Split it into smaller documents.`, {
    code: 'E-PL06',
  });
}

export function tooDeep(line: number): ClarityGateError {
  return new ClarityGateError(
    `Markdown is nested more than ${MAX_MARKDOWN_DEPTH} levels deep. Flatten it, or put it in a code fence.`,
    { code: 'E-PL07', line },
  );
}
