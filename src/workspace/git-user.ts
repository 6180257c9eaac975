import { spawnSync } from 'node:child_process';

/** git's `user.name` for the current folder, if git is there and has one. */
export function gitUserName(): string | undefined {
  const { status, stdout } = spawnSync('git', ['config', 'user.name'], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() || undefined : undefined;
}
