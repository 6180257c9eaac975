import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/claims/analysis.js';
import { CLAIM_RULES } from '../../src/points/claims/index.js';
import { RULES } from '../../src/points/registry.js';
import { EXAMPLE_DAY } from '../../src/points/rule.js';
import { bestForEachPassage, runRules, type RuleFlag } from '../../src/points/run.js';
import { context, parse } from '../support/core.js';

function flagsIn(text: string) {
  const { settings } = context;
  return runRules(RULES, analyse(parse(text), settings), { ...settings, today: EXAMPLE_DAY });
}

const namesOf = (flags: RuleFlag[]) => flags.map((flag) => flag.rule.rule);

test('no two rules share a code or a name', () => {
  expect(new Set(RULES.map(({ code }) => code.slice(2))).size).toBe(RULES.length);
  expect(new Set(RULES.map(({ rule }) => rule)).size).toBe(RULES.length);
});

describe.each(RULES)('$code $rule', ({ code, point, rule, examples, nearMisses }) => {
  test('has a code of its point, examples and near misses', () => {
    expect(code).toMatch(new RegExp(`^[EW]-VP${point}\\d$`));
    expect(examples).not.toEqual([]);
    expect(nearMisses).not.toEqual([]);
  });

  test.each(examples)('flags %j', (text) => {
    expect(namesOf(flagsIn(text))).toContain(rule);
  });

  test.each(nearMisses)('leaves %j alone', (text) => {
    expect(namesOf(flagsIn(text))).not.toContain(rule);
  });
});

// These rules overlap, and a passage gets one finding.
describe.each(CLAIM_RULES)('$rule fits best', ({ rule, examples }) => {
  test.each(examples)('%j', (text) => {
    expect(namesOf(bestForEachPassage(flagsIn(text)))).toEqual([rule]);
  });
});
