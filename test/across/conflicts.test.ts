import { describe, expect, it } from 'vitest';
import { sot } from '../support/cgd.js';
import { conflictsIn } from './support.js';

const between = (a: string, b: string) =>
  conflictsIn({ 'a.md': a, 'b.md': b }).map((found) => found.replace(/:\d+/, ''));
const verified = (claim: string, value: string) =>
  sot(`| Claim | Value | Source | Verified |\n|---|---|---|---|\n| ${claim} | ${value} | ledger.csv | 2026-11-30 |\n`);

describe('two documents', () => {
  it.each([
    ['The Pro plan costs $49 per month.', 'The Pro plan costs $59 per month.'],
    [
      '# Pricing\n\nThe Studio plan is priced at $49/month.',
      '# FAQ\n\nOur Studio plan costs $59 a month and includes backups.',
    ],
    ['# Pricing\n\n| Plan | Price |\n|---|---|\n| Pro | $49/month |', '# Sales\n\nThe Pro plan is $59 per month.'],
    ['## Team plan\n\n- Price: $49/month', '- Team: $59/month'],
    ['The subscription costs $20 per month.', 'The subscription costs $25 per month.'],
    ['The price is $20.', 'The price is $25.'],
    ['The Widget costs $20.', 'The price of the Widget is $25.'],
    ['We have 120 employees.', '# People\n\nHeadcount: 150'],
    ['# Doc A\n\nThe company employs 120 people.', '# Doc B\n\n## Onboarding\n\nOur headcount is 150.'],
    ['# Brindle handbook\n\nBrindle has 120 employees.', '# About\n\nBrindle has 150 employees.'],
    ['# Brindle handbook\n\nBrindle has 120 employees.', '# About\n\nWe have 150 employees.'],
    ['We have 500 customers.', 'We serve 750 customers in 12 countries.'],
    ['We have 1,200 active users.', 'The platform has 1,500 active users.'],
    ['Revenue was $4.2M in 2025.', 'In 2025, revenue reached $4.8 million.'],
    ['# Board update\n\nQ3 2025 revenue was $4.2M.', '# Sales deck\n\nRevenue in Q3 2025 was $4.8M.'],
    ['Revenue for FY2025 was $4.2M, up from $3M.', 'FY2025 revenue: $4.8M'],
    ['Our 2025 revenue was $4.2M.', '| Year | Revenue |\n|---|---|\n| 2024 | $3.1M |\n| 2025 | $4.8M |'],
    ['Customer acquisition cost is $300.', '- CAC: $450'],
    ['Revenue: $2M', 'Revenue: $3M'],
    ['- Month 6: $10k MRR', '| Metric | Month 6 |\n|---|---|\n| MRR | $7k |'],
    ['Gross margin is 62%.', 'Our gross margin is 71%.'],
    ['The API rate limit is 100 requests per minute.', 'The API allows 600 requests per minute.'],
    ['The rate limit is 100 requests per minute.', 'The rate limit is 1,000 requests per minute.'],
    ['The upload limit is 25 MB.', 'Uploads are limited to 50 MB.'],
    ['The maximum file size is 25 MB.', '- Max file size: 50 MB'],
    ['You can attach files of up to 25 MB.', 'You can attach files of up to 50 MB.'],
    ['Employees get 25 days of paid leave.', 'Employees get 30 days of paid leave.'],
    ['The refund window is 30 days.', 'Our refund window is 14 days.'],
    ['The free trial lasts 14 days.', 'The free trial lasts 30 days.'],
    ['The fleet has 120 bikes.', 'The fleet has 150 bikes.'],
  ])('conflict: %j and %j', (a, b) => {
    expect(between(a, b)).toEqual(['a.md E-EV22', 'b.md E-EV22']);
  });

  it.each([
    ['Revenue was $4.2M in 2024.', 'Revenue was $4.8M in 2025.'],
    ['Revenue was $1.2M in 2025.', 'In 2025, revenue was $1,180,000.'],
    ['# Q1 2026 report\n\nRevenue was $4.2M.', '# Q2 2026 report\n\nRevenue was $4.8M.'],
    ['Date: 2026-01-10\n\nWe have 500 customers.', 'Date: 2026-06-10\n\nWe have 750 customers.'],
    ['The Pro plan costs $49 per month.', 'The Basic plan costs $19 per month.'],
    ['The Team plan costs $49 per month.', 'The Business plan costs $99 per month.'],
    ['The Pro plan costs $49 per month.', 'The Pro plan costs $490 per year.'],
    ['The Pro plan costs $49 per month.', 'The Pro plan costs $39 per month, billed annually.'],
    ['The Pro plan costs $49 per month.', 'The Pro plan costs €45 per month.'],
    ['The Pro plan costs $49 per month.', '# Competitors\n\n- Pro: $15/month'],
    [
      '# Kestrel\n\nKestrel is a mail client.\n\n- Pro: $49/month',
      '# Osprey\n\nOsprey is a calendar.\n\n- Pro: $15/month',
    ],
    ['The Pro plan costs $49 per month.', '## Recommended pricing\n\n- Pro: $59/month'],
    ['- Pro: $49/month', '## Pricing\n\n- Pro: $59/month (was $49)'],
    ['- Pro: $49/month', '## Mailer account\n\n- Pro: $15/month'],
    ['| Plan | Price |\n|---|---|\n| Pro | $15 |', '| Plan | Price |\n|---|---|\n| Pro | $349 |'],
    ['- Pro: $49/month', '## Cloudhost pricing\n\n- Pro: $20/month'],
    ['- Target MRR: $50k', '- Target MRR: $100k'],
    ['All 6 acceptance criteria are met.', 'All 5 acceptance criteria are met.'],
    ['- Gross margin: 40%', '## Financial projections\n\n- Gross margin: 70%'],
    ['We have 120 employees.', 'The support team has 12 employees.'],
    ['We have 120 employees.', 'We have 30 employees in Leeds.'],
    ['We have 120 employees.', 'Osprey has 8,000 employees.'],
    ['We have 120 employees.', 'We plan to have 200 employees.'],
    ['We have 500 customers.', 'We added 40 customers.'],
    ['We have 500 customers.', 'We have over 400 customers.'],
    ['We have 500 customers.', 'We have 40 enterprise customers.'],
    ['We have 500 customers.', 'Suppose we have 80 customers.'],
    ['We have 500 customers.', '> We have 80 customers.'],
    ['Gross margin is 62%.', 'Net margin is 21%.'],
    ['## Europe\n\n- Revenue: $2M', '## Asia\n\n- Revenue: $3M'],
    ['## Uploads\n\nThe default timeout is 30 seconds.', '## Search\n\nThe default timeout is 5 seconds.'],
    ['It holds 40 glass jars.', 'It holds 60 glass jars.'],
    ['Estimated time: 2 hours', 'Estimated time: 5 hours'],
  ])('agree: %j and %j', (a, b) => {
    expect(between(a, b)).toEqual([]);
  });
});

