import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLI, sandbox, TODAY } from '../support/cli.js';
import { frontmatterOf, QUIET_DRAFT } from '../support/review.js';
import { CORRECTED, EVIDENCE, PLAN, QUEUE, reviewable, SURVEY } from './support.js';

test('every answer at the prompt, then the diff, then the gate', () => {
  const box = reviewable();
  const { status, stdout } = box.prompt([
    ...['f', '', CORRECTED, 'Asset register'],
    ...['what', 'r', '', 'u', 'c', '', 'Forecast'],
    ...['e', 'Gate counts', 'd', 'y'],
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Against line \d+, under "Fleet": The fleet has 12 boats/);
  for (const words of ['is unchanged', 'Type one of the letters', 'Refuted', 'Name the source', `+${CORRECTED}`])
    expect(stdout).toContain(words);
  expect(stdout).toContain('1 confirmed, 1 estimated, 1 corrected; CLEAR | REVIEWED, passes the gate');
  const sources = frontmatterOf(box.read('plan.cgd.md'))['hitl-claims'].map(({ source }) => source);
  expect(sources).toEqual(['Forecast', 'Estimate: Gate counts', 'Asset register']);
  expect(existsSync(box.path(QUEUE))).toBe(false);
});

test('input that ends early applies nothing, and the next review goes on from there', () => {
  const box = reviewable();
  const before = box.read('plan.cgd.md');
  expect(box.prompt(['s', 'c', 'Forecast']).stderr).toContain(`Go on with: clarity-gate review ${QUEUE}`);
  expect(box.read('plan.cgd.md')).toBe(before);
  const { stdout } = box.prompt(['r', 'Miscounted', 'c', 'Survey', 'd', 'y'], QUEUE);
  expect(stdout).toContain('2 confirmed, 1 refuted; UNCLEAR | PENDING');
  expect(box.prompt([]).stdout).toMatch(/Refuted earlier.*Your answer\? \(f\) Fix the sentence, \(s\)/s);
});

test('evidence and ignore comments are shown, and answers can go to a spreadsheet', () => {
  const box = reviewable({ survey: SURVEY }, { 'counts.txt': EVIDENCE });
  const { stdout } = box.prompt(['s', 'c', 'd', 'n'], '--evidence', 'counts.txt', '--queue', 'answers.csv');
  expect(stdout).toContain('Reason: fixed by the signed lease');
  expect(stdout).toContain('counts.txt:5: Customer churn was 6% in 2025.');
  expect(stdout).toContain('It says: 82% of passengers travel before nine.');
  expect(box.run('apply-hitl', 'answers.csv', '--reviewer', 'R').stdout).toMatch(/2 confirmed.*1 claim still pending/);
});

test('with nothing to review, it says what to run', () => {
  const drafts = sandbox({ 'plan.md': PLAN });
  const advice = (...paths: string[]) => drafts.run('review', ...paths, '--reviewer', 'R');
  expect(advice('plan.md')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('clarity-gate process plan.md'),
  });
  expect(advice()).toMatchObject({ status: 2, stderr: expect.stringContaining('clarity-gate process') });

  const box = reviewable({ guide: QUIET_DRAFT });
  box.prompt(['c', 'Read it all', 'd', 'y']);
  expect(box.prompt([])).toMatchObject({ status: 0, stdout: 'Nothing is pending in 1 document.\n' });
  box.edit('guide.cgd.md', (cgd) => cgd.replace('north', 'south'));
  expect(box.prompt([])).toMatchObject({ status: 1, stderr: expect.stringContaining('process guide.cgd.md') });
});

test('on a real terminal one key answers, and Enter alone answers nothing', async () => {
  const box = reviewable({ guide: QUIET_DRAFT });
  const command = [process.execPath, CLI, 'review', '--terminal', '--reviewer', 'Reviewer', '--today', TODAY];
  const child = spawn(
    'python3',
    [
      '-c',
      'import pty, sys; pty.spawn(sys.argv[1:])',
      'sh',
      '-c',
      'stty cols 100 rows 40; exec "$@"',
      'sh',
      ...command,
    ],
    {
      cwd: box.dir,
      env: { ...process.env, TERM: 'xterm' },
    },
  );
  const script = [
    [/Decline/, '\r'],
    [/chooses nothing.*Decline/s, 'c'],
    [/What did you check/, 'Read it all\r'],
    [/See the diff/, 'd'],
    [/Not now/, 'y'],
  ] as [RegExp, string][];
  let screen = '';
  child.stdout.on('data', (chunk) => {
    screen += chunk;
    if (!script[0]?.[0].test(screen)) return;
    screen = '';
    child.stdin.write(script.shift()[1]);
  });
  await once(child, 'close');
  expect(script).toEqual([]);
  expect(box.passes('guide')).toBe(true);
});
