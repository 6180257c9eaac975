import type { PlacedFinding } from '../../../workflow/process/outside-findings.js';
import type { Source } from '../../../workflow/settings.js';
import type { ModelOptions } from '../../../workspace/models/endpoint.js';
import type { ProcessJob } from '../../../workspace/process-plan.js';
import type { Project } from '../../../workspace/project.js';
import { chosenModel } from './chosen-model.js';

export interface OutsideFlags extends ModelOptions {
  findings?: string;
}

/** Gives a function for what `--findings` and `--model` add to a document. */
export async function openOutsideReaders(
  project: Project,
  flags: OutsideFlags,
  jobs: readonly ProcessJob[],
): Promise<(source: Source) => Promise<PlacedFinding[]>> {
  const paths = jobs.map(({ path }) => path);
  const { findings: file } = flags;
  const listed = file === undefined ? undefined : await (await import('./findings-file.js')).openFindings(file, paths);
  const model = await chosenModel(project, flags);
  return async (source) => {
    // The quotes come first: a wrong one should not cost a model's reading.
    const quoted = listed?.(source, await project.contextFor(source.path)) ?? [];
    return model ? [...quoted, ...(await model.findingsIn(source))] : quoted;
  };
}
