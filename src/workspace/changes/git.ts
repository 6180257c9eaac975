import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ClarityGateError } from '../../document/errors.js';
import { realPath } from '../paths.js';
import { hunksByPath, WHOLE_FILE, type Hunk } from './patch.js';

/** Pinned, so that no setting of the user's changes what is parsed. */
const DIFF = ['-c', 'core.quotePath=false', 'diff', '--find-renames', '--diff-filter=d', '--ignore-submodules'];
const PATCH = ['--unified=0', '--inter-hunk-context=0', '--no-prefix', '--no-color', '--no-ext-diff', '--no-textconv'];

function runGit(args: string[], cwd?: string): { output?: string; complaint: string } {
  const env = { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_DIFF_OPTS: undefined };
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd, env, encoding: 'utf8', maxBuffer: Infinity });
  if (error) throw new ClarityGateError(`--changed needs git, which cannot be run (${error.message}). Install it.`);
  return { output: status === 0 ? stdout : undefined, complaint: stderr.trim() };
}

function git(args: string[], cwd?: string): string {
  const { output, complaint } = runGit(args, cwd);
  if (output !== undefined) return output;
  throw new ClarityGateError(`--changed needs a git work tree that git can read. git says: ${complaint}`);
}

export function commitOf(ref: string): string | undefined {
  return runGit(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]).output?.trim();
}

/** Where this branch left `ref`, so that what others did there since does not count as ours. */
function baseOf(ref: string | undefined): string {
  // Before the first commit, everything is new: compare with the empty tree.
  if (ref === undefined) return commitOf('HEAD') ?? git(['hash-object', '-t', 'tree', '--stdin']).trim();
  const commit = commitOf(ref);
  if (commit === undefined) {
    throw new ClarityGateError(`git knows no commit "${ref}". Check the name; in CI, fetch that branch first.`);
  }
  const base = runGit(['merge-base', commit, 'HEAD']).output?.trim();
  if (base !== undefined) return base;
  throw new ClarityGateError(
    `"${ref}" and HEAD share no history here. In a shallow clone, fetch more of it: git fetch --unshallow.`,
  );
}

export interface GitChanges {
  /** The top of the work tree. */
  top: string;
  /** By absolute path. */
  files: Map<string, readonly Hunk[]>;
}

/** What differs in the work tree, whether it is committed since `ref`, staged, unstaged or untracked. */
export function gitChanges(ref: string | undefined): GitChanges {
  const top = realPath(git(['rev-parse', '--show-toplevel']).replace(/\n$/, ''));
  const base = baseOf(ref);
  const names = (args: string[]): string[] => git(args, top).split('\0').slice(0, -1);
  const hunks = hunksByPath(git([...DIFF, ...PATCH, base, '--'], top));
  const files = new Map<string, readonly Hunk[]>();
  for (const name of names([...DIFF, '--name-only', '-z', base, '--'])) {
    files.set(join(top, name), hunks.get(name) ?? WHOLE_FILE);
  }
  for (const name of names(['ls-files', '--others', '--exclude-standard', '-z']))
    files.set(join(top, name), WHOLE_FILE);
  return { top, files };
}
