import { join } from 'node:path';
import { ClarityGateError } from '../../../document/errors.js';
import { terminalText } from '../../../document/escaping.js';
import { configIn } from '../../../workspace/config/locate.js';
import { CONFIG_NAME } from '../../../workspace/config/model.js';
import { CONFIG_TEMPLATE } from '../../../workspace/config/template.js';
import { displayPath } from '../../../workspace/read.js';
import { replaceIfUnchanged } from '../../../workspace/replace.js';
import { hint, print } from '../../output.js';

export async function run(folder: string): Promise<void> {
  const existing = configIn(folder);
  if (existing !== undefined) {
    throw new ClarityGateError('A config is already here, and was left as it is. Edit it, or delete it first.', {
      path: displayPath(existing),
    });
  }
  const path = displayPath(join(folder, CONFIG_NAME));
  await replaceIfUnchanged(path, undefined, CONFIG_TEMPLATE);
  await print(`Wrote ${terminalText(path)}.\n`);
  hint('Next: `clarity-gate verify`. Add `--write-baseline FILE` to accept what it finds today.');
}
