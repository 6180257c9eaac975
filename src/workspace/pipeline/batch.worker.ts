import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { ClarityGateError } from '../../document/errors.js';
import { turnEventLoop } from '../../document/event-loop.js';
import { projectFrom } from '../project.js';
import { batchRunner } from './job.js';
import type { WorkerReply, WorkerSetup } from './pool.js';

const { job, project } = workerData as WorkerSetup;
const runBatch = batchRunner(job, projectFrom(project));

async function replyTo(paths: string[]): Promise<WorkerReply> {
  try {
    return { results: await runBatch(paths) };
  } catch (error) {
    if (error instanceof ClarityGateError) return { refusal: error.describe() };
    throw error;
  }
}

if (parentPort) {
  for await (const [paths] of on(parentPort, 'message')) {
    parentPort.postMessage(await replyTo(paths as string[]));
    await turnEventLoop();
  }
}
