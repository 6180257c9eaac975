import { expect, it } from 'vitest';
import { verifyDocument } from '../../src/workflow/verify.js';
import { context } from '../support/core.js';

const pointsOf = (text: string) =>
  verifyDocument({ path: 'draft.md', text }, context).findings.map(({ point }) => point);

it.each([
  'Last updated: 2027-03-01',
  'Last updated: March 2024',
  '> **Parent:** [plan.md](plan.md)\n> **Last Updated:** January 2025',
  '**Version**: 3.0\n**Last Updated**: December 24, 2025\n**Next Review**: January 15, 2026',
  '---\nupdated: 2025-01-10\n---\n\n# Notes',
  '*Last Updated: January 5, 2028*',
  'The meeting is on 30 February 2027.',
  'Due: 2027-13-01',
  'The fair is on Monday, 25 December 2026.',
  'We met on 3 March 2026 (Friday).',
  'We launched the app in March 2028.',
  'The audit was completed on 2027-06-01.',
  'A 2028 study found that naps help.',
  'We will launch the app in March 2025.',
  'The release is scheduled for Q1 2024.',
  'We currently have 320 subscribers.',
  'Our CEO is currently Ines Marlow.',
  'The current price is $40.',
  'Today we serve 12 countries.',
  'The kitchen is currently at full capacity.',
])('point 8 flags %j', (text) => {
  expect(pointsOf(text)).toContain(8);
});

it.each([
  'Last updated: 2026-11-02',
  'The fair is on Friday, 25 December 2026.',
  'The meeting is on 29 February 2028.',
  'The invoice is dated 03/04/2026.',
  'We launched the app in March 2024.',
  'We approved the 2027 budget.',
  'In 2019 we said that we would launch in 2020.',
  'As of November 2026, our CEO is Ines Marlow.',
  'The parser currently supports 3 encodings.',
  'The current user is stored in the session.',
  '## 2.3 Soil model (2026-03-06)\n\nClay.\n\n## 2.4 Rain data (2026-02-23)\n\nWet.',
  'Date: 2019-01-10\n\nUpdate, May 2021: the mill is sold.\n\nThe mill was closed in March 2021.',
  '- Friday 27 February: dig\n- Monday 1 March: pour\n- Tuesday 2 March: cure',
])('point 8 leaves alone %j', (text) => {
  expect(pointsOf(text)).not.toContain(8);
});
