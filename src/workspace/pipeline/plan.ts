import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { STANDARD_INPUT } from '../read.js';

const SAMPLED_FILES = 64;
/** Opening and reporting a file costs about as much as checking this many bytes. */
const BYTES_PER_FILE = 500;
/** A thread loads and warms up its own copy of the rules, which takes megabytes of text to earn back. */
const BYTES_PER_THREAD = 4_000_000;
/** Each costs memory, and one thread writes the report for all. */
const MOST_THREADS = 8;
const BATCH = { bytes: 100_000, files: 100, perThread: 4 };

export interface Plan {
  /** With the main one. */
  threads: number;
  batchSize: number;
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

function meanSize(paths: readonly string[]): number {
  const step = Math.max(1, Math.floor(paths.length / SAMPLED_FILES));
  const sample = paths.filter((_, index) => index % step === 0);
  return sample.reduce((sum, path) => sum + sizeOf(path), 0) / sample.length;
}

/** `jobs` is the user's choice of threads; without it, there are as many as the work pays for. */
export function planRun(paths: readonly string[], effort: number, jobs?: number): Plan {
  // Only the main thread can read standard input.
  if (paths.length < 2 || paths.includes(STANDARD_INPUT)) return { threads: 1, batchSize: 1 };
  const perFile = meanSize(paths) * effort + BYTES_PER_FILE;
  const worthwhile = Math.floor((perFile * paths.length) / BYTES_PER_THREAD);
  const threads = Math.max(
    1,
    Math.min(paths.length, jobs ?? Math.min(worthwhile, availableParallelism(), MOST_THREADS)),
  );
  const batchSize = Math.min(BATCH.bytes / perFile, BATCH.files, paths.length / threads / BATCH.perThread);
  return { threads, batchSize: Math.ceil(batchSize) };
}
