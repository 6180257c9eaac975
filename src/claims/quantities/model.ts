import type { Range } from '../../document/range.js';

/** A `count` has a noun; a `number` has neither noun nor unit. */
export type QuantityKind = 'money' | 'percent' | 'multiple' | 'duration' | 'data' | 'measure' | 'count' | 'number';

/** The part of a quantity that comparisons need. */
export interface Amount {
  /** In `unit`. The low end of a range. */
  value: number;
  /** The high end of a range, or else `value`. */
  high: number;
  /** The place of the last digit that was written, in `unit`: 100,000 for $1.2M. */
  step: number;
  /** `min` for "over 500" and "500+", `max` for "under 500" and "up to 500". */
  bound: 'min' | 'max' | undefined;
  /** "About 500", "~500". */
  rough: boolean;
}

/** `start` and `end` are in the prose, and cover its sign, currency, digits, scale and unit. */
export interface Quantity extends Amount, Range {
  text: string;
  kind: QuantityKind;
  /** A currency code, `%`, `pp`, `x`, `s`, `month`, `B` (bytes) or another base unit; empty for counts and numbers. */
  unit: string;
  /** How many of `unit` one written unit is: 1e6 for "$2M", 0.001 for "40 ms". */
  scale: number;
  /** What it is a rate of, in the singular: `month`, `second`, `user`, `user/month`. */
  per: string | undefined;
  /** What is counted, in lower case and the singular. */
  noun: string | undefined;
  /** The words between the number and its noun, in lower case: "paying" in "500 paying customers". */
  modifiers: string[];
  /** Where its noun and rate end. */
  phraseEnd: number;
  /** Written in words. */
  spelled: boolean;
}
