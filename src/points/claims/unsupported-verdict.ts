import type { Rule } from '../rule.js';
import { flagSentences } from './flags.js';

export const unsupportedVerdict: Rule = {
  code: 'E-VP11',
  rule: 'unsupported-verdict',
  point: 1,
  summary: 'An empirical or comparative verdict is stated as fact, with no evidence.',
  why: 'A model that retrieves the sentence repeats the verdict as a finding, though nobody tested it.',
  mend: 'Cite the test or the research, or say that it is a belief.',
  evidence: 'the test or research behind the verdict',
  examples: [
    'Our ranker beats every rival.',
    'Nurses prefer the tablet.',
    'There are no security holes.',
    'Heat pumps are more reliable than gas boilers.',
    'The vault is completely secure.',
  ],
  nearMisses: [
    'The ranker sorts by score.',
    'I like it.',
    'We believe nurses prefer the tablet.',
    'Our ranker beats BM25 on recall (Table 2).',
    'The easiest way to start is the wizard.',
  ],
  check: (analysis) =>
    flagSentences(analysis, 'verdict', ({ words }) => ({
      message: `The verdict ${words} is stated as fact, with no evidence.`,
      suggestion: 'Link the test or research that shows it, or open with "We believe" or "HYPOTHESIS:".',
      marker: { kind: 'hypothesis' },
    })),
};
