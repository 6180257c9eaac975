import { describe, expect, it } from 'vitest';
import { createMatcher } from '../../src/evidence/matcher.js';
import { context } from '../support/core.js';
import { CASES, RECORDS } from './business-cases.js';
import { LABELLED_RECORDS } from './labelled-records.js';
import { SMALL_RECORDS } from './small-records.js';

const GROUP_OF_VERDICT = {
  supported: 'supported',
  contradicted: 'contradicted',
  partial: 'neither',
  unverified: 'neither',
};

describe("claims against a company's records", () => {
  const matcher = createMatcher(
    Object.entries(RECORDS).map(([path, text]) => ({ path, text })),
    context,
  );
  it.each(Object.entries(CASES))('finds those that are %s', (group, claims) => {
    expect(claims.filter((claim) => GROUP_OF_VERDICT[matcher.judge(claim).verdict] !== group)).toEqual([]);
  });
});

/** Each claim again, behind the letter of its verdict. */
function judged(path: string, text: string, lines: string[]) {
  const matcher = createMatcher([{ path, text }], context);
  return lines.map((line) => {
    const claim = line.slice(2);
    return `${GROUP_OF_VERDICT[matcher.judge(claim).verdict][0].toUpperCase()} ${claim}`;
  });
}

it.each(SMALL_RECORDS)('claims against the %s record %j', (extension, text, ...claims) => {
  expect(judged(`record.${extension}`, text, claims)).toEqual(claims);
});

describe.each(Object.entries(LABELLED_RECORDS))('%s', (_, cases) => {
  it.each(cases)('%s: %s', (claim, value, ...claims) => {
    expect(judged('list.json', JSON.stringify([{ claim, value, verified: true }]), claims)).toEqual(claims);
  });
});

it('suggests no sentence for a ratio, which a percentage cannot stand in for', () => {
  const matcher = createMatcher([{ path: 'a.md', text: '20% of users upgrade.' }], context);
  const { verdict, correction } = matcher.judge('One in two users upgrade.');
  expect([verdict, correction]).toEqual(['contradicted', undefined]);
});
