import type { Amount } from '../../../claims/quantities/index.js';

/** The values that a written figure, or a result worked out from some, can stand for. */
export type Interval = readonly [low: number, high: number];

const ROUGH_SHARE = 0.05;
const FLOAT_ERROR = 1e-9;

/** For an operand. A short whole number, as in "$6k" or "3 seats", is taken at its word. */
export function operand(amount: Amount & { scale: number }): Interval {
  const isExact =
    amount.step >= amount.scale &&
    !amount.rough &&
    !amount.bound &&
    (amount.scale === 1 || amount.high / amount.step < 100);
  return isExact ? [amount.value, amount.high] : stated(amount);
}

/** For a result, which may be rounded to its last digit, or to its last few if it ends in zeros. */
export function stated({ value, high, step, rough, bound }: Amount): Interval {
  let place = step;
  for (let digits = Math.round(Math.abs(high) / step); digits >= 100 && digits % 10 === 0; digits /= 10) place *= 10;
  const slack = Math.max(step / 2, Math.min(place / 2, Math.abs(high) / 100), rough ? Math.abs(high) * ROUGH_SHARE : 0);
  return [bound === 'max' ? -Infinity : value - slack, bound === 'min' ? Infinity : high + slack];
}

const hull = (values: number[]): Interval => [Math.min(...values), Math.max(...values)];

export const plus = (a: Interval, b: Interval): Interval => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Interval, b: Interval): Interval => [a[0] - b[1], a[1] - b[0]];
export const times = (a: Interval, b: Interval): Interval => hull([a[0] * b[0], a[0] * b[1], a[1] * b[0], a[1] * b[1]]);
export const over = (a: Interval, b: Interval): Interval =>
  b[0] <= 0 && b[1] >= 0 ? [-Infinity, Infinity] : times(a, [1 / b[1], 1 / b[0]]);
export const scaled = (a: Interval, factor: number): Interval => times(a, [factor, factor]);
export const magnitude = ([low, high]: Interval): Interval =>
  high < 0 ? [-high, -low] : low < 0 ? [0, Math.max(-low, high)] : [low, high];
export const middle = ([low, high]: Interval): number => (low + high) / 2;

export function meet(a: Interval, b: Interval, share = FLOAT_ERROR): boolean {
  const error = Math.min(Math.abs(a[0]), Math.abs(a[1])) * share;
  return !(a[0] - error > b[1] || b[0] > a[1] + error);
}
