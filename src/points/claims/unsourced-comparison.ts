import type { Rule } from '../rule.js';
import { flagTables } from './flags.js';

export const unsourcedComparison: Rule = {
  code: 'E-VP42',
  rule: 'unsourced-comparison',
  point: 4,
  summary: 'A table compares with rivals, and does not say where its facts come from.',
  why: "Rivals' products change, and a wrong cell is a false statement about someone else.",
  mend: 'Say where and when each rival was checked.',
  evidence: "each rival's own documentation",
  examples: [
    '| Feature | Us | Acme | Globex |\n|---|---|---|---|\n| Offline | ✓ | ✗ | ✗ |\n| Export | ✓ | ✓ | ✗ |',
    '| Competitor | Weakness |\n|---|---|\n| Acme | No mobile app |\n| Globex | Slow support |',
  ],
  nearMisses: [
    '| Feature | Linux | macOS |\n|---|---|---|\n| Watch mode | ✓ | ✓ |\n| Sandbox | ✓ | ✗ |',
    "| Competitor | Weakness |\n|---|---|\n| Acme | No mobile app |\n\nSource: [Acme's feature list](https://example.org/features).",
  ],
  check: (analysis) =>
    flagTables(analysis, 'comparison', () => ({
      message: 'This table says what rivals do and lack, with no source.',
      suggestion: 'Add a line under it, such as "Source: <their documentation>, as of <date>".',
    })),
};
