import type { Rule } from '../rule.js';
import { flagSentences } from './flags.js';

export const unnamedAuthority: Rule = {
  code: 'E-VP12',
  rule: 'unnamed-authority',
  point: 1,
  summary: 'A claim leans on studies, experts or common knowledge, and names none.',
  why: 'It sounds sourced, so readers and models trust it more, yet there is nothing to look up.',
  mend: 'Name the study or the expert, with a link or a year.',
  evidence: 'the study or expert that is meant',
  examples: [
    'Research proves that open offices are bad for focus.',
    'Experts agree that the format is here to stay.',
    'It is well known that shorter forms convert.',
  ],
  nearMisses: [
    'A 2024 study by Leeds University shows that open offices are noisy.',
    'Studies show that sleep matters ([review](https://example.org/sleep)).',
    'The table shows the available options.',
  ],
  check: (analysis) =>
    flagSentences(analysis, 'authority', ({ words }) => ({
      message: `${words} claims evidence, and names none that a reader could follow.`,
      suggestion: 'Say which study or expert, with a link or a year. If there is none, write "We believe".',
      marker: { kind: 'hypothesis' },
    })),
};
