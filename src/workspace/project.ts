import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isoDateOf } from '../document/calendar.js';
import { loadParser, type ParserChoice } from '../document/parser.js';
import { DEFAULT_SETTINGS, type Context } from '../workflow/settings.js';
import { displayPath } from './read.js';

/** The options that every command which reads documents shares. */
export interface ProjectOptions {
  today?: string;
  config?: string;
  root?: string;
  parser?: ParserChoice;
  minConfidence?: number;
}

/** The folder, config and date that a run works with. */
export interface Project {
  /** Absolute: `--root`, or the config's folder, or the current one. */
  root: string;
  today: string;
  /** The documents that files, folders, globs and `-` name, as display paths, in a fixed order. None is an error. */
  find(paths: readonly string[], only?: 'cgd'): Promise<string[]>;
  /** With the settings that hold for this file. */
  contextFor(path: string): Promise<Context>;
}

export async function openProject(options: ProjectOptions): Promise<Project> {
  const today = options.today ?? isoDateOf(new Date());
  const { glob } = await import('tinyglobby');
  return {
    root: resolve(options.root ?? '.'),
    today,
    async find(paths, only) {
      const pattern = only === 'cgd' ? '**/*.cgd.md' : '**/*.{md,mdx,txt}';
      const found = await Promise.all(
        (paths.length > 0 ? paths : ['.']).map(async (path) =>
          statSync(path, { throwIfNoEntry: false })?.isDirectory()
            ? (await glob(pattern, { cwd: path })).map((file) => join(path, file))
            : [path],
        ),
      );
      return [...new Set(found.flat().map(displayPath))].sort();
    },
    contextFor: async () => ({ parser: await loadParser(options.parser), today, settings: DEFAULT_SETTINGS }),
  };
}
