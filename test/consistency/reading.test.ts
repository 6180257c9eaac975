import { describe, expect, it } from 'vitest';
import { datesIn } from '../../src/claims/dates/index.js';
import { quantitiesAgree, quantitiesIn } from '../../src/claims/quantities/index.js';

describe('quantities', () => {
  it.each([
    ['$1.2M', { value: 1_200_000, unit: 'USD', step: 100_000 }],
    ['€1.250,50', { value: 1250.5, unit: 'EUR' }],
    ['3,5 %', { value: 3.5, unit: '%' }],
    ['£4bn', { value: 4e9, unit: 'GBP' }],
    ['₹2 crore', { value: 2e7, unit: 'INR' }],
    ['twenty-five paying members', { value: 25, noun: 'member', modifiers: ['paying'], spelled: true }],
    ['a third of them', { unit: '%', value: expect.closeTo(33.3, 1) }],
    ['$10–20k', { value: 10_000, high: 20_000 }],
    ['between 5 and 8 weeks', { value: 5 * 604_800, high: 8 * 604_800, unit: 's' }],
    ['about 40 ms', { value: 0.04, rough: true }],
    ['500+ shops', { value: 500, bound: 'min' }],
    ['up to 25 MB', { value: 25e6, unit: 'B', bound: 'max' }],
    ['it allocates 492 B', { value: 492, unit: 'B' }],
    ['$9 per user per month', { value: 9, per: 'user/month' }],
    ['a change of -4%', { value: -4 }],
  ])('reads %j', (prose, expected) => {
    expect(quantitiesIn({ prose })).toMatchObject([expected]);
  });

  it.each([
    'version 2.4.1',
    'port 8080',
    'as shown [Okafor, 157]',
    'it returns a 404 error',
    'Step 3',
    'Scope 3 emissions',
    'at 10:30',
    'open 24/7',
    'GPT-4',
    'see #12',
    'on 3 May 2026',
    'no one knows',
    '192.168.0.1',
  ])('finds none in %j', (prose) => {
    expect(quantitiesIn({ prose })).toEqual([]);
  });

  it.each([
    ['$1.2M', '$1,180,000', true],
    ['$1.2M', '$1,280,000', false],
    ['2 minutes', '120 s', true],
    ['about 500 shops', '530 shops', true],
    ['500 shops', '530 shops', false],
    ['10–20%', '15%', true],
    ['$5', '€5', false],
  ])('%j and %j agree: %j', (one, other, expected) => {
    const [a, b] = [one, other].map((prose) => quantitiesIn({ prose })[0]);
    expect([quantitiesAgree(a, b), quantitiesAgree(b, a)]).toEqual([expected, expected]);
  });
});

describe('dates', () => {
  it.each([
    ['2026-03-01', { key: '2026-03-01', precision: 'day' }],
    ['March 1st, 2026', { key: '2026-03-01' }],
    ['Sunday, 1 Mar 2026', { key: '2026-03-01', weekday: 0 }],
    ['25/03/2026', { key: '2026-03-25', ambiguous: false }],
    ['03/04/2026', { ambiguous: true, first: '2026-01-01', last: '2026-12-31' }],
    ['in February 2028', { first: '2028-02-01', last: '2028-02-29' }],
    ['Q3 2026', { key: '2026-Q3', first: '2026-07-01', last: '2026-09-30' }],
    ['H1 2027', { last: '2027-06-30' }],
    ['FY2026', { fiscal: true }],
    ['31 April 2026', { impossible: true, first: undefined }],
  ])('reads %j', (prose, expected) => {
    expect(datesIn({ prose })).toMatchObject([expected]);
  });

  it('gives the start of a range the year that its end implies', () => {
    expect(datesIn({ prose: 'from November to February 2027' }).map(({ key }) => key)).toEqual(['2026-11', '2027-02']);
  });

  it.each(['You may march on.', '2000 users', 'It costs $2025.', 'version 1.2.2024'])('finds none in %j', (prose) => {
    expect(datesIn({ prose })).toEqual([]);
  });
});
