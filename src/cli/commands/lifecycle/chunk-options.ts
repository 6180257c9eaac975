import type { Command } from 'commander';
import { DEFAULT_MAX_CHARS, LEAST_MAX_CHARS } from '../../../workflow/chunks/model.js';
import { wholeNumber } from '../../options.js';

export interface ChunkOptions {
  chunks?: boolean;
  maxChars?: number;
  since?: string;
}

/** Adds the flags of `ChunkOptions`. */
export function withChunkOptions(command: Command): Command {
  return command
    .option('--chunks', 'write JSON Lines of chunks for the documents that pass the gate')
    .option(
      '--max-chars <count>',
      `the size limit of a chunk's text (default: ${DEFAULT_MAX_CHARS})`,
      wholeNumber(LEAST_MAX_CHARS),
    )
    .option('--since <manifest>', 'give only what to add and delete since the run that wrote this file, and update it');
}
