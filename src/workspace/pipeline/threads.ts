import { turnEventLoop } from '../../document/event-loop.js';
import { BATCHES_IN_STOCK, BatchWorker, type WorkerSetup } from './pool.js';

/** How far the other threads may run ahead of a slow batch or a slow reader. */
const BATCHES_AHEAD_PER_THREAD = 12;

interface Slot {
  results: Promise<string>;
  isSettled: boolean;
}

function slotFor(results: Promise<string>): Slot {
  const slot = { results, isSettled: false };
  const settle = (): void => void (slot.isSettled = true);
  results.then(settle, settle);
  return slot;
}

/** Shares batches between workers and this thread, and yields their results in the order of the batches. */
export async function* onThreads(
  batches: readonly string[][],
  runHere: (paths: string[]) => Promise<string>,
  setup: WorkerSetup,
  threads: number,
): AsyncGenerator<string> {
  const workers = Array.from({ length: threads - 1 }, () => new BatchWorker(setup));
  const slots: Slot[] = [];
  let taken = 0;
  const take = (): string[] | undefined =>
    taken < batches.length && slots.length < threads * BATCHES_AHEAD_PER_THREAD ? batches[taken++] : undefined;
  const restock = (): void => {
    // Near the end, a stock would leave this thread idle.
    const stock = Math.min(BATCHES_IN_STOCK, Math.ceil((batches.length - taken) / threads));
    for (const worker of workers) {
      for (let batch; worker.load < stock && (batch = take());) slots.push(slotFor(worker.run(batch)));
    }
  };

  try {
    for (restock(); taken < batches.length || slots.length > 0; restock()) {
      const batch = slots[0]?.isSettled ? undefined : take();
      if (batch) {
        slots.push({ results: Promise.resolve(await runHere(batch)), isSettled: true });
        await turnEventLoop();
      } else {
        const oldest = slots.shift();
        if (oldest) yield await oldest.results;
      }
    }
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
  }
}
