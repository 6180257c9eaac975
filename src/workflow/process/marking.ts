import { insertion, type Edit } from '../../document/edits.js';
import { isOpenMarker, markerText, markerWords, type Marker, type MarkerChoice } from '../../document/markers.js';
import type { Sentence } from '../../document/model.js';
import { isPending } from '../../format/claims.js';
import type { Claim } from '../../format/model.js';
import { contradictionOf, isEstimate, isRefuted } from './claim-notes.js';

export interface MarkingFacts {
  /** What a rule or an outside reader would write. */
  proposed: MarkerChoice | undefined;
  isProjection: boolean;
}

/** The edits that give a claim's sentence the marker that its state calls for. They change nothing a second time. */
export function markerEdits(claim: Claim, carrier: Sentence, facts: MarkingFacts): Edit[] {
  const wanted = wantedMarker(claim, carrier.markers, facts);
  if (wanted === 'as it is') return [];
  const present = wanted && carrier.markers.find(({ words }) => words === markerWords(wanted));
  const stale = carrier.markers.filter((marker) => marker !== present && isOpenMarker(marker));
  const edits = removalOf(stale);
  if (!wanted || present) return edits;
  const [first] = edits;
  if (first) first.text = markerText(wanted);
  return first ? edits : [insertion(carrier.markAt, markerText(wanted))];
}

export function removalOf(markers: readonly Marker[]): Edit[] {
  return markers.map(({ range }) => ({ ...range, text: '' }));
}

function wantedMarker(
  claim: Claim,
  markers: readonly Marker[],
  { proposed, isProjection }: MarkingFacts,
): MarkerChoice | 'as it is' | undefined {
  const has = (...kinds: Marker['kind'][]): boolean => markers.some(({ kind }) => kinds.includes(kind));
  if (!isPending(claim)) {
    if (isEstimate(claim)) return { kind: 'estimated' };
    if (isProjection || has('projection')) return has('estimated') ? undefined : { kind: 'confirmed-projection' };
    return proposed && !isOpenMarker(proposed) ? proposed : undefined;
  }
  if (isRefuted(claim)) return { kind: 'refuted' };
  if (proposed?.kind === 'conflict') return proposed;
  const contradiction = contradictionOf(claim);
  if (contradiction !== undefined) return { kind: 'conflict', detail: contradiction };
  if (markers.length > 0 && !has('conflict', 'refuted')) return 'as it is';
  return proposed ?? (markers.length > 0 ? { kind: 'unverified' } : undefined);
}
