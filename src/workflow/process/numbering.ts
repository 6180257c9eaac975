import type { Document } from '../../document/model.js';
import { claimId } from '../../format/ids.js';
import type { Claim } from '../../format/model.js';
import { sectionOf, slugsOf, type Passage } from '../passages.js';

export interface PlacedClaim {
  claim: Claim;
  passage: Passage;
}

const MAX_SHORT_IDS = 1000;

/** Gives our claims, which are in reading order, their locations and ids. The ids of `others` are taken. */
export function numberClaims(document: Document, ours: readonly PlacedClaim[], others: readonly Claim[]): Claim[] {
  const slugs = slugsOf(document);
  const counts = new Map<string, number>();
  const taken = new Set(others.map(({ id }) => id));
  const digits = ours.length + others.length > MAX_SHORT_IDS ? 12 : 8;
  return ours.map(({ claim, passage }) => {
    const slug = slugs[sectionOf(passage).index] ?? 'root';
    const count = (counts.get(slug) ?? 0) + 1;
    counts.set(slug, count);
    const location = `${slug}/${count}`;
    const short = claim.id !== '' && claim.location === location ? claim.id : claimId(claim.text, location, digits);
    const id = taken.has(short) ? claimId(claim.text, location, 12) : short;
    taken.add(id);
    return { ...claim, id, location };
  });
}
