import type { CodeInfo } from '../../document/finding.js';

/** Raised by `verify --across`. */
export const ACROSS_CODES = {
  'E-EV21': {
    code: 'E-EV21',
    rule: 'conflicts-with-sot',
    summary: 'A document gives a quantity another value than a Source of Truth does.',
    why: 'Retrieval does not know which document is the authority, and will serve either value.',
    mend: 'Use the value of the Source of Truth, or update that first if it is out of date.',
  },
  'E-EV22': {
    code: 'E-EV22',
    rule: 'conflicts-across-documents',
    summary: 'Two documents give different values for the same thing and period.',
    why: 'Each reads well alone, but in one index the answer depends on which of them is retrieved.',
    mend: 'Correct the one that is wrong, or name the period or subject that sets them apart.',
  },
} as const satisfies Record<string, CodeInfo>;
