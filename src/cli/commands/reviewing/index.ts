import { Option } from 'commander';
import { withProjectOptions, type DefineCommand } from '../../options.js';
import { withModelOptions } from '../agents/model-options.js';
import { withEvidenceOptions } from '../evidence/options.js';
import { reviewCommand } from '../review/index.js';
import type { ApplyFlags } from './apply-hitl.js';
import type { ProcessFlags } from './process.js';
import type { QueueFlags } from './queue.js';

const processCommand: DefineCommand = (program) => {
  const command = program
    .command('process <paths...>')
    .description('mark the claims of a draft and write its CGD, or update a CGD in place')
    .option('-o, --output <file|dir>', 'where the CGD goes (default: x.cgd.md beside x.md)')
    .option('--hitl-queue <file>', 'also write the pending claims to a review queue')
    .option('--findings <file>', "also queue an outside reader's findings (JSON; - for standard input)")
    .option('--dry-run', 'print a diff and write nothing')
    .option('--sign-off <name>', 'answer the sign-off claim, and no other, as this person')
    .option('--force', 'overwrite a CGD that holds edits of its own');
  withModelOptions(withProjectOptions(withEvidenceOptions(command))).action(
    async (paths: string[], flags: ProcessFlags) => (await import('./process.js')).run(paths, flags),
  );
};

const queue: DefineCommand = (program) => {
  const command = program
    .command('queue [paths...]')
    .description('write the pending claims of CGDs to a review queue, riskiest first')
    .option('-o, --output <file>', 'the queue: YAML, or .csv for a spreadsheet (default: YAML on standard output)')
    .addOption(
      new Option('--separator <sign>', 'between cells; Excel expects ";" where numbers have a decimal comma').choices([
        ',',
        ';',
      ]),
    );
  withProjectOptions(command).action(async (paths: string[], flags: QueueFlags) =>
    (await import('./queue.js')).run(paths, flags),
  );
};

const applyHitl: DefineCommand = (program) => {
  const command = program
    .command('apply-hitl')
    .argument('<file>', 'a review queue, YAML or CSV; or, with --responses, a CGD')
    .description("apply a reviewer's answers, and seal the documents again")
    .option('--reviewer <name>', "who gave the answers (default: git's user name)")
    .option('--responses <file>', 'the answers for one CGD: a queue, or a short list of responses')
    .option('--dry-run', 'print a diff and write nothing')
    .option('--force', 'apply an expired queue, and let a yes overrule a refutation');
  withProjectOptions(command).action(async (file: string, flags: ApplyFlags) =>
    (await import('./apply-hitl.js')).run(file, flags),
  );
};

export const REVIEWING_COMMANDS: DefineCommand[] = [processCommand, reviewCommand, queue, applyHitl];
