import { existsSync, rmSync, statSync } from 'node:fs';
import { ClarityGateError } from '../document/errors.js';
import type { RankedDocument } from '../workflow/queue/build.js';
import { hasInput, type Answer, type Queue, type QueueClaim } from '../workflow/queue/model.js';
import { withLock } from '../workspace/lock.js';
import { renewQueue, writeQueueFile } from '../workspace/queue/queue-file.js';
import type { Scope } from './scope.js';

/** The queue file of a review. It is read again only when something else has written it. */
export class AnswerStore {
  readonly #scope: Scope;
  readonly #existedBefore: boolean;
  #queue: Queue | undefined;
  #claims = new Map<string, QueueClaim[]>();
  #stamp: string | undefined;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#existedBefore = existsSync(scope.queue);
  }

  get changedOutside(): boolean {
    return this.#stamp !== this.#stampOnDisk();
  }

  claimsOf({ file }: RankedDocument): QueueClaim[] {
    return this.#claims.get(file) ?? [];
  }

  /** Lists these documents afresh, and keeps the answers that the file holds. */
  renew(parts: readonly RankedDocument[], now: Date): Promise<void> {
    const { queue: path, isOwnQueue } = this.#scope;
    return withLock(path, async () => {
      // A file that was deleted, or a folder that was cleaned, must not cost the answers given so far.
      if (this.#queue && this.#stampOnDisk() === undefined) await writeQueueFile(path, this.#queue);
      const queue = await renewQueue(path, parts, now);
      if (isOwnQueue && queue.documents.length === 0) rmSync(path, { force: true });
      this.#remember(queue);
    });
  }

  /** Resolves when the answers are on disk. */
  save({ file }: RankedDocument, answers: ReadonlyMap<string, Answer>): Promise<void> {
    const path = this.#scope.queue;
    return withLock(path, async () => {
      if (!this.#queue || this.changedOutside)
        throw new ClarityGateError('Something else wrote the queue just now. Give the answer again.', { path });
      const answered = (claim: QueueClaim): QueueClaim => {
        const answer = answers.get(claim.id);
        return answer ? { ...claim, ...answer } : claim;
      };
      const documents = this.#queue.documents.map((part) =>
        part.file === file ? { ...part, claims: part.claims.map(answered) } : part,
      );
      const queue = { ...this.#queue, documents };
      await writeQueueFile(path, queue);
      this.#remember(queue);
    });
  }

  /** A review in which nothing was answered leaves no file behind. */
  tidy(): void {
    if (!this.#scope.isOwnQueue || this.#existedBefore || this.changedOutside) return;
    if (!this.#queue?.documents.some(({ claims }) => claims.some(hasInput))) rmSync(this.#scope.queue, { force: true });
  }

  #remember(queue: Queue): void {
    this.#queue = queue;
    this.#claims = new Map(queue.documents.map(({ file, claims }) => [file, claims]));
    this.#stamp = this.#stampOnDisk();
  }

  #stampOnDisk(): string | undefined {
    const stats = statSync(this.#scope.queue, { throwIfNoEntry: false, bigint: true });
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs}`;
  }
}
