import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isoDateOf } from '../document/calendar.js';
import { ClarityGateError } from '../document/errors.js';
import { countOf, shellWord } from '../document/escaping.js';
import type { ParserChoice } from '../document/parser.js';
import type { Context, Settings } from '../workflow/settings.js';
import type { Cache } from './cache.js';
import { locateConfig } from './config/locate.js';
import { emptyConfig, settingsResolver, type Config } from './config/model.js';
import { findDocuments, type Found } from './discovery/find.js';
import { configFilter } from './discovery/selection.js';
import { once } from './once.js';
import { displayPath, readTextFile } from './read.js';

export const DEFAULT_CACHE_FOLDER = '.clarity-gate-cache';

/** The options that every command which reads documents shares. */
export interface ProjectOptions {
  today?: string;
  config?: string;
  root?: string;
  parser?: ParserChoice;
  minConfidence?: number;
  cache?: boolean;
  /** Implies `cache`. */
  cacheLocation?: string;
  /** Told what the user should know and no result shows, such as files that were left out. */
  onHint?: (message: string) => void;
}

/** A project as plain data, from which another thread can open it without reading the config again. */
export interface ProjectSetup extends Pick<ProjectOptions, 'parser' | 'minConfidence' | 'cacheLocation'> {
  /** Absolute: `--root`, or the config's folder, or the current one. */
  root: string;
  today: string;
  /** Absolute. Absent when there is no config file. */
  configPath?: string;
  config: Config;
}

/** The folder, config and date that a run works with. */
export interface Project extends ProjectSetup {
  setup: ProjectSetup;
  evidence: Config['evidence'];
  /** The documents that files, folders, globs and `-` name, as display paths, in a fixed order. None is an error. */
  find(paths: readonly string[], only?: 'cgd'): Promise<string[]>;
  /** As `find`, where finding none is no fault. */
  search(paths: readonly string[], only?: 'cgd'): Promise<Found>;
  /** Whether the config's `include` and `exclude` take a file. One that is named outright is read regardless. */
  includes(path: string): boolean;
  /** With the settings that hold for this file. */
  contextFor(path: string): Promise<Context>;
  settingsFor(path: string): Settings;
}

export async function openProject(options: ProjectOptions): Promise<Project> {
  const { parser, minConfidence, onHint } = options;
  if (options.root !== undefined && !(existsSync(options.root) && statSync(options.root).isDirectory())) {
    throw new ClarityGateError('There is no such folder. Check --root.', { path: options.root });
  }
  const configPath = locateConfig(options.config, options.root ?? '.');
  const root = resolve(options.root ?? (configPath === undefined ? '.' : dirname(configPath)));
  const cache = await prepareCache(options, root);
  const config = configPath === undefined ? emptyConfig(root) : await readConfig(configPath, cache);
  const today = options.today ?? isoDateOf(new Date());
  return projectFrom(
    { root, today, configPath, config, parser, minConfidence, cacheLocation: cache?.location },
    onHint,
  );
}

export function projectFrom(setup: ProjectSetup, onHint?: ProjectOptions['onHint']): Project {
  const { root, today, config } = setup;
  const settingsFor = settingsResolver(config, setup.minConfidence);
  const parser = once(async () => (await import('../document/parser.js')).loadParser(setup.parser));
  const filter = once(() => configFilter(config));
  const search: Project['search'] = (paths, only) => findDocuments(paths, { config, root, only });
  return {
    ...setup,
    setup,
    evidence: config.evidence,
    settingsFor,
    search,
    includes: (path) => filter()(path),
    async find(paths, only) {
      const found = await search(paths, only);
      const advice = only === 'cgd' ? undefined : unconvertedHint(found.unconverted);
      if (found.paths.length === 0) throw nothingFound(paths, found, only, advice);
      if (advice) onHint?.(advice);
      return found.paths;
    },
    async contextFor(path) {
      return { parser: await parser(), today, settings: settingsFor(path) };
    },
  };
}

export function unconvertedHint(paths: readonly string[]): string | undefined {
  const [first] = paths;
  if (first === undefined) return undefined;
  const files = countOf(paths.length, 'Word, HTML or PDF file');
  return `Left out ${files} (${shellWord(first)}${paths.length > 1 ? ', …' : ''}). To read such files, name them, or list their extension under "include" in the config.`;
}

function nothingFound(inputs: readonly string[], { filters }: Found, only?: 'cgd', advice?: string): ClarityGateError {
  const place = inputs.length > 0 ? inputs.map(shellWord).join(', ') : 'this folder';
  const wanted = only === 'cgd' ? 'CGD' : 'document (.md, .markdown, .mdx or .txt)';
  const nextStep =
    filters.length > 0
      ? `Some paths are left out by ${filters.join(' and ')}; a file named outright is always read.`
      : only === 'cgd'
        ? '`clarity-gate process` makes one from a draft.'
        : 'Check the path.';
  return new ClarityGateError(`Nothing to check: found no ${wanted} in ${place}. ${advice ?? nextStep}`);
}

async function prepareCache(
  { cache, cacheLocation, onHint }: ProjectOptions,
  root: string,
): Promise<Cache | undefined> {
  if (!cache && cacheLocation === undefined) return undefined;
  const { Cache } = await import('./cache.js');
  const store = new Cache(resolve(cacheLocation ?? join(root, DEFAULT_CACHE_FOLDER)));
  if (!store.prepare())
    onHint?.(`Cannot write the cache in ${displayPath(store.location)}; the run goes on without it.`);
  return store;
}

/** Checking a config takes the YAML parser and every rule, which a fully cached run has no other use for. */
async function readConfig(path: string, cache: Cache | undefined): Promise<Config> {
  const file = readTextFile(displayPath(path));
  const slot = `config ${path}`;
  const known = cache?.get<Config>(slot, file.text);
  if (known) return known;
  const config = await (await import('./config/parse.js')).parseConfig(file, dirname(path));
  cache?.set(slot, file.text, config);
  return config;
}
