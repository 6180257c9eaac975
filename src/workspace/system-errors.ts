import { ClarityGateError } from '../document/errors.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist. Check the path',
  ENOTDIR: 'a part of its path is not a folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  EEXIST: 'a file stands where a folder is needed. Check the path',
  EACCES: 'permission is denied. Check who owns it and its folder',
  EPERM: 'permission is denied. Check who owns it and its folder',
  EROFS: 'the disk is read-only. Work on a copy',
  ENOSPC: 'the disk is full. Free some space and run again',
  EDQUOT: 'the disk quota is used up. Free some space and run again',
  EFBIG: 'it would pass the limit on file size. Raise the limit and run again',
  ELOOP: 'its symbolic links form a loop. Mend the link',
  EBUSY: 'another program holds it open. Close that program and run again',
  ENAMETOOLONG: 'its name is too long. Use a shorter one',
};

export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error ? (error as NodeJS.ErrnoException).code : undefined;
}

/** Puts a failed disk call into the user's terms. Other errors pass through. */
export function explainFileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  if (error instanceof ClarityGateError) return error.inFile(path);
  const code = systemCode(error);
  if (code === undefined) return error;
  const cause = CAUSES[code] ?? `the system reports ${code}. Check the disk and run again`;
  return new ClarityGateError(`Cannot ${action} this file: ${cause}.`, {
    path,
    code: action === 'read' ? 'E-RD01' : undefined,
  });
}
