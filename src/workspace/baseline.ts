import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { validate } from '#schemas/baseline';
import { ClarityGateError } from '../document/errors.js';
import { oneLine } from '../document/escaping.js';
import type { FileReport } from '../document/file-report.js';
import type { Finding } from '../document/finding.js';
import { fingerprintOf } from '../document/fingerprint.js';
import { isFormatFault } from './finding-kinds.js';
import { isWithin, pathFrom, realPath, repositoryOf } from './paths.js';
import type { Project } from './project.js';
import { readTextFile } from './read.js';
import { writeTextFile } from './write.js';

const VERSION = 1;
const QUOTED_CHARACTERS = 80;

interface Entry {
  fingerprint: string;
  count: number;
  rule?: string;
  text?: string;
}

type Entries = Map<string, Entry[]>;

function readEntries(path: string, nextStep: string): Entries {
  const refuse = (cause: string): ClarityGateError =>
    new ClarityGateError(`This is not a baseline: ${cause}. ${nextStep}`, { path });
  const { text } = readTextFile(path, () => undefined);
  if (text.trim() === '') return new Map();
  let stored: { schemaVersion?: unknown; files: Record<string, Entry[]> } | null;
  try {
    stored = JSON.parse(text) as typeof stored;
  } catch {
    throw refuse(/^<{7}/m.test(text) ? 'it holds a merge conflict' : 'it is not valid JSON');
  }
  const version = stored?.schemaVersion;
  if (typeof version === 'number' && version > VERSION) {
    throw new ClarityGateError(
      `This baseline is version ${version}, and this release reads version ${VERSION}. Upgrade clarity-gate.`,
      { path },
    );
  }
  if (validate(stored) && stored) return new Map(Object.entries(stored.files));
  const fault = validate.errors?.[0];
  throw refuse(`${fault?.instancePath || 'it'} ${fault?.message}`);
}

/** Paths start at the baseline's folder. One kept away from the project, as CI does, must fit any checkout. */
function anchorOf(path: string, { root, configPath }: Project): string {
  const folder = realPath(dirname(path));
  const top = repositoryOf(root) ?? (configPath === undefined ? undefined : root);
  return top === undefined || isWithin(realPath(top), folder) ? folder : realPath(top);
}

/** The findings that a team has accepted for now, known by their content. */
export class Baseline {
  readonly #path: string;
  readonly #anchor: string;
  readonly #entries: Entries;
  /** How many findings of the files seen so far are in the baseline, and no longer occur. */
  mended = 0;

  private constructor(path: string, project: Project, entries: Entries) {
    this.#path = path;
    this.#anchor = anchorOf(path, project);
    this.#entries = entries;
  }

  static read(path: string, project: Project): Baseline {
    if (!existsSync(path)) {
      throw new ClarityGateError('This baseline does not exist. Write it with --write-baseline.', { path });
    }
    return new Baseline(path, project, readEntries(path, 'Write a new one with --write-baseline.'));
  }

  /** Starts from what the file holds, so that a run on a part of the project keeps the entries of the rest. */
  static forWriting(path: string, project: Project): Baseline {
    const nextStep = 'It was left as it is; delete it or name another file.';
    return new Baseline(path, project, existsSync(path) ? readEntries(path, nextStep) : new Map<string, Entry[]>());
  }

  /** Makes a file's findings its entries. */
  record(report: FileReport): void {
    const entries = new Map<string, Entry>();
    for (const finding of report.findings) {
      if (isFormatFault(finding, report)) continue;
      const fingerprint = fingerprintOf(finding);
      const count = (entries.get(fingerprint)?.count ?? 0) + 1;
      const text = [...oneLine(finding.text)].slice(0, QUOTED_CHARACTERS).join('');
      entries.set(fingerprint, { fingerprint, count, rule: finding.rule, text });
    }
    this.#entries.set(this.#keyOf(report), [...entries.values()].sort(byKey(({ fingerprint }) => fingerprint)));
  }

  /** The findings that are new. Of a passage that occurs more often than it did, the later ones are. */
  newFindings(report: FileReport): Finding[] {
    const entries = this.#entries.get(this.#keyOf(report));
    if (!entries) return report.findings;
    const left = new Map(entries.map(({ fingerprint, count }) => [fingerprint, count]));
    const fresh = report.findings.filter((finding) => {
      if (isFormatFault(finding, report)) return true;
      const fingerprint = fingerprintOf(finding);
      const count = left.get(fingerprint) ?? 0;
      if (count > 0) left.set(fingerprint, count - 1);
      return count === 0;
    });
    if (report.coverage) for (const count of left.values()) this.mended += count;
    return fresh;
  }

  /** Writes in a fixed order, so that a diff shows only what changed. Returns how many findings the file holds. */
  async write(): Promise<number> {
    const files = [...this.#entries]
      .filter(([key, entries]) => entries.length > 0 && existsSync(resolve(this.#anchor, key)))
      .sort(byKey(([key]) => key));
    const stored = { schemaVersion: VERSION, files: Object.fromEntries(files) };
    await writeTextFile(this.#path, `${JSON.stringify(stored, undefined, 2)}\n`);
    return files.flatMap(([, entries]) => entries).reduce((sum, { count }) => sum + count, 0);
  }

  #keyOf({ path }: FileReport): string {
    return pathFrom(this.#anchor, path);
  }
}

function byKey<T>(keyOf: (item: T) => string): (a: T, b: T) => number {
  return (a, b) => (keyOf(a) < keyOf(b) ? -1 : 1);
}
