import { resolve } from 'node:path';
import type { FileReport } from '../../document/file-report.js';
import type { Finding, Related } from '../../document/finding.js';
import { lastAtOrBefore } from '../../document/range.js';
import { isConvertible } from '../convert/index.js';
import { isFormatFault } from '../finding-kinds.js';
import { isWithin, realPath } from '../paths.js';
import { gitChanges, type GitChanges } from './git.js';
import { WHOLE_FILE, type Hunk } from './patch.js';

type Touches = (place: Finding | Related) => boolean;

function toucher(hunks: readonly Hunk[]): Touches {
  const firsts = hunks.map(({ first }) => first);
  return ({ line, endLine }) => {
    const hunk = hunks[lastAtOrBefore(firsts, endLine)];
    return hunk !== undefined && hunk.first <= endLine && hunk.last >= line;
  };
}

/** The files and lines that git says have changed. */
export class Changes {
  readonly #git: GitChanges;

  constructor(ref: string | undefined) {
    this.#git = gitChanges(ref);
  }

  has(path: string): boolean {
    return this.#hunksOf(path) !== undefined;
  }

  /** Tells which findings of a changed file to report: those with either end on a changed line, and all format faults. */
  filterFor(report: FileReport): (finding: Finding) => boolean {
    const byPath = new Map<string, Touches>();
    const touches = (place: Finding | Related, path = report.path): boolean => {
      const test = byPath.get(path) ?? toucher(this.#hunksOf(path) ?? []);
      byPath.set(path, test);
      return test(place);
    };
    return (finding) =>
      isFormatFault(finding, report) || touches(finding) || finding.related.some((other) => touches(other, other.path));
  }

  #hunksOf(path: string): readonly Hunk[] | undefined {
    const { top, files } = this.#git;
    const real = realPath(path);
    // git cannot vouch for a file outside its tree, nor for what a new link points at.
    if (!isWithin(top, real) || (real !== resolve(path) && files.has(resolve(path)))) return WHOLE_FILE;
    const hunks = files.get(real);
    // The lines of a converted file are not those that git compared.
    return hunks && isConvertible(path) ? WHOLE_FILE : hunks;
  }
}
