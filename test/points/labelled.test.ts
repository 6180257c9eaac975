import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROJECT, sandbox } from '../support/cli.js';

const evaluate = (...args: string[]) =>
  spawnSync(process.execPath, [join(PROJECT, 'bench/eval.js'), ...args], { encoding: 'utf8' });
const rows = (...items: object[]) => items.map((item) => `${JSON.stringify(item)}\n`).join('');

test('the labelled set keeps its figures', () => {
  const { totals, alarms } = JSON.parse(evaluate(join(PROJECT, 'fixtures/labelled'), '--json').stdout);
  expect(totals.musts).toBeGreaterThan(40);
  expect(totals.precision).toBeGreaterThanOrEqual(0.95);
  expect(totals.recall).toBeGreaterThanOrEqual(0.95);
  expect(totals.fittingPoint).toBeGreaterThanOrEqual(0.95);
  expect(totals.plantedCaught).toBeGreaterThanOrEqual(0.85);
  expect(alarms.filter(({ severity }: { severity: string }) => severity === 'error')).toEqual([]);
});

describe('eval', () => {
  const docs = { 'docs/a.md': 'Revenue will reach $9M by 2031.\n\n61% of clinics still fax.\n\nThe door is blue.\n' };

  test('counts hits, alarms and misses, and gives precision by confidence', () => {
    const labels = rows(
      { doc: 'a.md', line: 1, points: [2], level: 'must' },
      { doc: 'a.md', line: 5, points: [1], level: 'must' },
    );
    const { stdout } = evaluate(sandbox({ ...docs, 'labels.jsonl': labels }).dir, '--misses', '--alarms');
    expect(stdout).toContain('miss a.md:5 [1] The door is blue.');
    expect(stdout).toContain('alarm a.md:3 E-VP91');
    expect(stdout).toMatch(/0\.9 to 1 +2 +0\.500/);
    expect(stdout).toMatch(/Recall +0\.500 of 2/);
  });

  test('names the line of a faulty label', () => {
    const labels = rows({ doc: 'b.md', line: 1, points: [2], level: 'must' });
    const { status, stderr } = evaluate(sandbox({ ...docs, 'labels.jsonl': labels }).dir);
    expect(status).toBe(2);
    expect(stderr).toContain('labels.jsonl:1: there is no document "b.md"');
  });
});
