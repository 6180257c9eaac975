// How text is kept as text in a spreadsheet's cell, and how it is known again after the spreadsheet has saved it.
import { MONTHS } from '../../../claims/dates/names.js';
import { oneLine, terminalText } from '../../../document/escaping.js';

export const COLUMNS = 'text why source response notes correction help file line round id key'.split(' ');

const FORMULA_START = /^"*[=+\-@＝＋－＠]/;
/** A spreadsheet that expects another separator starts a new cell here. */
const INNER_FORMULA = /([,;]"*)('*[=+\-@＝＋－＠])/g;
const GUARDED_INNER_FORMULA = /([,;]"*)'('*[=+\-@＝＋－＠])/g;
const WORDS_OF_VALUES = new Set(
  ['true', 'false', 'am', 'pm', 'e', 't', 'z', ...MONTHS.map((month) => month.toLowerCase())].flatMap((word) => [
    word,
    word.slice(0, 3),
  ]),
);

/** Whether a spreadsheet would run this as a formula, or rewrite it as a number, a date or a truth value. */
function needsGuard(text: string): boolean {
  const bare = text.replace(/^'+/, '');
  const words = bare.toLowerCase().match(/\p{L}+/gu) ?? [];
  return bare !== '' && (FORMULA_START.test(bare) || words.every((word) => WORDS_OF_VALUES.has(word)));
}

export function shownText(text: string): string {
  return terminalText(oneLine(text)).normalize();
}

export function toCell(text = ''): string {
  const shown = shownText(text);
  return (needsGuard(shown) ? "'" : '') + shown.replace(INNER_FORMULA, "$1'$2");
}

export function fromCell(cell: string): string {
  const text = shownText(cell).replace(GUARDED_INNER_FORMULA, '$1$2');
  return text.startsWith("'") && needsGuard(text) ? text.slice(1) : text;
}

/** Whether a code page could make `saved` of `text`: it writes "?" or a look-alike for each character that it lacks. */
export function isLossyCopy(saved: string, text: string): boolean {
  const pattern = shownText(text).replace(
    /([\u{10000}-\u{10ffff}]+)|([^ -~])|[\\^$.*+?()[\]{}|]/gu,
    (sign, wide, narrow) => {
      if (wide) return `(?:${sign}|\\?{${sign.length / 2},${sign.length}})`;
      return narrow ? `[${sign} -~]` : `\\${sign}`;
    },
  );
  return new RegExp(`^${pattern}$`, 'u').test(saved);
}