describe('a Source of Truth', () => {
  it.each([
    ['Pro plan price', '$49/month', 'The Pro plan costs $59 per month.'],
    ['Monthly price of the Pro plan', '$49', '## Plans\n\n- Pro: $59/month'],
    ['Headcount', '120', '## Onboarding\n\nWe have 150 employees.'],
    ['Number of customers', '500', 'We have 750 customers.'],
    ['Q3 2025 revenue', '$4.2M', 'Revenue was $4.8M in Q3 2025.'],
    ['We have 120 employees.', 'n/a', 'Our 150 employees work remotely.'],
    ['We have 150 employees.', '120', 'We have 150 employees.'],
    ['API rate limit', '100 requests per minute', 'The API rate limit is 200 requests per minute.'],
    ['Timeout', '30 s', 'Timeout: 60 s'],
    ['Uptime', '99.9%', 'Uptime is 99.5%.'],
  ])('with %j at %j overrules %j', (claim, value, prose) => {
    expect(between(verified(claim, value), prose)).toEqual(['b.md E-EV21']);
  });

  it('clears the documents that agree with it', () => {
    const files = {
      'a.md': 'We have 120 employees.',
      'b.md': 'We have 150 employees.',
      'c.md': verified('Headcount', '120'),
    };
    expect(conflictsIn(files)).toEqual(['b.md:1 E-EV21']);
  });

  it('conflicts with another that differs', () => {
    expect(between(verified('Headcount', '120'), verified('Headcount', '150'))).toEqual(['a.md E-EV22', 'b.md E-EV22']);
  });
});

describe('many documents', () => {
  const many = (count: number, text: (index: number) => string) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`n${index}.md`, text(index)]));

  it('put the finding on the one that differs from the rest', () => {
    const files = { ...many(50, () => 'We have 120 employees.'), 'z.md': 'We have 150 employees.' };
    expect(conflictsIn(files)).toEqual(['z.md:1 E-EV22']);
  });

  it('may each have a value of their own', () => {
    expect(conflictsIn(many(30, (index) => `The project budget is $${index + 11}k.`))).toEqual([]);
  });

  it('may use one label for two things, in different folders', () => {
    expect(conflictsIn({ 'audio/a.md': 'Max file size: 1 MB', 'video/a.md': 'Max file size: 50 MB' })).toEqual([]);
  });

  it('are told apart by the month in their names', () => {
    expect(
      conflictsIn({ '2026-01-05.md': 'We have 500 customers.', '2026-04-06.md': 'We have 750 customers.' }),
    ).toEqual([]);
  });

  it('give the same findings in any order', () => {
    const files = Object.entries(many(5, (index) => `We have ${[120, 150, 120, 170, 150][index]} employees.`));
    const found = conflictsIn(Object.fromEntries(files));
    expect(found).toHaveLength(5);
    expect(conflictsIn(Object.fromEntries(files.reverse()))).toEqual(found);
  });
});
