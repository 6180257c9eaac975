import type { Range } from '../../document/range.js';

export interface Token extends Range {
  /** In lower case. */
  word: string;
}

const SPACE = 32;
const BACKTICK = 96;
const JOINS_WORDS = "'-";
const JOINS_DIGITS = '.,';
const LETTER = /[\p{L}\p{M}]/u;

/** Words (with their hyphens and apostrophes), numbers, runs of backticks and single marks. */
export function tokenise(prose: string): Token[] {
  const lower = prose.toLowerCase();
  // A few letters, such as the dotted capital I, grow longer in lower case.
  const aligned = lower.length === prose.length;
  const tokens: Token[] = [];
  let start = 0;
  while (start < prose.length) {
    if (prose.charCodeAt(start) <= SPACE) {
      start++;
      continue;
    }
    const end = tokenEnd(prose, start);
    const word = aligned ? lower.slice(start, end) : prose.slice(start, end).toLowerCase();
    // The country is no pronoun.
    tokens.push({ word: word === 'us' && prose.startsWith('US', start) ? 'usa' : word, start, end });
    start = end;
  }
  return tokens;
}

function tokenEnd(prose: string, start: number): number {
  const first = prose.codePointAt(start) ?? SPACE;
  if (first > 0xffff) return start + 2;
  let end = start + 1;
  if (first === BACKTICK) {
    while (end < prose.length && prose.charCodeAt(end) === BACKTICK) end++;
  } else if (isWordCharacter(first)) {
    while (end < prose.length && (isWordCharacter(prose.charCodeAt(end)) || joins(prose, end))) end++;
  }
  return end;
}

function joins(prose: string, at: number): boolean {
  if (prose.charCodeAt(at) === SPACE || at + 1 >= prose.length) return false;
  const mark = prose.charAt(at);
  const next = prose.charCodeAt(at + 1);
  if (JOINS_WORDS.includes(mark)) return isWordCharacter(next);
  return JOINS_DIGITS.includes(mark) && isDigit(next) && isDigit(prose.charCodeAt(at - 1));
}

function isWordCharacter(code: number): boolean {
  if (code >= 128) return LETTER.test(String.fromCharCode(code));
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || isDigit(code);
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
