import type { Document, Sentence } from '../document/model.js';

export type EvidenceVerdict = 'supported' | 'partial' | 'contradicted' | 'unverified';

export interface Passage {
  path: string;
  line: number;
  text: string;
}

/** A sentence in its document, whose headings and table say what it is about; or a bare text. */
export type ClaimToJudge = string | { sentence: Sentence; document: Document; path: string };

/** What the sources say of a claim. It is plain data. Support never confirms a claim: only a person does. */
export interface Judgement {
  verdict: EvidenceVerdict;
  /** Best first. With `unverified` they are only the nearest. */
  passages: Passage[];
  /** Everything that the verdict rests on is over 12 months old. */
  stale: boolean;
  /** The date of the newest evidence, if all of it is dated. */
  date?: string;
  /** How many different sources bear the claim out. */
  sources: number;
  /** Why it is partial or contradicted, in one sentence. */
  reason?: string;
  /** The claim with the source's value in place of its own, as plain text. */
  correction?: string;
  /** When sources disagree, what the other side says. */
  dissent?: Passage[];
}

export function isContradicted({ verdict }: Judgement): boolean {
  return verdict === 'contradicted';
}

/** One source's word on a claim. */
export interface Testimony {
  verdict: Exclude<EvidenceVerdict, 'unverified'>;
  /** Testimonies with one origin count as one source. */
  origin: string;
  /** At least one. */
  passages: Passage[];
  date?: string;
  reason?: string;
  correction?: string;
}

/** Checks claims against something other than files of text. */
export interface Connector {
  name: string;
  /** A quick look at the claim's words, with no call to the outside. */
  canCheck(claim: string): boolean;
  /** Undefined when it cannot tell. */
  check(claim: string): Promise<Testimony | undefined>;
}
