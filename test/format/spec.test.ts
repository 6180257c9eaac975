import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readCgd } from '../../src/format/read.js';
import { stateOf, writeCgd } from '../../src/format/write.js';
import { codesOf } from './support.js';

it("the specification's example is valid, and is what the writer would write", () => {
  const page = readFileSync(new URL('../../spec/format.md', import.meta.url), 'utf8');
  const example = page.split(/^```(?:text)?\r?\n/m)[1];
  expect(codesOf(example)).toEqual([]);
  expect(writeCgd(readCgd(example), stateOf(readCgd(example)))).toBe(example);
});
