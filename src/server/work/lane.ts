import { Tinypool } from 'tinypool';
import { pathToFileURL } from 'node:url';
import { packageFile } from '../../workspace/package-files.js';
import { faultOf, type Notify } from '../faults.js';
import type { Outcome, Task } from './task.js';

export interface LaneOptions {
  threads: number;
  /** The seconds that one task may run. */
  timeout: number;
}

/** Past its heap a thread is ended, and the process lives on. Under a low limit V8 also keeps less garbage. */
export const HEAP_MB = { light: 256, heavy: 2048 };

/** Threads, and the line of tasks that wait for them. They start with the first task. */
export class Lane {
  readonly #line: (() => void)[] = [];
  #pool: Tinypool | undefined;
  #running = 0;

  constructor(
    readonly options: LaneOptions,
    readonly notify: Notify,
    private readonly heapMb = HEAP_MB.heavy,
  ) {}

  get waiting(): number {
    return this.#line.length;
  }

  get isIdle(): boolean {
    return this.#running === 0;
  }

  /** Never rejects. The line is ours and not the pool's, so that the time limit starts when the work does. */
  async run(task: Task, isWanted: () => boolean = () => true): Promise<Outcome> {
    if (this.#running < this.options.threads) this.#running += 1;
    else await new Promise<void>((start) => this.#line.push(start));
    try {
      return isWanted() ? await this.#perform(task) : { fault: { code: 'unavailable', message: 'The caller left.' } };
    } finally {
      const next = this.#line.shift();
      if (next) next();
      else this.#running -= 1;
    }
  }

  async close(): Promise<void> {
    await this.#pool?.destroy();
  }

  async #perform(task: Task): Promise<Outcome> {
    const { timeout } = this.options;
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), timeout * 1000);
    try {
      return (await (this.#pool ??= this.#start()).run(task, { signal: deadline.signal })) as Outcome;
    } catch (error) {
      const isLate = deadline.signal.aborted;
      if (!isLate && (error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY')
        return { fault: faultOf(error, this.notify) };
      const excess = isLate ? `over ${timeout} s` : 'too much memory';
      return { fault: { code: 'too_heavy', message: `The work took ${excess}. Split the text into smaller ones.` } };
    } finally {
      clearTimeout(timer);
    }
  }

  #start(): Tinypool {
    const pool = new Tinypool({
      filename: pathToFileURL(packageFile('dist/service.worker.js')).href,
      minThreads: this.options.threads,
      maxThreads: this.options.threads,
      resourceLimits: { maxOldGenerationSizeMb: this.heapMb },
    });
    pool.on('error', (error) => this.notify(`A thread failed: ${String(error)}`));
    return pool;
  }
}
