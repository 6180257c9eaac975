import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SetError } from './set.js';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/**
 * The findings of the points in each document, and in each planted copy. They are checked in a scratch folder, so that
 * no configuration around the set has a say.
 */
export function verifyAll({ docs, planted }, today) {
  const dir = mkdtempSync(join(tmpdir(), 'clarity-gate-eval-'));
  const copyName = ({ doc }, index) => `planted-copy-${index}${extname(doc)}`;
  try {
    for (const [name, { content }] of docs) writeFileSync(join(dir, name), content);
    planted.forEach((edit, index) =>
      writeFileSync(join(dir, copyName(edit, index)), docs.get(edit.doc).withEdit(edit)),
    );
    const args = [CLI, 'verify', '.', '--format', 'json', '--today', today];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: dir,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (status > 1 || stdout === '') throw new SetError(`verify failed. Has "npm run build" been run?\n${stderr}`);
    const { files } = JSON.parse(stdout);
    for (const { path, kind, findings } of files) {
      const fault = kind === 'draft' && findings.find(({ point, severity }) => !point && severity === 'error');
      if (fault) throw new SetError(`${path} was not checked: ${fault.message}`);
    }
    const byPath = new Map(files.map(({ path, findings }) => [path, findings]));
    const findingsIn = (name) => (byPath.get(name) ?? []).filter(({ point }) => point !== undefined);
    return {
      inDocs: new Map([...docs.keys()].map((name) => [name, findingsIn(name)])),
      inCopies: planted.map((edit, index) => findingsIn(copyName(edit, index))),
    };
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
