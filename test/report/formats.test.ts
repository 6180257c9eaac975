import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { REPORT_FORMATS } from '../../src/report/formats.js';
import { PROJECT, sandbox } from '../support/cli.js';
import { sarifErrors } from './sarif-schema.js';
import { CLEAN, DRAFT, FORECAST, PROJECTION } from './support.js';

const box = sandbox({
  'plan.md': DRAFT,
  'clean.md': CLEAN,
  'proposal.md':
    '# Booking service\n\nStatus: proposal, not yet implemented\n\nThe service handles 10,000 requests a second.\n',
  'silenced.md': `<!-- clarity-gate-ignore ${PROJECTION.rule}: agreed -->\n\n${FORECAST}\n`,
  'broken.cgd.md': '# No frontmatter\n',
  'binary.md': new Uint8Array([0, 1, 2, 0, 255, 0, 0, 3, 4]),
  'page.html': `<h1>Plan</h1><h2>Takings</h2><p>${FORECAST}</p>`,
});
box.run('process', 'plan.md');
const PATHS = ['.', 'page.html'];

test('the JSON report fits its schema, which names every key', () => {
  const closed = (_key: string, value) =>
    value?.type === 'object' ? { ...value, additionalProperties: false } : value;
  const validate = new Ajv().compile(
    JSON.parse(readFileSync(join(PROJECT, 'schemas/report.schema.json'), 'utf8'), closed),
  );
  const report = box.json('verify', ...PATHS);
  expect(validate(report) || validate.errors).toBe(true);
  expect(report.summary).toMatchObject({ files: 8, silenced: 1, passed: false });
  const findings = report.files.flatMap((file) => file.findings);
  expect(findings.some(({ where }) => where) && findings.some(({ related }) => related.length > 0)).toBe(true);
  expect(validate({ ...report, files: [{ path: 'plan.md' }] })).toBe(false);
});

test('a real run gives valid SARIF, with every finding', () => {
  const log = JSON.parse(box.run('verify', ...PATHS, '--format', 'sarif').stdout);
  const { errors, warnings } = box.json('verify', ...PATHS).summary;
  expect(sarifErrors(log)).toEqual([]);
  expect(log.runs[0].results).toHaveLength(errors + warnings);
});

test.each(REPORT_FORMATS)('%s reports a real run, with the same exit code', (format) => {
  const { status, stdout } = box.run('verify', ...PATHS, '--format', format);
  expect(status).toBe(1);
  for (const words of [PROJECTION.rule, 'E-RD01', 'broken.cgd.md', 'Takings']) expect(stdout).toContain(words);
});

test('the text report shows the line from the file, and its next command works', () => {
  const fresh = sandbox({ 'plan.md': `\ufeff${DRAFT.replaceAll('\n', '\r\n')}` });
  const { stdout } = fresh.run('verify');
  expect(stdout).toContain(`  5 │ We rent kilns by the hour. ${FORECAST}\n    │ ${' '.repeat(27)}${'^'.repeat(32)}\n`);
  expect(stdout).toContain('  Why: ');
  const next = /^ {2}clarity-gate (.*?)(?: +#.*)?$/m.exec(stdout)![1];
  expect(fresh.run(...next.split(' ')).status).toBe(0);
  expect(fresh.run('verify', 'plan.cgd.md').stdout).toMatch(
    /held: 1 claim to review[^]*clarity-gate review plan\.cgd\.md/,
  );
});
