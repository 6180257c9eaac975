import { READING_CODES } from '../../document/codes.js';
import type { FileReport } from '../../document/file-report.js';
import type { CodeInfo, Finding } from '../../document/finding.js';
import { LineIndex } from '../../document/lines.js';
import { mayCite } from '../../evidence/citations/may-cite.js';
import type { ReportedFile } from '../../report/reporter.js';
import type { VerifyOptions } from '../../workflow/verify.js';
import { CGD_ENDING } from '../discovery/selection.js';
import { located, type LoadedDocument } from '../load.js';
import { once } from '../once.js';
import type { Project } from '../project.js';
import { asksForEvidence, furtherChecks, type FurtherOptions } from './further-checks.js';
import type { Task } from './task.js';

export interface VerifyTaskOptions extends Pick<VerifyOptions, 'only' | 'strict'>, FurtherOptions {
  /** With `--across`: the file's conflicts with other documents. */
  conflicts?: readonly Finding[];
}

/** No report shows more of a passage. */
const SHOWN_LINES = 6;

const loadFormat = once(() => import('../../workflow/verify-format.js'));
const loadCore = once(() => import('../../workflow/verify.js'));
const loadAcross = once(() => import('../../workflow/across.js'));

async function check(document: LoadedDocument, project: Project, options: VerifyTaskOptions): Promise<FileReport> {
  if (options.only === 'format') return (await loadFormat()).verifyFormat(document, project.today).report;
  const [{ verifyDocument }, context] = await Promise.all([loadCore(), project.contextFor(document.path)]);
  const checks = await furtherChecks(document, project, options);
  if (options.conflicts) checks.push((await loadAcross()).acrossCheck(options.conflicts));
  return verifyDocument(document, context, { ...options, checks });
}

/** The lines of a text that a report shows for these findings. */
function sourceLinesOf(findings: readonly Finding[], text: string): Record<number, string> {
  const lines = new LineIndex(text);
  const shown: Record<number, string> = {};
  for (const finding of findings) {
    for (const { line, endLine } of [finding, ...finding.related.filter(({ path }) => path === undefined)]) {
      for (let at = line; at <= endLine && at < line + SHOWN_LINES; at++) shown[at] ??= lines.textOf(at);
    }
  }
  return shown;
}

async function infoOf(code: string | undefined): Promise<CodeInfo> {
  const unreadable = READING_CODES['E-RD01'];
  if (code === undefined || code === unreadable.code) return unreadable;
  return (await import('../../workflow/catalogue.js')).lookUp(code) ?? unreadable;
}

async function whysOf(findings: readonly Finding[]): Promise<Record<string, string>> {
  const whys: Record<string, string> = {};
  if (findings.length === 0) return whys;
  const { lookUp } = await import('../../workflow/catalogue.js');
  for (const { code } of findings) {
    const entry = lookUp(code);
    if (entry) whys[code] = entry.why;
  }
  return whys;
}

export const verifyTask: Task<VerifyTaskOptions, ReportedFile> = {
  async run(document, project, options) {
    const report = await check(document, project, options);
    const findings = located(report.findings, document);
    const whys = await whysOf(findings);
    return Object.assign(report, { findings, sourceLines: sourceLinesOf(findings, document.text), whys });
  },

  async failed(path, { code, line = 1, message }) {
    const info = await infoOf(code);
    const finding: Finding = {
      code: info.code,
      rule: info.rule,
      severity: 'error',
      confidence: 1,
      ...{ line, column: 1, endLine: line, endColumn: 1 },
      text: '',
      message,
      suggestion: info.mend,
      related: [],
    };
    const kind = CGD_ENDING.test(path) ? 'cgd' : 'draft';
    const whys = { [info.code]: info.why };
    return { path, kind, ingestable: false, findings: [finding], silenced: [], sourceLines: {}, whys };
  },

  isSelfContained: ({ text }, options) =>
    options.only === 'format' || !(asksForEvidence(options) || options.model !== undefined || mayCite(text)),

  // Only the document can open the gate. That takes the format checks, and under `strict` the points too.
  async stillHolds({ ingestable }, load, project, { only, strict }) {
    if (!ingestable) return true;
    return !strict && only !== 'format' && (await check(await load(), project, { only: 'format' })).ingestable;
  },

  effort: ({ only }) => (only === 'format' ? 0.2 : 1),
};
