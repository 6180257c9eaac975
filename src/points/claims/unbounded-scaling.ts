import type { Rule } from '../rule.js';
import { flagSentences } from './flags.js';

export const unboundedScaling: Rule = {
  code: 'E-VP32',
  rule: 'unbounded-scaling',
  point: 3,
  summary: 'Something is said to scale, or to hold at any size, with no range.',
  why: 'Everything stops scaling somewhere, and a reader who plans on this claim finds out where.',
  mend: 'Give the range over which it was tested.',
  evidence: 'the load test and its range',
  examples: ['It scales linearly.', 'The index uses constant memory at any scale.'],
  nearMisses: ['It is designed to scale linearly.', 'It scales linearly, as measured from 1 to 16 nodes.'],
  check: (analysis) =>
    flagSentences(analysis, 'scaling', ({ words }) => ({
      message: `${words} names no range or load over which it holds.`,
      suggestion: 'Say how far it was tested, as in "[measured from <low> to <high>]", or write "is designed to".',
      marker: { kind: 'conditions' },
    })),
};
