import type { Amount, Quantity } from '../../claims/quantities/index.js';
import { differs, entails } from './amounts.js';
import type { ReadFact } from './fact.js';
import { fitOf, periodsOf, type Fit } from './fit.js';
import type { Figure, Reading } from './reading.js';
import { liesIn } from './periods.js';
import { rivalOf } from './rivals.js';
import { isIn } from './terms.js';
import { DOWN, isGrammarWord, keyOf, OPPOSITE_DIRECTIONS, UP } from './vocabulary.js';

/** What one source says of one figure of a claim. */
export interface FigureFinding {
  outcome: 'agrees' | 'differs' | 'opposite' | 'unsure';
  claimed: Figure;
  given: Figure;
  fact: ReadFact;
  fit: Fit;
}

const MIN_SHARED_TERMS = 2;
/** A larger number is what its sentence is there to state. */
const MAX_COUNT_IN_PASSING = 99;
const MIN_TERMS_AROUND = 6;

export function checkFigure(claimed: Figure, claim: Reading, facts: readonly ReadFact[]): FigureFinding | undefined {
  const asserted = showsItsDirection(claimed, claim) ? { ...claimed, direction: undefined } : claimed;
  const candidates = facts.flatMap((fact) =>
    fact.figures.flatMap((given): FigureFinding[] => {
      const units = unitsFit(claimed.quantity, given.quantity, fact);
      const fit = units && fitOf({ figure: claimed, reading: claim }, { figure: given, reading: fact });
      if (!fit) return [];
      const outcome = units === 'other' ? 'unsure' : outcomeOf(asserted, given);
      return [{ outcome, claimed, given, fact, fit }];
    }),
  );
  const distance = Math.min(...candidates.map(({ fit }) => fit.distance));
  const nearest = latest(
    candidates.filter(({ fit }) => fit.distance === distance),
    claimed,
  );
  const [first] = nearest;
  if (!first) return undefined;

  const agreeing = nearest.find(({ outcome }) => outcome === 'agrees');
  const conflicting = nearest.filter(({ outcome }) => outcome === 'differs' || outcome === 'opposite');
  // A source that gives several values for the same words draws a line that we cannot see.
  if (agreeing) return conflicting.length === 0 ? agreeing : { ...agreeing, outcome: 'unsure' };
  const isSure =
    conflicting.length === nearest.length &&
    nearest.every(({ fit, given }) => fit.exact && !differs(given.quantity, first.given.quantity)) &&
    !candidates.some(({ outcome }) => outcome === 'agrees');
  return isSure ? first : { ...first, outcome: 'unsure' };
}

/** In "grew 10% to $4M" and "grew from $3M to $4M" the figures answer for the direction, so a level need not. */
function showsItsDirection({ role, clause, direction }: Figure, { figures }: Reading): boolean {
  const having = (wanted: Figure['role']): number | undefined =>
    figures.find((figure) => figure.clause === clause && figure.role === wanted)?.quantity.value;
  const [change, from, to] = [having('change'), having('earlier'), having('level')];
  if (role === 'change' || change !== undefined) return role !== 'change';
  return from !== undefined && to !== undefined && direction === (to > from ? UP : DOWN);
}

/** A claim that names no time speaks of now, so of a series only the latest value counts. */
function latest(candidates: FigureFinding[], claimed: Figure): FigureFinding[] {
  if (claimed.periods.length > 0) return candidates;
  const times = candidates.map(({ given, fact }) => {
    const [period] = periodsOf({ figure: given, reading: fact });
    return period ? `${period.year ?? ''} ${period.part}` : fact.statement.date;
  });
  const last = times.toSorted().at(-1);
  return times.includes(undefined) ? candidates : candidates.filter((_, index) => times[index] === last);
}

/** `other` for the same kind of quantity in a unit that does not convert, such as another currency. */
function unitsFit(claimed: Quantity, given: Quantity, { statement }: ReadFact): 'same' | 'other' | undefined {
  if (claimed.unit === given.unit) return 'same';
  // A ledger seldom names its currency in every cell.
  if (statement.record && given.kind === 'number' && claimed.kind === 'money') return 'same';
  return claimed.kind === given.kind || (statement.record && given.kind === 'number') ? 'other' : undefined;
}

