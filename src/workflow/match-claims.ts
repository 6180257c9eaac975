import { oneLine } from '../document/escaping.js';
import { isOpenMarker, type Marker } from '../document/markers.js';
import type { Document } from '../document/model.js';
import { isPending } from '../format/claims.js';
import type { Claim } from '../format/model.js';
import { carrierOf, claimTextOf, sectionOf, slugsOf, type Passage } from './passages.js';

/** Equal for two spellings of one sentence: other tools drop the full stop, and editors curl quotes. */
export function claimKey(text: string): string {
  return oneLine(text).normalize().replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/\.$/, '');
}

interface Entry<T> {
  item: T;
  key: string;
  slug: string | undefined;
  /** A claim that is pending, or a passage with an open marker. */
  open: boolean;
}

/**
 * Pairs claims with the sentences and tables that have their text, one to one. A claim that is not in the body is left out.
 * Equal sentences are told apart by their markers, then by their flags, then by their sections, and last by their order.
 */
export function matchClaims(
  document: Document,
  claims: readonly Claim[],
  isFlagged: (passage: Passage) => boolean = () => false,
): Map<Claim, Passage> {
  const matches = new Map<Claim, Passage>();
  if (claims.length === 0) return matches;
  const slugs = slugsOf(document);
  const markersOf = (passage: Passage): Marker[] => carrierOf(passage)?.markers ?? [];
  let waiting = claims.map((item): Entry<Claim> => ({
    item,
    key: claimKey(item.text),
    slug: item.location.replace(/\/[^/]*$/, ''),
    open: isPending(item),
  }));
  const wanted = new Set(waiting.map(({ key }) => key));
  let free = [...document.sentences, ...document.tables].flatMap((item): Entry<Passage>[] => {
    const key = claimKey(claimTextOf(item));
    return wanted.has(key)
      ? [{ item, key, slug: slugs[sectionOf(item).index], open: markersOf(item).some(isOpenMarker) }]
      : [];
  });
  const marked = new Set(free.filter(({ open }) => open).map(({ key }) => key));

  const pair = (groupOf: (entry: Entry<unknown>) => string, qualifies: (passage: Passage) => boolean): void => {
    const groups = new Map<string, Passage[]>();
    for (const entry of free.toReversed()) {
      if (!qualifies(entry.item)) continue;
      const group = groups.get(groupOf(entry));
      if (group) group.push(entry.item);
      else groups.set(groupOf(entry), [entry.item]);
    }
    const taken = new Set<Passage>();
    waiting = waiting.filter((entry) => {
      const passage = groups.get(groupOf(entry))?.pop();
      if (!passage) return true;
      matches.set(entry.item, passage);
      taken.add(passage);
      return false;
    });
    free = free.filter(({ item }) => !taken.has(item));
  };

  const standsOut = (passage: Passage): boolean => isFlagged(passage) || markersOf(passage).length > 0;
  for (const byState of [true, false]) {
    const stateOf = ({ key, open }: Entry<unknown>): string => `${byState && marked.has(key) && open}/${key}`;
    for (const qualifies of [standsOut, (): boolean => true]) {
      pair((entry) => `${entry.slug}/${stateOf(entry)}`, qualifies);
      pair(stateOf, qualifies);
    }
  }
  return matches;
}
