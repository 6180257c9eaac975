import { extname } from 'node:path';
import type { Config } from '../config/model.js';
import { configMatcher, namesExtension, type Matcher } from '../globs.js';
import { leadsOutside, pathFrom } from '../paths.js';

const TEXT_EXTENSIONS = ['.md', '.markdown', '.mdx', '.txt'];
const DRAFT_EXTENSIONS = [...TEXT_EXTENSIONS, '.docx', '.html', '.pdf'];
export const CGD_ENDING = /\.cgd\.md$/i;

export const extensionOf = (path: string): string => extname(path).toLowerCase();
export const isText = (path: string): boolean => TEXT_EXTENSIONS.includes(extensionOf(path));

/** What `include` says of a path from the config's folder. */
export function includeRules({ include }: Config): { admits: Matcher; asksFor: Matcher } {
  const isIncluded = configMatcher(include);
  const askers = include.filter((glob) => !glob.startsWith('!')).map((glob) => ({ glob, has: configMatcher([glob]) }));
  return {
    admits(path) {
      if (include.length === 0 || leadsOutside(path) || isIncluded(path)) return true;
      // A CGD is included with the draft that it was made from.
      return CGD_ENDING.test(path) && DRAFT_EXTENSIONS.some((ending) => isIncluded(path.replace(CGD_ENDING, ending)));
    },
    asksFor: (path) => askers.some(({ glob, has }) => namesExtension(glob, extensionOf(path)) && has(path)),
  };
}

/** Whether the config would take a file that was met in a folder. */
export function configFilter(config: Config): Matcher {
  const { admits, asksFor } = includeRules(config);
  const isExcluded = configMatcher(config.exclude);
  return (file) => {
    const path = pathFrom(config.folder, file);
    return (isText(path) || asksFor(path)) && admits(path) && !isExcluded(path);
  };
}
