import { mayCite } from '../../evidence/citations/may-cite.js';
import type { FurtherCheck } from '../../workflow/check-prose.js';
import type { Source } from '../../workflow/settings.js';
import type { Evidence, EvidenceOptions } from '../evidence/index.js';
import type { Model } from '../models/index.js';
import { once } from '../once.js';
import type { Project } from '../project.js';

const loadChecks = once(() => import('../../workflow/evidence-checks.js'));
const loadCitations = once(() => import('../evidence/citations.js'));
const opened = new WeakMap<Project, Promise<Evidence | undefined>>();
const models = new WeakMap<Project, Model>();

export interface FurtherOptions extends EvidenceOptions {
  /** The name of the model that was given to `useModel`. */
  model?: string;
}

/** A model holds a key and paces its requests, so it is no part of a job's data, and its run keeps to one thread. */
export function useModel(project: Project, model: Model): void {
  models.set(project, model);
}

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
  options: FurtherOptions,
): Promise<FurtherCheck[]> {
  const checks: FurtherCheck[] = [];
  if (mayCite(source.text)) {
    checks.push(
      (await loadChecks()).citationCheck(await (await loadCitations()).citedFilesFor(source.text, project.root)),
    );
  }
  const evidence = await evidenceOf(project, options);
  if (evidence) checks.push((await loadChecks()).evidenceCheck(await evidence.judgeFor(source), evidence.minSources));
  if (options.model !== undefined) {
    const model = models.get(project);
    if (!model) throw new Error('a job names a model that this thread has not opened');
    checks.push(await model.checkOf(source));
  }
  return checks;
}
