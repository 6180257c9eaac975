import type { Rule } from '../rule.js';
import { flagSentences } from './flags.js';

export const unsourcedRivalClaim: Rule = {
  code: 'E-VP93',
  rule: 'unsourced-rival-claim',
  point: 9,
  summary: 'What rivals do or lack is stated with no source.',
  why: 'It is a statement about someone else, and it goes out of date without notice.',
  mend: 'Say where and when you checked.',
  evidence: "the rival's own documentation",
  examples: [
    'No competitor offers this.',
    'Existing tools are slow and expensive.',
    '## Competitors\n\n- Acme lacks an offline mode.',
  ],
  nearMisses: [
    'We believe no competitor offers this.',
    '## Competitors\n\n- Acme lacks an offline mode ([docs](https://example.org/acme)).',
    'Interview three competitors.',
  ],
  check: (analysis) =>
    flagSentences(analysis, 'rival', ({ words }) => ({
      message: `${words} says what others do or lack, with no source.`,
      suggestion: 'Link what you checked and add "(as of <date>)", or write "We know of no…".',
      marker: { kind: 'source' },
    })),
};
