import type { Rule } from '../rule.js';
import { flagSentences } from './flags.js';

export const unstatedConditions: Rule = {
  code: 'E-VP31',
  rule: 'unstated-conditions',
  point: 3,
  summary: 'A speed, cost or capacity figure comes with no conditions.',
  why: 'A figure from one machine, load or price list gets quoted for all of them.',
  mend: 'Say on what, under which load and when it was measured, or that it is an estimate.',
  evidence: 'the benchmark run or the cost calculation',
  examples: [
    'Queries take 40 ms.',
    'Each user costs $0.02.',
    'The importer is 12x faster.',
    'It costs ~$0.005 a call.',
    '- Gross margin: 80%',
  ],
  nearMisses: [
    'The timeout is 30 s.',
    'Queries take 40 ms on a 4-core VM with 1M rows.',
    'Queries must take under 40 ms.',
    'Each user costs $0.02 (est.).',
  ],
  check: (analysis) =>
    flagSentences(analysis, 'measurement', ({ words }) => ({
      message: `The figure ${words} does not say under which conditions it holds.`,
      suggestion: 'Add them, as in "[measured on <setup>, <load>]" or "[assuming <volume>]", or mark it "(estimated)".',
      marker: { kind: 'conditions' },
    })),
};
