import type { Mention } from '../../../claims/quantities/mentions.js';
import { companionsAgree, digitsOf, ratioOf, sortedDigitsOf } from './candidates.js';
import type { Census } from './census.js';
import type { Signs } from './weights.js';
import { common } from './wording-signs.js';

const FEW_FIGURES = 10;

/** Small counts recur by chance, so they are only counted beside their own noun. */
const isSmallCount = ({ quantity }: Mention): boolean => quantity.unit === '' && quantity.value <= 20;

/** One digit differs, or two have changed places. */
function looksMistyped(one: string, other: string): boolean {
  if (one.length !== other.length || one.length < 3) return false;
  const places = [...one].filter((digit, index) => digit !== other[index]).length;
  return places === 1 || (places === 2 && [...one].sort().join() === [...other].sort().join());
}

/** The figures themselves. A slip is made once, against a value that may be repeated; two values that are both repeated are two things. */
export function values(a: Mention, b: Mention, census: Census): Signs {
  const [one, other] = [a.quantity, b.quantity];
  const ratio = ratioOf(a, b);
  const shared = common(a.terms, b.terms);
  const repeated = [a, b].filter((mention) => shared.some((term) => census.beside.times(mention, term) > 1)).length;
  const lone = [a, b].filter(
    (mention) => census.beside.times(mention, isSmallCount(mention) ? mention.noun : '') === 1,
  ).length;
  const matches = companionsAgree(a, b);
  return {
    veryClose: ratio < 1.03,
    twiceAsLarge: ratio > 1.9,
    otherScale: one.scale !== other.scale,
    farApart: !(ratio > 0 && ratio < 3.5),
    looksMistyped: ratio < 10 && looksMistyped(digitsOf(a), digitsOf(b)),
    transposed: ratio < 10 && digitsOf(a) !== digitsOf(b) && sortedDigitsOf(a) === sortedDigitsOf(b),
    bothPrecise: digitsOf(a).length > 2 && digitsOf(b).length > 2,
    otherPrecision: one.step !== other.step,
    otherBound: one.bound !== other.bound,
    oneRange: one.value < one.high !== other.value < other.high,
    bothRanges: one.value < one.high && other.value < other.high,
    countOfOne: one.unit === '' && Math.min(one.high, other.high) <= 1,
    bareNumber: [a, b].some(({ quantity, noun }) => quantity.unit === '' && !noun),
    noUnit: one.unit === '',
    percentage: one.unit === '%',
    valuesOfUnit: one.unit === '' ? 0 : Math.log(census.beside.values(a) / 2),
    figuresInDocument: Math.log(Math.max(1, census.size / FEW_FIGURES)),
    bothRepeated: repeated === 2,
    neitherLone: lone === 0,
    bothLone: lone === 2,
    companionAgrees: matches.includes(true),
    companionDiffers: matches.includes(false),
  };
}
