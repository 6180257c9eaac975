import type { FileReport } from '../document/file-report.js';
import { gateText } from './wording.js';

export interface GateVerdict {
  path: string;
  ingestable: boolean;
  text: string;
}

/** The gate's verdicts on a run's CGDs: up to a limit, and those that are held first. */
export class Verdicts {
  readonly #most: number;
  readonly #held: GateVerdict[] = [];
  readonly #passing: GateVerdict[] = [];
  #total = 0;

  constructor(most: number) {
    this.#most = most;
  }

  add(report: FileReport): void {
    const { kind, path, ingestable } = report;
    if (kind === 'draft') return;
    this.#total++;
    const list = ingestable ? this.#passing : this.#held;
    if (list.length < this.#most) list.push({ path, ingestable, text: gateText(report) });
  }

  get total(): number {
    return this.#total;
  }

  list(): GateVerdict[] {
    return [...this.#held, ...this.#passing].slice(0, this.#most);
  }
}
