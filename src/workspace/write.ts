import {
  accessSync,
  constants,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { encodeText, UTF8, type Encoding } from '../document/encoding.js';
import { ClarityGateError } from '../document/errors.js';
import { explainFileError } from './system-errors.js';

/** Replaces a file in one step, so that it is always whole. Its mode, its owner and any symbolic link to it survive. */
export async function writeTextFile(path: string, text: string, encoding: Encoding = UTF8): Promise<void> {
  const { default: writeFileAtomic } = await import('write-file-atomic');
  try {
    const bytes = encodeText(text, encoding);
    const existing = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device cannot be replaced, only written to.
    if (existing && !existing.isFile()) return writeFileSync(path, bytes);
    if (existing) assertWritable(path, existing.mode);
    const target = followLinks(path);
    mkdirSync(dirname(target), { recursive: true });
    // Left to itself the library writes once, and would rename a file that a full disk had cut short. writeFile notices.
    await writeFileAtomic(target, '', { tmpfileCreated: (temporary) => writeFileSync(temporary, bytes) });
  } catch (error) {
    throw explainFileError(error, 'write', path);
  }
}

/** Renaming over a read-only file would succeed, and so would any write by root. */
function assertWritable(path: string, mode: number): void {
  if ((mode & 0o222) === 0) throw new ClarityGateError('The file is read-only. Make it writable and run again.');
  accessSync(path, constants.W_OK);
}

/** The file that a path stands for, also when it is a link to one that does not exist yet. */
export function followLinks(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path))) : resolve(path);
}
