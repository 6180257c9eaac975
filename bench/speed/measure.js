// Runs a Node program as a process of its own, and says what it used.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CLI, WORK } from './workspace.js';

export const TODAY = '2026-12-21';
const USAGE = fileURLToPath(new URL('usage.cjs', import.meta.url));
/** These change what Node itself does at start, for the peers as for us. */
const UNSET = { NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined, NODE_COMPILE_CACHE: undefined };

export class BenchError extends Error {}

/** The arguments for one of our commands. */
export const ours = (...args) => [CLI, ...args, '--today', TODAY];

/** The arguments for one of the small programs in probes/. */
export const probe = (name, ...args) => [fileURLToPath(new URL(`probes/${name}.js`, import.meta.url)), ...args];

/**
 * Gives the seconds of CPU (on all threads) and of wall time, the peak of memory, and the output. The output must match
 * `shows`, so that a run which did not do the work is never taken for a fast one. `launcher` goes before `node`.
 */
export function measure({ args, cwd = WORK, shows, launcher = [] }) {
  mkdirSync(WORK, { recursive: true });
  const outputPath = join(WORK, 'output.txt');
  const outputFile = openSync(outputPath, 'w');
  const [command, ...rest] = [...launcher, process.execPath, '--require', USAGE, ...args];
  const start = performance.now();
  const run = spawnSync(command, rest, {
    cwd,
    env: { ...process.env, ...UNSET, NO_COLOR: '1' },
    stdio: ['ignore', outputFile, outputFile, 'pipe'],
  });
  const wall = (performance.now() - start) / 1000;
  closeSync(outputFile);
  const output = readFileSync(outputPath, 'utf8');
  if (![0, 1].includes(run.status) || !shows.test(output)) {
    const ending = run.error?.message ?? run.signal ?? `exit code ${run.status}`;
    throw new BenchError(`${args.join(' ')} did not show ${shows} (${ending}). It ended with:\n${output.slice(-1000)}`);
  }
  return { ...JSON.parse(String(run.output[3]).trim().split('\n').at(-1)), wall, output };
}

/** The median of each figure. */
export function medianOf(results) {
  const middle = (key) => results.map((result) => result[key]).sort((a, b) => a - b)[results.length >> 1];
  return { cpu: middle('cpu'), wall: middle('wall'), megabytes: middle('megabytes'), output: results[0].output };
}

/** Runs the programs in turn, several times, so that a slow spell of the machine falls on all of them. */
export function compare(rounds, ...programs) {
  const results = Array.from({ length: rounds }, () => programs.map(measure));
  return programs.map((_, index) => medianOf(results.map((round) => round[index])));
}
