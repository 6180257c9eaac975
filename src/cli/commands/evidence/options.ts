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

/** The words after each `--evidence PATH`, up to the next flag. */
function wordsAfterEvidence(words: readonly string[]): string[] {
  return words.flatMap((word, index) => {
    if (word !== '--evidence') return [];
    const rest = words.slice(index + 2);
    const end = rest.findIndex((next) => next.startsWith('-'));
    return end < 0 ? rest : rest.slice(0, end);
  });
}

/**
 * In `verify plan.md --evidence data/*` the shell gives the flag several paths. In `verify --evidence data plan.md`
 * no document comes before it, so it takes one.
 */
function takeFurtherSources(command: Command): void {
  const words = command.parent?.args ?? [];
  const sources = wordsAfterEvidence(words);
  const paths = command.processedArgs[0] as string[];
  const first = words.indexOf('--evidence');
  if (sources.length === 0 || sources.length >= paths.length || !words.slice(1, first).includes(paths[0] ?? '')) return;
  for (const source of sources) paths.splice(paths.lastIndexOf(source), 1);
  command.setOptionValue('evidence', [...(command.getOptionValue('evidence') as string[]), ...sources]);
}

/** Adds the flags of `EvidenceOptions` to a command whose first argument is its paths. */
export function withEvidenceOptions(command: Command): Command {
  return command
    .option('--evidence <paths>', 'files, folders or globs of sources; name the documents before it', repeated)
    .option('--min-sources <count>', 'how many different sources must bear a claim out (default: 1)', wholeNumber(1))
    .option('--connector <name>', `also ask a connector (repeatable): ${CONNECTOR_NAMES.join(', ')}`, connector)
    .hook('preAction', takeFurtherSources);
}
