import { statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { ClarityGateError } from '../../../document/errors.js';
import { countOf } from '../../../document/escaping.js';
import { redactExclusions } from '../../../workflow/lifecycle/redact.js';
import { openProject } from '../../../workspace/project.js';
import { STANDARD_INPUT } from '../../../workspace/read.js';
import { followLinks, writeTextFile } from '../../../workspace/write.js';
import { EXIT, hint, print } from '../../output.js';
import type { ExportOptions } from './export.js';
import { readOrFault } from './reading.js';
import { attempt } from './rewrite.js';

export async function exportRedacted(patterns: string[], options: ExportOptions): Promise<void> {
  const { output } = options;
  const project = await openProject({ ...options, onHint: hint });
  const paths = await project.find(patterns, 'cgd');
  const targets = targetsOf(paths, output === STANDARD_INPUT ? undefined : output);
  for (const [index, path] of paths.entries()) {
    const file = await readOrFault(path);
    if (file instanceof ClarityGateError) {
      hint(file.describe());
      process.exitCode = EXIT.blocked;
      continue;
    }
    const text = attempt(path, () => redactExclusions(file, project.today));
    if (text === undefined) continue;
    const target = targets[index];
    if (target === undefined) await print(text);
    else {
      await writeTextFile(target, text, file.encoding);
      hint(`Wrote ${target}.`);
    }
  }
}

/** Where each copy goes; none for standard output. In a folder, the copies keep their places relative to each other. */
function targetsOf(paths: readonly string[], output: string | undefined): string[] {
  const several = `There are ${countOf(paths.length, 'document')} to export. Give -o a folder for the copies.`;
  if (output === undefined) {
    if (paths.length > 1) throw new ClarityGateError(several);
    return [];
  }
  const existing = statSync(output, { throwIfNoEntry: false });
  const isFolder = existing?.isDirectory() ?? (/[\\/]$/.test(output) || (paths.length > 1 && !/\.md$/i.test(output)));
  if (!isFolder && paths.length > 1) throw new ClarityGateError(several);
  if (isFolder && paths.includes(STANDARD_INPUT))
    throw new ClarityGateError('Standard input has no name. Give -o a file.');
  const base = commonFolder(paths);
  const targets = paths.map((path) => (isFolder ? join(output, relative(base, path)) : output));
  const originals = new Set(paths.map(followLinks));
  const clash = targets.find((target) => originals.has(followLinks(target)));
  if (clash === undefined) return targets;
  throw new ClarityGateError('A copy would replace this original, and lose its excluded text. Give -o another place.', {
    path: clash,
  });
}

function commonFolder(paths: readonly string[]): string {
  let folder = dirname(resolve(paths[0] ?? '.'));
  for (const path of paths) {
    while (relative(folder, path).startsWith(`..${sep}`)) folder = dirname(folder);
  }
  return folder;
}
