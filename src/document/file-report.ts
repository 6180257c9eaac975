import type { Finding } from './finding.js';

export type DocumentKind = 'draft' | 'cgd' | 'sot';

/** How many claims a document makes, and how many of them carry a qualifier. */
export interface Coverage {
  claims: number;
  qualified: number;
}

/** A finding that an ignore comment keeps out of the report. */
export interface Silenced {
  rule: string;
  line: number;
  text: string;
  reason: string;
}

/** What `verify` found in one document. It is plain data, so it can cross threads and be cached. */
export interface FileReport {
  path: string;
  kind: DocumentKind;
  /** The gate's verdict. */
  ingestable: boolean;
  findings: Finding[];
  silenced: Silenced[];
  /** Absent when the points did not run. */
  coverage?: Coverage;
  /** A CGD's claims that still wait for a person. */
  pending?: number;
}
