import { Worker } from 'node:worker_threads';
import { ClarityGateError } from '../../document/errors.js';
import { packageFile } from '../package-files.js';
import type { ProjectSetup } from '../project.js';
import type { Job } from './job.js';

/** The main thread hands out work only between its own batches, so each worker holds some in stock. */
export const BATCHES_IN_STOCK = 3;

export interface WorkerSetup {
  job: Job;
  project: ProjectSetup;
}

/** A batch's results as JSON, or the message of a ClarityGateError that ends the run. */
export type WorkerReply = { results: string } | { refusal: string };

/** A thread that answers batches in the order that they were sent. */
export class BatchWorker {
  readonly #thread: Worker;
  readonly #waiting: { resolve(results: string): void; reject(error: unknown): void }[] = [];
  #failure: Error | undefined;

  constructor(workerData: WorkerSetup) {
    this.#thread = new Worker(packageFile('dist/batch.worker.js'), { workerData });
    this.#thread.on('message', (reply: WorkerReply) => {
      if ('results' in reply) this.#waiting.shift()?.resolve(reply.results);
      else this.#fail(new ClarityGateError(reply.refusal));
    });
    this.#thread.on('error', (error) => this.#fail(error));
    this.#thread.on('exit', () => this.#fail(new Error('a worker thread ended early')));
  }

  get load(): number {
    return this.#waiting.length;
  }

  run(paths: readonly string[]): Promise<string> {
    if (this.#failure) return Promise.reject(this.#failure);
    this.#thread.postMessage(paths);
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  async stop(): Promise<void> {
    await this.#thread.terminate();
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    for (const batch of this.#waiting.splice(0)) batch.reject(this.#failure);
  }
}
