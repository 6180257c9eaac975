import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ClarityGateError } from '../../document/errors.js';
import { isConvertible } from '../convert/index.js';
import { configMatcher, namesExtension, picomatch, type Matcher } from '../globs.js';
import { isWithin, leadsOutside, pathFrom } from '../paths.js';
import { displayPath } from '../read.js';
import type { Collection, Search } from './find.js';
import { extensionOf, includeRules, isText } from './selection.js';
import { walk, type WalkedFile } from './walk.js';

const asPrefix = (way: string): string => (way === '' || way === '.' ? '' : `${way}/`);

interface Selection {
  maxDepth: number;
  /** By the way from the walked folder. */
  takes: Matcher;
  /** The last word on a file that nothing ignores or excludes. */
  keeps(file: WalkedFile, path: string): boolean;
}

function collect(start: string, { config, root, mayOpen }: Search, collection: Collection, selection: Selection): void {
  const [shown, fromConfig] = [asPrefix(displayPath(start)), pathFromConfig(config.folder, start)];
  const isExcluded = configMatcher(config.exclude);
  const mayTakeBack = config.exclude.some((glob) => glob.startsWith('!'));
  const passesExclude: Matcher = (way) => {
    if (config.exclude.length === 0 || !isExcluded(fromConfig(way))) return true;
    collection.filters.add("the config's exclude");
    return false;
  };
  const isOpen: Matcher = (way) => mayOpen?.(shown + way) ?? true;
  walk(start, {
    ceiling: isWithin(root, '.') || !isWithin('.', start) ? root : process.cwd(),
    maxDepth: selection.maxDepth,
    enters: (way) => (mayTakeBack || passesExclude(way)) && isOpen(way),
    takes: (way) => selection.takes(way) && passesExclude(way) && isOpen(way),
    onIgnored: () => collection.filters.add('.gitignore'),
    onFile(file) {
      const path = shown.startsWith('../') ? displayPath(join(start, file.way)) : shown + file.way;
      if (selection.keeps(file, path)) collection.add(path, file.real, file.isLinked ? 'linked' : 'walked');
    },
    // Reading it as a file fails in the same way, and so it becomes a finding.
    onUnreadable(way) {
      if (way === '') throw new ClarityGateError('Cannot read this folder. Check its permissions.', { path: start });
      collection.add(shown + way, shown + way, 'named');
    },
  });
}

/** Turns ways from a walked folder into ways from the config's. */
function pathFromConfig(configFolder: string, start: string): (way: string) => string {
  const prefix = asPrefix(pathFrom(configFolder, start));
  return leadsOutside(prefix) ? (way) => pathFrom(configFolder, join(start, way)) : (way) => prefix + way;
}

export function addFolder(folder: string, search: Search, collection: Collection): void {
  const fromConfig = pathFromConfig(search.config.folder, folder);
  const include = includeRules(search.config);
  const isAskedFor: Matcher = (way) => include.asksFor(fromConfig(way));
  collect(folder, search, collection, {
    maxDepth: Infinity,
    takes: (way) => isText(way) || isConvertible(way) || isAskedFor(way),
    keeps({ way, real }, path) {
      if (!isText(way) && !isAskedFor(way)) collection.unconverted.set(real, path);
      else if (include.admits(fromConfig(way))) return true;
      else collection.filters.add("the config's include");
      return false;
    },
  });
}

/** Returns false if the glob matches no document, not even one that is ignored or excluded. */
export function addGlob(input: string, search: Search, collection: Collection): boolean {
  const { base, glob } = picomatch().scan(input.split(sep).join('/'), { unescape: true, nonegate: true });
  const start = base || '.';
  if (glob === '' || !existsSync(start)) return false;
  const matches = picomatch()(glob, { dot: true, nonegate: true });
  let hasMatched = false;
  collect(start, search, collection, {
    maxDepth: glob.includes('**') ? Infinity : glob.split('/').length,
    takes(way) {
      const taken = (isText(way) || isConvertible(way) || namesExtension(glob, extensionOf(way))) && matches(way);
      hasMatched ||= taken;
      return taken;
    },
    keeps: () => true,
  });
  return hasMatched;
}
