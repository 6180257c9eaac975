import { join } from 'node:path';
import { expect, test } from 'vitest';
import { installed } from '../report/installed.js';
import { CLEAN, DRAFT, PROJECTION } from '../report/support.js';
import { PROJECT, TODAY } from '../support/cli.js';

const REMARK = join(PROJECT, 'node_modules/remark-cli/cli.js');

function project(files, options = {}) {
  const plugins = [['clarity-gate-ts/remark', { today: TODAY, ...options }]];
  const box = installed({ '.remarkrc.json': JSON.stringify({ plugins }), ...files });
  return { ...box, remark: (args: string) => box.sh(`node "$REMARK" --no-color --no-stdout ${args}`, { REMARK }) };
}

test('remark-cli reports what the command line finds, at the same place', () => {
  const box = project({ 'plan.md': `\ufeff${DRAFT}`, 'notes.md': CLEAN });
  const [{ line, column, endLine, endColumn, code }] = box.json('verify', 'plan.md').files[0].findings;
  const { status, stderr } = box.remark('.');
  expect(status).toBe(1);
  expect(stderr).toMatch(
    new RegExp(`${line}:${column}-${endLine}:${endColumn} +error +${code} .* ${PROJECTION.rule} +clarity-gate`),
  );
  expect(stderr).toContain('notes.md: no issues found');
});

test("it honours the project's config and ignore comments", () => {
  const box = project({
    'clarity-gate.config.yaml': `exclude: ['old/**']\nrules:\n  ${PROJECTION.rule}: warning\n`,
    'plan.md': DRAFT,
    'old/plan.md': DRAFT,
    'agreed.md': `<!-- clarity-gate-ignore-file ${PROJECTION.rule}: agreed -->\n\n${DRAFT}`,
  });
  const { status, stderr } = box.remark('.');
  expect(status).toBe(0);
  expect(stderr.match(/ warning +W-VP21/g)).toHaveLength(1);
  expect(box.remark('--frail .').status).toBe(1);
});

test('it checks standard input, and the format of a CGD', () => {
  const box = project({ 'plan.md': DRAFT, 'bare.cgd.md': CLEAN });
  expect(box.remark('< plan.md').stderr).toContain(PROJECTION.rule);
  expect(box.remark('bare.cgd.md').stderr).toContain('E-ST02');
});

test.each([
  [{ onyl: 'format' }, 'There is no option "onyl"'],
  [{ today: '2026-02-30' }, '"today" must be a real date'],
  [{ config: 'missing.yaml' }, 'missing.yaml'],
])('bad options fail the run with a plain message: %j', (options, message) => {
  const { status, stderr } = project({ 'notes.md': CLEAN }, options).remark('notes.md');
  expect(status).toBe(1);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
