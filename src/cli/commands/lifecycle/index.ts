import { Option } from 'commander';
import { todayOption, withProjectOptions, type DefineCommand } from '../../options.js';
import type { CheckIngestableOptions } from './check-ingestable.js';
import { withChunkOptions } from './chunk-options.js';
import type { DemoteOptions } from './demote.js';
import type { ExportOptions } from './export.js';
import type { HashOptions } from './hash.js';
import type { PromoteOptions } from './promote.js';
import type { StatusOptions } from './status.js';

const DRY_RUN = ['--dry-run', 'show the change as a diff, and write nothing'] as const;

/** For commands where the date does not matter, so that a script can pass it to all alike. */
const unusedToday = (): Option => todayOption().hideHelp();

const status: DefineCommand = (program) => {
  withProjectOptions(program.command('status [paths...]'))
    .description('show where each CGD stands')
    .addOption(new Option('--format <name>', 'the output format').choices(['text', 'json']).default('text'))
    .action(async (paths: string[], options: StatusOptions) => (await import('./status.js')).run(paths, options));
};

const checkIngestable: DefineCommand = (program) => {
  withProjectOptions(program.command('check-ingestable [paths...]'))
    .description('print true if every document is reviewed and unchanged, else false')
    .option('--strict', 'warnings and findings of the nine points also hold a document back')
    .action(async (paths: string[], options: CheckIngestableOptions) =>
      (await import('./check-ingestable.js')).run(paths, options),
    );
};

const promote: DefineCommand = (program) => {
  program
    .command('promote <file>')
    .description('make a reviewed CGD a Source of Truth')
    .requiredOption('--owner <name>', 'the person or team that answers for it')
    .requiredOption('--version <text>', "the document's version, such as 1.0")
    .option('--promoted-by <name>', "who promotes it (default: git's user name, or the owner)")
    .option(...DRY_RUN)
    .addOption(todayOption())
    .action(async (path: string, options: PromoteOptions) => (await import('./promote.js')).run(path, options));
};

const demote: DefineCommand = (program) => {
  program
    .command('demote <file>')
    .description('turn a Source of Truth back into a CGD, and archive its table')
    .requiredOption('--reason <text>', 'why it is demoted')
    .option(...DRY_RUN)
    .addOption(todayOption())
    .action(async (path: string, options: DemoteOptions) => (await import('./demote.js')).run(path, options));
};

const exportDocuments: DefineCommand = (program) => {
  withChunkOptions(withProjectOptions(program.command('export [paths...]')))
    .description('write the chunks of reviewed CGDs, or redacted copies')
    .option('--redact-exclusions', 'put [REDACTED] in place of each excluded part')
    .option('-o, --output <path>', 'a file, or a folder for several copies (default: standard output)')
    .action(async (paths: string[], options: ExportOptions) => (await import('./export.js')).run(paths, options));
};

const hash: DefineCommand = (program) => {
  program
    .command('hash <file>')
    .description("print a CGD's hash, or check or store it")
    .addOption(new Option('--verify', 'compare it with the stored hash').conflicts('write'))
    .option('--write', 'store it, and so vouch for every change since the review')
    .option('--dry-run', 'with --write: show the change as a diff, and write nothing')
    .addOption(unusedToday())
    .action(async (path: string, options: HashOptions) => (await import('./hash.js')).run(path, options));
};

const claimId: DefineCommand = (program) => {
  program
    .command('claim-id <text> <location>')
    .description('print the id of a claim at a location such as pricing/1')
    .addOption(unusedToday())
    .action(async (text: string, location: string) => (await import('./claim-id.js')).run(text, location));
};

export const LIFECYCLE_COMMANDS: DefineCommand[] = [
  status,
  checkIngestable,
  promote,
  demote,
  exportDocuments,
  hash,
  claimId,
];
