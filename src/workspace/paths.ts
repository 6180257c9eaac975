import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** The way from a folder to a path, with "/". */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).split(sep).join('/');
}

/** Whether a result of `pathFrom` leaves its folder. */
export function leadsOutside(way: string): boolean {
  return way === '..' || way.startsWith('../') || isAbsolute(way);
}

/** Whether a path is the folder, or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  return !leadsOutside(pathFrom(folder, path));
}

/** A folder, then each one above it. */
export function foldersUpFrom(start: string): string[] {
  let folder = resolve(start);
  const folders = [folder];
  while (dirname(folder) !== folder) folders.push((folder = dirname(folder)));
  return folders;
}

/** The top of the git work tree that holds a folder. */
export function repositoryOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find((candidate) => existsSync(join(candidate, '.git')));
}

/** The absolute path with links followed, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const absolute = resolve(path);
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join(realPath(parent), relative(parent, absolute));
  }
}
