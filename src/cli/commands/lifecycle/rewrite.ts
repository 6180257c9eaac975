import { isoDateOf } from '../../../document/calendar.js';
import { ClarityGateError } from '../../../document/errors.js';
import { HeldBack } from '../../../workflow/lifecycle/held-back.js';
import { STANDARD_INPUT, type TextFile } from '../../../workspace/read.js';
import { replaceIfUnchanged } from '../../../workspace/replace.js';
import { EXIT, hint, print } from '../../output.js';

export interface RewriteOptions {
  dryRun?: boolean;
  today?: string;
}

export function todayOf({ today }: RewriteOptions): string {
  return today ?? isoDateOf(new Date());
}

/** Runs a step on a file. A document that is held back is reported, sets exit code 1, and gives undefined. */
export function attempt<T>(path: string, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof ClarityGateError)) throw error;
    if (!(error instanceof HeldBack)) throw error.inFile(path);
    hint(error.inFile(path).describe());
    process.exitCode = EXIT.blocked;
    return undefined;
  }
}

/** Stores a file's new text and says `done`; or prints it, for standard input; or prints a diff, for a dry run. */
export async function rewrite(file: TextFile, text: string, { dryRun }: RewriteOptions, done: string): Promise<void> {
  if (dryRun) return print((await import('../../../workflow/diff.js')).unifiedDiff(file.path, file.text, text));
  if (file.path === STANDARD_INPUT) return print(text);
  await replaceIfUnchanged(file.path, file.text, text, file.encoding);
  await print(`${done}\n`);
}
