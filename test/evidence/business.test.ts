import { describe, expect, it } from 'vitest';
import { createMatcher } from '../../src/evidence/matcher.js';
import { context } from '../support/core.js';
import { CASES, RECORDS } from './business-cases.js';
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

it.each(SMALL_RECORDS)('claims against the %s record %j', (extension, text, ...claims) => {
  const matcher = createMatcher([{ path: `record.${extension}`, text }], context);
  const judged = claims.map((line) => {
    const claim = line.slice(2);
    return `${GROUP_OF_VERDICT[matcher.judge(claim).verdict][0].toUpperCase()} ${claim}`;
  });
  expect(judged).toEqual(claims);
});
