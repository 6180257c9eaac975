import { type Entry, type Figure, mainFigures, type Series } from './entries.js';
import { type Interval, meet, minus, scaled, stated } from './intervals.js';

/** A line whose label says how it follows from other lines, and which does not. */
export interface WrongResult {
  result: Figure;
  operands: Figure[];
  working: string;
  value: number;
}

const MAX_ENTRIES = 30;
const label = (name: string): RegExp => new RegExp(`^\\W*(?:(?:total|monthly|annual|yearly) )*(?:${name})\\W*$`, 'i');
const REVENUE = label('revenue|sales');
const COSTS = label('costs?|expenses|expenditure');
const PROFIT = label('(?:net )?(?:profit|surplus)');
const [MRR, ARR] = [label('mrr|monthly recurring revenue'), label('arr|annual recurring revenue')];
/** Further off than this, something else went into it. */
const MAX_ERROR = 2;

function amountOf(entries: readonly Entry[], name: RegExp): Figure | undefined {
  const [entry, rival] = entries.filter((other) => name.test(other.label));
  const [figure, second] = entry && !rival ? mainFigures(entry) : [];
  return figure?.quantity.kind === 'money' && !second && figure.quantity.value === figure.quantity.high
    ? figure
    : undefined;
}

function judged(wrong: WrongResult, possible: Interval): WrongResult[] {
  const { quantity } = wrong.result;
  const error = wrong.value / quantity.value;
  const isOneUnit = wrong.operands.every((operand) => operand.quantity.unit === quantity.unit);
  return isOneUnit && !meet(possible, stated(quantity), 0.01) && error < MAX_ERROR && error > 1 / MAX_ERROR
    ? [wrong]
    : [];
}

function checkProfit(entries: readonly Entry[]): WrongResult[] {
  const at = entries.findIndex((entry) => PROFIT.test(entry.label));
  // With any line between them, such as tax, the profit is no plain difference.
  const three = entries.slice(Math.max(0, at - 2), at + 1);
  const [revenue, costs, result] = [REVENUE, COSTS, PROFIT].map((name) => amountOf(three, name));
  if (!revenue || !costs || !result || revenue.quantity.per !== costs.quantity.per) return [];
  const working = `${revenue.quantity.text} less ${costs.quantity.text}`;
  const value = revenue.quantity.value - costs.quantity.value;
  return judged(
    { result, operands: [revenue, costs], working, value },
    minus(stated(revenue.quantity), stated(costs.quantity)),
  );
}

function checkRecurring(entries: readonly Entry[]): WrongResult[] {
  const [monthly, result] = [amountOf(entries, MRR), amountOf(entries, ARR)];
  if (!monthly || !result) return [];
  const working = `12 times ${monthly.quantity.text}`;
  return judged(
    { result, operands: [monthly], working, value: monthly.quantity.value * 12 },
    scaled(stated(monthly.quantity), 12),
  );
}

export function wrongResultsIn({ entries }: Series): WrongResult[] {
  return entries.length > MAX_ENTRIES ? [] : [...checkProfit(entries), ...checkRecurring(entries)];
}
