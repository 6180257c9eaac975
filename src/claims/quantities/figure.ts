import { matchAt, type Numeral, readNumeral } from './numerals.js';
import { CURRENCY_CODES, CURRENCY_SIGNS, LONG_UNITS, MONEY_SCALES, SCALES, type Unit, UNITS } from './units.js';

/** A numeral with its currency, scale and unit. `value` is still as written. */
export interface Figure extends Numeral {
  start: number;
  multiplier: number;
  unit: Unit | undefined;
  /** "500+". */
  plus: boolean;
}

const CURRENCY = `(?:\\b(?:US|AU|CA|NZ|HK|[ACSR]))?\\$|[€£¥₹₩₦]|\\b(?:Rs\\.?|${CURRENCY_CODES.join('|')})`;
const CURRENCY_BEFORE = new RegExp(`(?<=((${CURRENCY}) ?))`, 'y');
export const CURRENCY_AHEAD = new RegExp(`(?:${CURRENCY}) ?`, 'y');
const SUFFIX = /([ -]?)(per cent\b|(?:percentage|basis) point(?:s\b|\b)|[%×€¢]|°[CF]|[A-Za-zµμ]{1,12}(?![\w']))/y;

export function readFigure(prose: string, at: number): Figure | undefined {
  const numeral = readNumeral(prose, at);
  if (!numeral) return undefined;
  const { value, step, end, spelled } = numeral;
  const figure: Figure = { value, step, end, spelled, start: at, multiplier: 1, unit: undefined, plus: false };
  if (numeral.fraction) return { ...figure, unit: UNITS.get('%') };
  const [, prefix, currency] = matchAt(CURRENCY_BEFORE, prose, at) ?? [];
  if (prefix && currency && !numeral.spelled) {
    figure.start -= prefix.length;
    figure.unit = { kind: 'money', unit: CURRENCY_SIGNS.get(currency) ?? currency, factor: 1 };
  }
  readPlus(prose, figure);
  if (readScale(prose, figure) && figure.multiplier === 100) readScale(prose, figure);
  readPlus(prose, figure);
  readUnit(prose, figure);
  readPlus(prose, figure);
  return figure;
}

function readPlus(prose: string, figure: Figure): void {
  if (prose[figure.end] !== '+' || /[\d$]/.test(prose.charAt(figure.end + 1))) return;
  figure.plus = true;
  figure.end += 1;
}

function readScale(prose: string, figure: Figure): boolean {
  const [whole, gap, word = ''] = matchAt(SUFFIX, prose, figure.end) ?? [];
  const scale =
    SCALES.get(word) ??
    (word.length > 1 && word !== 'mm' ? SCALES.get(word.toLowerCase()) : undefined) ??
    (figure.unit && MONEY_SCALES.get(word));
  if (!whole || !scale || (gap && word.length === 1 && !figure.unit && !/^[kM]$/.test(word))) return false;
  figure.multiplier *= scale;
  figure.end += whole.length;
  return true;
}

function readUnit(prose: string, figure: Figure): void {
  const [whole, gap, word = ''] = matchAt(SUFFIX, prose, figure.end) ?? [];
  // A lone "B" is billions where it counts something.
  const isBytes = word === 'B' && !/^ [a-z]{2}/.test(prose.slice(figure.end + 2, figure.end + 5));
  const unit = UNITS.get(isBytes ? 'bytes' : word.toLowerCase()) ?? LONG_UNITS.get(word.replace(/s$/, ''));
  if (!whole || !unit || (figure.unit && unit.kind !== 'money')) return;
  const end = figure.end + whole.length;
  // "3 x 4" multiplies, "3D" is a name, and "the 90s" a decade.
  if (unit.kind === 'multiple' && gap && /^ ?[\d$€£(]/.test(prose.slice(end, end + 2))) return;
  if (/^[DSH]$/.test(word) || (word === 's' && !gap && /^(?:19|20)\d0$/.test(String(figure.value)))) return;
  figure.unit = unit;
  figure.end = end;
}
