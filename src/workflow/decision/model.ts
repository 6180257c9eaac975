import type { DocumentKind } from '../../document/file-report.js';
import type { EvidenceVerdict } from '../../evidence/model.js';

/** From the mildest to the strictest. */
export const DECISIONS = ['allow', 'needs_review', 'deny'] as const;
export type Decision = (typeof DECISIONS)[number];

/** Each reason, and the decision that it calls for. The strictest among a text's reasons is the gate's. */
export const REASONS = {
  reviewed: 'allow',
  supported: 'allow',
  // These two lower the supported share, and that decides.
  citation_not_supported: 'allow',
  citation_unknown: 'allow',
  pending_review: 'needs_review',
  not_a_cgd: 'needs_review',
  below_threshold: 'needs_review',
  no_checkable_claims: 'needs_review',
  no_evidence: 'needs_review',
  not_english: 'needs_review',
  invalid_format: 'deny',
  changed_since_sealed: 'deny',
  newer_version: 'deny',
  has_exclusions: 'deny',
  not_ingestable: 'deny',
  unprocessable: 'deny',
  contradicted: 'deny',
  sources_disagree: 'deny',
} as const satisfies Record<string, Decision>;

export interface Reason {
  code: keyof typeof REASONS;
  message: string;
  line?: number;
  /** The id that a citation names. */
  source?: string;
}

export interface GivenSource {
  id: string;
  text: string;
  format?: 'text' | 'csv' | 'json';
}

export interface SourcePassage {
  source: string;
  line: number;
  text: string;
}

export interface JudgedClaim {
  line: number;
  text: string;
  verdict: EvidenceVerdict;
  reason?: string;
  correction?: string;
  passages: SourcePassage[];
  /** What the other side says, when sources disagree. */
  dissent?: SourcePassage[];
  /** What each cited source says of it by itself. */
  citations: { source: string; verdict: EvidenceVerdict | 'unknown' }[];
}

export interface Support {
  claims: number;
  supported: number;
  share: number;
  threshold: number;
}

export interface GateDecision {
  decision: Decision;
  /** The strictest first. */
  reasons: Reason[];
  kind: DocumentKind;
  /** Only with sources. */
  support?: Support;
  claims?: JudgedClaim[];
  /** For a draft that needs review: its CGD, with the claims marked. */
  rewrite?: string;
}

export const DEFAULT_THRESHOLD = 0.7;
