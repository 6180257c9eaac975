import { READING_CODES } from '../document/codes.js';
import type { CodeInfo } from '../document/finding.js';
import { ACROSS_CODES } from '../evidence/across/codes.js';
import { EVIDENCE_CODES } from '../evidence/codes.js';
import { FORMAT_CODES } from '../format/codes.js';
import { RULES } from '../points/registry.js';
import { IGNORE_CODES } from './ignore-codes.js';
import { MODEL_FINDING } from './outside/codes.js';
import { PROCESS_CODES } from './process/codes.js';

export { POINT_NAMES } from '../points/registry.js';

/** A code's page. The rules of the nine points come with examples. */
export interface CatalogueEntry extends CodeInfo {
  examples?: readonly string[];
  nearMisses?: readonly string[];
}

const TUNABLE: readonly CatalogueEntry[] = [
  ...RULES,
  ...Object.values(EVIDENCE_CODES),
  ...Object.values(ACROSS_CODES),
  MODEL_FINDING,
  ...Object.values(IGNORE_CODES),
  READING_CODES['W-RD03'],
];

/** Every code that the product can report. */
export const CATALOGUE: readonly CatalogueEntry[] = [
  ...TUNABLE,
  READING_CODES['E-RD01'],
  READING_CODES['W-RD02'],
  ...Object.values<CodeInfo>(FORMAT_CODES),
  ...Object.values(PROCESS_CODES),
];

/** Whether a config or an ignore comment may change it. The format is the same for everyone. */
export function isTunable(entry: CodeInfo): boolean {
  return TUNABLE.includes(entry);
}

const BY_NAME = new Map<string, CatalogueEntry>(
  CATALOGUE.flatMap((entry) => {
    // A finding under one of the points is reported as E- or W-, by its severity.
    const isGraded = entry.point !== undefined || entry === MODEL_FINDING;
    const codes = isGraded ? [`E${entry.code.slice(1)}`, `W${entry.code.slice(1)}`] : [entry.code];
    return [...codes, entry.rule].map((name) => [name.toLowerCase(), entry] as const);
  }),
);

/** Finds an entry by its code or its rule name, in any case. */
export function lookUp(name: string): CatalogueEntry | undefined {
  return BY_NAME.get(name.toLowerCase());
}
