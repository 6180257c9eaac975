import { ClarityGateError } from '../../document/errors.js';

/** Whole lines of Markdown, and where they are in the original. */
export interface Passage {
  markdown: string;
  place: string;
  /** No blank line comes before it: it is a further row or list item. */
  tight?: boolean;
}

export function unreadable(message: string): ClarityGateError {
  return new ClarityGateError(message, { code: 'E-RD01' });
}

export function tooLarge(what: string, limit: number): ClarityGateError {
  return new ClarityGateError(`${what} is over the limit of ${limit / 2 ** 20} MB. Split it into smaller documents.`, {
    code: 'E-PL06',
  });
}

/** A library's failure on a file, in the user's terms. */
export function damaged(kind: string, error: unknown): ClarityGateError {
  if (error instanceof ClarityGateError) return error;
  return unreadable(`The file is damaged, or is not ${kind}. Export it again from its source.`);
}

/** So that 10⁶ does not turn into 106. */
export function superscript(text: string): string {
  if (!/^[-−+]?\d+(?:, ?\d+)*$/.test(text)) return text;
  return text.replace(/[-−+\d]/g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺'.charAt('0123456789-−+'.indexOf(sign)));
}
