import { ClarityGateError } from '../../../document/errors.js';
import { countOf } from '../../../document/escaping.js';
import { headPathOf } from '../../../server/audit/chain.js';
import { verifyLog } from '../../../server/audit/verify.js';
import { EXIT, hint, printLine } from '../../output.js';

export async function run(path: string, { head }: { head?: string }): Promise<void> {
  const verdict = await verifyLog(path, head);
  if ('fault' in verdict) {
    process.exitCode = EXIT.blocked;
    return printLine(new ClarityGateError(verdict.fault, { path, line: verdict.line }).describe());
  }
  const { last, hasHead } = verdict;
  await printLine(`${path}: ${countOf(last.entry, 'entry', 'entries')}, unbroken; the last hash is ${last.hash}`);
  if (!hasHead && head === undefined)
    hint(`Without ${headPathOf(path)} or --head, entries that were cut from the end cannot be noticed.`);
}
