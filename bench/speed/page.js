// Keeps the tables of docs/performance.md in step with a run.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BenchError } from './measure.js';
import { PROJECT } from './workspace.js';

const PAGE = 'docs/performance.md';
const CLOSING = '<!-- /bench -->';

/** Replaces what stands between `<!-- bench: name -->` and the closing comment. */
export function writeToPage(name, markdown) {
  const path = join(PROJECT, PAGE);
  const page = readFileSync(path, 'utf8');
  const opening = `<!-- bench: ${name} -->`;
  const start = page.indexOf(opening);
  const end = page.indexOf(CLOSING, start);
  if (start < 0 || end < 0) throw new BenchError(`${PAGE} has no place for "${name}". Add ${opening} and ${CLOSING}.`);
  writeFileSync(path, `${page.slice(0, start)}${opening}\n\n${markdown}\n\n${page.slice(end)}`);
}
