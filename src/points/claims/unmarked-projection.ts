import type { Rule } from '../rule.js';
import { flagSentences } from './flags.js';
import { asProjection } from './rewording.js';

export const unmarkedProjection: Rule = {
  code: 'E-VP21',
  rule: 'unmarked-projection',
  point: 2,
  summary: 'A future outcome that the author does not control is stated as certain.',
  why: 'Retrieved alone, a forecast reads as a settled fact.',
  mend: 'Say that it is a projection, and what it assumes.',
  evidence: 'the forecast and its assumptions',
  examples: [
    'Revenue will reach $50M by 2031.',
    'Churn will halve by June.',
    'This is going to save $2M.',
    'Sales may dip, but revenue will hit $9M.',
    'If we open in Leeds, profit will double.',
  ],
  nearMisses: [
    'This command will delete the cache.',
    'Sam will send the notes.',
    'We will see below how the parser works.',
    'The workshop will start on Monday at 9:00.',
    'Revenue is projected to reach $50M by 2031.',
    '## Goals\n\n- Churn will halve by June.',
  ],
  check: (analysis) =>
    flagSentences(analysis, 'projection', ({ sentence, assertion, words }) => {
      const reworded = asProjection(sentence, assertion);
      return {
        message: assertion.value
          ? `${words} states ${assertion.value} as certain, though it is a forecast.`
          : `${words} states a future outcome as certain.`,
        suggestion: reworded
          ? `Write "${reworded}"`
          : 'Write "is expected to" or "we project", or open with "PROJECTED:".',
        marker: { kind: 'projection' },
      };
    }),
};
