import { InvalidArgumentError, type Command } from 'commander';
import { wholeNumber } from '../../options.js';

const CONNECTOR_NAMES = ['git'];

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function connector(name: string, earlier?: string[]): string[] {
  if (!CONNECTOR_NAMES.includes(name)) throw new InvalidArgumentError(`Choose from: ${CONNECTOR_NAMES.join(', ')}.`);
  return repeated(name, earlier);
}

/** Adds the flags of `EvidenceOptions`. Each takes one value, so that the paths after it stay the command's own. */
export function withEvidenceOptions(command: Command): Command {
  return command
    .option('--evidence <path>', 'a file, folder or glob of sources to hold claims against (repeatable)', repeated)
    .option('--min-sources <count>', 'how many different sources must bear a claim out (default: 1)', wholeNumber(1))
    .option('--connector <name>', `also ask a connector (repeatable): ${CONNECTOR_NAMES.join(', ')}`, connector);
}
