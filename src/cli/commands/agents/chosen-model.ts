import { ClarityGateError } from '../../../document/errors.js';
import type { ModelOptions } from '../../../workspace/models/endpoint.js';
import type { Model } from '../../../workspace/models/index.js';
import type { Project } from '../../../workspace/project.js';
import { hint } from '../../output.js';

/** Undefined, with nothing loaded, when the flags name no model. */
export async function chosenModel(project: Project, flags: ModelOptions): Promise<Model | undefined> {
  if (flags.model !== undefined)
    return (await import('../../../workspace/models/index.js')).openModel(project, flags, hint);
  if ((flags.apiKey ?? flags.baseUrl ?? flags.modelTimeout) === undefined) return undefined;
  throw new ClarityGateError('--api-key, --base-url and --model-timeout are for a model. Add --model PROVIDER:NAME.');
}
