import { existsSync, readdirSync, statSync, type Dirent } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { foldersUpFrom, isWithin, realPath, repositoryOf } from '../paths.js';
import { isIgnored, rulesInside, withRulesOf, type IgnoreRules } from './gitignore.js';

/** The last two hold instructions for agents, such as the skill that `init --skill` installs. */
const NEVER_ENTERED = new Set(['node_modules', '.git', '.agents', '.claude']);

export interface WalkedFile {
  /** From the folder that is walked, with "/". */
  way: string;
  real: string;
  isLinked: boolean;
}

export interface Walk {
  /** Outside a repository, ignore files above this folder are not read. */
  ceiling: string;
  maxDepth: number;
  enters(way: string): boolean;
  takes(way: string): boolean;
  onFile(file: WalkedFile): void;
  onIgnored(): void;
  onUnreadable(way: string): void;
}

interface Folder extends WalkedFile {
  depth: number;
  rules: IgnoreRules;
}

function rulesAbove(start: string, ceiling: string): IgnoreRules {
  const top = repositoryOf(start) ?? ceiling;
  return foldersUpFrom(start)
    .filter((folder) => folder !== top && isWithin(top, folder))
    .reduceRight<IgnoreRules>((rules, folder) => {
      const parent = dirname(folder);
      const inParent = withRulesOf(parent, rules, (name) => existsSync(join(parent, name)));
      return rulesInside(inParent, basename(folder));
    }, []);
}

/** A broken link counts as a file, so that it is reported. Pipes and devices would hang a read. */
function kindOf(entry: Dirent, path: string): 'file' | 'folder' | 'other' {
  try {
    const target = entry.isSymbolicLink() ? statSync(path) : entry;
    return target.isDirectory() ? 'folder' : target.isFile() ? 'file' : 'other';
  } catch {
    return 'file';
  }
}

/** Visits the files under a folder that git would not ignore. Each real folder is entered once, by its own name if it can be. */
export function walk(start: string, visitor: Walk): void {
  const rules = rulesAbove(resolve(start), visitor.ceiling);
  const plain: Folder[] = [{ way: '', real: realPath(start), isLinked: false, depth: 1, rules }];
  const linked: Folder[] = [];
  const entered = new Set<string>();
  for (let folder; (folder = plain.pop() ?? linked.pop());) {
    if (entered.has(folder.real)) continue;
    entered.add(folder.real);
    for (const inner of readFolder(folder, visitor)) (inner.isLinked ? linked : plain).push(inner);
  }
}

/** Visits a folder's files, and returns its subfolders. */
function readFolder(folder: Folder, visitor: Walk): Folder[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder.real, { withFileTypes: true });
  } catch {
    visitor.onUnreadable(folder.way);
    return [];
  }
  const rules = withRulesOf(folder.real, folder.rules, (name) => entries.some((entry) => entry.name === name));
  const subfolders: Folder[] = [];
  for (const entry of entries) {
    const { name } = entry;
    const way = folder.way === '' ? name : `${folder.way}/${name}`;
    const path = folder.real + sep + name;
    const kind = kindOf(entry, path);
    const wanted =
      kind === 'folder'
        ? folder.depth < visitor.maxDepth && !NEVER_ENTERED.has(name) && visitor.enters(way)
        : kind === 'file' && visitor.takes(way);
    if (!wanted) continue;
    if (isIgnored(rules, name, kind === 'folder')) {
      visitor.onIgnored();
      continue;
    }
    const isLink = entry.isSymbolicLink();
    const found = { way, real: isLink ? realPath(path) : path, isLinked: isLink || folder.isLinked };
    if (kind === 'file') visitor.onFile(found);
    else if (!(isLink && isWithin(found.real, folder.real))) {
      subfolders.push({ ...found, depth: folder.depth + 1, rules: rulesInside(rules, name) });
    }
  }
  return subfolders;
}
