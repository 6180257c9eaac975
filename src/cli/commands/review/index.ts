import { Option } from 'commander';
import { wholeNumber, withProjectOptions, type DefineCommand } from '../../options.js';
import { withEvidenceOptions } from '../evidence/options.js';
import type { ReviewFlags } from './review.js';

export const reviewCommand: DefineCommand = (program) => {
  const command = program
    .command('review')
    .argument('[paths...]', 'CGDs, folders, or one review queue')
    .description('answer the pending claims of CGDs, in a browser or at a prompt')
    .option('--reviewer <name>', "who gives the answers (default: git's user name)")
    .option('--queue <file>', "where answers are saved (default: clarity-gate-queue.yaml in the project's folder)")
    .option('--port <number>', 'the port on 127.0.0.1 (default: a free one)', wholeNumber(0, 65535))
    .option('--no-open', 'print the address, and open no browser')
    .addOption(new Option('--terminal', 'answer at a prompt').conflicts('port'));
  withProjectOptions(withEvidenceOptions(command)).action(async (paths: string[], flags: ReviewFlags) =>
    (await import('./review.js')).run(paths, flags),
  );
};
