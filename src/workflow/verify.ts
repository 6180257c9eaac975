import { analyse } from '../claims/analysis.js';
import type { FileReport } from '../document/file-report.js';
import { toFinding } from '../document/finding.js';
import { parseDocument } from '../document/parse.js';
import { RULES } from '../points/registry.js';
import { bestForEachPassage, runRules } from '../points/run.js';
import type { Context, Source } from './settings.js';

export interface VerifyOptions {
  only?: 'format' | 'points';
  /** A finding of the points then also keeps a CGD from being ingestable. */
  strict?: boolean;
}

/** Checks one document. A fault in the document is a finding, never an exception. */
export function verifyDocument(
  { path, text }: Source,
  { parser, today, settings }: Context,
  options: VerifyOptions = {},
): FileReport {
  const document = parseDocument(text, parser, { path });
  const flags =
    options.only === 'format'
      ? []
      : runRules(RULES, analyse(document, settings), { today, staleAfterDays: settings.staleAfterDays });
  const findings = bestForEachPassage(flags).map((flag) => ({
    ...toFinding({ ...flag, info: flag.rule, range: flag.passage.range }, text, document.lines),
    confidence: flag.confidence,
  }));
  return { path, kind: 'draft', ingestable: false, findings, silenced: [] };
}
