import { countOf } from '../../document/escaping.js';
import { isPending } from '../../format/claims.js';
import { gateVerdict } from '../../format/gate.js';
import { isNewerVersion } from '../../format/keys.js';
import type { Cgd } from '../../format/model.js';
import { validateCgd } from '../../format/validate.js';
import { isError } from '../refusal.js';
import type { Reason } from './model.js';

/** The gate's verdict on a CGD, as reasons. Only `gateVerdict` can let one through. */
export function cgdReasons(cgd: Cgd, today: string): Reason[] {
  const faults = validateCgd(cgd, today);
  const verdict = gateVerdict(cgd, faults);
  if (verdict.ingestable) return [{ code: 'reviewed', message: 'It was reviewed, and has not changed since.' }];

  const reasons: Reason[] = [];
  const errors = [...new Set(faults.filter(isError).map(({ info }) => info.code))];
  if (errors.length > 0)
    reasons.push({ code: 'invalid_format', message: `It breaks the format: ${errors.join(', ')}.` });
  if (!cgd.readable && reasons.length > 0) return reasons;
  if (isNewerVersion(cgd.version))
    reasons.push({ code: 'newer_version', message: 'Its format version is newer than this release knows.' });
  if (cgd.storedHash !== undefined && !cgd.unchanged)
    reasons.push({ code: 'changed_since_sealed', message: 'It has changed since it was sealed. Process it again.' });
  if (cgd.layout.exclusions.length > 0)
    reasons.push({ code: 'has_exclusions', message: 'It has exclusion blocks, which must not be ingested.' });
  if (reasons.length > 0) return reasons;

  if (cgd.hitlStatus !== 'PENDING' || !cgd.unchanged)
    return [{ code: 'not_ingestable', message: verdict.reasons.join(' ') }];
  const pending = countOf(cgd.claims.filter(isPending).length, 'claim');
  return [{ code: 'pending_review', message: `It has ${pending} for a person to answer.` }];
}
