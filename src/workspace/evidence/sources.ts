import { statSync } from 'node:fs';
import { join } from 'node:path';
import { glob, isDynamicPattern } from 'tinyglobby';
import { ClarityGateError } from '../../document/errors.js';
import type { EvidenceSource } from '../../evidence/matcher.js';
import { displayPath, readTextFile } from '../read.js';
import { assertSourceSize } from './cited-files.js';

const EXTENSIONS = 'md,markdown,mdx,txt,csv,tsv,json,jsonl,ndjson';
const SEARCH = { ignore: ['**/node_modules/**'], followSymbolicLinks: false, expandDirectories: false };

/** Reads the files, folders and globs of `--evidence`. One that names nothing is an error, never an empty source. */
export async function readSources(patterns: readonly string[]): Promise<EvidenceSource[]> {
  const paths = (await Promise.all(patterns.map(expand))).flat().map(displayPath);
  return [...new Set(paths)].map((path) => readTextFile(path, assertSourceSize));
}

async function expand(pattern: string): Promise<string[]> {
  const stats = statSync(pattern, { throwIfNoEntry: false });
  if (stats?.isFile() && stats.size === 0)
    throw new ClarityGateError('This source is empty. Save it again, or leave it out.', { path: pattern });
  if (stats && !stats.isDirectory()) return [pattern];
  const found = stats
    ? (await glob(`**/*.{${EXTENSIONS}}`, { ...SEARCH, cwd: pattern, caseSensitiveMatch: false })).map((file) =>
        join(pattern, file),
      )
    : isDynamicPattern(pattern)
      ? await glob(pattern, SEARCH)
      : [];
  if (found.length === 0) {
    throw new ClarityGateError(
      `No evidence was found here. Give --evidence a file, or a folder or glob with files of these kinds: ${EXTENSIONS.replaceAll(',', ', ')}.`,
      { path: pattern },
    );
  }
  return found.sort();
}
