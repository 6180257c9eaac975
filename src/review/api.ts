// What the server sends and takes. The page and the terminal prompt both work from these.
import type { Silenced } from '../document/file-report.js';
import type { Judgement } from '../evidence/model.js';
import type { Answer } from '../workflow/queue/model.js';

export type Action = 'confirm' | 'estimate' | 'correct' | 'refute';

export interface Overview {
  reviewer: string;
  queue: string;
  /** Riskiest first. */
  documents: DocumentSummary[];
}

export interface DocumentSummary {
  path: string;
  /** The document's hash. An answer names it, so that it is never taken for a text that the reviewer did not see. */
  version: string;
  pending: number;
  /** How many of the pending claims have an answer that is not applied yet. */
  answered: number;
  state: 'open' | 'ready' | 'passes' | 'held';
  /** What it still needs to pass, in a few words. */
  needs: string;
  /** Why it cannot be reviewed as it stands. */
  problem?: string;
}

export interface DocumentView {
  summary: DocumentSummary;
  /** In the order of review: round B by risk, round A, the sign-off. */
  claims: ClaimView[];
  silenced: Silenced[];
}

export interface RenderedDocument extends DocumentView {
  html: string;
}

export interface Quotation {
  /** The `data-place` of its highlight in the document. */
  place: string;
  line: number;
  section: string;
  text: string;
}

export interface ClaimView {
  id: string;
  text: string;
  kind: 'sentence' | 'table' | 'paraphrase' | 'sign-off';
  /** A claim that the evidence supports is asked in round A, whatever its document says. */
  round: 'A' | 'B';
  /** The kind of doubt, in two or three words. */
  label: string;
  isConflict: boolean;
  /** Something speaks against it: another passage, the evidence or an earlier reviewer. */
  isDisputed: boolean;
  why: string;
  whereToCheck: string;
  /** The source that a confirmation starts with. */
  knownSource?: string;
  at?: Quotation;
  related: (Quotation & { message: string })[];
  evidence?: Judgement;
  actions: Action[];
  answer: Answer;
}

export interface AnswerRequest {
  path: string;
  version: string;
  /** Several only in round A. */
  answers: (Answer & { id: string })[];
}

/** A run of words in a correction's preview, or in a changed line. */
export interface WordChange {
  text: string;
  change: 'kept' | 'removed' | 'added';
}

export interface DiffLine {
  number: number;
  change: 'removed' | 'added';
  words: WordChange[];
}

/** Runs of changed lines. */
export interface Diff {
  text: DiffLine[][];
  /** In the frontmatter, the record and the status line. */
  bookkeeping: DiffLine[][];
}

/** What applying does, or did, to one document. */
export interface Outcome {
  path: string;
  /** In a plan, unless the document is left alone. */
  diff?: Diff;
  passes: boolean;
  /** The verdict in a few words, or why the document is left alone. */
  message: string;
  failed: boolean;
}

export interface Plan {
  /** Applying names the plan, so that only a diff that was shown is written. */
  id: string;
  outcomes: Outcome[];
}

export interface Failure {
  error: string;
}
