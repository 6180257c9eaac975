import { CLAIM_RULES } from './claims/index.js';
import { CONSISTENCY_RULES } from './consistency/index.js';
import type { Rule } from './rule.js';

export const RULES: readonly Rule[] = [...CLAIM_RULES, ...CONSISTENCY_RULES].sort((a, b) =>
  a.code.slice(2) < b.code.slice(2) ? -1 : 1,
);

export const POINT_NAMES: Readonly<Record<number, string>> = {
  1: 'Hypothesis as fact',
  2: 'Unmarked projection',
  3: 'Hidden assumption',
  4: 'Authoritative-looking data',
  5: 'Conflicting data',
  6: 'Unshown cause',
  7: 'Plan told as present',
  8: 'Time',
  9: 'Checkable, unsourced',
};
