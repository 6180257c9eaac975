import type { FileReport } from '../document/file-report.js';
import type { Finding } from '../document/finding.js';

/** Findings of the nine points, the evidence checks and a model are about the prose, and a team may set their level. */
export function isTunable({ code, point }: Pick<Finding, 'code' | 'point'>): boolean {
  return point !== undefined || code.startsWith('EV', 2) || code.startsWith('MD', 2);
}

/** A file that cannot be read, or a CGD that breaks the format. No baseline or diff hides these. */
export function isFormatFault(finding: Finding, { kind }: FileReport): boolean {
  return !isTunable(finding) && (kind !== 'draft' || finding.severity === 'error');
}

/** Advice on chunk context never blocks a run. */
export function isAdvice({ code }: Finding): boolean {
  return code.startsWith('W-CC');
}
