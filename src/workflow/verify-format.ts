import { READING_CODES } from '../document/codes.js';
import type { FileReport } from '../document/file-report.js';
import { byPlace, toFinding, type Fault } from '../document/finding.js';
import { findFrontmatter } from '../document/frontmatter-block.js';
import { LineIndex } from '../document/lines.js';
import { metadataFault } from '../document/metadata.js';
import { isPending } from '../format/claims.js';
import { gateVerdict } from '../format/gate.js';
import { isCgd } from '../format/kind.js';
import type { Cgd } from '../format/model.js';
import { readCgd } from '../format/read.js';
import { validateCgd } from '../format/validate.js';
import type { Source } from './settings.js';

/** Checks a CGD's format, or a draft's frontmatter. It stands apart from the nine points, which are slow to load. */
export function verifyFormat(source: Source, today: string): { report: FileReport; cgd: Cgd | undefined } {
  const { path, text } = source;
  const lines = new LineIndex(text);
  const cgd = isCgd(source) ? readCgd(text) : undefined;
  const faults = cgd ? validateCgd(cgd, today) : draftFaults(text);
  const report: FileReport = {
    path,
    kind: cgd ? (cgd.tier ? 'sot' : 'cgd') : 'draft',
    ingestable: cgd !== undefined && gateVerdict(cgd, faults).ingestable,
    findings: faults.map((fault) => toFinding(fault, text, lines)).sort(byPlace),
    silenced: [],
    ...(cgd && { pending: cgd.claims.filter(isPending).length }),
  };
  return { report, cgd };
}

function draftFaults(text: string): Fault[] {
  const block = findFrontmatter(text);
  const fault = block && metadataFault(text, block);
  if (!fault) return [];
  return [
    { info: READING_CODES['W-RD02'], range: fault.range, message: `The frontmatter cannot be read: ${fault.cause}.` },
  ];
}
