import type { Command } from 'commander';
import { ClarityGateError } from '../../../document/errors.js';
import type { ModelOptions } from '../../../workspace/models/endpoint.js';
import type { Model } from '../../../workspace/models/index.js';
import type { Project } from '../../../workspace/project.js';
import { wholeNumber } from '../../options.js';
import { hint } from '../../output.js';

/** Node's fetch waits no longer for a reply to start. */
const MOST_SECONDS = 300;

/** Adds the flags of `ModelOptions`. */
export function withModelOptions(command: Command): Command {
  return command
    .optionsGroup('Second reading (sends the text to a model):')
    .option('--model <provider:name>', 'also ask this model: anthropic:NAME, openai:NAME or ollama:NAME')
    .option('--base-url <url>', "the model's server (default: the provider's)")
    .option('--api-key <key>', 'its key (default: ANTHROPIC_API_KEY, OPENAI_API_KEY or OLLAMA_API_KEY)')
    .option('--model-timeout <seconds>', 'how long to wait for a reply (default: 120)', wholeNumber(1, MOST_SECONDS));
}

/** Undefined, with nothing loaded, when the flags name no model. */
export async function chosenModel(project: Project, flags: ModelOptions): Promise<Model | undefined> {
  if (flags.model !== undefined)
    return (await import('../../../workspace/models/index.js')).openModel(project, flags, hint);
  if ((flags.apiKey ?? flags.baseUrl ?? flags.modelTimeout) === undefined) return undefined;
  throw new ClarityGateError('--api-key, --base-url and --model-timeout are for a model. Add --model PROVIDER:NAME.');
}
