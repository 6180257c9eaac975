import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Ignore } from 'ignore';

const require = createRequire(import.meta.url);

interface Layer {
  rules: Ignore;
  /** The way from the ignore file's folder to the current one: empty, or ending in "/". */
  way: string;
}

/** The ignore files that hold in one folder, the innermost first. */
export type IgnoreRules = readonly Layer[];

function noRules(): Ignore {
  const create = require('ignore') as (options: object) => Ignore;
  return create({ ignorecase: false, allowRelativePaths: true });
}

/** As in git, an ignore file that cannot be read holds no rules. */
function layerFrom(path: string): Layer[] {
  let text;
  try {
    text = readFileSync(path, 'utf8');
  } catch {
    return [];
  }
  return /^[^#\s]/m.test(text) ? [{ rules: noRules().add(text), way: '' }] : [];
}

/** Adds a folder's own ignore files to those from above, which end where a repository begins. */
export function withRulesOf(folder: string, above: IgnoreRules, has: (name: string) => boolean): IgnoreRules {
  const outer = has('.git') ? layerFrom(join(folder, '.git/info/exclude')) : above;
  return has('.gitignore') ? [...layerFrom(join(folder, '.gitignore')), ...outer] : outer;
}

/** The rules as they hold in a subfolder. One that was named or taken back is entered, though a rule ignores it. */
export function rulesInside(rules: IgnoreRules, name: string): IgnoreRules {
  return rules.map((layer) => {
    const way = `${layer.way}${name}/`;
    if (!layer.rules.ignores(way)) return { rules: layer.rules, way };
    const exception = `!/${way.replace(/[\\*?[\]]/g, '\\$&')}`;
    return { rules: noRules().add(layer.rules).add(exception), way };
  });
}

export function isIgnored(rules: IgnoreRules, name: string, isFolder: boolean): boolean {
  for (const layer of rules) {
    const { ignored, unignored } = layer.rules.test(`${layer.way}${name}${isFolder ? '/' : ''}`);
    if (ignored || unignored) return ignored;
  }
  return false;
}
