import type { ReadFact } from './fact.js';
import { OURSELVES } from './holders.js';
import { areApart, liesIn, type Period } from './periods.js';
import { isDirection, type Reading } from './reading.js';
import { swapsRoles } from './rivals.js';
import { isIn, type Term } from './terms.js';
import { FOUNDING_KEYS, ONE_TIME_KEYS, OPPOSITE_DIRECTIONS } from './vocabulary.js';
import { holds } from './wording.js';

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
      (claim.terms.length >= 2 || (isOwnFounding(claim) && isOwnFounding(fact) && !followsAnother(fact))) &&
      fact.figures.length === 0 &&
      wordsOf(claim).every((term) => holds(fact, term)) &&
      wordsOf(fact).every((term) => isIn(claim.keys, term) || isIn(claim.around.keys, term)) &&
      !swapsRoles(claim, fact),
  );
  const denials = twins.map((fact): Denial | undefined => {
    const denies = ({ terms }: Reading): boolean => terms.some(({ negated }) => negated);
    const [direction, given] = [claim.terms.find(isDirection)?.key, fact.terms.find(isDirection)?.key];
    if ((direction === undefined) !== (given === undefined)) return undefined;
    if (direction !== given && OPPOSITE_DIRECTIONS.get(direction) !== given) return undefined;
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

function isOwnFounding({ terms, statement: { text, record } }: Reading): boolean {
  return terms.some(({ key }) => FOUNDING_KEYS.has(key)) && (record === true || OURSELVES.test(text));
}

/** After a sentence about someone else, "the company" may be theirs. */
function followsAnother({ previous, statement }: ReadFact): boolean {
  return previous !== undefined && /^the /i.test(statement.text) && !OURSELVES.test(previous.statement.text);
}