function outcomeOf(claimed: Figure, given: Figure): FigureFinding['outcome'] {
  const [wanted, found] = [signed(claimed), signed(given)];
  const agrees =
    entails(found.amount, wanted.amount) && !(claimed.isAllowance && found.amount.high < wanted.amount.high);
  const turned = claimed.terms.some((term) =>
    given.terms.some((other) => other.key === term.key && other.negated !== term.negated),
  );
  if (claimed.negated !== given.negated) return agrees ? 'opposite' : 'unsure';
  if (turned) return 'unsure';
  if (wanted.direction && wanted.direction !== found.direction)
    return OPPOSITE_DIRECTIONS.get(wanted.direction) === found.direction ? 'opposite' : 'unsure';
  if (agrees) return 'agrees';
  return !claimed.negated && differs(found.amount, wanted.amount) ? 'differs' : 'unsure';
}

/** Growth of -5% is a fall of 5%. */
function signed({ quantity, direction, role }: Figure): { amount: Amount; direction: string | undefined } {
  if (role !== 'change' || direction !== UP || quantity.value >= 0) return { amount: quantity, direction };
  return { amount: { ...quantity, value: -quantity.high, high: -quantity.value }, direction: DOWN };
}

/**
 * "His two children", "a five-year term": in a long sentence a count may be part of the wording. It is enough then that
 * a passage on the same matter repeats it, and that the main one does not count the same thing otherwise.
 */
export function isCountedInPassing(
  claimed: Figure,
  claim: Reading,
  main: readonly ReadFact[],
  facts: readonly ReadFact[],
): boolean {
  const { kind, unit, noun, per, value, modifiers } = claimed.quantity;
  // With no unit and no noun it is a label, as in "flight 402".
  const isLabel = kind === 'number';
  if (!isLabel && value / claimed.quantity.scale > MAX_COUNT_IN_PASSING) return false;
  if (kind === 'money' || kind === 'percent' || claim.terms.length < MIN_TERMS_AROUND) return false;
  const agrees = (given: Figure): boolean =>
    given.quantity.per === per &&
    given.role === claimed.role &&
    (given.quantity.unit === unit
      ? outcomeOf(claimed, given) === 'agrees'
      : kind === 'number' &&
        given.quantity.value === value * given.quantity.scale &&
        /^\S+-year/.test(given.quantity.text));
  const countsTheSame = ({ quantity }: Figure): boolean =>
    quantity.kind === kind && keyOf(quantity.noun ?? '') === keyOf(noun ?? '');
  const isOfOtherTime = ({ periods }: Figure): boolean =>
    claimed.periods.some(
      (period) =>
        periods.length > 0 && !periods.some((other) => liesIn({ ...period, year: other.year && period.year }, other)),
    );
  const deedOf = ({ terms, quantity }: Figure): string | undefined =>
    terms.find(({ end, word }) => end + 1 === quantity.start && word.endsWith('ed'))?.key;
  const isDoneOtherwise = (given: Figure): boolean =>
    (deedOf(given) ?? deedOf(claimed)) !== (deedOf(claimed) ?? deedOf(given));
  if (main.some(({ figures }) => figures.some((given) => countsTheSame(given) && !agrees(given)))) return false;
  return facts.some(
    (fact) =>
      !fact.statement.record &&
      modifiers.every((word) => isGrammarWord(word) || fact.keys.has(keyOf(word))) &&
      claim.terms.filter((term) => isIn(fact.keys, term) || (fact.previous && isIn(fact.previous.keys, term))).length >=
        (isLabel ? 1 : MIN_SHARED_TERMS) &&
      fact.figures.some(
        (given) =>
          agrees(given) &&
          (countsTheSame(given) || !noun || !given.quantity.noun) &&
          !isOfOtherTime(given) &&
          !isDoneOtherwise(given) &&
          given.stance !== 'aim',
      ) &&
      !rivalOf(
        claim,
        fact,
        claim.terms.filter((term) => !isIn(fact.keys, term)),
      ),
  );
}
