import type { Quantity } from '../../../claims/quantities/index.js';
import type { Figure } from './entries.js';
import { type Interval, magnitude, meet, middle, minus, over, scaled, stated } from './intervals.js';

/** A percentage or multiple, and the two figures that it is worked out from. */
export interface Derivation {
  result: Figure;
  /** A share is `a / b`; a change runs from `a` to `b`. */
  relation: 'share' | 'change';
  a: Figure;
  b: Figure;
  /** Over how many years a change is compounded. */
  years?: number;
  confidence: number;
}

/** Operands are often rounded without saying so, but a count below this is exact. */
const EXACT_COUNTS = 1000;

function loosely(quantity: Quantity): Interval {
  const isExact = quantity.scale === 1 && quantity.step === 1 && !quantity.rough && quantity.value < EXACT_COUNTS;
  const [low, high] = isExact ? [quantity.value, quantity.high] : stated(quantity);
  // "$2M" is rarely as much as $2.5M when a percentage is drawn from it.
  return [Math.max(low, quantity.value * 0.97), quantity.bound === 'min' ? high : Math.min(high, quantity.high * 1.03)];
}

/** What the result can fairly be, the plainest reading first. */
function readings({ result, relation, a, b, years }: Derivation, read: (quantity: Quantity) => Interval): Interval[] {
  const [x, y] = [read(a.quantity), read(b.quantity)];
  const percent = (ratio: Interval): Interval => scaled(magnitude(minus(ratio, [1, 1])), 100);
  if (result.quantity.kind === 'multiple')
    return relation === 'share' || x[0] > y[0] ? [over(x, y), over(y, x)] : [over(y, x), over(x, y)];
  if (relation === 'share') return [scaled(over(x, y), 100)];
  const points = a.quantity.unit === '%' ? [magnitude(minus(y, x))] : [];
  if (result.quantity.unit === 'pp') return points;
  const growth = over(y, x);
  if (years)
    return [years, years + 1, years - 1]
      .filter(Boolean)
      .map((span) => percent([growth[0] ** (1 / span), growth[1] ** (1 / span)]));
  const isSpeed = /^ (?:faster|slower|improve|better|speed)/.test(
    result.sentence.prose.slice(result.quantity.end, result.quantity.end + 10),
  );
  return [percent(growth), ...points, ...(isSpeed ? [percent(over(x, y))] : [])];
}

export function holds(derivation: Derivation): boolean {
  const { quantity } = derivation.result;
  // Results are cut off as often as they are rounded, and round ones are rounded further.
  const slack = Math.max(
    quantity.step,
    quantity.value % 5 === 0 || quantity.rough ? Math.abs(quantity.value) * 0.04 : 0,
  );
  const [low, high] = magnitude(stated(quantity));
  const written: Interval = [
    Math.min(low, Math.abs(quantity.value) - slack * 0.6),
    Math.max(high, Math.abs(quantity.high) + slack),
  ];
  const possible = readings(derivation, loosely);
  return possible.length === 0 || possible.some((reading) => meet(reading, written));
}

export function workedOut(derivation: Derivation): number {
  return middle(readings(derivation, ({ value, high }) => [value, high])[0] ?? [NaN, NaN]);
}

export function areAlike({ quantity: a }: Figure, { quantity: b }: Figure): boolean {
  return (
    a.unit === b.unit && a.kind !== 'multiple' && a.value > 0 && b.value > 0 && (!a.per || !b.per || a.per === b.per)
  );
}

export const isRatio = ({ quantity: { kind } }: Figure): boolean => kind === 'percent' || kind === 'multiple';
