import type { Rule } from '../rule.js';
import { flagSentences } from './flags.js';

export const unsourcedStanding: Rule = {
  code: 'E-VP92',
  rule: 'unsourced-standing',
  point: 9,
  summary: 'A ranking, a first, an award or a certification has no source.',
  why: 'Buyers and auditors rely on such claims, and they are either on record or untrue.',
  mend: 'Link the ranking, the award or the certificate.',
  evidence: 'the ranking, award or certificate',
  examples: [
    'We are SOC 2 certified.',
    'Acme is the largest supplier in Europe.',
    'It is the first platform that verifies receipts offline.',
    'The app won the national design award.',
  ],
  nearMisses: [
    'We are [SOC 2 certified](https://example.org/trust).',
    'The first step is to sign in.',
    '## Roadmap\n\n- Obtain SOC 2 certification',
  ],
  check: (analysis) =>
    flagSentences(analysis, 'standing', ({ words }) => ({
      message: `${words} can be checked, and has no source.`,
      suggestion: 'Link the ranking, award or certificate, with its date, or drop the claim.',
      marker: { kind: 'source' },
    })),
};
