import { FactIndex } from '../../src/evidence/across/index.js';
import { listFacts } from '../../src/workflow/across.js';
import { context } from '../support/core.js';

/** The findings of each of these documents, as `path:line code`. */
export function conflictsIn(files: Record<string, string>) {
  const index = new FactIndex();
  for (const [path, text] of Object.entries(files)) index.add(listFacts({ path, text }, context));
  return [...index.findings()]
    .flatMap(([path, findings]) => findings.map(({ line, code }) => `${path}:${line} ${code}`))
    .sort();
}
