import { appendFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { documentHash } from '../../format/hash.js';
import type { QueueDocument } from '../../workflow/queue/model.js';
import { explainFileError } from '../system-errors.js';

const STEP = /^1 ([0-9a-f]{64}) ([0-9a-f]{64})$/gm;

/**
 * The hashes that applying a queue has given its documents, so that a change of our own is not taken for someone's edit.
 * A line is `1 <hash in the queue> <new hash>`, where 1 is the format's version. It is added before the document is
 * written, and one that is cut short or lost only makes `apply-hitl` refuse.
 */
export class Checkpoint {
  readonly #path: string;
  #successors = new Map<string, Set<string>>();

  constructor(queuePath: string) {
    this.#path = join(dirname(queuePath), `.${basename(queuePath)}.checkpoint`);
    this.reload();
  }

  /** Takes in what another run has added meanwhile. */
  reload(): void {
    this.#successors = new Map();
    if (!existsSync(this.#path)) return;
    for (const [, from = '', to = ''] of readFileSync(this.#path, 'utf8').matchAll(STEP)) this.#add(from, to);
  }

  successorsOf({ fileHash }: QueueDocument): ReadonlySet<string> {
    return this.#successors.get(fileHash) ?? new Set();
  }

  record({ fileHash }: QueueDocument, text: string): void {
    const hash = documentHash(text);
    try {
      appendFileSync(this.#path, `\n1 ${fileHash} ${hash}\n`, { flush: true });
    } catch (error) {
      throw explainFileError(error, 'write', this.#path);
    }
    this.#add(fileHash, hash);
  }

  remove(): void {
    rmSync(this.#path, { force: true });
  }

  #add(from: string, to: string): void {
    this.#successors.set(from, (this.#successors.get(from) ?? new Set<string>()).add(to));
  }
}
