import { ClarityGateError } from '../../../document/errors.js';
import { documentHash } from '../../../format/hash.js';
import type { Cgd } from '../../../format/model.js';
import { readCgd } from '../../../format/read.js';
import { rehashCgd } from '../../../workflow/lifecycle/seal.js';
import { readDocument, type TextFile } from '../../../workspace/read.js';
import { EXIT, hint, print } from '../../output.js';
import { attempt, rewrite, type RewriteOptions } from './rewrite.js';

export type HashOptions = RewriteOptions & { verify?: boolean; write?: boolean };

export async function run(path: string, options: HashOptions): Promise<void> {
  if (options.dryRun && !options.write)
    throw new ClarityGateError('--dry-run goes with --write. Add that, or drop it.');
  const file = await readDocument(path);
  const cgd = readCgd(file.text);
  if (!cgd.layout.frontmatter && !options.verify) {
    const message = 'The file has no frontmatter, so it has no hash. Run "clarity-gate process" on it.';
    throw new ClarityGateError(message, { code: 'E-ST02', path });
  }
  if (options.verify) await verify(path, cgd);
  else if (options.write) await store(file, cgd, options);
  else await print(`${documentHash(file.text)}\n`);
  if (cgd.layout.frontmatter && !cgd.layout.tail) hint(`${path}: It has no end marker, so the hash runs to its end.`);
}

async function verify(path: string, { text, storedHash, unchanged, hashMethod }: Cgd): Promise<void> {
  if (hashMethod === 'whole-file') hint(`${path}: W-HS01 The hash was made by the older whole-file method.`);
  if (unchanged) return print(`PASS ${storedHash}\n`);
  process.exitCode = EXIT.blocked;
  await print(`FAIL stored ${storedHash ?? 'none'}, computed ${documentHash(text)}\n`);
  hint(
    storedHash === undefined
      ? `${path}: No hash can be read from it. Run "clarity-gate verify" on it to see why.`
      : `${path}: W-HS01 Its content changed after it was sealed. Run "clarity-gate process" on it.`,
  );
}

async function store(file: TextFile, cgd: Cgd, options: HashOptions): Promise<void> {
  const text = attempt(file.path, () => rehashCgd(file, file.encoding.charset));
  if (text === undefined) return;
  await rewrite(file, text, options, documentHash(text));
  if (!options.dryRun && !cgd.unchanged && cgd.hitlStatus?.startsWith('REVIEWED')) {
    hint(`${file.path}: It is ${cgd.hitlStatus}, so what has changed since its review now counts as reviewed too.`);
  }
}
