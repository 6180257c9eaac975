import { terminalText } from '../../../document/escaping.js';
import { promoteCgd, type Promotion } from '../../../workflow/lifecycle/promote.js';
import { gitUserName } from '../../../workspace/git-user.js';
import { readDocument } from '../../../workspace/read.js';
import { attempt, rewrite, todayOf, type RewriteOptions } from './rewrite.js';

export type PromoteOptions = Promotion & RewriteOptions;

export async function run(path: string, options: PromoteOptions): Promise<void> {
  const file = await readDocument(path);
  const promotion = { ...options, promotedBy: options.promotedBy ?? gitUserName() };
  const text = attempt(path, () => promoteCgd(file, promotion, todayOf(options), file.encoding.charset));
  if (text === undefined) return;
  await rewrite(file, text, options, terminalText(`${path} is now a Source of Truth, version ${options.version}.`));
}
