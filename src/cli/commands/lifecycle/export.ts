import { ClarityGateError } from '../../../document/errors.js';
import { openProject, type ProjectOptions } from '../../../workspace/project.js';

export type ExportOptions = ProjectOptions & { redactExclusions?: boolean; output?: string };

/** Each kind of export has a file of its own, with a function of the project, the paths found and the options. */
export async function run(paths: string[], options: ExportOptions): Promise<void> {
  if (!options.redactExclusions) throw new ClarityGateError('Say what to export: add --redact-exclusions.');
  const { exportRedacted } = await import('./export-redacted.js');
  const project = await openProject(options);
  await exportRedacted(project, await project.find(paths, 'cgd'), options);
}
