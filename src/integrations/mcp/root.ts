import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { ClarityGateError } from '../../document/errors.js';
import { findDocuments } from '../../workspace/discovery/find.js';
import { confine } from '../../workspace/evidence/confine.js';
import { isWithin, pathFrom } from '../../workspace/paths.js';
import type { Project } from '../../workspace/project.js';
import { STANDARD_INPUT } from '../../workspace/read.js';
import { explainFileError } from '../../workspace/system-errors.js';

interface Entry {
  /** From the root, which is also the server's current folder. */
  path: string;
  kind: 'file' | 'folder' | 'missing';
}

/** What an agent's path names. Nothing is said of a place outside the root, not even whether it exists. */
export function entryAt({ root }: Project, given: string): Entry {
  const refuse = (cause: string): ClarityGateError => new ClarityGateError(cause, { path: given });
  const real = confine(root, given);
  if (real === undefined) throw refuse("It is outside the project's root, or links out of it. Give a path inside.");
  const named = resolve(root, given);
  const path = pathFrom(root, isWithin(root, named) ? named : real) || '.';
  // Standard input carries the protocol, and reading a pipe would wait for ever.
  const isStream = (): never => {
    throw refuse('Only files and folders can be read. Name one.');
  };
  if (path === STANDARD_INPUT) return isStream();
  try {
    const stats = statSync(real, { throwIfNoEntry: false });
    return { path, kind: !stats ? 'missing' : stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : isStream() };
  } catch (error) {
    throw explainFileError(error, 'read', given);
  }
}

export function fileAt(project: Project, given: string): string {
  const { path, kind } = entryAt(project, given);
  if (kind === 'file') return path;
  const cause =
    kind === 'folder'
      ? 'It is a folder. Name one document.'
      : "There is no such file. Give its path from the project's root.";
  throw new ClarityGateError(cause, { path: given });
}

/** A file, or the documents in a folder. A link that leads out of the root is not followed. */
export async function documentsAt(project: Project, given: string, only?: 'cgd'): Promise<string[]> {
  const { path, kind } = entryAt(project, given);
  if (kind !== 'folder') return [fileAt(project, given)];
  const { root, config } = project;
  const mayOpen = (found: string): boolean => found !== STANDARD_INPUT && confine(root, found) !== undefined;
  const { paths } = await findDocuments([path], { root, config, only, mayOpen });
  if (paths.length > 0) return paths;
  throw new ClarityGateError(
    only === 'cgd'
      ? 'There is no CGD here. `process` makes one from a draft.'
      : 'There is no document here. Check the path.',
    { path: given },
  );
}
