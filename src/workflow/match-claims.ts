import { oneLine } from '../document/escaping.js';
import type { Document } from '../document/model.js';
import type { Claim } from '../format/model.js';
import { carrierOf, claimTextOf, sectionOf, slugsOf, type Passage } from './passages.js';

/** Equal for two spellings of one sentence: other tools drop the full stop, and editors curl quotes. */
export function claimKey(text: string): string {
  return oneLine(text).normalize().replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/\.$/, '');
}

/**
 * Pairs claims with the sentences and tables that have their text, one to one. Of equal sentences, a claim takes one
 * that is marked or flagged, and one in its own section, before any other. A claim that is not in the body is left out.
 */
export function matchClaims(
  document: Document,
  claims: readonly Claim[],
  isFlagged: (passage: Passage) => boolean = () => false,
): Map<Claim, Passage> {
  const matches = new Map<Claim, Passage>();
  if (claims.length === 0) return matches;
  const slugs = slugsOf(document);
  let waiting = claims.map((claim) => ({
    claim,
    key: claimKey(claim.text),
    slug: claim.location.replace(/\/[^/]*$/, ''),
  }));
  const wanted = new Set(waiting.map(({ key }) => key));
  let free = [...document.sentences, ...document.tables]
    .map((passage) => ({ passage, key: claimKey(claimTextOf(passage)), slug: slugs[sectionOf(passage).index] }))
    .filter(({ key }) => wanted.has(key));

  const standsOut = (passage: Passage): boolean => isFlagged(passage) || Boolean(carrierOf(passage)?.markers.length);
  for (const mustStandOut of [true, false]) {
    for (const sameSection of [true, false]) {
      const groupOf = ({ key, slug }: { key: string; slug?: string }): string => (sameSection ? `${slug}/${key}` : key);
      const groups = new Map<string, Passage[]>();
      for (const entry of free.toReversed()) {
        if (mustStandOut && !standsOut(entry.passage)) continue;
        const group = groups.get(groupOf(entry));
        if (group) group.push(entry.passage);
        else groups.set(groupOf(entry), [entry.passage]);
      }
      const taken = new Set<Passage>();
      waiting = waiting.filter((entry) => {
        const passage = groups.get(groupOf(entry))?.pop();
        if (!passage) return true;
        matches.set(entry.claim, passage);
        taken.add(passage);
        return false;
      });
      free = free.filter(({ passage }) => !taken.has(passage));
    }
  }
  return matches;
}
