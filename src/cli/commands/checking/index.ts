import { withProjectOptions, type DefineCommand } from '../../options.js';

const verify: DefineCommand = (program) => {
  withProjectOptions(program.command('verify [paths...]'))
    .description('check documents: the nine points, and the format of a CGD')
    .option('--format <name>', 'the report format')
    .option('--only <checks>', 'format or points')
    .option('--strict', 'warnings block too')
    .action(async (paths: string[], options: object) => (await import('./verify.js')).run(paths, options));
};

const claims: DefineCommand = (program) => {
  withProjectOptions(program.command('claims [paths...]'))
    .description('list the claims, with a coverage score')
    .option('--format <name>', 'text or json')
    .option('--all', 'list every sentence')
    .action(async (paths: string[], options: object) => (await import('./claims.js')).run(paths, options));
};

export const CHECKING_COMMANDS: DefineCommand[] = [verify, claims];
