import type { Command } from 'commander';
import { wholeNumber } from '../../options.js';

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
