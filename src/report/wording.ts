import { countOf } from '../document/escaping.js';
import type { Coverage, FileReport } from '../document/file-report.js';
import type { Finding } from '../document/finding.js';
import type { Summary } from './reporter.js';

export const FORM_NOT_TRUTH = 'Clarity Gate judges form, never truth: a qualified claim can still be wrong.';

/** The code of a CGD whose content is no longer the one that was sealed. */
export const HASH_MISMATCH = 'W-HS01';

/** A finding or a related place. In a converted file only `where` means anything to the reader. */
export interface Located {
  line: number;
  column: number;
  where?: string;
}

/** `plan.md:3:1`, or `plan.pdf, page 2`. */
export function placeText(path: string, { line, column, where }: Located): string {
  return where === undefined ? `${path}:${line}:${column}` : `${path}, ${where}`;
}

export function originText({ origin }: Finding): string | undefined {
  return origin === undefined ? undefined : `a model's finding (${origin})`;
}

/** Rounded down, so that 100% means all. */
export function percentQualified({ claims, qualified }: Coverage): number {
  return claims === 0 ? 100 : Math.floor((qualified * 100) / claims);
}

export function coverageText(coverage: Coverage): string {
  if (coverage.claims === 0) return 'No claims found';
  const qualified = coverage.qualified.toLocaleString('en-US');
  return `${qualified} of ${countOf(coverage.claims, 'claim')} qualified (${percentQualified(coverage)}%)`;
}

export function totalsText({ errors, warnings, files, flagged }: Summary): string {
  const checked = countOf(files, 'file');
  if (errors + warnings === 0) return `No findings in ${checked}`;
  const share = flagged === files ? '' : `${flagged.toLocaleString('en-US')} of `;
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
