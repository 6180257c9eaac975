import type { Job } from 'bullmq';
import type { Notify } from '../faults.js';
import { Lane, type LaneOptions } from '../work/lane.js';
import type { Outcome } from '../work/task.js';
import { connect } from './redis-connection.js';
import { finishItem, PREFIX, QUEUE, type QueuedItem } from './redis-store.js';

/** The work is on other threads, so the main one can always renew a short lock, and a dead worker's items soon go on. */
const LOCK_MS = 8000;
const STALL_CHECK_MS = 2000;
/** An item that was in hand at the death of so many workers is probably its cause. */
const MOST_STALLS = 5;

const DEADLY: Outcome = {
  fault: { code: 'too_heavy', message: `${MOST_STALLS} workers were lost while they held this item.` },
};

/** Takes items from Redis until it is stopped. */
export async function startWorker(
  url: string,
  options: LaneOptions,
  notify: Notify,
): Promise<{ stop(): Promise<void> }> {
  const { redis, bullmq } = await connect(url, { maxRetriesPerRequest: null }, notify);
  const lane = new Lane(options, notify);
  const run = async ({ data, stalledCounter }: Job<QueuedItem>): Promise<void> => {
    const { item } = data;
    const outcome = 'fault' in item ? item : stalledCounter >= MOST_STALLS ? DEADLY : await lane.run(item.task);
    await finishItem(redis, data, outcome);
  };
  const worker = new bullmq.Worker<QueuedItem>(QUEUE, run, {
    connection: redis,
    prefix: PREFIX,
    // Twice the threads, so that each has its next item at hand.
    concurrency: options.threads * 2,
    lockDuration: LOCK_MS,
    stalledInterval: STALL_CHECK_MS,
    // BullMQ would fail such an item without an outcome, and its job would never end.
    maxStalledCount: Number.MAX_SAFE_INTEGER,
  });
  let told = '';
  const tell = ({ message }: Error): void => {
    if (redis.status === 'ready' && message !== told) notify(`Redis failed: ${(told = message)}`);
  };
  worker.on('error', tell).on('failed', (_, error) => tell(error));
  await worker.waitUntilReady();

  return {
    async stop() {
      // Without Redis nothing can be handed in, and the locks run out by themselves.
      await worker.close(redis.status !== 'ready');
      redis.disconnect();
      await lane.close();
    },
  };
}
