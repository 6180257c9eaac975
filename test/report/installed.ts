import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { CLI, PROJECT, sandbox } from '../support/cli.js';

/** A user's project with the package as a dev dependency. Its commands cannot reach a registry. */
export function installed(files: Record<string, string | Uint8Array> = {}) {
  const box = sandbox({ 'package.json': '{"private":true}', '.gitignore': 'node_modules\n', ...files });
  mkdirSync(box.path('node_modules/.bin'), { recursive: true });
  symlinkSync(PROJECT, box.path('node_modules/clarity-gate-ts'));
  symlinkSync(CLI, box.path('node_modules/.bin/clarity-gate'));
  const env = {
    PATH: process.env.PATH,
    HOME: box.path('node_modules/.home'),
    GIT_CONFIG_NOSYSTEM: '1',
    ...Object.fromEntries(
      ['AUTHOR', 'COMMITTER'].flatMap((role) => [
        [`GIT_${role}_NAME`, 'Test'],
        [`GIT_${role}_EMAIL`, 'test@example.com'],
      ]),
    ),
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };
  const sh = (script: string, more = {}) =>
    spawnSync('sh', ['-ec', script], { cwd: box.dir, encoding: 'utf8', env: { ...env, ...more } });
  return { ...box, sh };
}
