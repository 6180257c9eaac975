import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  watch,
} from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CLI, sandbox, TODAY } from '../support/cli.js';
import { answered, DRAFT, queued } from '../support/review.js';

const PROCESS = ['process', '.', '--hitl-queue', 'queue.yaml', '--today', TODAY];
const APPLY = ['apply-hitl', 'queue.yaml', '--reviewer', 'Reviewer', '--today', TODAY];
const NAMES = Array.from({ length: 6 }, (_, index) => `plan-${index}`);
const DRAFTS = Object.fromEntries(NAMES.map((name) => [`${name}.md`, DRAFT]));
const OUTPUTS = [...NAMES.map((name) => `${name}.cgd.md`), 'queue.yaml'];

const snapshot = (box) =>
  Object.fromEntries(OUTPUTS.flatMap((name) => (existsSync(box.path(name)) ? [[name, box.read(name)]] : [])));

/** The files before and after each command, when nothing goes wrong. One claim of each document is left unanswered. */
function undisturbed() {
  const box = sandbox(DRAFTS);
  box.exec(PROCESS);
  const processed = snapshot(box);
  box.edit('queue.yaml', (queue) =>
    answered(queue, (text) =>
      text.includes('$50M') ? { response: false, correction: 'Revenue is unknown.' } : undefined,
    ),
  );
  const filled = snapshot(box);
  box.exec(APPLY);
  return { process: [PROCESS, {}, processed], apply: [APPLY, filled, snapshot(box)] };
}

/** Kills a command at its nth change to the folder, which aims at the writing and not at the start-up. Says whether it hit. */
async function kill(box, args: string[], moment: number) {
  const child = box.start(args);
  let changes = 0;
  const watcher = watch(box.dir, () => (changes += 1) >= moment && child.kill('SIGKILL'));
  const [, signal] = await once(child, 'exit');
  watcher.close();
  return signal === 'SIGKILL';
}

it.each(['process', 'apply'])(
  '%s, killed 50 times at random, leaves every file whole, and a second run finishes',
  async (command) => {
    const [args, before, after] = undisturbed()[command];
    const moments = fc.sample(fc.integer({ min: 1, max: 30 }), { seed: 3, numRuns: 50 });
    let hits = 0;
    const lane = async (own: number[]) => {
      for (const moment of own) {
        const box = sandbox({ ...DRAFTS, ...before });
        const hit = await kill(box, args, moment);
        hits += Number(hit);
        const now = snapshot(box);
        for (const name of OUTPUTS) expect([before[name], after[name]]).toContain(now[name]);
        if (hit) await once(box.start(args), 'exit');
        expect(snapshot(box)).toEqual(after);
      }
    };
    await Promise.all([0, 1, 2, 3, 4].map((index) => lane(moments.slice(index * 10, index * 10 + 10))));
    expect(hits).toBeGreaterThan(25);
  },
  600_000,
);

it('two applies at once both end well, with every answer applied once', async () => {
  const [args, before, after] = undisturbed().apply;
  const box = sandbox(before);
  const exits = await Promise.all([box.start(args), box.start(args)].map((child) => once(child, 'exit')));
  expect(exits.map(([code]) => code)).toEqual([0, 0]);
  expect(snapshot(box)).toEqual(after);
});

it('a write that fails halfway leaves the old file, and nothing else', () => {
  const box = queued();
  box.answer(() => ({ response: true }));
  const before = box.cgd();
  const limited = spawnSync('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', process.execPath, CLI, ...APPLY], {
    cwd: box.dir,
    encoding: 'utf8',
  });
  expect(limited).toMatchObject({ status: 2, stderr: expect.stringMatching(/^plan.cgd.md: Cannot write this file/) });
  expect(box.cgd()).toBe(before);
  expect(readdirSync(box.dir).sort()).toEqual(['plan.cgd.md', 'plan.md', 'queue.yaml']);
});

it('a read-only file is refused, and modes and links survive', () => {
  const box = queued();
  box.answer(() => ({ response: true }));
  renameSync(box.path('plan.cgd.md'), box.path('real.md'));
  symlinkSync('real.md', box.path('plan.cgd.md'));
  chmodSync(box.path('real.md'), 0o444);
  expect(box.apply()).toMatchObject({ status: 2, stderr: expect.stringContaining('read-only') });

  chmodSync(box.path('real.md'), 0o640);
  expect(box.apply().stdout).toContain('passes the gate');
  expect([lstatSync(box.path('plan.cgd.md')).isSymbolicLink(), statSync(box.path('real.md')).mode & 0o777]).toEqual([
    true,
    0o640,
  ]);

  rmSync(box.path('real.md'));
  box.process('plan.md');
  expect(box.read('real.md')).toContain('hitl-status: PENDING');
});
