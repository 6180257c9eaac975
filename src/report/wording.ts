import { countOf, wholeNumberText, oneLine, terminalText } from '../document/escaping.js';
import type { Coverage, FileReport } from '../document/file-report.js';
import type { Finding, Related } from '../document/finding.js';
import type { Summary } from './reporter.js';

export const FORM_NOT_TRUTH = 'Clarity Gate judges form, never truth: a qualified claim can still be wrong.';

/** The code of a CGD whose content is no longer the one that was sealed. */
export const HASH_MISMATCH = 'W-HS01';

/** A finding or a related place. In a converted file only `where` means anything to the reader. */
interface Located {
  line: number;
  column: number;
  where?: string;
}

/** `plan.md:3:1`, or `plan.pdf, page 2`. */
export function placeText(path: string, { line, column, where }: Located): string {
  return where === undefined ? `${path}:${line}:${column}` : `${path}, ${where}`;
}

/** Where a finding's related place is. The lines of a converted file are not its reader's, so they are left out. */
export function relatedPlaceText(path: string, finding: Finding, other: Related & Located): string {
  const isConverted = (other.path ?? path) === path && finding.where !== undefined;
  return isConverted && other.where === undefined ? path : placeText(other.path ?? path, other);
}

/** How many of a finding's related places a report for people shows. */
export const MOST_RELATED = 4;

/** All that a finding says, a line each, for formats that have one field for it. */
export function findingLines(path: string, finding: Finding): string[] {
  const { where, message, related, suggestion } = finding;
  const notes = [where, originText(finding)].filter(Boolean).join('; ');
  return [
    notes === '' ? message : `${message} (${notes})`,
    ...related.slice(0, MOST_RELATED).map((other) => `See ${relatedPlaceText(path, finding, other)}: ${other.message}`),
    ...(suggestion === '' ? [] : [`Fix: ${suggestion}`]),
  ].map((line) => terminalText(oneLine(line)));
}

export function originText({ origin }: Finding): string | undefined {
  return origin === undefined ? undefined : `a model's finding, by ${origin}`;
}

/** Rounded down, so that 100% means all. */
export function percentQualified({ claims, qualified }: Coverage): number {
  return claims === 0 ? 100 : Math.floor((qualified * 100) / claims);
}

export function coverageText(coverage: Coverage): string {
  if (coverage.claims === 0) return 'No claims found';
  const qualified = wholeNumberText(coverage.qualified);
  return `${qualified} of ${countOf(coverage.claims, 'claim')} qualified (${percentQualified(coverage)}%)`;
}

export function totalsText({ errors, warnings, files, flagged }: Summary): string {
  const checked = countOf(files, 'file');
  if (errors + warnings === 0) return `No findings in ${checked}`;
  const share = flagged === files ? '' : `${wholeNumberText(flagged)} of `;
  return `${countOf(errors, 'error')} and ${countOf(warnings, 'warning')} in ${share}${checked}`;
}

/** What the report leaves out, if anything. */
export function keptOutText({ silenced, baselined }: Summary): string | undefined {
  const parts = [
    silenced > 0 && `${countOf(silenced, 'finding')} silenced by ignore comments`,
    baselined > 0 && `${countOf(baselined, 'finding')} already in the baseline`,
  ].filter(Boolean);
  return parts.length === 0 ? undefined : parts.join(', ');
}

/** The sentences that follow the totals. A clean run must not read as "all true". */
export function summaryDetails(summary: Summary): string[] {
  const keptOut = keptOutText(summary);
  return [
    ...summary.failures,
    ...(summary.claims > 0 ? [`${coverageText(summary)}.`] : []),
    ...(keptOut === undefined ? [] : [`Not shown: ${keptOut}.`]),
    ...(summary.passed ? [FORM_NOT_TRUTH] : []),
  ];
}

export function isFormatError({ severity, point, code }: Finding): boolean {
  return severity === 'error' && point === undefined && !code.includes('-EV');
}

/** The gate's verdict on a CGD, with the reasons that its report shows. */
export function gateText({ ingestable, pending = 0, findings }: FileReport): string {
  if (ingestable) return 'passes the gate';
  const errors = findings.filter(isFormatError).length;
  const reasons = [
    errors > 0 && countOf(errors, 'format error'),
    findings.some(({ code }) => code === HASH_MISMATCH) && 'changed since it was sealed',
    pending > 0 && `${countOf(pending, 'claim')} to review`,
  ].filter(Boolean);
  return `held: ${reasons.length > 0 ? reasons.join(', ') : 'check-ingestable says why'}`;
}

/** At most `most` UTF-16 units, with an ellipsis where it was cut. */
export function shortened(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
