import type { Edit } from '../../document/edits.js';
import { isOpenMarker, type MarkerChoice } from '../../document/markers.js';
import type { Sentence } from '../../document/model.js';
import type { Judgement } from '../../evidence/model.js';
import { isPending } from '../../format/claims.js';
import type { Claim } from '../../format/model.js';
import { isConflict, type RuleFlag } from '../../points/run.js';
import type { Inspection } from '../inspect.js';
import { matchClaims } from '../match-claims.js';
import { carrierOf, claimTextOf, isTable, sectionOf, type Passage } from '../passages.js';
import {
  cameFromOutside,
  contradictionOf,
  contradictionSource,
  isRefuted,
  secondReadingOf,
  secondReadingSource,
  supportSource,
  whereToCheck,
} from './claim-notes.js';
import { markerEdits, removalOf } from './marking.js';
import { numberClaims, type PlacedClaim } from './numbering.js';
import { markerOf, type PlacedFinding } from './outside-findings.js';

export interface ReconcileInput {
  inspection: Inspection;
  /** The claims so far, without a sign-off. */
  earlier: readonly Claim[];
  isOurs: (claim: Claim) => boolean;
  outside: ReadonlyMap<Passage, PlacedFinding>;
  /** What the evidence says, where any was consulted. */
  judgementOf: (sentence: Sentence) => Judgement | undefined;
}

export interface Reconciled {
  /** Other tools' claims as they were, then ours in reading order. */
  claims: Claim[];
  edits: Edit[];
  /** For each claim that is in the body, its passage. */
  passages: Map<Claim, Passage>;
}

/** Brings a document's claims and markers in line with what its body now says. */
export function reconcile(input: ReconcileInput): Reconciled {
  const { inspection, earlier, outside } = input;
  const { document, flags, projections } = inspection;
  const isContradicted = (sentence: Sentence): boolean => input.judgementOf(sentence)?.verdict === 'contradicted';
  const matches = matchClaims(document, earlier, (passage) => flags.has(passage) || outside.has(passage));
  const claimOf = new Map([...matches].map(([claim, passage]) => [passage, claim]));

  const edits: Edit[] = [];
  const ours: PlacedClaim[] = [];
  const passages = new Map<Claim, Passage>();
  for (const [carrier, passage] of candidates(
    inspection,
    claimOf,
    (passage) => outside.has(passage) || (!isTable(passage) && isContradicted(passage)),
  )) {
    const flag = flags.get(passage);
    // A table's first cell carries its marker, so the two have one claim.
    const finding = outside.get(passage) ?? outside.get(carrier);
    const known = claimOf.get(passage);
    const foreign = known !== undefined && !input.isOurs(known);
    if (!foreign && !isContradicted(carrier) && !needsClaim(known, carrier, flag, finding)) {
      for (const edit of removalOf(carrier.markers.filter(isOpenMarker))) edits.push(edit);
      continue;
    }
    const claim = foreign ? known : withBestSource(known ?? newClaim(passage, flag), passage, flag, finding, input);
    if (foreign) passages.set(claim, passage);
    else ours.push({ claim, passage });
    const unexplained = !foreign && isPending(claim) ? ({ kind: 'unverified' } as const) : undefined;
    const point = (secondReadingOf(claim) ?? finding)?.point;
    const proposed: MarkerChoice | undefined = flag?.marker ?? (point ? markerOf(point, passage) : unexplained);
    for (const edit of markerEdits(claim, carrier, { proposed, isProjection: projections.has(passage) }))
      edits.push(edit);
  }

  const others = earlier.filter((claim) => !input.isOurs(claim));
  const numbered = numberClaims(document, ours, others);
  ours.forEach(({ passage }, index) => passages.set(numbered[index] as Claim, passage));
  return { claims: [...others, ...numbered], edits, passages };
}

/** The passages that are flagged, claimed or marked, in reading order, by the sentence that carries their marker. */
function candidates(
  { document, flags }: Inspection,
  claimOf: Map<Passage, Claim>,
  isRaised: (passage: Passage) => boolean,
): [Sentence, Passage][] {
  const tables = new Map<Sentence | undefined, Passage>();
  for (const table of document.tables) {
    const carrier = carrierOf(table);
    if (
      flags.has(table) ||
      claimOf.has(table) ||
      isRaised(table) ||
      carrier?.markers.some(({ kind }) => kind === 'figures')
    )
      tables.set(carrier, table);
  }
  return document.sentences
    .filter(
      (one) => tables.has(one) || flags.has(one) || claimOf.has(one) || isRaised(one) || one.markers.some(isOpenMarker),
    )
    .map((sentence) => [sentence, tables.get(sentence) ?? sentence]);
}

function needsClaim(
  known: Claim | undefined,
  { markers }: Sentence,
  flag: RuleFlag | undefined,
  finding: PlacedFinding | undefined,
): boolean {
  if (known && (!isPending(known) || isRefuted(known) || cameFromOutside(known))) return true;
  if (finding || (flag && isConflict(flag))) return true;
  // A conflict marker that no rule renews is spent; any other open marker asks for review, whoever wrote it.
  if (markers.some((marker) => marker.kind !== 'conflict' && (known !== undefined || isOpenMarker(marker))))
    return true;
  return flag !== undefined && markers.every(isOpenMarker);
}

function newClaim(passage: Passage, flag: RuleFlag | undefined): Claim {
  const source = whereToCheck(flag?.rule.evidence ?? 'the source', sectionOf(passage).title);
  return { id: '', text: claimTextOf(passage), value: flag?.value, source, location: '', round: 'B' };
}

/** A pending claim moves to round A once a source for it is known. A conflict never does: no one source settles it. */
function withBestSource(
  claim: Claim,
  passage: Passage,
  flag: RuleFlag | undefined,
  finding: PlacedFinding | undefined,
  input: ReconcileInput,
): Claim {
  if (!isPending(claim) || isRefuted(claim) || (flag && isConflict(flag))) return claim;
  const judgement = isTable(passage) ? undefined : input.judgementOf(passage);
  const [evidence] = judgement?.passages ?? [];
  if (evidence && judgement?.verdict === 'contradicted')
    return { ...claim, round: 'B', source: contradictionSource(evidence) };
  const isBorneOut = judgement?.verdict === 'supported' && !judgement.stale && !judgement.dissent?.length;
  if (contradictionOf(claim) !== undefined && !isBorneOut) return claim;
  if (evidence && isBorneOut) return { ...claim, round: 'A', source: supportSource(evidence) };
  if (finding?.source !== undefined) return { ...claim, round: 'A', source: secondReadingSource(finding) };
  if (!finding || flag || claim.round === 'A') return claim;
  // A model gives only a point, so it does not replace what an earlier reader said.
  if (finding.model !== undefined && secondReadingOf(claim)) return claim;
  return { ...claim, source: secondReadingSource(finding) };
}
