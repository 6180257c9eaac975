import { ClarityGateError } from '../../../document/errors.js';
import type { Verdict } from '../../../format/model.js';
import { documentStatus } from '../../../workflow/lifecycle/status.js';
import { openProject, type Project, type ProjectOptions } from '../../../workspace/project.js';
import { EXIT, hint, print } from '../../output.js';
import { faultReason, readOrFault } from './reading.js';

export type CheckIngestableOptions = ProjectOptions & { strict?: boolean };

export async function run(paths: string[], options: CheckIngestableOptions): Promise<void> {
  const project = await openProject({ ...options, onHint: hint });
  const found = await project.find(paths, 'cgd');
  let all = found.length > 0;
  for (const path of found) {
    const { ingestable, reasons } = await verdictOn(path, project, options);
    all &&= ingestable;
    for (const reason of reasons) hint(`${path}: ${reason}`);
  }
  if (!all) process.exitCode = EXIT.blocked;
  await print(`${all}\n`);
}

async function verdictOn(path: string, project: Project, { strict }: CheckIngestableOptions): Promise<Verdict> {
  const file = await readOrFault(path);
  if (file instanceof ClarityGateError) return { ingestable: false, reasons: [faultReason(file)] };
  if (!strict) return documentStatus(file, project.today);
  const { strictVerdict } = await import('../../../workflow/lifecycle/strict-verdict.js');
  return strictVerdict(file, await project.contextFor(path));
}
