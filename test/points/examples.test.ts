import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/claims/analysis.js';
import { RULES } from '../../src/points/registry.js';
import { EXAMPLE_DAY } from '../../src/points/rule.js';
import { bestForEachPassage, runRules } from '../../src/points/run.js';
import { context, parse } from '../support/core.js';

function reportedRules(text: string) {
  const { settings } = context;
  const flags = runRules(RULES, analyse(parse(text), settings), { ...settings, today: EXAMPLE_DAY });
  return bestForEachPassage(flags).map((flag) => flag.rule.rule);
}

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

  test.each(examples)('is the finding for %j', (text) => {
    expect(reportedRules(text)).toContain(rule);
  });

  test.each(nearMisses)('leaves %j alone', (text) => {
    expect(reportedRules(text)).not.toContain(rule);
  });
});
