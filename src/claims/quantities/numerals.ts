import { DENOMINATORS, NUMBER_WORDS } from './units.js';

export interface Numeral {
  value: number;
  step: number;
  end: number;
  spelled: boolean;
  /** "A third", as a percentage. */
  fraction?: boolean;
}

const DIGITS = /\d{1,3}(?:[ \u202f\u2009']\d{3}(?!\d))+(?![.,]\d)|\d+(?:[.,]\d+)*|\.\d+/y;
const WORD = [...NUMBER_WORDS.keys()].join('|');
const WORDS = new RegExp(`(${WORD})(?:(?<=ty)[ -](${WORD}))?\\b`, 'iy');
const FRACTION = new RegExp(`(?:(a|one|two|three|four)[ -])?(${[...DENOMINATORS.keys()].join('|')})\\b(?!-)`, 'iy');
const ARTICLE = /a(?: (dozen)\b|(?= (?:hundred|thousand|million|billion)\b))/iy;

/** Where a numeral may start. */
export const NUMERAL_START = `\\.?\\d|\\b(?:${WORD}|half|a (?:third|quarter|fifth|tenth|dozen|hundred|thousand|million|billion))\\b`;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function readNumeral(prose: string, at: number): Numeral | undefined {
  const digits = matchAt(DIGITS, prose, at)?.[0];
  if (digits === undefined) return readWords(prose, at);
  const plain = withDecimalPoint(
    digits,
    /^ ?(?:€|EUR)|€ ?$/.test(prose.slice(at + digits.length, at + digits.length + 4)) || prose[at - 1] === '€',
  );
  if (plain === undefined || plain.length > 24) return undefined;
  const decimals = plain.split('.')[1]?.length ?? 0;
  return { value: Number(plain), step: 10 ** -decimals, end: at + digits.length, spelled: false };
}

/** Nothing for what is no number: a version, an address, a list such as 1,2,3. */
function withDecimalPoint(digits: string, euros: boolean): string | undefined {
  if (/^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/.test(digits) && (euros || /,|\..*\./.test(digits)))
    return digits.replaceAll('.', '').replace(',', '.');
  if (/^(?:0|[1-9]\d*)?(?:\.\d+)?$/.test(digits)) return digits;
  if (/^[1-9]\d{0,2}(?:(?:,\d\d)*(?:,\d{3})+(?:\.\d+)?|(?:[^\d.,]\d{3})+)$/.test(digits))
    return digits.replace(/[^\d.]/g, '');
  return /^(?:\d+,\d\d?|0,\d+)$/.test(digits) ? digits.replace(',', '.') : undefined;
}

function readWords(prose: string, at: number): Numeral | undefined {
  const valueOf = (word = 'zero'): number => NUMBER_WORDS.get(word.toLowerCase()) ?? 1;
  const fraction = matchAt(FRACTION, prose, at);
  if (fraction) {
    const end = at + fraction[0].length;
    const value = (100 * valueOf(fraction[1] ?? 'one')) / (DENOMINATORS.get(fraction[2]?.toLowerCase() ?? '') ?? 1);
    const isShare =
      /^ of\b/.test(prose.slice(end, end + 4)) ||
      /\b(?:by|in|than|nearly|about|over|almost|roughly) $/i.test(prose.slice(Math.max(0, at - 9), at));
    const isPeriod =
      /\b(?:first|second|last|latter|other) $/i.test(prose.slice(Math.max(0, at - 8), at)) ||
      /^ an? /.test(prose.slice(end, end + 4));
    if (isShare && !isPeriod) return { value, step: 10, end, spelled: true, fraction: true };
    if (/^ a (?:m|b)illion/.test(prose.slice(end, end + 10)))
      return { value: value / 100, step: 0.1, end: end + 2, spelled: true };
  }
  const article = matchAt(ARTICLE, prose, at);
  if (article) return { value: article[1] ? 12 : 1, step: 1, end: at + article[0].length, spelled: true };
  const words = matchAt(WORDS, prose, at);
  return words
    ? { value: valueOf(words[1]) + valueOf(words[2]), step: 1, end: at + words[0].length, spelled: true }
    : undefined;
}
