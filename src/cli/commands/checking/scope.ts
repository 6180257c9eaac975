import { existsSync } from 'node:fs';
import type { Changes } from '../../../workspace/changes/index.js';
import { reportedPath } from '../../../workspace/load.js';
import { unconvertedHint, type Project } from '../../../workspace/project.js';
import { STANDARD_INPUT } from '../../../workspace/read.js';
import { hint } from '../../output.js';
import { ownShard, withoutReport, type RunFlags } from './inputs.js';

export interface ScopeFlags extends RunFlags {
  changed?: string | true;
  forceExclude?: boolean;
}

export interface Scope {
  paths: string[];
  /** All the documents that were named, of which `--shard` and `--changed` check a part. */
  corpus: string[];
  /** With `--changed`. */
  changes?: Changes;
}

/** The files that a run of `verify` checks. */
export async function scopeOf(inputs: string[], flags: ScopeFlags, project: Project): Promise<Scope> {
  const scope =
    flags.changed === undefined
      ? await wholeScope(inputs, flags, project)
      : await changedScope(flags.changed, inputs, flags, project);
  if (!flags.forceExclude) return scope;
  const isIncluded = (path: string): boolean => {
    const name = reportedPath(path, flags.stdinName);
    return name === STANDARD_INPUT || project.includes(name);
  };
  const paths = scope.paths.filter(isIncluded);
  if (paths.length === 0 && scope.paths.length > 0) hint('The config leaves out every file that was named.');
  return { ...scope, paths, corpus: scope.corpus.filter(isIncluded) };
}

async function wholeScope(inputs: string[], flags: RunFlags, project: Project): Promise<Scope> {
  const corpus = withoutReport(await project.find(inputs), inputs, flags);
  return { corpus, paths: ownShard(corpus, flags, project) };
}

async function changedScope(
  changed: string | true,
  inputs: string[],
  flags: RunFlags,
  project: Project,
): Promise<Scope> {
  const [{ Changes }, { commitOf }] = await Promise.all([
    import('../../../workspace/changes/index.js'),
    import('../../../workspace/changes/git.js'),
  ]);
  // In `--changed docs`, the word after the flag is a path.
  const isPath = changed !== true && existsSync(changed) && commitOf(changed) === undefined;
  const changes = new Changes(changed === true || isPath ? undefined : changed);
  const named = isPath ? [...inputs, changed] : inputs;
  const found = await project.search(named);
  const corpus = withoutReport(found.paths, named, flags);
  const paths = ownShard(corpus, flags, project).filter((path) => changes.has(path));
  const leftOut = unconvertedHint(found.unconverted.filter((path) => changes.has(path)));
  if (leftOut) hint(leftOut);
  if (paths.length === 0) hint('No document has changed.');
  return { paths, corpus, changes };
}
