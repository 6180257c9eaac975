import { terminalText } from '../../../document/escaping.js';
import { demoteCgd } from '../../../workflow/lifecycle/demote.js';
import { readDocument, STANDARD_INPUT } from '../../../workspace/read.js';
import { hint, print } from '../../output.js';
import { attempt, rewrite, todayOf, type RewriteOptions } from './rewrite.js';

export type DemoteOptions = RewriteOptions & { reason: string };

export async function run(path: string, options: DemoteOptions): Promise<void> {
  const file = await readDocument(path);
  const result = attempt(path, () => demoteCgd(file, options.reason, todayOf(options), file.encoding.charset));
  if (!result) return;
  if (result.outcome === 'not-promoted') {
    hint(`${path}: W-DM01 It is not a Source of Truth, so it was left as it is.`);
    if (path === STANDARD_INPUT && !options.dryRun) await print(file.text);
    return;
  }
  await rewrite(file, result.text, options, terminalText(`${path} is no longer a Source of Truth.`));
  if (result.outcome === 'unsealed') {
    hint(`${path}: Its hash did not cover its content, so it gets no new one. Run "clarity-gate process" on it.`);
  }
}
