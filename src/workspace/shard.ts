import { createHash } from 'node:crypto';
import { pathFrom } from './paths.js';

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

/** A file's shard follows from its path in the project alone, so it stays put when other files come and go. */
export function inShard(paths: readonly string[], root: string, { index, count }: Shard): string[] {
  const shardOf = (path: string): number =>
    (createHash('sha256').update(pathFrom(root, path).normalize()).digest().readUInt32BE() % count) + 1;
  return paths.filter((path) => shardOf(path) === index);
}
