import { InvalidArgumentError, Option, type Command } from 'commander';
import { isIsoDate } from '../document/calendar.js';

/** Adds a command to the program. It loads its work only when it runs, so that start-up stays quick. */
export type DefineCommand = (program: Command) => void;

export function todayOption(): Option {
  return new Option('--today <date>', "today's date, as YYYY-MM-DD (default: the UTC date)").argParser((text) => {
    if (!isIsoDate(text)) throw new InvalidArgumentError('Give a real date as YYYY-MM-DD.');
    return text;
  });
}

/** A number from 0 to 1. */
export function share(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (!(value >= 0 && value <= 1)) throw new InvalidArgumentError('Give a number from 0 to 1.');
  return value;
}

export function wholeNumber(least: number, most = Infinity): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      `Give a whole number ${most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`}.`,
    );
  };
}

/** Adds the flags of `ProjectOptions`. */
export function withProjectOptions(command: Command): Command {
  return command
    .addOption(todayOption())
    .option('--config <file>', 'the config file (default: the nearest clarity-gate.config.yaml)')
    .option('--root <folder>', "the project's folder (default: the config's, or the current one)")
    .option('--min-confidence <share>', 'findings at or above this confidence are errors', share)
    .addOption(new Option('--parser <name>', 'the Markdown parser').choices(['auto', 'satteri', 'remark']));
}
