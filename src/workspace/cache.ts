import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile, packageVersion } from './package-files.js';

/** Entries of other layouts lie in other subfolders, and are never read. */
const LAYOUT = 'v1';

export function digest(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

/**
 * Results on disk, a file for each slot, so that threads and runs need no lock and the cache does not grow from day to day.
 * An entry opens with a seal over its key and its contents: one that is stale, torn or damaged does not match, and is a miss.
 */
export class Cache {
  readonly #folder: string;
  /** The program's entry file names its parts by their hashes, so it tells two builds of one version apart. */
  readonly #build = `${packageVersion()} ${digest(readFileSync(packageFile('dist/cli.js')))}`;

  constructor(readonly location: string) {
    this.#folder = join(location, LAYOUT);
  }

  /** Makes the folder. Returns false if it cannot be made, in which case the run goes on without storing anything. */
  prepare(): boolean {
    const ignoreFile = join(this.#folder, '.gitignore');
    try {
      mkdirSync(this.#folder, { recursive: true });
      if (!existsSync(ignoreFile)) writeFileSync(ignoreFile, '*\n');
      return true;
    } catch {
      return false;
    }
  }

  get<T>(slot: string, key: string): T | undefined {
    try {
      const [seal, json = ''] = readFileSync(this.#fileOf(slot), 'utf8').split('\n');
      return seal === this.#seal(slot, key, json) ? (JSON.parse(json) as T) : undefined;
    } catch {
      return undefined;
    }
  }

  set(slot: string, key: string, value: unknown): void {
    const json = JSON.stringify(value);
    try {
      writeFileSync(this.#fileOf(slot), `${this.#seal(slot, key, json)}\n${json}`);
    } catch {
      // The result is worked out again next time.
    }
  }

  #fileOf(slot: string): string {
    return join(this.#folder, digest(slot).slice(0, 32));
  }

  #seal(slot: string, key: string, json: string): string {
    return digest([this.#build, slot, key, json].join('\0'));
  }
}
