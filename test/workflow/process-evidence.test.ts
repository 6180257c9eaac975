import { expect, it } from 'vitest';
import { sandbox } from '../support/cli.js';
import { frontmatterOf } from '../support/review.js';

it('puts a supported claim in round A without confirming it, and holds a contradicted one', () => {
  const box = sandbox({
    'plan.md': '61% of commuters own a season ticket.\n\nThe ferry market is worth $40M.\n',
    'survey.txt': '61% of commuters own a season ticket.\n\nThe ferry market is worth $25M.\n',
  });
  box.run('process', 'plan.md', '--evidence', 'survey.txt');
  const cgd = box.read('plan.cgd.md');
  expect(frontmatterOf(cgd)).toMatchObject({
    'clarity-status': 'UNCLEAR',
    'hitl-pending-count': 2,
    'hitl-claims': [
      { round: 'A', source: 'survey.txt:1 says "61% of commuters own a season ticket."' },
      { round: 'B', source: expect.stringMatching(/^Contradicted by survey.txt:3/) },
    ],
  });
  expect(cgd).toContain('$40M *(conflicts with survey.txt:3)*.');
  box.run('process', 'plan.md');
  expect(box.read('plan.cgd.md')).toBe(cgd);
  expect(box.run('verify', 'plan.cgd.md', '--only', 'format', '--strict').status).toBe(0);
});
