import type { DocumentKind } from '../../document/file-report.js';
import { isPending } from '../../format/claims.js';
import { gateVerdict } from '../../format/gate.js';
import { isCgd } from '../../format/kind.js';
import type { Cgd, ClarityStatus, HitlStatus, Tier, Verdict } from '../../format/model.js';
import { readCgd } from '../../format/read.js';
import { validateCgd } from '../../format/validate.js';
import type { Source } from '../settings.js';

/** Where a document stands in its life cycle. What it lacks, or has in a malformed way, is null. */
export interface DocumentStatus extends Verdict {
  path: string;
  kind: DocumentKind;
  clarityStatus: ClarityStatus | null;
  hitlStatus: HitlStatus | null;
  claims: number;
  pending: number;
  hash: 'matches' | 'changed' | null;
  processedDate: string | null;
  tier: Tier | null;
}

export const IS_A_DRAFT = 'It is a draft, not a CGD. Run "clarity-gate process" on it, and have the result reviewed.';

export function documentStatus(source: Source, today: string): DocumentStatus {
  if (!isCgd(source)) return unknownStatus(source.path, 'draft', IS_A_DRAFT);
  const cgd = readCgd(source.text);
  return {
    path: source.path,
    kind: cgd.tier ? 'sot' : 'cgd',
    clarityStatus: cgd.clarityStatus ?? null,
    hitlStatus: cgd.hitlStatus ?? null,
    claims: cgd.claims.length,
    pending: cgd.claims.filter(isPending).length,
    hash: hashState(cgd),
    processedDate: cgd.processedDate ?? null,
    tier: cgd.tier ?? null,
    ...gateVerdict(cgd, validateCgd(cgd, today)),
  };
}

function hashState({ storedHash, unchanged }: Cgd): DocumentStatus['hash'] {
  if (storedHash === undefined) return null;
  return unchanged ? 'matches' : 'changed';
}

/** The status of a document that has no review to read. */
export function unknownStatus(path: string, kind: DocumentKind, reason: string): DocumentStatus {
  return {
    path,
    kind,
    clarityStatus: null,
    hitlStatus: null,
    claims: 0,
    pending: 0,
    hash: null,
    processedDate: null,
    tier: null,
    ingestable: false,
    reasons: [reason],
  };
}
