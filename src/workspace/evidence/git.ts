import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { isoDateOf } from '../../document/calendar.js';
import { ClarityGateError } from '../../document/errors.js';
import { gitConnector } from '../../evidence/connectors/git.js';
import type { Connector } from '../../evidence/model.js';
import { displayPath } from '../read.js';

/** No word of a document reaches git: it lists all tags and paths once, and claims are looked up in those lists. */
export async function openGitConnector(root: string): Promise<Connector> {
  await git(root, 'rev-parse', '--git-dir');
  let tags: Promise<Map<string, string[]>> | undefined;
  let paths: Promise<Set<string>> | undefined;
  return gitConnector({ tags: () => (tags ??= listTags(root)), paths: () => (paths ??= listPaths(root)) });
}

async function listTags(root: string): Promise<Map<string, string[]>> {
  const listing = await git(
    root,
    'for-each-ref',
    '--format=%(refname:lstrip=2) %(creatordate:iso-strict)',
    'refs/tags',
  );
  return new Map(
    Array.from(listing.matchAll(/^(\S+) (\S+)$/gm), ([, name = '', instant = '']) => [
      name,
      [instant.slice(0, 10), isoDateOf(new Date(instant))],
    ]),
  );
}

async function listPaths(root: string): Promise<Set<string>> {
  const paths = new Set<string>();
  for (const file of (await git(root, 'ls-files', '-z')).split('\0')) {
    for (let path = file; path !== '' && !paths.has(path); path = path.slice(0, Math.max(0, path.lastIndexOf('/'))))
      paths.add(path);
  }
  return paths;
}

async function git(root: string, ...args: string[]): Promise<string> {
  try {
    return (
      await promisify(execFile)('git', ['-c', 'core.fsmonitor=false', ...args], { cwd: root, maxBuffer: 2 ** 30 })
    ).stdout;
  } catch (error) {
    const cause = (error as { stderr?: string }).stderr?.trim().split('\n')[0] || 'git is not installed';
    throw new ClarityGateError(
      `The git connector cannot run here (${cause}). Run it in a repository, or leave out --connector git.`,
      { path: displayPath(root) },
    );
  }
}
