import { amountsAgree } from '../../claims/quantities/index.js';
import { byPlace, type Finding } from '../../document/finding.js';
import { ACROSS_CODES } from './codes.js';
import type { Fact } from './facts.js';

export { type Fact, factsOf } from './facts.js';

/** Facts of one key are compared with this many others at most, so the work stays linear. */
const MAX_WITNESSES = 24;
const MAX_RELATED = 3;
/** What has more values than this among peers is an attribute of many things, such as each project's own budget. */
const MAX_VALUES = 3;
const CONFIDENCE = { verified: 0.95, sot: 0.88, clear: 0.85, likely: 0.7 };
const DEFAULT_MIN_CONFIDENCE = 0.8;

function areComparable(a: Fact, b: Fact): boolean {
  const sameOwner =
    a.owners.length === 0 || b.owners.length === 0 || a.owners.some((owner) => b.owners.includes(owner));
  const sameRate =
    a.rate === b.rate ||
    ((!a.rate || !b.rate) && Math.max(a.amount.high / b.amount.high, b.amount.high / a.amount.high) < 3);
  return a.path !== b.path && sameOwner && sameRate;
}

/** A few facts that stand for all: the first two documents to give each value. */
function witnessesAmong(facts: readonly Fact[]): Fact[] {
  const byValue = new Map<string, Fact[]>();
  for (const fact of facts) {
    const value = `${fact.amount.value} ${fact.amount.high} ${fact.rate}`;
    const known = byValue.get(value) ?? [];
    if (known.length < 2 && known[0]?.path !== fact.path) byValue.set(value, [...known, fact]);
    if (byValue.size >= MAX_WITNESSES) break;
  }
  return [...byValue.values()].flat();
}

function toFinding(fact: Fact, rivals: readonly [Fact, ...Fact[]], minConfidence: number): Finding {
  const [rival] = rivals;
  const isOverruled = fact.standing === 'peer' && rival.standing !== 'peer';
  const { code, rule, mend } = ACROSS_CODES[isOverruled ? 'E-EV21' : 'E-EV22'];
  const confidence =
    rival.standing === 'peer'
      ? CONFIDENCE[[fact, rival].some(({ clarity }) => clarity === 'clear') ? 'clear' : 'likely']
      : CONFIDENCE[rival.standing];
  const blocks = isOverruled || confidence >= minConfidence;
  return {
    code: blocks ? code : `W${code.slice(1)}`,
    rule,
    severity: blocks ? 'error' : 'warning',
    confidence,
    ...fact.place,
    text: fact.text,
    message: `This says ${fact.figure}, but ${isOverruled ? 'the Source of Truth ' : ''}${rival.path} says ${rival.figure}.`,
    suggestion: isOverruled ? `Write ${rival.figure}, or update ${rival.path} first if it is out of date.` : mend,
    related: rivals
      .slice(0, MAX_RELATED)
      .map(({ path, place, text, figure }) => ({ path, ...place, text, message: `Here it is ${figure}.` })),
  };
}

/** Each of the facts of one key, with those that contradict it. */
function* conflictsAmong(facts: readonly Fact[]): Generator<[Fact, Fact[]]> {
  const [verified = [], stated = []] = (['verified', 'sot'] as const).map((standing) =>
    witnessesAmong(facts.filter((fact) => fact.standing === standing)),
  );
  const authorities = [...verified, ...stated];
  const peers = witnessesAmong(facts.filter(({ standing, clarity }) => standing === 'peer' && clarity !== 'vague'));
  const varies = new Set(peers.map(({ amount }) => amount.value)).size > MAX_VALUES;
  for (const fact of facts) {
    const judges = authorities.filter((other) => areComparable(fact, other));
    const agrees = (other: Fact): boolean => amountsAgree(fact.amount, other.amount);
    if (judges.length > 0 || fact.standing !== 'peer') {
      const table = judges.filter(({ standing }) => standing === 'verified');
      if (!(table.length > 0 ? table : judges).some(agrees)) yield [fact, judges];
    } else if (!varies && fact.clarity !== 'vague') {
      const others = peers.filter(
        (other) => areComparable(fact, other) && (!fact.month || !other.month || fact.month === other.month),
      );
      // A document that gives both values is telling two things apart.
      const rivals = others.filter(
        (other) => !agrees(other) && !others.some((twin) => twin.path === other.path && agrees(twin)),
      );
      yield [
        fact,
        rivals.filter(
          (other) => !peers.some((own) => own.path === fact.path && amountsAgree(own.amount, other.amount)),
        ),
      ];
    }
  }
}

/** Collects the facts of many documents, and finds one quantity with different values among them. */
export class FactIndex {
  readonly #byKey = new Map<string, Fact[]>();

  add(facts: readonly Fact[]): void {
    for (const fact of facts) {
      if (this.#byKey.get(fact.key)?.push(fact) === undefined) this.#byKey.set(fact.key, [fact]);
    }
  }

  /** The findings of each path that has any, one for a passage. They do not depend on the order in which documents were added. */
  findings(minConfidence = DEFAULT_MIN_CONFIDENCE): Map<string, Finding[]> {
    const byPath = new Map<string, Map<string, Finding>>();
    for (const facts of this.#byKey.values()) {
      if (facts.length < 2) continue;
      for (const [fact, [rival, ...more]] of conflictsAmong(
        facts.toSorted((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path))),
      )) {
        if (!rival) continue;
        const finding = toFinding(fact, [rival, ...more], minConfidence);
        const passages = byPath.get(fact.path) ?? new Map<string, Finding>();
        const passage = `${finding.line}:${finding.column}`;
        const other = passages.get(passage);
        const isBetter =
          !other ||
          other.confidence < finding.confidence ||
          (other.confidence === finding.confidence && finding.message < other.message);
        if (isBetter) byPath.set(fact.path, passages.set(passage, finding));
      }
    }
    return new Map([...byPath].map(([path, passages]) => [path, [...passages.values()].sort(byPlace)]));
  }
}
