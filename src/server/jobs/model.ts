import type { AuditRecord, Origin } from '../audit/chain.js';
import { Refusal, type Fault } from '../faults.js';
import type { Outcome, Task } from '../work/task.js';

/** An item of a batch: work to do, or the reason why it was not taken. */
export type Item = { id?: string } & ({ task: Task } | { fault: Fault });

export interface Batch {
  id: string;
  /** The id of its caller. */
  owner: string;
  origin: Origin;
  items: Item[];
  /** The size of the request. */
  bytes: number;
}

export interface Progress {
  total: number;
  completed: number;
  failed: number;
  requestHash: string;
}

export interface Page extends Progress {
  /** Each as JSON. */
  results: string[];
}

/** Where batches wait and their results are kept. */
export interface Jobs {
  /** Takes a batch, unless it has one with that id already. */
  submit(batch: Batch): Promise<Progress>;
  /** Undefined also for another caller's job. */
  page(id: string, owner: string, offset: number, limit: number): Promise<Page | undefined>;
  isHealthy(): boolean;
  /** Resolves when ending this process would lose no work. */
  drain(): Promise<void>;
  close(): Promise<void>;
}

/** A page ends with the result that takes it past this. */
export const PAGE_BYTES = 8 * 1024 * 1024;

/** An item's entry in a page, as JSON. */
export function resultOf(index: number, id: string | undefined, outcome: Outcome | undefined): string {
  if (!outcome) return JSON.stringify({ index, status: 'pending' });
  if ('fault' in outcome) return JSON.stringify({ index, id, status: 'error', error: outcome.fault });
  return `${JSON.stringify({ index, id, status: 'ok' }).slice(0, -1)},"result":${outcome.json}}`;
}

export function recordOf(job: string, item: number, origin: Origin, { ruling }: Outcome): AuditRecord | undefined {
  return ruling && { ...origin, job, item, ...ruling };
}

export function assertSameRequest(known: Progress, { origin }: Batch): void {
  if (known.requestHash !== origin.requestHash)
    throw new Refusal('idempotency_conflict', 'This Idempotency-Key was used for another body. Use a new key.');
}
