import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const TODAY = '2026-12-21';
export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(PROJECT, 'dist/cli.js');

const folders: string[] = [];
afterAll(() => folders.forEach((dir) => rmSync(dir, { recursive: true, force: true })));

// Neither the machine's git user nor its colour settings may reach a test.
const ENV = { ...process.env, FORCE_COLOR: '', NO_COLOR: '', GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };

/** A scratch folder with these files, in which the built command line runs. It is removed after the test file. */
export function sandbox(files: Record<string, string | Uint8Array> = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'clarity-gate-')));
  folders.push(dir);
  const path = (name: string) => join(dir, name);
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  const read = (name: string) => readFileSync(path(name), 'utf8');
  const exec = (args: string[], { input = '' as string | Uint8Array, env = {} } = {}) =>
    spawnSync(process.execPath, [CLI, ...args], {
      cwd: dir,
      encoding: 'utf8',
      input,
      env: { ...ENV, ...env },
      maxBuffer: 2 ** 30,
    });
  for (const [name, content] of Object.entries(files)) write(name, content);

  return {
    dir,
    path,
    write,
    read,
    bytes: (name: string) => readFileSync(path(name)),
    edit: (name: string, change: (text: string) => string) => write(name, change(read(name))),
    /** Runs exactly these arguments. */
    exec,
    /** Runs a command as of TODAY. */
    run: (...args: string[]) => exec([...args, '--today', TODAY]),
    json: (...args: string[]) => JSON.parse(exec([...args, '--today', TODAY, '--format', 'json']).stdout),
    /** Starts a command and does not wait for it. */
    start: (args: string[], env = {}) => spawn(process.execPath, [CLI, ...args], { cwd: dir, env: { ...ENV, ...env } }),
  };
}
