import { conflictsAcross } from '../../../workspace/pipeline/across.js';
import type { VerifyTaskOptions } from '../../../workspace/pipeline/verify-task.js';
import type { Project } from '../../../workspace/project.js';
import { hint } from '../../output.js';
import { ownShard, type RunFlags } from './inputs.js';
import type { Scope } from './scope.js';

export interface Comparison {
  /** The files to check: those of the scope, and with `--changed` those that a changed file now contradicts. */
  paths: string[];
  optionsByPath: Map<string, VerifyTaskOptions>;
}

/** Compares all the documents that were named, also when this run reports on only a part of them. */
export async function compareAcross(
  { paths, corpus, changes }: Scope,
  flags: RunFlags,
  project: Project,
): Promise<Comparison> {
  if (corpus.length === 1)
    hint('--across compares the documents that are named, and there is only one. Name their folder.');
  const byPath = await conflictsAcross(corpus, project, flags.jobs);
  const optionsByPath = new Map([...byPath].map(([path, conflicts]) => [path, { conflicts }]));
  if (!changes) return { paths, optionsByPath };
  const meetsChange = (path: string): boolean =>
    (byPath.get(path) ?? []).some(({ related }) => related.some((other) => changes.has(other.path ?? path)));
  const changed = new Set(paths);
  return {
    paths: ownShard(corpus, flags, project).filter((path) => changed.has(path) || meetsChange(path)),
    optionsByPath,
  };
}
