import { ClarityGateError } from '../document/errors.js';
import type { FileReport } from '../document/file-report.js';
import { byPlace, toFinding, type Finding } from '../document/finding.js';
import { LineIndex } from '../document/lines.js';
import { FORMAT_CODES } from '../format/codes.js';
import type { Cgd } from '../format/model.js';
import { checkProse, type FurtherCheck } from './check-prose.js';
import type { Context, Source } from './settings.js';
import { verifyFormat } from './verify-format.js';

export interface VerifyOptions {
  only?: 'format' | 'points';
  /** A finding of the points then also keeps a CGD from being ingestable. */
  strict?: boolean;
  /** Checks that need more than the text, such as citations and evidence. They run with the points, on the same parse. */
  checks?: readonly FurtherCheck[];
}

/** Checks one document. A fault in the document is a finding, never an exception. */
export function verifyDocument(source: Source, context: Context, options: VerifyOptions = {}): FileReport {
  const { report, cgd } = verifyFormat(source, context.today);
  if (cgd && options.only === 'points') report.findings = [];
  if (options.only !== 'format') addProseFindings(report, source, cgd, context, options);
  report.findings.sort(byPlace);
  return report;
}

function addProseFindings(
  report: FileReport,
  source: Source,
  cgd: Cgd | undefined,
  context: Context,
  options: VerifyOptions,
): void {
  try {
    const { findings, silenced, coverage } = checkProse(source, cgd, context, options);
    Object.assign(report, { findings: report.findings.concat(findings), silenced, coverage });
    if (options.strict && findings.some(({ point }) => point !== undefined)) report.ingestable = false;
  } catch (error) {
    if (!(error instanceof ClarityGateError) || (error.code !== 'E-PL06' && error.code !== 'E-PL07')) throw error;
    if (!report.findings.some(({ code }) => code === error.code))
      report.findings.push(limitFinding(error.code, error, source.text));
    report.ingestable = false;
  }
}

function limitFinding(code: 'E-PL06' | 'E-PL07', { message, line = 1 }: ClarityGateError, text: string): Finding {
  const lines = new LineIndex(text);
  const start = lines.offsetOf(line);
  return toFinding(
    { info: FORMAT_CODES[code], range: { start, end: start + lines.textOf(line).length }, message },
    text,
    lines,
  );
}
