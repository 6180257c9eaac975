import { slackOf } from '../../claims/quantities/compare.js';
import type { Amount, Quantity } from '../../claims/quantities/index.js';

/** "$4M" may stand for $4.1M, but "$1M" does not stand for $1.4M. */
const MAX_ROUNDING = 0.05;
/** "1,200" beside a counted 1,204 is neither borne out nor wrong. */
const ROUND_NUMBER_DOUBT = 0.02;
/** "Over 520" bears out "over 500", but "up to 30 seats" is a limit, and no support for "up to 50". */
const MAX_RATIO_OF_BOUNDS = { min: 1.1, max: 1 };
/** "Under 1%" is fairly said of 0.2%, where "over 100" is not of 500. */
const MAX_RATIO_TO_VALUE = { min: 2, max: 5 };
const FLOAT_ERROR = 1e-9;

function roundingOf(amount: Amount): number {
  const size = Math.abs(amount.high);
  return size * FLOAT_ERROR + (amount.rough ? slackOf(amount) : Math.min(amount.step / 2, size * MAX_ROUNDING));
}

function spanOf({ bound, value, high }: Amount, slack: number): [low: number, high: number] {
  return [bound === 'max' ? -Infinity : value - slack, bound === 'min' ? Infinity : high + slack];
}

/** Whether all that the source allows fits the claim. A claim may be rounder than its source, never sharper. */
export function entails(given: Amount, claimed: Amount): boolean {
  const slack = claimed.bound ? Math.abs(claimed.high) * FLOAT_ERROR : roundingOf(claimed);
  const [low, high] = spanOf(claimed, slack);
  const [givenLow, givenHigh] = spanOf(given, 0);
  // A bound far from the truth is likelier about something else, and a range claims both of its ends.
  const ratio = Math.max(given.value / claimed.value, claimed.value / given.value);
  const isLoose =
    claimed.bound !== undefined &&
    ratio > (given.bound ? MAX_RATIO_OF_BOUNDS[given.bound] : MAX_RATIO_TO_VALUE[claimed.bound]);
  const keepsEnds =
    claimed.value === claimed.high || (given.value - low <= 2 * slack && high - given.high <= 2 * slack);
  return low <= givenLow && givenHigh <= high && keepsEnds && !isLoose;
}

/** Whether no value fits both. */
export function differs(given: Amount, claimed: Amount): boolean {
  const doubt = Math.min(slackOf(claimed), Math.abs(claimed.high) * ROUND_NUMBER_DOUBT);
  const [low, high] = spanOf(claimed, claimed.bound ? 0 : Math.max(roundingOf(claimed), doubt));
  const [givenLow, givenHigh] = spanOf(given, given.rough || given.step > claimed.step ? roundingOf(given) : 0);
  return givenHigh < low || givenLow > high;
}

/** The source's value, spelled as the claim spells its own: 4200000 for "$5M" is "$4.2M". */
export function restated(given: Quantity, claimed: Quantity): string {
  const digits = /-?\d[\d,]*(?:\.\d+)?/g;
  const value = Number((given.value / claimed.scale).toPrecision(12));
  const isNeat =
    Number.isInteger(Number((value * 1000).toPrecision(12))) && (Math.abs(value) >= 1 || claimed.scale === 1);
  if (claimed.text.match(digits)?.length !== 1 || given.value !== given.high || value < 0 || claimed.value < 0)
    return given.text;
  const spell = (number: number): string => number.toLocaleString('en-US', { maximumFractionDigits: 6 });
  if (isNeat) return claimed.text.replace(digits, spell(value));
  return given.kind === 'number' ? (/^\D*/.exec(claimed.text)?.[0] ?? '') + spell(given.value) : given.text;
}
