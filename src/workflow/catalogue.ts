import { READING_CODES } from '../document/codes.js';
import type { CodeInfo } from '../document/finding.js';
import { RULES } from '../points/registry.js';

export { POINT_NAMES } from '../points/registry.js';

/** A code's page. The rules of the nine points come with examples. */
export interface CatalogueEntry extends CodeInfo {
  examples?: readonly string[];
  nearMisses?: readonly string[];
}

/** Every code that the product can report. */
export const CATALOGUE: readonly CatalogueEntry[] = [...RULES, ...Object.values(READING_CODES)];

const BY_NAME = new Map<string, CatalogueEntry>(
  CATALOGUE.flatMap((entry) => {
    // A rule of the points is reported as E- or W-, by its severity.
    const codes = entry.point === undefined ? [entry.code] : [`E${entry.code.slice(1)}`, `W${entry.code.slice(1)}`];
    return [...codes, entry.rule].map((name) => [name.toLowerCase(), entry] as const);
  }),
);

/** Finds an entry by its code or its rule name, in any case. */
export function lookUp(name: string): CatalogueEntry | undefined {
  return BY_NAME.get(name.toLowerCase());
}
