import type { Parser } from '../document/parser.js';

export type RuleLevel = 'error' | 'warning' | 'off';

/** What a team can tune. It is plain data, so it can cross threads and go into a cache key. */
export interface Settings {
  /** Findings of the points at or above this confidence are errors; the rest are warnings. */
  minConfidence: number;
  /** Levels by rule name or code. Format codes cannot be changed. */
  rules: Readonly<Record<string, RuleLevel>>;
  /** The team's own hedge and source phrases. */
  hedges: readonly string[];
  sources: readonly string[];
  /** A passage that holds one of these phrases is never flagged. */
  allow: readonly string[];
  staleAfterDays: number;
}

export const DEFAULT_SETTINGS: Settings = {
  minConfidence: 0.8,
  rules: {},
  hedges: [],
  sources: [],
  allow: [],
  staleAfterDays: 183,
};

/** All that the core needs from outside. */
export interface Context {
  parser: Parser;
  /** `YYYY-MM-DD`, in UTC. */
  today: string;
  settings: Settings;
}

/** A document's text, without a BOM, and the name to report it under. */
export interface Source {
  path: string;
  text: string;
}
