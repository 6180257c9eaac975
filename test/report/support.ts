import { toFinding } from '../../src/document/finding.js';
import { LineIndex } from '../../src/document/lines.js';
import { loadReporter } from '../../src/report/formats.js';
import { lookUp } from '../../src/workflow/catalogue.js';

export const PROJECTION = lookUp('E-VP21')!;
export const FORECAST = 'Revenue will reach $50M by 2031.';

/** A finding on the first place where `passage` stands in `text`. */
export function findingIn(text: string, passage: string, more = {}) {
  const start = text.indexOf(passage);
  if (start < 0) throw new Error(`Not in the text: ${passage}`);
  const range = { start, end: start + passage.length };
  const fault = { info: PROJECTION, range, message: 'Stated as certain.', suggestion: 'Say who expects it.' };
  return { ...toFinding(fault, text, new LineIndex(text)), ...more };
}

export function relatedIn(text: string, passage: string, more = {}) {
  const { line, column, endLine, endColumn } = findingIn(text, passage);
  return { line, column, endLine, endColumn, text: passage, message: 'The other value.', ...more };
}

export function fileOf(text: string, findings, more = {}) {
  const sourceLines = Object.fromEntries(text.split('\n').map((line, index) => [index + 1, line]));
  const whys = { [PROJECTION.code]: PROJECTION.why };
  return { path: 'plan.md', kind: 'draft', ingestable: false, findings, silenced: [], sourceLines, whys, ...more };
}

/** A file with one finding. */
export const flagged = (text: string, passage = text, finding = {}, file = {}) =>
  fileOf(text, [findingIn(text, passage, finding)], file);

/** Runs files through a reporter, for findings that no rule can be relied on to give. */
export async function render(format, files, { summary = {}, ...options }: Record<string, unknown> = {}) {
  const reporter = await loadReporter(format, {
    colour: false,
    columns: 80,
    version: '1.2.3',
    today: '2026-12-21',
    ...options,
  });
  let output = '';
  for (const file of files) output += await reporter.file(file);
  const findings = files.flatMap((file) => file.findings);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const totals = {
    files: files.length,
    flagged: files.filter((file) => file.findings.length > 0).length,
    ingestable: files.filter((file) => file.ingestable).length,
    errors,
    warnings: findings.length - errors,
    silenced: 0,
    baselined: 0,
    claims: 0,
    qualified: 0,
    passed: errors === 0,
    failures: [],
  };
  return output + reporter.end({ ...totals, ...(summary as object) });
}

export const DRAFT = `# Kiln hire plan\n\n## Takings\n\nWe rent kilns by the hour. ${FORECAST}\n`;
export const CLEAN = '# Notes\n\nRun the installer, then open the settings page.\n';
