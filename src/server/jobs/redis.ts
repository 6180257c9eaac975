import type { JobsOptions, Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import type { AuditRecord } from '../audit/chain.js';
import type { AuditLog } from '../audit/log.js';
import { Refusal, type Notify } from '../faults.js';
import { assertSameRequest, PAGE_BYTES, resultOf, type Batch, type Jobs, type Page, type Progress } from './model.js';
import { connect } from './redis-connection.js';
import { createJob, finishItem, keyOf, PREFIX, QUEUE, UNLOGGED, type QueuedItem } from './redis-store.js';

/** A caller is better served by a quick 503 than by a wait for Redis to come back. */
const CLIENT = { enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: 30_000 };
/** An item throws only when its outcome cannot be stored, which is worth trying until Redis has room again. */
const ITEM: JobsOptions = {
  removeOnComplete: true,
  removeOnFail: true,
  attempts: 100_000,
  backoff: { type: 'fixed', delay: 5000 },
  stackTraceLimit: 1,
};
const MOST_WAITING_ITEMS = 100_000;
const READ_AT_ONCE = 100;
const LOG_AT_ONCE = 500;
const LOG_EVERY_MS = 500;

interface Stored extends Progress {
  owner: string;
  requestId: string;
  isQueued: boolean;
}

/** Jobs in Redis, run by `clarity-gate worker`. The server keeps nothing of them, so it can restart at any time. */
export class RedisJobs implements Jobs {
  readonly #timer: NodeJS.Timeout | undefined;
  #logging: Promise<void> = Promise.resolve();
  #nextLogging: Promise<void> | undefined;
  #failure = '';

  private constructor(
    private readonly redis: Redis,
    private readonly queue: Queue<QueuedItem>,
    private readonly keepSeconds: number,
    private readonly notify: Notify,
    private readonly audit?: AuditLog,
  ) {
    // A failure is told to the operator where it arises, and the next round tries again.
    if (audit) this.#timer = setInterval(() => void this.#logDecisions().catch(() => undefined), LOG_EVERY_MS);
  }

  static async open(url: string, keepSeconds: number, notify: Notify, audit?: AuditLog): Promise<RedisJobs> {
    const { redis, bullmq } = await connect(url, CLIENT, notify);
    const queue = new bullmq.Queue<QueuedItem>(QUEUE, { connection: redis, prefix: PREFIX });
    // These repeat the connection's own errors.
    queue.on('error', () => undefined);
    await queue.waitUntilReady();
    return new RedisJobs(redis, queue, keepSeconds, notify, audit);
  }

  submit(batch: Batch): Promise<Progress> {
    return this.#orUnavailable(async () => {
      const job = (await this.#read(batch.id)) ?? (await this.#create(batch));
      assertSameRequest(job, batch);
      // Also for a repeat of a request that failed half-way.
      if (!job.isQueued) await this.#enqueue(batch, job.requestId);
      return job;
    });
  }

  page(id: string, owner: string, offset: number, limit: number): Promise<Page | undefined> {
    return this.#orUnavailable(async () => {
      const job = await this.#read(id);
      if (job?.owner !== owner) return undefined;
      const results: string[] = [];
      const end = Math.min(job.total, offset + limit);
      for (let from = offset, bytes = 0; from < end && bytes < PAGE_BYTES; from += READ_AT_ONCE) {
        const indexes = Array.from({ length: Math.min(READ_AT_ONCE, end - from) }, (_, step) => String(from + step));
        const [requestId, ...stored] = await this.redis.hmget(keyOf(id), 'requestId', ...indexes);
        if (requestId !== job.requestId) return undefined;
        for (const result of stored) {
          if (bytes >= PAGE_BYTES) break;
          results.push(result ?? resultOf(offset + results.length, undefined, undefined));
          bytes += result?.length ?? 0;
        }
      }
      // After the read, so that every decision in the page is in a log before it is given out.
      await this.#logDecisions();
      return { ...job, results };
    });
  }

  isHealthy(): boolean {
    return this.redis.status === 'ready';
  }

  drain(): Promise<void> {
    return Promise.resolve();
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    await this.#logDecisions().catch(() => undefined);
    await this.queue.close();
    this.redis.disconnect();
  }

  async #read(id: string): Promise<Stored | undefined> {
    const fields = ['owner', 'requestId', 'requestHash', 'queued', 'total', 'completed', 'failed'];
    const [owner, requestId, requestHash, queued, ...counts] = await this.redis.hmget(keyOf(id), ...fields);
    if (!owner || !requestId || !requestHash) return undefined;
    const [total = 0, completed = 0, failed = 0] = counts.map(Number);
    return { owner, requestId, requestHash, isQueued: queued !== null, total, completed, failed };
  }

  async #create({ id, owner, origin: { requestId, requestHash }, items }: Batch): Promise<Stored> {
    if ((await this.queue.getWaitingCount()) + items.length > MOST_WAITING_ITEMS)
      throw new Refusal('overloaded', 'Too many items wait for a worker. Try again later, or start more workers.');
    const counts = { total: items.length, completed: 0, failed: 0 };
    const audited = this.audit ? 1 : 0;
    await createJob(this.redis, id, { owner, requestId, requestHash, ...counts, keep: this.keepSeconds, audited });
    // Read back, since a twin of this request may have come first.
    const job = await this.#read(id);
    if (!job) throw new Error('it dropped a job; its maxmemory-policy must be noeviction');
    return job;
  }

  async #enqueue({ id, origin, items }: Batch, requestId: string): Promise<void> {
    const all = items.map((item, index): QueuedItem => ({ job: id, index, origin: { ...origin, requestId }, item }));
    const work = all.filter(({ item }) => 'task' in item);
    await this.queue.addBulk(
      work.map((data) => ({ name: 'item', data, opts: { ...ITEM, jobId: `${requestId}-${data.index}` } })),
    );
    await Promise.all(all.flatMap((one) => ('fault' in one.item ? finishItem(this.redis, one, one.item) : [])));
    await this.redis.eval(
      "if redis.call('EXISTS', KEYS[1]) == 1 then redis.call('HSET', KEYS[1], 'queued', 1) end",
      1,
      keyOf(id),
    );
  }

  /** Moves what the workers have decided so far to the log. One round runs at a time, and those who wait share the next. */
  #logDecisions(): Promise<void> {
    const { audit } = this;
    if (!audit) return Promise.resolve();
    this.#nextLogging ??= this.#logging.then(() => {
      this.#nextLogging = undefined;
      return this.#moveDecisions(audit);
    });
    this.#logging = this.#nextLogging.catch(() => undefined);
    return this.#nextLogging;
  }

  /** Logged first and removed second: a crash in between repeats an entry, and loses none. */
  async #moveDecisions(audit: AuditLog): Promise<void> {
    let records: string[];
    do {
      records = await this.redis.lrange(UNLOGGED, 0, LOG_AT_ONCE - 1);
      await Promise.all(records.map((record) => audit.append(JSON.parse(record) as AuditRecord)));
      await Promise.all(records.map((record) => this.redis.lrem(UNLOGGED, 1, record)));
    } while (records.length === LOG_AT_ONCE);
  }

  async #orUnavailable<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof Refusal) throw error;
      if (this.isHealthy() && String(error) !== this.#failure) this.notify(`Redis failed: ${String(error)}`);
      this.#failure = String(error);
      throw new Refusal('unavailable', 'The store of jobs cannot be reached. Send the same request again.');
    }
  }
}
