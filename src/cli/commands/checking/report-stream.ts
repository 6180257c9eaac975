import { STANDARD_INPUT } from '../../../workspace/read.js';
import { openStreamedFile, type StreamedFile } from '../../../workspace/streamed-file.js';
import { hint, print, wantsColour } from '../../output.js';
import { Progress } from './progress.js';

/** One write for each of many small files would cost more than checking them. */
const FLUSH = { characters: 64 * 1024, afterMs: 100 };
const PLAIN_COLUMNS = 100;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Where a report goes while it is made: standard output or a file, with a progress bar beside it on a terminal. */
export class ReportStream {
  readonly look: { colour: boolean; columns: number };
  readonly #file: StreamedFile | undefined;
  readonly #progress: Progress | undefined;
  #pending = '';
  #flushedAt = Date.now();

  /** Runs `work`, and leaves neither a bar nor half a file behind, however it ends. */
  static async use<T>(
    output: string | undefined,
    files: number,
    work: (stream: ReportStream) => Promise<T>,
  ): Promise<T> {
    const target = output === STANDARD_INPUT ? undefined : output;
    let file: StreamedFile | undefined;
    const progress = Progress.isWanted(files) ? new Progress(files) : undefined;
    const cleanUp = (): void => {
      progress?.clear();
      file?.discard();
    };
    // Dying of the signal itself tells a calling script to stop too.
    const stop = (signal: NodeJS.Signals): void => {
      cleanUp();
      process.kill(process.pid, signal);
    };
    // A listener must wait for the document in hand, so there is none unless there is something to clean up.
    if (target !== undefined || progress) for (const signal of STOP_SIGNALS) process.once(signal, stop);
    try {
      if (target !== undefined) file = openStreamedFile(target);
      const stream = new ReportStream(file, progress);
      const result = await work(stream);
      await stream.#flush();
      file?.commit();
      return result;
    } finally {
      cleanUp();
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
    }
  }

  private constructor(file: StreamedFile | undefined, progress: Progress | undefined) {
    this.#file = file;
    this.#progress = progress;
    this.look = { colour: !file && wantsColour(), columns: (!file && process.stdout.columns) || PLAIN_COLUMNS };
  }

  /** Adds the part of the report for one more file. It waits while the reader is slow. */
  async addFile(text: string): Promise<void> {
    this.add(text);
    if (this.#pending.length >= FLUSH.characters || Date.now() - this.#flushedAt >= FLUSH.afterMs) await this.#flush();
    this.#progress?.advance();
  }

  add(text: string): void {
    this.#pending += text;
  }

  hint(message: string): void {
    this.#progress?.clear();
    hint(message);
  }

  async #flush(): Promise<void> {
    const text = this.#pending;
    this.#pending = '';
    this.#flushedAt = Date.now();
    if (this.#file) return this.#file.write(text);
    if (text !== '') this.#progress?.clear();
    await print(text);
  }
}
