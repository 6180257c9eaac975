import { Option } from 'commander';
import { todayOption, wholeNumber, type DefineCommand } from '../../options.js';

const ROOT_HELP = "the project's folder (default: the config's, or the current one)";
const CONFIG_HELP = 'the config file (default: the nearest clarity-gate.config.yaml)';

const cite: DefineCommand = (program) => {
  program
    .command('cite')
    .description('print a citation that pins lines of a file by their hash')
    .argument('<places...>', 'path:3-9, path:12 or path#L3-L9')
    .option('--root <folder>', ROOT_HELP)
    .option('--config <file>', CONFIG_HELP)
    .addOption(todayOption().hideHelp())
    .action(async (places: string[], options: object) => (await import('./cite.js')).run(places, options));
};

const anchor: DefineCommand = (program) => {
  program
    .command('anchor [arguments...]')
    .usage('<file|url> "<quote>" [options]\n       clarity-gate anchor --check [documents...] [options]')
    .description('record an exact quote in sources.yaml, or check the recorded ones for drift')
    .option('--check', 'report each anchor as unchanged, changed or gone, with the documents that cite it')
    .option('--strict', 'with --check: fail unless every anchor is unchanged')
    .option('--online', 'fetch web pages')
    .option('--allow-private', 'with --online: also fetch from private and loopback addresses')
    .option('--timeout <seconds>', 'how long to wait for a page (default: 15)', wholeNumber(1, 600))
    .addOption(new Option('--format <name>', 'the output format').choices(['text', 'json']))
    .option('--root <folder>', ROOT_HELP)
    .option('--config <file>', CONFIG_HELP)
    .addOption(todayOption())
    .action(async (words: string[], options: object) => (await import('./anchor.js')).run(words, options));
};

export const EVIDENCE_COMMANDS: DefineCommand[] = [cite, anchor];
