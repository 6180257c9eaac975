import { oneLine, terminalText } from '../../document/escaping.js';
import type { Passage as EvidencePassage } from '../../evidence/model.js';
import { isVagueSource, SECOND_READING } from '../../format/claims.js';
import { claimId } from '../../format/ids.js';
import type { Claim } from '../../format/model.js';
import type { PlacedFinding } from './outside-findings.js';

// The format gives a claim no status, so what else we know of one is said in the first words of its `source`.
const REFUTED = 'Refuted by ';
const ESTIMATE = 'Estimate';
const CONTRADICTED = 'Contradicted by ';
const READER_AND_POINT = new RegExp(`^${SECOND_READING}(?: by the model (\\S+))?, point ([1-9]): `);

const SIGN_OFF_LOCATION = 'document/sign-off';
const SIGN_OFF_TEXT = 'A person has read this document, and spot-checked the sources that it cites.';
const MAX_TITLE = 60;
const MAX_QUOTE = 240;
const MAX_REASON = 500;

export function signOffClaim(): Claim {
  return {
    id: claimId(SIGN_OFF_TEXT, SIGN_OFF_LOCATION),
    text: SIGN_OFF_TEXT,
    source: 'Read every section of this file, and ask the author about any source that you cannot open',
    location: SIGN_OFF_LOCATION,
    round: 'B',
  };
}

export function isSignOff({ location }: Pick<Claim, 'location'>): boolean {
  return location === SIGN_OFF_LOCATION;
}

/** Where to check a claim for which the document gives no source. */
export function whereToCheck(evidence: string, sectionTitle: string): string {
  const title = shortened(sectionTitle, MAX_TITLE);
  return `Ask the author${title ? ` of section "${title}"` : ''} for ${evidence}`;
}

export function confirmationSource(reviewer: string, notes: string | undefined, estimate: boolean): string {
  if (estimate) return notes ? `${ESTIMATE}: ${notes}` : `${ESTIMATE} accepted by ${reviewer}`;
  return notes ?? `Confirmed by ${reviewer}`;
}

export function isEstimate({ source }: Claim): boolean {
  return source.startsWith(`${ESTIMATE}: `) || source.startsWith(`${ESTIMATE} accepted by `);
}

export function refutationSource(reviewer: string, today: string, notes: string | undefined): string {
  return `${REFUTED}${reviewer} on ${today}${notes ? `: ${notes}` : ''} (ask the author to change it)`;
}

export function isRefuted({ source, confirmedBy }: Pick<Claim, 'source' | 'confirmedBy'>): boolean {
  return confirmedBy === undefined && source.startsWith(REFUTED);
}

/** Our own words come first, so that a reader's cannot pass for a refutation, for evidence or for a model's finding. */
export function secondReadingSource({ model, point, reason, source }: PlacedFinding): string {
  const plain = (text: string): string => terminalText(oneLine(text)).replace(/\p{Cs}/gu, '\ufffd');
  const opening = `${SECOND_READING}${model === undefined ? '' : ` by the model ${model}`}, point ${point}: `;
  const offer =
    source && `offered source: ${plain(source)}${isVagueSource(source) ? '; ask the author where to find it' : ''}`;
  return `${opening}${shortened(plain(reason), MAX_REASON)} (${offer ?? 'ask the author for the source'})`;
}

/** Under which point an outside reader raised a pending claim, and which model, if we asked one. */
export function secondReadingOf({ source, confirmedBy }: Claim): Pick<PlacedFinding, 'point' | 'model'> | undefined {
  const [, model, point] = READER_AND_POINT.exec(source) ?? [];
  return point === undefined || confirmedBy !== undefined ? undefined : { point: Number(point), model };
}

export function supportSource({ path, line, text }: EvidencePassage): string {
  return `${path}:${line} says "${shortened(oneLine(text), MAX_QUOTE)}"`;
}

export function contradictionSource(passage: EvidencePassage): string {
  return CONTRADICTED + supportSource(passage);
}

/** The place of the evidence against a pending claim, if there is any. */
export function contradictionOf({ source, confirmedBy }: Claim): string | undefined {
  const isContradicted = confirmedBy === undefined && source.startsWith(CONTRADICTED);
  return isContradicted ? source.slice(CONTRADICTED.length).split(' says "')[0] : undefined;
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${[...text].slice(0, length).join('').trimEnd()}…` : text;
}

/** Our own rules cannot find such a claim again, so it stays for as long as its sentence does. */
export function cameFromOutside({ round, source }: Claim): boolean {
  return round === 'A' || source.startsWith(SECOND_READING) || source.startsWith(CONTRADICTED);
}
