import { mayCite } from '../../evidence/citations/may-cite.js';
import type { FurtherCheck } from '../../workflow/check-prose.js';
import type { Source } from '../../workflow/settings.js';
import type { Evidence, EvidenceOptions } from '../evidence/index.js';
import { once } from '../once.js';
import type { Project } from '../project.js';

const loadChecks = once(() => import('../../workflow/evidence-checks.js'));
const loadCitations = once(() => import('../evidence/citations.js'));
const opened = new WeakMap<Project, Promise<Evidence | undefined>>();

/** The evidence flags alone, as plain data for a job. */
export function evidenceOptionsOf({ evidence, minSources, connector }: EvidenceOptions): EvidenceOptions {
  return { evidence, minSources, connector };
}

export function asksForEvidence({ evidence, minSources, connector }: EvidenceOptions): boolean {
  return (evidence ?? minSources ?? connector) !== undefined;
}

/** A run's evidence, opened once on each thread. A command calls this first, so that a bad source ends the run. */
export function evidenceOf(project: Project, options: EvidenceOptions): Promise<Evidence | undefined> | undefined {
  if (!asksForEvidence(options)) return undefined;
  if (!opened.has(project)) {
    opened.set(
      project,
      import('../evidence/index.js').then(({ openEvidence }) => openEvidence(project, options)),
    );
  }
  return opened.get(project);
}

/** The checks of a document that look beyond its text. Most documents need none, and load nothing. */
export async function furtherChecks(
  source: Source,
  project: Project,
  options: EvidenceOptions,
): Promise<FurtherCheck[]> {
  const checks: FurtherCheck[] = [];
  if (mayCite(source.text)) {
    checks.push(
      (await loadChecks()).citationCheck(await (await loadCitations()).citedFilesFor(source.text, project.root)),
    );
  }
  const evidence = await evidenceOf(project, options);
  if (evidence) checks.push((await loadChecks()).evidenceCheck(await evidence.judgeFor(source), evidence.minSources));
  return checks;
}
