import type { Rule } from '../rule.js';
import { flagSentences } from './flags.js';

export const planAsPresent: Rule = {
  code: 'E-VP71',
  rule: 'plan-as-present',
  point: 7,
  summary: 'A capability or achievement is told as fact, though the document shows that the thing is not built.',
  why: 'The status line is not retrieved with the sentence, so a plan is taken for a product.',
  mend: 'Write it as an aim until it is built and measured.',
  evidence: 'the release or the test that shows it working',
  examples: [
    'Status: Draft\n\nThe service handles 10,000 requests a second.',
    'The app supports offline sync.\n\n- [ ] Implement offline sync',
    'Launch date: March 2028\n\nSearch responds in 30 ms.',
  ],
  nearMisses: [
    'Status: Draft\n\nThe gateway forwards the request to the queue.',
    'Status: Shipped\n\nThe service handles 10,000 requests a second.',
    'Status: Draft\n\nThe service is designed to handle 10,000 requests a second.',
    'Launch date: March 2024\n\nSearch responds in 30 ms.',
  ],
  check: (analysis, { today }) =>
    flagSentences(analysis, 'unbuilt', ({ assertion: { unbuilt }, words }) =>
      unbuilt && (unbuilt.until === undefined || unbuilt.until > today)
        ? {
            message: `${words} is told as fact, though the document shows that this is not built yet.`,
            suggestion: 'Write "is designed to" or "TARGET:" until it is built and measured.',
            marker: { kind: 'planned' },
            related: [{ range: unbuilt.range, message: 'This shows that it is still a plan.' }],
          }
        : undefined,
    ),
};
