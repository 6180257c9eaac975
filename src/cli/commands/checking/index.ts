import { InvalidArgumentError, Option, type Command } from 'commander';
import { REPORT_FORMATS } from '../../../report/formats.js';
import type { Shard } from '../../../workspace/shard.js';
import { wholeNumber, withProjectOptions, type DefineCommand } from '../../options.js';
import type { SkillFlags } from '../agents/install-skill.js';
import { withModelOptions } from '../agents/model-options.js';
import { withEvidenceOptions } from '../evidence/options.js';
import type { ClaimsFlags } from './claims.js';
import type { VerifyFlags } from './verify.js';

const MOST_JOBS = 64;

function shard(text: string): Shard {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give a part and the number of parts, such as 2/8. Parts count from 1.');
}

/** 0.8, 80 and 80% are one share. A bare 1 is all. */
function coverage(text: string): number {
  const [, digits, percentSign] = /^(\d+(?:\.\d+)?|\.\d+)(%)?$/.exec(text) ?? [];
  const value = percentSign || Number(digits) > 1 ? Number(`${digits}e-2`) : Number(digits);
  if (value <= 1) return value;
  throw new InvalidArgumentError('Give a share such as 0.8, 80 or 80%.');
}

/** Adds the flags of `RunFlags`. */
function withRunOptions(command: Command): Command {
  command
    .argument('[paths...]', 'files, folders, globs, or - for standard input (default: the current folder)')
    .option('-o, --output <file>', 'write the report to this file')
    .optionsGroup('Evidence:');
  withEvidenceOptions(command)
    .optionsGroup('Large runs:')
    .option('--jobs <count>', 'threads to use (default: as many as the work pays for)', wholeNumber(1, MOST_JOBS))
    .option('--shard <part/parts>', 'take one part of the files, such as 2/8', shard)
    .option('--cache', 'reuse the results for files that have not changed')
    .option('--cache-location <folder>', 'keep the cache here (default: .clarity-gate-cache); implies --cache')
    .optionsGroup('Project:')
    .option('--stdin-name <path>', 'the path that standard input stands for');
  return withProjectOptions(command);
}

const formatOption = (formats: readonly string[]): Option =>
  new Option('--format <name>', 'the report format').choices(formats).default('text');

const verify: DefineCommand = (program) => {
  const command = program
    .command('verify')
    .description('check documents: the nine points, citations, and the format of a CGD')
    .addOption(new Option('--only <checks>', 'run one kind of check').choices(['format', 'points']))
    .option('--across', 'also find one quantity with different values in different documents')
    .option('--fix', "mend a CGD's format and a draft's moved citations, then report what is left")
    .addOption(formatOption(REPORT_FORMATS));
  withRunOptions(command)
    .option('--force-exclude', "hold named files to the config's include and exclude too, as a git hook should")
    .optionsGroup('What blocks (default: errors):')
    .option('--strict', 'warnings block too')
    .addOption(new Option('--report-only', 'nothing blocks').conflicts('strict'))
    .option('--max-warnings <count>', 'more warnings than this block', wholeNumber(0))
    .option('--min-coverage <share>', 'a lower share of qualified claims blocks: 0.8, 80 or 80%', coverage)
    .optionsGroup('Only what is new:')
    .option('--changed [ref]', 'check the lines that differ from HEAD, or from where this branch left ref')
    .option('--baseline <file>', 'leave out the findings that this file knows')
    .addOption(new Option('--write-baseline <file>', "record today's findings").conflicts(['baseline', 'changed']));
  withModelOptions(command).action(async (paths: string[], flags: VerifyFlags) =>
    (await import('./verify.js')).run(paths, flags),
  );
};

const claims: DefineCommand = (program) => {
  const command = program
    .command('claims')
    .description('list the claims, with a coverage score')
    .option('--all', 'list every sentence')
    .addOption(
      new Option('--template', 'write them as a JSON evidence list to fill in').conflicts(['evidence', 'connector']),
    )
    .addOption(formatOption(['text', 'json']));
  withRunOptions(command).action(async (paths: string[], flags: ClaimsFlags) =>
    (await import('./claims.js')).run(paths, flags),
  );
};

const explain: DefineCommand = (program) => {
  program
    .command('explain')
    .description('say what a code or rule means, or list them all')
    .argument('[name]', 'a code such as E-VP21, or a rule such as unmarked-projection')
    .action(async (name?: string) => (await import('./explain.js')).run(name));
};

const init: DefineCommand = (program) => {
  program
    .command('init')
    .description('write a commented clarity-gate.config.yaml, or install the agent skill')
    .argument('[folder]', 'where to write it', '.')
    .option('--skill', 'install the agent skill instead, in .agents/skills and .claude/skills')
    .option('--skills-dir <folder>', 'with --skill: install it in this folder of skills')
    .option('--force', 'with --skill: replace a skill that differs')
    .action(async (folder: string, flags: SkillFlags) =>
      Object.keys(flags).length > 0
        ? (await import('../agents/install-skill.js')).installSkill(folder, flags)
        : (await import('./init.js')).run(folder),
    );
};

export const CHECKING_COMMANDS: DefineCommand[] = [verify, claims, explain, init];
