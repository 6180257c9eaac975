import { createRequire } from 'node:module';
import type Picomatch from 'picomatch';

export type Matcher = (path: string) => boolean;

/** Loaded on first use, since a run on named files needs no glob. */
export function picomatch(): typeof Picomatch {
  return createRequire(import.meta.url)('picomatch') as typeof Picomatch;
}

/**
 * Matches paths from the config's folder against the config's globs. As in `.gitignore`, a folder stands for all in it,
 * a glob without "/" holds at any depth, and a later "!" glob takes files back.
 */
export function configMatcher(globs: readonly string[]): Matcher {
  const tests = globs.map((glob) => {
    const negated = glob.startsWith('!') && !glob.startsWith('!(');
    const body = glob.slice(Number(negated)).replace(/\/+$/, '');
    const anchored = body.includes('/') ? body.replace(/^\.?\//, '') : `**/${body}`;
    const forms = body === '' || body === '.' ? ['**'] : [anchored, `${anchored}/**`];
    const matchesGlob = picomatch()(forms, { dot: true });
    // A real name may hold brackets, as in `app/(docs)/[slug]`.
    const matches: Matcher = (path) => matchesGlob(path) || `${path}/`.startsWith(`${anchored}/`);
    return { negated, matches };
  });
  const startsWithAll = tests[0]?.negated === true;
  return (path) => {
    const last = tests.findLast(({ matches }) => matches(path));
    return last ? !last.negated : startsWithAll;
  };
}

/** Whether a glob spells out this file's extension, as `*.{md,rst}` does for `a.rst` and `docs/**` does not. */
export function namesExtension(glob: string, extension: string): boolean {
  const name = glob.slice(glob.lastIndexOf('/') + 1).toLowerCase();
  return name.includes('.') && name.slice(name.indexOf('.')).split(/\W+/).includes(extension.slice(1));
}
