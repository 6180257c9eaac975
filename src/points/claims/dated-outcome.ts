import type { Rule } from '../rule.js';
import { flagSentences } from './flags.js';

export const datedOutcome: Rule = {
  code: 'E-VP22',
  rule: 'dated-outcome',
  point: 2,
  summary: 'An outcome at a time ahead is written in the present tense, or as a bare label and value.',
  why: 'Without even a "will", nothing tells a reader that it has not happened.',
  mend: 'Label it as a projection or a target.',
  evidence: 'the forecast and its assumptions',
  examples: ['By 2030 the market reaches $4B.', '- Break-even: month 4', '- Year 3 revenue: $2.4M'],
  nearMisses: [
    'By 2019 the shop had moved twice.',
    '- Target break-even: month 4',
    '## Projections\n\n- Year 3 revenue: $2.4M',
  ],
  check: (analysis) =>
    flagSentences(analysis, 'dated-outcome', ({ words }) => ({
      message: `${words} lies ahead, and is written as if it were known.`,
      suggestion: 'Add "(projected)" or "(target)", or move it under a heading that says so.',
      marker: { kind: 'projection' },
    })),
};
