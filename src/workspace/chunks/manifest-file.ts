import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import {
  changesTo,
  readManifest,
  writeManifest,
  type Change,
  type ManifestEntry,
} from '../../workflow/chunks/manifest.js';
import type { Chunk, HeldDocument } from '../../workflow/chunks/model.js';
import { isWithin, pathFrom } from '../paths.js';
import type { Project } from '../project.js';
import { displayPath, readTextFile } from '../read.js';
import { replaceIfUnchanged } from '../replace.js';
import { explainFileError } from '../system-errors.js';
import { chunkPathOf, whyHeld } from './files.js';

/** What an index holds, as the last run left it, and what this run changes. */
export class ManifestFile {
  readonly #path: string;
  readonly #project: Project;
  readonly #text: string | undefined;
  /** The last run's entries that this run has not come to yet, by chunk path. */
  readonly #earlier: Map<string, ManifestEntry>;
  readonly #entries: ManifestEntry[] = [];
  readonly #named = new Set<string>();

  /** A file that does not exist stands for an empty index. */
  constructor(path: string, project: Project) {
    this.#path = path;
    this.#project = project;
    try {
      this.#text = existsSync(path) ? readTextFile(path, () => undefined).text : undefined;
      const entries = this.#text === undefined ? [] : readManifest(this.#text);
      this.#earlier = new Map(entries.map((entry) => [entry.path, entry]));
    } catch (error) {
      throw explainFileError(error, 'read', path);
    }
  }

  get isEmpty(): boolean {
    return this.#earlier.size === 0;
  }

  /** Whether a path that no longer exists was an indexed document, or a folder with one. */
  lost(path: string): boolean {
    return !existsSync(path) && [...this.#earlier.values()].some((entry) => isWithin(path, this.#fileOf(entry)));
  }

  /** The changes for a document that this run names. One that is held has no chunks. */
  update(file: string, chunks: readonly Chunk[]): Change[] {
    const path = chunkPathOf(file, this.#project);
    const { changes, digests } = changesTo(chunks, this.#earlier.get(path));
    this.#earlier.delete(path);
    this.#named.add(resolve(file));
    if (chunks.length > 0) this.#entries.push({ file: pathFrom(dirname(this.#path), file), path, chunks: digests });
    return changes;
  }

  /** The deletions for the other documents: one stays for as long as it exists and passes the gate. */
  async *sweep(onHeld: (held: HeldDocument) => void): AsyncGenerator<Change[]> {
    for (const entry of this.#earlier.values()) {
      const file = this.#fileOf(entry);
      // A named file that is still here was indexed under another path, from another root.
      if (existsSync(file) && !this.#named.has(file)) {
        const held = await whyHeld(displayPath(file), this.#project);
        if (!held) {
          this.#entries.push(entry);
          continue;
        }
        onHeld(held);
      }
      yield changesTo([], entry).changes;
    }
  }

  async save(): Promise<void> {
    await replaceIfUnchanged(this.#path, this.#text, writeManifest(this.#entries));
  }

  #fileOf({ file }: ManifestEntry): string {
    return resolve(dirname(this.#path), file);
  }
}
