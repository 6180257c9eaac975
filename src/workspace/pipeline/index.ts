import { turnEventLoop } from '../../document/event-loop.js';
import type { Project } from '../project.js';
import { batchRunner, taskOf, type Job, type ResultOf, type TaskName } from './job.js';
import { planRun } from './plan.js';

async function* onThisThread(batches: string[][], run: (paths: string[]) => Promise<string>): AsyncGenerator<string> {
  for (const batch of batches) {
    yield await run(batch);
    await turnEventLoop();
  }
}

/**
 * Does a job on each file, through the cache and on as many threads as pay. Results come in the order of the paths, and
 * no faster than they are taken, so memory does not grow with the text read.
 */
export async function* runJob<Name extends TaskName>(
  job: Job<Name>,
  paths: readonly string[],
  project: Project,
  jobs?: number,
): AsyncGenerator<ResultOf<Name>> {
  const { threads, batchSize } = planRun(paths, taskOf(job).effort(job.options), jobs);
  const batches = Array.from({ length: Math.ceil(paths.length / batchSize) }, (_, index) =>
    paths.slice(index * batchSize, (index + 1) * batchSize),
  );
  const run = batchRunner(job, project);
  const results =
    threads === 1
      ? onThisThread(batches, run)
      : (await import('./threads.js')).onThreads(batches, run, { job, project: project.setup }, threads);
  for await (const json of results) yield* JSON.parse(json) as ResultOf<Name>[];
}
