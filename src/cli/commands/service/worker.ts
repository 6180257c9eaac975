import { countOf } from '../../../document/escaping.js';
import { startWorker } from '../../../server/jobs/redis-worker.js';
import { hint, printLine } from '../../output.js';
import { stopSignal, usualThreads } from './lifetime.js';

export interface WorkerFlags {
  redis: string;
  threads?: number;
  timeout: number;
}

export async function run({ redis, threads = usualThreads(), timeout }: WorkerFlags): Promise<void> {
  const worker = await startWorker(redis, { threads, timeout }, hint);
  const stopped = stopSignal();
  await printLine(`Working for ${new URL(redis).host}, on ${countOf(threads, 'thread')}`);
  await stopped;
  await worker.stop();
}
