import {
  accessSync,
  closeSync,
  constants,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { explainFileError } from './system-errors.js';
import { followLinks } from './write.js';

/** A file that is written piece by piece, and takes the place of the old one only when it is whole. */
export interface StreamedFile {
  write(text: string): void;
  commit(): void;
  /** Does nothing after `commit`. */
  discard(): void;
}

export function openStreamedFile(path: string): StreamedFile {
  const explained = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw explainFileError(error, 'write', path);
    }
  };
  return explained(() => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing) accessSync(path, constants.W_OK);
    // A pipe or a device cannot be replaced, only written to.
    const target = existing && !existing.isFile() ? undefined : followLinks(path);
    const partial = target === undefined ? path : `${target}.${process.pid}.partial`;
    mkdirSync(dirname(partial), { recursive: true });
    const handle = openSync(partial, 'w', existing?.mode);
    let isOpen = true;
    const close = (): void => {
      if (isOpen) closeSync(handle);
      isOpen = false;
    };
    return {
      write: (text) => explained(() => writeFileSync(handle, text)),
      commit: () =>
        explained(() => {
          close();
          if (target !== undefined) renameSync(partial, target);
        }),
      discard() {
        close();
        if (target !== undefined) rmSync(partial, { force: true });
      },
    };
  });
}
