import { lstatSync, statSync } from 'node:fs';
import { ClarityGateError } from '../../document/errors.js';
import type { Config } from '../config/model.js';
import { realPath } from '../paths.js';
import { displayPath, readTextFile, STANDARD_INPUT } from '../read.js';
import { systemCode } from '../system-errors.js';
import { CGD_ENDING, isText } from './selection.js';

export interface Search {
  config: Config;
  /** Absolute. */
  root: string;
  only?: 'cgd';
  /** Keeps a walk from a file or folder, by its display path. */
  mayOpen?: (path: string) => boolean;
}

export interface Found {
  /** Display paths, in a fixed order. */
  paths: string[];
  /** Word, HTML and PDF files in the folders, which the config's `include` does not ask for. */
  unconverted: string[];
  /** Why other files were left out. */
  filters: string[];
}

/** Of several names for one file, the lowest rank is shown. */
const RANKS = { named: 0, walked: 1, linked: 2 };

/** Gathers files, each real one once. */
export class Collection {
  readonly unconverted = new Map<string, string>();
  readonly filters = new Set<string>();
  readonly #files = new Map<string, { path: string; rank: number }>();

  add(path: string, real: string, origin: keyof typeof RANKS): void {
    const rank = RANKS[origin];
    const rival = this.#files.get(real);
    if (!rival || rank < rival.rank || (rank === rival.rank && path < rival.path))
      this.#files.set(real, { path, rank });
  }

  /** Drops the files that fail a test, unless they were named outright. */
  narrow(keeps: (path: string) => boolean): void {
    for (const [real, { path, rank }] of this.#files)
      if (rank !== RANKS.named && !keeps(path)) this.#files.delete(real);
  }

  result(): Found {
    const leftOut = [...this.unconverted].filter(([real]) => !this.#files.has(real));
    return {
      paths: Array.from(this.#files.values(), ({ path }) => path).sort(),
      unconverted: leftOut.map(([, path]) => path).sort(),
      filters: [...this.filters].sort(),
    };
  }
}

function kindOf(path: string): 'folder' | 'file' | 'missing' {
  try {
    lstatSync(path);
  } catch (error) {
    // What cannot be looked at may still be there; reading it will say why it fails.
    return systemCode(error) === 'EACCES' ? 'file' : 'missing';
  }
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return 'file';
  }
}

/** The documents that files, folders, globs and `-` name. A name that exists is never read as a glob. */
export async function findDocuments(inputs: readonly string[], search: Search): Promise<Found> {
  const collection = new Collection();
  for (const input of inputs.length > 0 ? inputs : ['.']) {
    if (input === STANDARD_INPUT) {
      collection.add(input, input, 'named');
      continue;
    }
    const kind = kindOf(input);
    if (kind === 'file') collection.add(displayPath(input), realPath(input), 'named');
    else if (kind === 'folder') (await import('./expand.js')).addFolder(input, search, collection);
    else if (!/[*?[{(]/.test(input)) {
      throw new ClarityGateError('There is no such file or folder. Check the path.', { path: input });
    } else if (!(await import('./expand.js')).addGlob(input, search, collection)) {
      throw new ClarityGateError('No file has this name, and as a glob it matches no document. Check the path.', {
        path: input,
      });
    }
  }
  if (search.only === 'cgd') collection.narrow(await cgdTest());
  return collection.result();
}

async function cgdTest(): Promise<(path: string) => boolean> {
  const { isCgd } = await import('../../format/kind.js');
  return (path) => {
    try {
      return CGD_ENDING.test(path) || (isText(path) && isCgd(readTextFile(path)));
    } catch {
      return false;
    }
  };
}
