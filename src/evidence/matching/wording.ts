import type { ReadFact } from './fact.js';
import { stanceBearsOut } from './fit.js';
import { areApart, liesIn, type Period } from './periods.js';
import { isDirection, type Reading } from './reading.js';
import { isIn, type Term } from './terms.js';
import { ONE_TIME_KEYS, PRONOUNS } from './vocabulary.js';

/** How a source's passages cover a claim's words and dates. */
export interface Cover {
  facts: ReadFact[];
  /** The share of the claim's terms that they hold. */
  share: number;
  /** What keeps them from bearing the claim out. */
  gap: string | undefined;
}

/** A shorter claim must stand whole in one passage. */
const LONG_CLAIM = 5;
const MAX_PASSAGES = 3;
const MIN_SHARE = 0.75;

/** `settled` are the passages that bear out the claim's figures. */
export function coverOf(
  claim: Reading,
  facts: readonly ReadFact[],
  settled: readonly ReadFact[],
  settledTerms: ReadonlySet<Term>,
): Cover {
  const isLong = claim.terms.length >= LONG_CLAIM;
  const chosen = [...new Set(settled)];
  let missing = claim.terms.filter((term) => !settledTerms.has(term) && !chosen.some((fact) => holds(fact, term)));
  while (missing.length > 0 && chosen.length < (isLong ? MAX_PASSAGES : 1)) {
    const gains = facts.map(
      (fact) =>
        missing.filter((term) => holds(fact, term)).length +
        missing.filter((term) => isIn(fact.keys, term)).length / 100,
    );
    const most = Math.max(...gains);
    const equals = facts.filter((_, index) => gains[index] === most);
    const best = equals.find((fact) => !gapIn(claim, [...chosen, fact], [], false)) ?? equals[0];
    if (!best || most < (chosen.length === 0 ? 1 : 2)) break;
    chosen.push(best);
    missing = missing.filter((term) => !holds(best, term));
  }
  const share = claim.terms.length === 0 ? 0 : 1 - missing.length / claim.terms.length;
  const lacks = share < (isLong ? MIN_SHARE : 1) || missing.some((term) => term.name || isDirection(term));
  const gap = lacks ? `The source does not say ${quoted(missing)}.` : gapIn(claim, chosen, missing, settled.length > 0);
  return { facts: chosen, share, gap };
}

function gapIn(
  claim: Reading,
  facts: readonly ReadFact[],
  missing: readonly Term[],
  hasFigures: boolean,
): string | undefined {
  const [main] = facts;
  if (!main) return 'No passage says it.';
  if (!hasFigures && !stanceBearsOut(main.stance, claim.stance))
    return 'The claim and the source differ in how certain they are.';
  if (
    facts.some((fact) => negationDiffers(claim, fact)) ||
    claim.terms.some((term) => term.negated && missing.includes(term))
  )
    return 'The claim and the source differ in what they deny.';
  const settled = new Set(claim.figures.flatMap(({ periods }) => periods.map(({ start }) => start)));
  const undated = claim.periods.find((period) => !(hasFigures && settled.has(period.start)) && !isDated(period, facts));
  if (undated) return `The source does not date it to ${undated.text}.`;
  if (claim.figures.length <= 1) {
    const swap = substitution(claim, main);
    if (swap) return `The source has "${swap.given.word}" where the claim has "${swap.claimed.word}".`;
  }
  const [subject] = claim.terms;
  if (
    subject &&
    !hasFigures &&
    !opensWithPronoun(claim) &&
    !facts.slice(0, 1).some((fact) => holds(fact, subject))
  )
    return `The passage is not about "${subject.word}".`;
  return swapsRoles(claim, main) ? 'The source has the same words in other roles.' : undefined;
}

function quoted(terms: readonly Term[]): string {
  return terms.length === 0
    ? 'what this is about'
    : [...new Set(terms.map(({ word }) => `"${word}"`))].slice(0, 4).join(', ');
}

function opensWithPronoun({ statement }: Reading): boolean {
  return (
    PRONOUNS.has(/\p{L}+/u.exec(statement.text)?.[0].toLowerCase() ?? '') ||
    /^The (?:company|firm)\b/.test(statement.text)
  );
}

function holds(fact: ReadFact, term: Term): boolean {
  if (isIn(fact.keys, term) || isIn(fact.around.keys, term)) return true;
  return (
    (term.name || term.start === 0) &&
    fact.previous !== undefined &&
    opensWithPronoun(fact) &&
    isIn(fact.previous.keys, term)
  );
}

function isDated(period: Period, facts: readonly ReadFact[]): boolean {
  const [main] = facts;
  const own = main?.periods ?? [];
  if (own.some((given) => liesIn(period, given))) return true;
  if (own.some((given) => areApart(period, given))) return false;
  return facts.some((fact) => [...fact.periods, ...fact.around.periods].some((given) => liesIn(period, given)));
}

