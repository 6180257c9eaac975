import type { Amount, Quantity } from './model.js';

const ROUGH_SHARE = 0.1;
/** "2,000" may stand for 1,960, but "100" does not stand for 149. */
const ROUND_NUMBER_SHARE = 0.05;
const FLOAT_ERROR = 1e-9;

/** How far the true value may lie from the written one. */
export function slackOf({ high, step, rough }: Amount): number {
  const size = Math.abs(high);
  let place = step;
  for (let digits = Math.round(size / step); digits > 0 && digits % 10 === 0; digits /= 10) place *= 10;
  const zeros = rough ? place / 2 : place >= 100 * step ? Math.min(place / 2, size * ROUND_NUMBER_SHARE) : 0;
  return Math.max(step / 2, zeros, rough ? size * ROUGH_SHARE : 0);
}

/** The lowest and highest value that an amount can stand for. */
export function intervalOf(amount: Amount): [low: number, high: number] {
  const slack = slackOf(amount);
  return [
    amount.bound === 'max' ? -Infinity : amount.value - slack,
    amount.bound === 'min' ? Infinity : amount.high + slack,
  ];
}

/** Whether two amounts in one unit can be the same value: the finer one rounds to the other, or lies in its range. */
export function amountsAgree(a: Amount, b: Amount): boolean {
  const [coarse, fine] = slackOf(a) >= slackOf(b) ? [a, b] : [b, a];
  const [low, high] = intervalOf(coarse);
  const error = Math.abs(fine.high) * FLOAT_ERROR;
  return (fine.bound === 'min' || fine.high + error >= low) && (fine.bound === 'max' || fine.value - error <= high);
}

/** Whether two quantities have one unit and agree up to rounding, ranges and bounds. Nouns and rates are not compared. */
export function quantitiesAgree(a: Quantity, b: Quantity): boolean {
  return a.unit === b.unit && amountsAgree(a, b);
}
