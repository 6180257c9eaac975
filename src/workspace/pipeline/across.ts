import type { Finding } from '../../document/finding.js';
import { FactIndex } from '../../evidence/across/index.js';
import type { Project } from '../project.js';
import { runJob } from './index.js';

/** Reads the facts of every file, and gives the conflicts of each path that has any. Only the facts stay in memory. */
export async function conflictsAcross(
  paths: readonly string[],
  project: Project,
  jobs?: number,
): Promise<Map<string, Finding[]>> {
  const index = new FactIndex();
  for await (const facts of runJob({ task: 'facts', options: {} }, paths, project, jobs)) index.add(facts);
  return index.findings();
}
