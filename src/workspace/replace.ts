import { existsSync } from 'node:fs';
import type { Encoding } from '../document/encoding.js';
import { ClarityGateError } from '../document/errors.js';
import { withLock } from './lock.js';
import { readTextFile } from './read.js';
import { writeTextFile } from './write.js';

/** Writes `after` only if the file still holds `before` (undefined: it did not exist), so that no one's edit is lost. */
export async function replaceIfUnchanged(
  path: string,
  before: string | undefined,
  after: string,
  encoding?: Encoding,
): Promise<void> {
  if (after === before) return;
  await withLock(path, async () => {
    const current = existsSync(path) ? readTextFile(path, () => undefined).text : undefined;
    if (current === after) return;
    if (current !== before) {
      throw new ClarityGateError(
        'The file changed while this command ran, and was left as it is. Run the command again.',
        { path },
      );
    }
    await writeTextFile(path, after, encoding);
  });
}
