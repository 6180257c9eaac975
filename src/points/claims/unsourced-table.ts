import type { Rule } from '../rule.js';
import { flagTables } from './flags.js';

export const unsourcedTable: Rule = {
  code: 'E-VP41',
  rule: 'unsourced-table',
  point: 4,
  summary: 'A table of rates, money, scores or timings has no source, method or marker near it.',
  why: 'Figures in a table look measured, whether or not they were.',
  mend: 'Add a source or method line beside the table, or say that its figures are estimates.',
  evidence: 'the data behind the table',
  examples: [
    '| Model | Accuracy | Latency |\n|---|---|---|\n| Small | 91% | 12 ms |\n| Large | 96% | 48 ms |',
    '| Region | Market size |\n|---|---|\n| North | $4.1B |\n| South | $2.7B |',
  ],
  nearMisses: [
    '| Plan | Price |\n|---|---|\n| Solo | $9/month |\n| Team | $49/month |',
    '| Option | Default |\n|---|---|\n| timeout | 30 s |\n| delay | 5 s |',
    '| Region | Market size |\n|---|---|\n| North | $4.1B |\n| South | $2.7B |\n\nSource: national accounts, 2025.',
  ],
  check: (analysis) =>
    flagTables(analysis, 'figures', ({ value }) => ({
      message: `This table gives figures such as ${value ?? 'these'} with no source or method.`,
      suggestion:
        'Add a line under it, such as "Source: <report, year>" or "Measured on <setup>", or say that the figures are estimates.',
    })),
};
