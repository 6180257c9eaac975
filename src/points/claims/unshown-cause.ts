import type { Rule } from '../rule.js';
import { flagSentences } from './flags.js';

export const unshownCause: Rule = {
  code: 'E-VP61',
  rule: 'unshown-cause',
  point: 6,
  summary: 'An outcome in the world is put down to a cause, with no evidence.',
  why: 'What merely came afterwards is repeated as an effect, and others act on it.',
  mend: 'Cite the experiment, or report only what was seen.',
  evidence: 'the experiment or analysis that shows the cause',
  examples: [
    'The redesign raised retention.',
    'Shorter prompts improve answers.',
    'Sales fell because of the new packaging.',
    'Night shifts cause depression.',
  ],
  nearMisses: [
    'A null key causes an exception.',
    'Retention rose after the redesign.',
    'Late bedtimes are associated with lower grades.',
    'In an A/B test with 4,000 accounts, the redesign raised retention.',
  ],
  check: (analysis) =>
    flagSentences(analysis, 'cause', ({ words }) => ({
      message: `${words} asserts a cause, and nothing here shows it.`,
      suggestion: 'Cite the experiment, or say what was seen: "after", "is associated with", "may have".',
      marker: { kind: 'cause' },
    })),
};
