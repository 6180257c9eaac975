import { countOf, shellWord } from '../document/escaping.js';
import type { FileReport } from '../document/file-report.js';
import type { Finding } from '../document/finding.js';
import { HASH_MISMATCH, isFormatError } from './wording.js';

export interface NextStep {
  command: string;
  purpose: string;
}

interface Step {
  command: string;
  purpose: string;
  fits(report: FileReport): boolean;
}

const isUnread = ({ code }: Finding): boolean => code === 'E-RD01' || code.startsWith('E-PL');
const isFixable = ({ suggestion }: Finding): boolean => suggestion.includes('--fix');
const isSound = (report: FileReport): boolean => !report.findings.some(isFormatError);
const isHashFault = ({ code }: Finding): boolean => code === HASH_MISMATCH || code === 'E-HS01';

/** A fresh hash is not enough for a CGD that was already reviewed, or that gained claims. */
function needsProcessing({ findings, pending = 0 }: FileReport): boolean {
  const fault = findings.find(isHashFault);
  if (!fault || findings.some((other) => other !== fault && isFormatError(other))) return false;
  return pending === 0 || !isFixable(fault) || findings.some(({ point }) => point !== undefined);
}

/** A file takes the first step that fits it. */
const STEPS: readonly Step[] = [
  {
    command: 'process',
    purpose: 'take in the edits and queue them for review',
    fits: needsProcessing,
  },
  {
    command: 'verify --fix',
    purpose: 'mend what can be derived',
    fits: ({ kind, findings }) => kind !== 'draft' && findings.some(isFixable),
  },
  {
    command: 'review',
    purpose: 'answer the pending claims',
    fits: (report) => (report.pending ?? 0) > 0 && isSound(report),
  },
  {
    command: 'process',
    purpose: 'with the same model flags, queue its findings too',
    fits: ({ findings }) => findings.some(({ origin }) => origin !== undefined),
  },
  {
    command: 'process',
    purpose: 'mark the claims in a copy, ready for review',
    fits: ({ kind, findings }) => kind === 'draft' && findings.length > 0 && !findings.some(isUnread),
  },
  {
    command: 'process',
    purpose: 'make a copy that a person can sign off',
    fits: ({ kind, findings }) => kind === 'draft' && findings.length === 0,
  },
  { command: 'export --chunks', purpose: 'cut it into chunks for an index', fits: ({ ingestable }) => ingestable },
];

const STANDARD_INPUT = /^(?:-|<stdin>)$/;
const MOST_STEPS = 3;

/** Gathers, file by file, which commands would move the documents on. */
export class NextSteps {
  readonly #files = new Map<Step, { path: string; findings: number; count: number }>();
  readonly #rules = new Map<string, number>();

  add(report: FileReport): void {
    const { path, findings } = report;
    for (const { rule, origin } of findings) {
      if (origin === undefined) this.#rules.set(rule, (this.#rules.get(rule) ?? 0) + 1);
    }
    const step = STANDARD_INPUT.test(path) ? undefined : STEPS.find((step) => step.fits(report));
    if (!step) return;
    const known = this.#files.get(step);
    const worst = known && known.findings >= findings.length ? known : { path, findings: findings.length };
    this.#files.set(step, { ...worst, count: (known?.count ?? 0) + 1 });
  }

  /** Each names the file that needs it most. */
  list(): NextStep[] {
    const steps = STEPS.flatMap((step) => {
      const file = this.#files.get(step);
      if (!file) return [];
      const others = file.count > 1 ? ` (${countOf(file.count - 1, 'more file')} like it)` : '';
      return { command: `clarity-gate ${step.command} ${shellWord(file.path)}`, purpose: step.purpose + others };
    }).slice(0, MOST_STEPS);
    const [commonest] = [...this.#rules].sort((a, b) => b[1] - a[1]);
    if (commonest) {
      const purpose = this.#rules.size > 1 ? 'read about the commonest finding' : 'read about this rule';
      steps.push({ command: `clarity-gate explain ${shellWord(commonest[0])}`, purpose });
    }
    return steps;
  }
}
