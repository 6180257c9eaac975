import { existsSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { ClarityGateError } from '../../document/errors.js';
import { isWithin, pathFrom } from '../paths.js';

const MAX_LINKS = 40;

/**
 * The real, absolute path that `path` names from `root`, or undefined when it leaves the root: by `..`, as an absolute
 * path or by a symbolic link, a dangling one too. The file need not exist. Open the result, not `path`.
 */
export function confine(root: string, path: string): string | undefined {
  if (path.includes('\0')) return undefined;
  const realRoot = realPath(resolve(root));
  const real = realPath(resolve(root, path));
  return realRoot !== undefined && real !== undefined && isWithin(realRoot, real) ? real : undefined;
}

/** A path from the command line, as a citation writes it. It is read from the root, or failing that from the current folder. */
export function pathInRoot(root: string, given: string): string {
  const absolute = existsSync(resolve(root, given)) || !existsSync(given) ? resolve(root, given) : resolve(given);
  const real = confine(root, absolute);
  if (real === undefined) {
    throw new ClarityGateError("It is outside the project's root. Copy it in, or pass a --root that holds it.", {
      path: given,
    });
  }
  return isWithin(root, absolute) ? pathFrom(root, absolute) : pathFrom(realpathSync.native(root), real);
}

/** Resolves the links in as much of a path as exists. Undefined for a loop of links. */
function realPath(absolute: string): string | undefined {
  const missing: string[] = [];
  let head = absolute;
  for (let links = 0; links <= MAX_LINKS;) {
    const real = attempt(() => realpathSync.native(head));
    if (real !== undefined) return join(real, missing.reverse().join(sep));
    if (attempt(() => lstatSync(head).isSymbolicLink())) {
      head = resolve(realpathSync.native(dirname(head)), readlinkSync(head));
      links += 1;
    } else if (dirname(head) === head) return undefined;
    else {
      missing.push(basename(head));
      head = dirname(head);
    }
  }
  return undefined;
}

function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}
