import { setTimeout as sleep } from 'node:timers/promises';
import type { AuditLog } from '../audit/log.js';
import { faultOf, Refusal } from '../faults.js';
import type { Lane } from '../work/lane.js';
import type { Outcome } from '../work/task.js';
import {
  assertSameRequest,
  PAGE_BYTES,
  recordOf,
  resultOf,
  type Batch,
  type Item,
  type Jobs,
  type Page,
  type Progress,
} from './model.js';

/** What one caller may hold. There are only so many keys, so this bounds the whole. */
export interface Quota {
  jobs: number;
  bytes: number;
}

const QUOTA: Quota = { jobs: 1000, bytes: 128 * 1024 * 1024 };
/** Results can be larger than their requests, so a job that was taken may go this far past the quota. */
const ROOM_TO_GROW = 2;
/** On the way down, how long unread results wait for their caller. */
const LINGER_MS = 5000;
const POLL_MS = 25;

const NO_ROOM: Outcome = {
  fault: { code: 'overloaded', message: 'There is no room for this result. Read your jobs, and send the item again.' },
};

interface Job extends Omit<Batch, 'items'> {
  progress: Progress;
  /** Emptied as they are taken. */
  items: (Item | undefined)[];
  taken: number;
  results: (string | undefined)[];
  unread: Set<number>;
  /** What the request and the results take now. */
  held: number;
  expiry?: NodeJS.Timeout;
}

/** Jobs in this process's memory, run on its own threads. */
export class LocalJobs implements Jobs {
  readonly #byOwner = new Map<string, Map<string, Job>>();
  /** Jobs take turns, so that a long one does not hold up a short one. */
  readonly #turns: Job[] = [];
  #runners = 0;

  constructor(
    private readonly lane: Lane,
    private readonly keepSeconds: number,
    private readonly audit?: AuditLog,
    private readonly quota = QUOTA,
  ) {}

  submit(batch: Batch): Promise<Progress> {
    const own = this.#byOwner.get(batch.owner) ?? new Map<string, Job>();
    this.#byOwner.set(batch.owner, own);
    const known = own.get(batch.id);
    if (known) {
      assertSameRequest(known.progress, batch);
      return Promise.resolve(known.progress);
    }
    this.#makeRoom(own, batch.bytes);
    const progress = { total: batch.items.length, completed: 0, failed: 0, requestHash: batch.origin.requestHash };
    const unread = new Set(batch.items.keys());
    const job: Job = { ...batch, progress, taken: 0, results: [], unread, held: batch.bytes };
    own.set(job.id, job);
    this.#turns.push(job);
    // One more than the threads, which then have work while a result is being logged.
    while (this.#runners <= this.lane.options.threads && this.#turns.length > 0) void this.#runItems();
    return Promise.resolve(progress);
  }

  page(id: string, owner: string, offset: number, limit: number): Promise<Page | undefined> {
    const job = this.#byOwner.get(owner)?.get(id);
    if (!job) return Promise.resolve(undefined);
    const results: string[] = [];
    const end = Math.min(job.progress.total, offset + limit);
    for (let index = offset, bytes = 0; index < end && bytes < PAGE_BYTES; index++) {
      const result = job.results[index];
      if (result !== undefined) job.unread.delete(index);
      results.push(result ?? resultOf(index, undefined, undefined));
      bytes += result?.length ?? 0;
    }
    return Promise.resolve({ ...job.progress, results });
  }

  isHealthy(): boolean {
    return true;
  }

  async drain(): Promise<void> {
    const running = this.#all().filter((job) => !isDone(job));
    while (this.#runners > 0) await sleep(POLL_MS);
    const countUnread = (): number => running.reduce((sum, { unread }) => sum + unread.size, 0);
    // The wait starts anew with each page that is read.
    for (let left = countUnread(), since = Date.now(); left > 0 && Date.now() - since < LINGER_MS;) {
      await sleep(POLL_MS);
      if (countUnread() < left) [left, since] = [countUnread(), Date.now()];
    }
  }

  close(): Promise<void> {
    for (const job of this.#all()) this.#forget(job);
    return Promise.resolve();
  }

  #all(): Job[] {
    return [...this.#byOwner.values()].flatMap((own) => [...own.values()]);
  }

  #forget({ id, owner, expiry }: Job): void {
    clearTimeout(expiry);
    this.#byOwner.get(owner)?.delete(id);
  }

  /** Only a job that was read to its last result makes way before its time. */
  #makeRoom(own: Map<string, Job>, bytes: number): void {
    const fits = (): boolean =>
      own.size === 0 || (own.size < this.quota.jobs && heldBy(own) + bytes <= this.quota.bytes);
    for (const job of own.values()) if (job.unread.size === 0 && !fits()) this.#forget(job);
    if (!fits()) throw new Refusal('overloaded', 'Too many of your jobs are unfinished or unread. Read them first.');
  }

  async #runItems(): Promise<void> {
    this.#runners += 1;
    for (let job; (job = this.#turns.shift());) {
      const index = job.taken++;
      const item = job.items[index] as Item;
      job.items[index] = undefined;
      if (job.taken < job.progress.total) this.#turns.push(job);
      this.#keep(job, index, item.id, await this.#outcomeOf(job, index, item));
    }
    this.#runners -= 1;
  }

  async #outcomeOf(job: Job, index: number, item: Item): Promise<Outcome> {
    if ('fault' in item) return item;
    const outcome = await this.lane.run(item.task);
    const size = 'json' in outcome ? outcome.json.length : 0;
    if (heldBy(this.#byOwner.get(job.owner)) + size > this.quota.bytes * ROOM_TO_GROW) return NO_ROOM;
    const record = recordOf(job.id, index, job.origin, outcome);
    try {
      if (record) await this.audit?.append(record);
      return outcome;
    } catch (error) {
      return { fault: faultOf(error, this.lane.notify) };
    }
  }

  #keep(job: Job, index: number, id: string | undefined, outcome: Outcome): void {
    const result = resultOf(index, id, outcome);
    job.results[index] = result;
    job.held += result.length;
    job.progress.completed += 1;
    if ('fault' in outcome) job.progress.failed += 1;
    if (!isDone(job)) return;
    job.held -= job.bytes;
    job.expiry = setTimeout(() => this.#forget(job), this.keepSeconds * 1000).unref();
  }
}

function isDone({ progress }: Job): boolean {
  return progress.completed === progress.total;
}

function heldBy(jobs: Map<string, Job> | undefined): number {
  let bytes = 0;
  for (const { held } of jobs?.values() ?? []) bytes += held;
  return bytes;
}
