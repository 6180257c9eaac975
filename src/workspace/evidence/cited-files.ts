import { statSync } from 'node:fs';
import { ClarityGateError } from '../../document/errors.js';
import type { PathKind } from '../../evidence/citations/check.js';
import { CitedText } from '../../evidence/citations/cited-text.js';
import { readTextFile } from '../read.js';
import { confine } from './confine.js';

const MAX_SOURCE_BYTES = 100 * 1024 * 1024;

/** A source may be a data file, so it may be larger than a document. */
export function assertSourceSize(bytes: number): void {
  if (bytes > MAX_SOURCE_BYTES) throw new ClarityGateError('The file is over 100 MB. Give an extract of it.');
}

/** The files under a root, each read once. */
export class RootFiles {
  readonly #root: string;
  readonly #kinds = new Map<string, PathKind>();
  readonly #texts = new Map<string, CitedText | string>();

  constructor(root: string) {
    this.#root = root;
  }

  kindOf(path: string): PathKind {
    let kind = this.#kinds.get(path);
    if (kind === undefined) this.#kinds.set(path, (kind = kindOfReal(confine(this.#root, path))));
    return kind;
  }

  /** A file's text, or why it cannot be read. */
  read(path: string): CitedText | string {
    let text = this.#texts.get(path);
    if (text === undefined) this.#texts.set(path, (text = this.#read(path)));
    return text;
  }

  #read(path: string): CitedText | string {
    const real = confine(this.#root, path);
    if (real === undefined) return "It is outside the project's root. Copy it in, or pass a --root that holds it.";
    // Opening a pipe would wait for ever.
    if (kindOfReal(real) !== 'file') return "There is no such file. Give its path from the project's root.";
    try {
      return new CitedText(readTextFile(real, assertSourceSize).text);
    } catch (error) {
      if (error instanceof ClarityGateError) return error.message;
      throw error;
    }
  }
}

function kindOfReal(real: string | undefined): PathKind {
  if (real === undefined) return 'outside';
  try {
    const stats = statSync(real);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
  } catch (error) {
    // A path that we may not look at is not known to be missing.
    return (error as NodeJS.ErrnoException).code === 'EACCES' ? 'outside' : 'missing';
  }
}
