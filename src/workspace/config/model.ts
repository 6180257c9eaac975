import { DEFAULT_SETTINGS, type Settings } from '../../workflow/settings.js';
import { configMatcher } from '../globs.js';
import { pathFrom } from '../paths.js';

export const CONFIG_NAME = 'clarity-gate.config.yaml';

/** A checked config. It is plain data, so it can cross threads and be cached. */
export interface Config {
  /** Absolute. The globs start here. */
  folder: string;
  include: string[];
  exclude: string[];
  settings: Partial<Settings>;
  overrides: { files: string[]; settings: Partial<Settings> }[];
  evidence: {
    /** Globs of source files, most trusted first. */
    rank: string[];
  };
}

export function emptyConfig(folder: string): Config {
  return { folder, include: [], exclude: [], settings: {}, overrides: [], evidence: { rank: [] } };
}

function layered(base: Settings, over: Partial<Settings>): Settings {
  return {
    ...base,
    ...over,
    rules: { ...base.rules, ...over.rules },
    hedges: [...base.hedges, ...(over.hedges ?? [])],
    sources: [...base.sources, ...(over.sources ?? [])],
    allow: [...base.allow, ...(over.allow ?? [])],
  };
}

/** Gives each file's settings. Files under the same overrides share one object, so work done for it can be reused. */
export function settingsResolver(config: Config, minConfidence?: number): (path: string) => Settings {
  const overrides = config.overrides.map(({ files, settings }, id) => ({ id, settings, has: configMatcher(files) }));
  const flags = minConfidence === undefined ? {} : { minConfidence };
  const known = new Map<string, Settings>();
  return (path) => {
    const way = overrides.length > 0 ? pathFrom(config.folder, path) : '';
    const matching = overrides.filter(({ has }) => has(way));
    const key = matching.map(({ id }) => id).join();
    const settings =
      known.get(key) ??
      [config.settings, ...matching.map((override) => override.settings), flags].reduce(layered, DEFAULT_SETTINGS);
    known.set(key, settings);
    return settings;
  };
}
