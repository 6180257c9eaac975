import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { ClarityGateError } from '../../document/errors.js';
import { foldersUpFrom, isWithin } from '../paths.js';
import { displayPath } from '../read.js';
import { followLinks } from '../write.js';

const PROJECT_MARKS = ['clarity-gate.config.yaml', '.git'];

/** The folders that a queue may change: `--root`, or the project that it lies in, or else its own folder and the current one. */
function projectFolders(queuePath: string, root: string | undefined): string[] {
  if (root !== undefined) return [root];
  const start = dirname(resolve(queuePath));
  const project = foldersUpFrom(start).find((folder) => PROJECT_MARKS.some((mark) => existsSync(join(folder, mark))));
  return project === undefined ? [start, '.'] : [project];
}

/** Turns a queue's `file` into a path. A queue may come from someone else, so it cannot reach outside its project. */
export function documentLocator(queuePath: string, root: string | undefined): (file: string) => string {
  const folders = projectFolders(queuePath, root).map(followLinks);
  const isInside = (path: string): boolean => folders.some((folder) => isWithin(folder, path));
  return (file) => {
    const path = resolve(dirname(queuePath), file);
    if (!isAbsolute(file) && !file.includes('\0') && isInside(followLinks(path))) return displayPath(path);
    throw new ClarityGateError(
      `The file "${file}" is not a relative path inside the queue's project, so nothing was applied. Mend the path, or name the project's folder with --root.`,
      { path: queuePath },
    );
  };
}
