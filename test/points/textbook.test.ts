import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pointsIn } from './support.js';

const OVERLAPPING = [1, 3, 9];
const cases = readFileSync(new URL('textbook.txt', import.meta.url), 'utf8')
  .split(/\r?\n/)
  .filter((line) => /^\d /.test(line))
  .map((line) => ({ point: Number(line[0]), text: line.slice(2).replaceAll('\\n', '\n') }));

test.each(cases)('point $point: $text', ({ point, text }) => {
  const found = pointsIn(text);
  expect(found).toHaveLength(1);
  expect(OVERLAPPING.includes(point) ? OVERLAPPING : [point]).toContain(found[0]);
});
