import type { Coverage } from '../../document/file-report.js';
import type { Finding } from '../../document/finding.js';
import { POINT_NAMES } from '../../workflow/catalogue.js';
import type { ReportedFile } from '../reporter.js';
import { gateText } from '../wording.js';
import { findingMarkup, topicOf } from './finding.js';
import type { Markup } from './markup.js';

export type Counts = Record<Finding['severity'], number>;

/** One of the nine points, or all the other checks. */
export interface Topic extends Counts {
  id: string;
  point?: number;
  name: string;
}

export interface ShownDocument extends Counts {
  path: string;
  coverage: Coverage | undefined;
  gate: string | undefined;
  /** Errors first, so that a cut takes warnings. */
  findings: { order: number; classes: string[]; markup: Markup }[];
}

export const MOST_DOCUMENTS = 200;
const MOST_FINDINGS = 2000;

const worstFirst = (a: Counts, b: Counts): number => b.error - a.error || b.warning - a.warning;

/** The most findings that each document may show, so that all of them together stay within the limit. */
function allowanceAmong(documents: readonly ShownDocument[]): number {
  const sizes = documents.map(({ findings }) => findings.length).sort((a, b) => a - b);
  let left = MOST_FINDINGS;
  for (const [index, size] of sizes.entries()) {
    const evenShare = Math.floor(left / (sizes.length - index));
    if (size > evenShare) return evenShare;
    left -= size;
  }
  return MOST_FINDINGS;
}

function shownDocument(report: ReportedFile, counts: Counts): ShownDocument {
  const findings = report.findings
    .map((finding, order) => ({ finding, order }))
    .sort((a, b) => Number(a.finding.severity !== 'error') - Number(b.finding.severity !== 'error'))
    .slice(0, MOST_FINDINGS)
    .map(({ finding, order }) => ({
      order,
      classes: [finding.severity, topicOf(finding)],
      markup: findingMarkup(finding, report),
    }));
  const gate = report.kind === 'draft' ? undefined : gateText(report);
  return { path: report.path, ...counts, coverage: report.coverage, gate, findings };
}

/** Counts every finding of a run, and keeps the details of the worst documents only. */
export class Corpus {
  readonly topics: readonly Topic[] = [
    ...Object.entries(POINT_NAMES).map(([point, name]) => ({ id: `point-${point}`, point: Number(point), name })),
    { id: 'other', name: 'Format and other checks' },
  ].map((topic) => ({ ...topic, error: 0, warning: 0 }));

  #documents: ShownDocument[] = [];
  #heldFindings = 0;
  /** Once the list is full, a document must be worse than this to join it. */
  #mildest: Counts = { error: 0, warning: 0 };

  add(report: ReportedFile): void {
    const counts = { error: 0, warning: 0 };
    for (const finding of report.findings) {
      counts[finding.severity]++;
      const topic = this.topics[finding.point === undefined ? this.topics.length - 1 : finding.point - 1];
      if (topic) topic[finding.severity]++;
    }
    if (worstFirst(counts, this.#mildest) >= 0) return;
    this.#documents.push(shownDocument(report, counts));
    this.#heldFindings += report.findings.length;
    if (this.#heldFindings > 5 * MOST_FINDINGS) this.#trim();
  }

  worstDocuments(): readonly ShownDocument[] {
    this.#trim();
    return this.#documents;
  }

  #trim(): void {
    this.#documents = this.#documents.sort(worstFirst).slice(0, MOST_DOCUMENTS);
    this.#mildest = this.#documents[MOST_DOCUMENTS - 1] ?? this.#mildest;
    const allowance = allowanceAmong(this.#documents);
    for (const { findings } of this.#documents) findings.splice(allowance);
    this.#heldFindings = this.#documents.reduce((sum, { findings }) => sum + findings.length, 0);
  }
}
