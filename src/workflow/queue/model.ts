import type { Silenced } from '../../document/file-report.js';

/** `null` leaves the claim pending. */
export type Response = boolean | 'estimated' | null;

/** What a reviewer writes. */
export interface Answer {
  response: Response;
  /** The source, or why the claim is wrong. */
  notes?: string;
  /** The right sentence; only with `response: false`. */
  correction?: string;
}

export interface QueueClaim extends Answer {
  id: string;
  text: string;
  location?: string;
  round?: string;
  line?: number;
  why?: string;
  source?: string;
}

export interface QueueDocument {
  /** Relative to the queue, with "/". */
  file: string;
  /** The CGD's document hash when the queue was made. */
  fileHash: string;
  silenced: Silenced[];
  claims: QueueClaim[];
}

export interface Queue {
  /** UTC instants. */
  generated: string;
  expires: string;
  documents: QueueDocument[];
  /** Between the cells of a CSV queue. */
  separator?: Separator;
}

export type Separator = ',' | ';' | '\t' | '|';

/** An entry of upstream's shorter file, which names neither the document nor the claim's text. */
export interface ShortResponse extends Answer {
  /** An id, or the number of a row in the record. */
  claim: string;
}

export const QUEUE_DAYS = 7;
export const QUEUE_LIFE_MS = QUEUE_DAYS * 86_400_000;

export function isAnswered({ response }: Answer): boolean {
  return response !== null;
}

/** Whether a reviewer has typed anything here. */
export function hasInput({ response, notes, correction }: Answer): boolean {
  return response !== null || notes !== undefined || correction !== undefined;
}