function negationDiffers(claim: Reading, fact: Reading): boolean {
  return claim.terms.some((term) => {
    const same = fact.terms.filter(({ key }) => key === term.key);
    return same.length > 0 && same.every(({ negated }) => negated !== term.negated);
  });
}

/** A word of the claim whose place in the passage, between the same neighbours, another word takes. */
function substitution(claim: Reading, fact: ReadFact): { claimed: Term; given: Term } | undefined {
  for (const [index, claimed] of claim.terms.entries()) {
    if (isIn(fact.keys, claimed)) continue;
    const [left, right] = [claim.terms[index - 1]?.key, claim.terms[index + 1]?.key];
    const given = fact.terms.find((term, at) => {
      if (isIn(claim.keys, term)) return false;
      const sides = Number(fact.terms[at - 1]?.key === left) + Number(fact.terms[at + 1]?.key === right);
      const neighbours =
        (left !== undefined && fact.terms[at - 1]?.key === left) ||
        (right !== undefined && fact.terms[at + 1]?.key === right);
      return neighbours && (sides === 2 || (claimed.name && term.name) || (isDirection(claimed) && isDirection(term)));
    });
    if (given) return { claimed, given };
  }
  return undefined;
}

/** "Acme bought Globex" against "Globex bought Acme", or the two sides of a "than". */
function swapsRoles(claim: Reading, fact: Reading): boolean {
  if (fact.statement.record || claim.statement.record) return false;
  const isPassive = ({ terms }: Reading): boolean => terms.some(({ after }) => after === 'by');
  const placeOf = (term: Term): number => fact.terms.findIndex(({ key }) => key === term.key);
  const parties = claim.terms.filter((term) => (term.name || term.start === 0) && placeOf(term) >= 0);
  const [first, last] = [parties[0], parties.at(-1)];
  const compared = claim.terms.some((term) => {
    const other = fact.terms[placeOf(term)];
    return (
      other !== undefined &&
      [term.after, other.after].includes('than') &&
      term.after !== other.after &&
      !fact.terms.some(({ key, after }) => key === term.key && after === term.after)
    );
  });
  if (compared || !first || !last || first === last) return compared;
  const [from, to] = [placeOf(first), placeOf(last)];
  const verb = claim.terms.find(
    (term) =>
      !term.name &&
      term.start > first.start &&
      term.start < last.start &&
      placeOf(term) > Math.min(from, to) &&
      placeOf(term) < Math.max(from, to),
  );
  return verb !== undefined && from > to === (isPassive(claim) === isPassive(fact));
}

export interface Denial {
  fact: ReadFact;
  /** When the two differ in a date: the claim's, and the source's. */
  dates?: [Period, Period];
}

/** A passage with the claim's very words that denies it, turns its direction round, or dates it otherwise. */
export function denialOf(claim: Reading, facts: readonly ReadFact[]): Denial | undefined {
  const wordsOf = ({ terms }: Reading): Term[] => terms.filter((term) => !isDirection(term));
  const twins = facts.filter(
    (fact) =>
      fact.stance === claim.stance &&
      claim.stance !== 'doubt' &&
      claim.terms.length >= 2 &&
      fact.figures.length === 0 &&
      wordsOf(claim).every((term) => holds(fact, term)) &&
      wordsOf(fact).every((term) => isIn(claim.keys, term) || isIn(claim.around.keys, term)) &&
      !swapsRoles(claim, fact),
  );
  const denials = twins.map((fact): Denial | undefined => {
    const denies = ({ terms }: Reading): boolean => terms.some(({ negated }) => negated);
    const [direction, given] = [claim.terms.find(isDirection)?.key, fact.terms.find(isDirection)?.key];
    if ((direction === undefined) !== (given === undefined)) return undefined;
    const isOpposite = (denies(claim) !== denies(fact)) !== (direction !== given);
    const sameTime =
      claim.periods.length === fact.periods.length &&
      claim.periods.every((period) =>
        fact.periods.some((other) => liesIn(period, other) && period.part === other.part),
      );
    if (isOpposite) return sameTime ? { fact } : undefined;
    const [period, other] = [claim.periods[0], fact.periods[0]];
    const happensOnce =
      claim.terms.some(({ key }) => ONE_TIME_KEYS.has(key)) &&
      !denies(claim) &&
      claim.periods.length === 1 &&
      fact.periods.length === 1;
    return happensOnce && period && other && areApart(period, other) ? { fact, dates: [period, other] } : undefined;
  });
  return denials.includes(undefined) ? undefined : denials[0];
}
