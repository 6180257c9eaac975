import type { CodeInfo } from '../document/finding.js';

export const IGNORE_CODES = {
  'W-IG01': {
    code: 'W-IG01',
    rule: 'unused-ignore',
    summary: 'An ignore comment silences nothing.',
    why: 'It would hide a later claim that nobody has looked at.',
    mend: 'Delete the comment.',
  },
  'W-IG02': {
    code: 'W-IG02',
    rule: 'invalid-ignore',
    summary:
      'An ignore comment has no effect: it lacks a rule, a reason or its end, or names an unknown rule or a format code.',
    why: 'A reviewer is shown each silenced finding with its reason, and the format can never be silenced.',
    mend: 'Write it as <!-- clarity-gate-ignore RULE: reason -->, with a rule that `clarity-gate explain` lists.',
  },
} as const satisfies Record<string, CodeInfo>;
