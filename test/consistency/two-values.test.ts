import { describe, expect, it } from 'vitest';
import { verifyDocument } from '../../src/workflow/verify.js';
import { context } from '../support/core.js';
import { rulesBrokenBy } from './support.js';
import cases from './two-values.json' with { type: 'json' };

describe('one quantity with two values', () => {
  it.each(cases.conflicts)('is found in %j', (text) => {
    expect(rulesBrokenBy(text)).toEqual(['conflicting-values']);
  });

  it.each(cases.nearMisses)('is not found in %j', (text) => {
    expect(rulesBrokenBy(text)).toEqual([]);
  });

  it('is an error on the later passage where nothing sets the two apart, and points at the earlier', () => {
    const text = '# Fleet\n\nThe fleet has 120 bikes.\n\nThe fleet has 150 bikes.\n';
    expect(verifyDocument({ path: 'a.md', text }, context).findings).toMatchObject([
      { code: 'E-VP51', line: 5, related: [{ line: 3, text: 'The fleet has 120 bikes.' }] },
    ]);
  });
});
