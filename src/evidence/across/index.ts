import { byPlace, type Finding } from '../../document/finding.js';
import { ACROSS_CODES } from './codes.js';
import { type Conflict, conflictsAmong } from './conflicts.js';
import type { Fact } from './model.js';

const MAX_RELATED = 3;
const CONFIDENCE = { verified: 0.95, sot: 0.9, peer: 0.85 };

function toFinding({ fact, rivals }: Conflict): Finding {
  const [rival] = rivals;
  const isOverruled = fact.standing === 'peer' && rival.standing !== 'peer';
  const { code, rule, mend } = ACROSS_CODES[isOverruled ? 'E-EV21' : 'E-EV22'];
  return {
    code,
    rule,
    severity: 'error',
    confidence: CONFIDENCE[rival.standing],
    ...fact.place,
    text: fact.text,
    message: `This says ${fact.figure}, but ${isOverruled ? 'the Source of Truth ' : ''}${rival.path} says ${rival.figure}.`,
    suggestion: isOverruled ? `Write ${rival.figure}, or update ${rival.path} first if it is out of date.` : mend,
    related: rivals.slice(0, MAX_RELATED).map(({ path, place, where, text, figure }) => ({
      path,
      ...place,
      ...(where !== undefined && { where }),
      text,
      message: `Here it is ${figure}.`,
    })),
  };
}

const isBetter = (a: Finding, b: Finding): boolean =>
  a.confidence === b.confidence ? a.message < b.message : a.confidence > b.confidence;

/** Collects the facts of many documents, and finds one quantity with different values among them. */
export class FactIndex {
  readonly #byKey = new Map<string, Fact[]>();

  add(facts: readonly Fact[]): void {
    for (const fact of facts) {
      if (this.#byKey.get(fact.key)?.push(fact) === undefined) this.#byKey.set(fact.key, [fact]);
    }
  }

  /** The findings of each path that has any, one for a passage. They do not depend on the order in which documents were added. */
  findings(): Map<string, Finding[]> {
    const byPath = new Map<string, Map<string, Finding>>();
    for (const facts of this.#byKey.values()) {
      if (facts.length < 2) continue;
      for (const conflict of conflictsAmong(facts.sort((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path))))) {
        const { path } = conflict.fact;
        const finding = toFinding(conflict);
        const passages = byPath.get(path) ?? new Map<string, Finding>();
        const passage = `${finding.line}:${finding.column}`;
        const other = passages.get(passage);
        if (!other || isBetter(finding, other)) byPath.set(path, passages.set(passage, finding));
      }
    }
    return new Map([...byPath].map(([path, passages]) => [path, [...passages.values()].sort(byPlace)]));
  }
}
