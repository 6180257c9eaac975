import { ClarityGateError } from '../../document/errors.js';
import { isCgd } from '../../format/kind.js';
import { scanFrontmatter } from '../../format/layout.js';
import type { Cgd, Claim } from '../../format/model.js';
import { readCgd } from '../../format/read.js';
import { validateCgd } from '../../format/validate.js';
import { withoutEnding } from '../../format/write.js';
import { assertNoFault } from '../refusal.js';
import type { Context, Source } from '../settings.js';
import { contentDigest, hasDerivedId, isOurs, readProvenance, type Provenance } from './provenance.js';
import { isSignOff } from './claim-notes.js';
import { scaffoldOf } from './scaffold.js';

/** What `process` works on, whether it was given a draft or a CGD. */
export interface StartingPoint {
  /** The text to mark and seal. */
  base: Cgd;
  /** The CGD that this one succeeds. */
  earlier: Cgd | undefined;
  /** Its claims, fit to be written into `base`. */
  claims: Claim[];
  isOurs: (claim: Claim) => boolean;
  /** Whether `base` says exactly what the earlier CGD was sealed with. */
  intact: boolean;
  /** Whether the earlier CGD was changed after it was sealed. */
  tampered: boolean;
  provenance: Provenance;
}

/** Faults that leave it unclear what a CGD's claims or format even are. */
const UNMENDABLE = new Set(['E-ST01', 'E-PL07', 'E-PL08', 'E-HC01', 'E-HC02', 'W-FC01']);

export function startingPoint(
  source: Source,
  context: Context,
  existing: string | undefined,
  force: boolean,
  notices: string[],
): StartingPoint {
  if (isCgd(source) && scanFrontmatter(source.text)) {
    return fromCgd(readCgd(source.text), context.today, notices);
  }
  const base = readCgd(scaffoldOf(source, context.parser, notices));
  const digests = { draft: contentDigest(base, 'wording and markers'), wording: contentDigest(base, 'wording') };
  const earlier = existing?.trim() ? readCgd(existing) : undefined;
  const known = earlier && readProvenance(earlier);

  if (earlier && !force) {
    const wording =
      earlier.readable && !withoutEnding(earlier).absorbed ? contentDigest(earlier, 'wording') : undefined;
    // The draft is as it was, or it has caught up with corrections that were made in the CGD.
    if (wording === digests.wording && (known?.draft === digests.draft || known?.wording !== wording)) {
      const point = fromCgd(earlier, context.today, notices);
      return { ...point, provenance: { ...point.provenance, ...digests } };
    }
    if (wording === undefined || wording !== known?.wording || earlier.tier) {
      throw new ClarityGateError(
        'Its CGD holds edits that the draft lacks, and was left as it is. Copy them into the draft, process the CGD itself, or overwrite them with --force.',
        { code: 'E-PR01' },
      );
    }
  }
  const claims = (earlier?.claims ?? []).map((claim) => ({ ...claim, entry: undefined }));
  return {
    base,
    earlier,
    claims,
    isOurs: (claim) => force || isOurs(claim, known),
    intact: false,
    tampered: earlier?.unchanged === false,
    provenance: { ...digests, adopted: force ? [] : (known?.adopted ?? []) },
  };
}

function fromCgd(earlier: Cgd, today: string, notices: string[]): StartingPoint {
  const faults = validateCgd(earlier, today);
  assertNoFault(
    earlier.text,
    faults.filter(({ info }) => UNMENDABLE.has(info.code)),
  );
  const unended = withoutEnding(earlier);
  if (unended.absorbed)
    notices.push('Text after an end marker is now part of the body, where it is checked and hashed.');
  const known = readProvenance(earlier);
  const intact = earlier.unchanged && !unended.absorbed;
  const adopted = earlier.claims
    .filter((claim) => hasDerivedId(claim) && !isSignOff(claim) && !isOurs(claim, known))
    .map(({ id }) => id);
  return {
    base: unended.ending === undefined ? readCgd(unended.text) : earlier,
    earlier,
    claims: earlier.claims,
    isOurs: (claim) => isOurs(claim, known),
    intact,
    tampered: !intact,
    provenance: { ...known, adopted },
  };
}
