import type { Rule } from '../rule.js';
import { flagSentences } from './flags.js';

export const unsourcedStatistic: Rule = {
  code: 'E-VP91',
  rule: 'unsourced-statistic',
  point: 9,
  summary: "A statistic, market size, count or third party's price has no source.",
  why: 'A precise figure is quoted onward, and nobody can check it.',
  mend: 'Cite where the figure comes from, or mark it as an estimate.',
  evidence: 'the report or record that holds the figure',
  examples: [
    '61% of clinics still fax.',
    '## TAM: $900M+',
    'The average commuter spends $2,400 a year on parking.',
    'Four in ten renters have no savings.',
  ],
  nearMisses: [
    'According to Okafor et al. (2024), 61% of clinics still fax.',
    'The server listens on port 8080.',
    'Our Team plan costs $49 a month.',
    '## Goals\n\n- Retention: 90%',
  ],
  check: (analysis) =>
    flagSentences(analysis, 'statistic', ({ words }) => ({
      message: `The figure ${words} has no source that a reader could follow.`,
      suggestion: 'Add a link or "[source: <report, year>]", or mark it "(estimated)".',
      marker: { kind: 'source' },
    })),
};
