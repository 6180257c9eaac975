import { readFileSync, statSync } from 'node:fs';
import { ClarityGateError } from '../../document/errors.js';
import { MAX_BYTES } from '../../document/limits.js';
import { Cache, digest } from '../cache.js';
import { loadDocument, reportedPath } from '../load.js';
import type { Project } from '../project.js';
import { STANDARD_INPUT } from '../read.js';
import { claimsTask } from './claims-task.js';
import { factsTask } from './facts-task.js';
import type { Task } from './task.js';
import { verifyTask } from './verify-task.js';

const TASKS = { verify: verifyTask, claims: claimsTask, facts: factsTask };

export type TaskName = keyof typeof TASKS;
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]['run']>>;

/** What to do with each file. It is plain data, so it can cross threads. */
export interface Job<Name extends TaskName = TaskName> {
  task: Name;
  options: Parameters<(typeof TASKS)[Name]['run']>[2];
  /** What some files get on top of `options`, by path. */
  optionsByPath?: ReadonlyMap<string, Job<Name>['options']>;
  stdinName?: string;
}

export function taskOf({ task }: Job): Task<Job['options'], unknown> {
  return TASKS[task];
}

/** Undefined for what is never cached: a pipe, or a file that cannot be read or is too large to be. */
function contentDigest(path: string): string | undefined {
  if (path === STANDARD_INPUT) return undefined;
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= MAX_BYTES ? digest(readFileSync(path)) : undefined;
  } catch {
    return undefined;
  }
}

/** A fault of one file becomes its result, and the rest go on. One of the whole run has no code, and ends it. */
function asFileFault(error: unknown): ClarityGateError {
  const isOurs = error instanceof ClarityGateError;
  if (isOurs && error.code !== undefined) return error;
  if (isOurs || process.env.CLARITY_GATE_DEBUG) throw error;
  return new ClarityGateError(
    `Internal error, so this file was not checked: ${String(error)}. Please report it; CLARITY_GATE_DEBUG=1 shows where it arose.`,
  );
}

/**
 * Gives a function that does the job on a batch of files. The results are one JSON text: it crosses threads cheaply, and
 * unlike a slice of a document, it does not keep the whole document in memory.
 */
export function batchRunner(job: Job, project: Project): (paths: readonly string[]) => Promise<string> {
  const task = taskOf(job);
  const cache = project.cacheLocation === undefined ? undefined : new Cache(project.cacheLocation);
  const kindOfRun = JSON.stringify([job.task, job.options, project.parser]);

  async function throughCache(path: string): Promise<unknown> {
    const own = job.optionsByPath?.get(path);
    const options = own ? { ...job.options, ...own } : job.options;
    const content = cache && contentDigest(path);
    if (!cache || content === undefined) return task.run(await loadDocument(path, job.stdinName), project, options);
    const slot = `${kindOfRun} ${path}`;
    const key = JSON.stringify([content, project.today, project.settingsFor(path), own]);
    const known = cache.get(slot, key);
    if (known && (await task.stillHolds(known, () => loadDocument(path), project, options))) return known;
    const document = await loadDocument(path);
    const result = await task.run(document, project, options);
    // An edit made meanwhile must not be stored under the old content's key.
    if (task.isSelfContained(document, options) && contentDigest(path) === content) cache.set(slot, key, result);
    return result;
  }

  return async (paths) => {
    const results = [];
    for (const path of paths) {
      try {
        results.push(await throughCache(path));
      } catch (error) {
        results.push(await task.failed(reportedPath(path, job.stdinName), asFileFault(error)));
      }
    }
    return JSON.stringify(results);
  };
}
