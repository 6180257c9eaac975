import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { sandbox } from '../support/cli.js';

export const CALM = '# Notes\n\nThe kettle is in the kitchen.\n';
export const FORECAST = 'Our revenue will reach $40M by 2031.';
export const OTHER_FORECAST = 'Our customer base will grow to 90,000 users by 2030.';
export const RULE = 'unmarked-projection';
export const CONFIG = 'clarity-gate.config.yaml';

export const page = (...paragraphs: string[]) => `${['# Company', ...paragraphs].join('\n\n')}\n`;

/** A reviewed CGD whose hash matches. The body must already be in canonical form. */
export function sealed(body = CALM) {
  const before = [
    'clarity-gate-version: 2.1',
    'processed-date: 2026-11-02',
    'processed-by: automated',
    'clarity-status: CLEAR',
    'hitl-status: REVIEWED',
    'hitl-pending-count: 0',
    'points-passed: 1-9',
    '',
  ].join('\n');
  const after = `hitl-claims: []\n---\n\n${body}`;
  const hash = createHash('sha256').update(`${before}${after}`).digest('hex');
  return `---\n${before}document-sha256: ${hash}\n${after}\n<!-- CLARITY_GATE_END -->\nClarity Gate: CLEAR | REVIEWED\n`;
}

type Box = ReturnType<typeof sandbox>;

export const pathsOf = (box: Box, ...args: string[]): string[] =>
  box.json('verify', '--only', 'format', ...args).files.map(({ path }) => path);

/** Each finding as `path:line`. */
export const placesOf = (box: Box, ...args: string[]): string[] =>
  box.json('verify', ...args).files.flatMap(({ path, findings }) => findings.map(({ line }) => `${path}:${line}`));

export const calmFiles = (...names: string[]) => Object.fromEntries(names.map((name) => [name, CALM]));

/** A sandbox whose files are committed on `main`. */
export function repository(files: Parameters<typeof sandbox>[0]) {
  const box = sandbox(files);
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: box.dir,
      env: { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' },
      stdio: 'pipe',
    });
  const commit = () => {
    git('add', '--all');
    git('commit', '--message', 'Change');
  };
  git('init', '--initial-branch', 'main');
  commit();
  return { ...box, git, commit };
}
