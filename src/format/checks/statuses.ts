import { countOf } from '../../document/escaping.js';
import type { Fault } from '../../document/finding.js';
import { isPending } from '../claims.js';
import { ragIngestable } from '../computed.js';
import type { Cgd } from '../model.js';
import { pairOf, type YamlMap } from '../yaml/nodes.js';
import { fault, keyLine } from './fault.js';
import { schemaData } from './schema-data.js';

function valueAt(root: YamlMap, key: string): unknown {
  const pair = pairOf(root, key);
  return pair && schemaData(pair.value, key);
}

/** The statuses, the count and `rag-ingestable`, against each other and the claims. */
export function* checkStatuses(cgd: Cgd, root: YamlMap): Generator<Fault> {
  const { clarityStatus, hitlStatus } = cgd;
  if (clarityStatus === 'UNCLEAR' && hitlStatus !== undefined && hitlStatus !== 'PENDING') {
    const message = `"clarity-status" is UNCLEAR, so "hitl-status" must be PENDING, not ${hitlStatus}.`;
    yield fault('E-SC01', keyLine(cgd, 'hitl-status'), message);
  }
  const count = valueAt(root, 'hitl-pending-count');
  if (typeof count === 'number' && Number.isInteger(count) && count >= 0) yield* checkCount(cgd, root, count);

  const stored = valueAt(root, 'rag-ingestable');
  if (typeof stored !== 'boolean' || !clarityStatus || !hitlStatus) return;
  if (stored !== ragIngestable(clarityStatus, hitlStatus, cgd.layout)) {
    const blocks = cgd.layout.exclusions.length > 0 ? ' with an exclusion block' : '';
    const message = `"rag-ingestable" is ${stored}, but ${clarityStatus} and ${hitlStatus}${blocks} make it ${!stored}.`;
    yield fault('W-RI01', keyLine(cgd, 'rag-ingestable'), message);
  }
}

function* checkCount(cgd: Cgd, root: YamlMap, count: number): Generator<Fault> {
  const { hitlStatus } = cgd;
  const pending = cgd.claims.filter(isPending).length;
  const miscounted = pairOf(root, 'hitl-claims')?.value.kind === 'list' && count !== pending;
  const mend = miscounted ? 'Run "clarity-gate verify --fix" to count again.' : undefined;
  if (hitlStatus === 'PENDING' && count === 0) {
    yield fault('E-SC02', keyLine(cgd, 'hitl-pending-count'), 'The document is PENDING, but its count is 0.', mend);
  } else if (hitlStatus !== undefined && hitlStatus !== 'PENDING' && count > 0) {
    const message = `The document is ${hitlStatus}, but counts ${countOf(count, 'pending claim')}.`;
    yield fault(hitlStatus === 'REVIEWED' ? 'E-SC03' : 'E-SC04', keyLine(cgd, 'hitl-pending-count'), message, mend);
  }
  if (miscounted) {
    const message = `"hitl-pending-count" is ${count}, but the list has ${countOf(pending, 'claim')} with no "confirmed-by".`;
    yield fault('E-SC06', keyLine(cgd, 'hitl-pending-count'), message);
  }
}
