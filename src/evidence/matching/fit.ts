import { antecedentOf, OURSELVES } from './holders.js';
import { impliedBetween } from './implied.js';
import { grainOf, isSamePeriod, liesIn, type Period } from './periods.js';
import type { Figure, Placed } from './reading.js';
import { basesDiffer } from './shares.js';
import { isIn, keysOf, type Term } from './terms.js';
import {
  ASIDE_WORDS,
  EXCEPTING_WORDS,
  GROUP_KEYS,
  NARROWING_WORDS,
  PARTY_WORDS,
  SCOPE_KEYS,
  type Stance,
} from './vocabulary.js';

/** How well a source's figure measures what a claim's figure does, whatever their values. */
export interface Fit {
  /** The claim's terms that the source lacks. */
  missing: Term[];
  /** Terms that the other side says in its own way. */
  implied: ReadonlySet<Term>;
  /** Sure enough that another value is a contradiction. */
  exact: boolean;
  /** Of several figures that fit, the nearest speaks for its source. */
  distance: number;
}

/** A long clause may be reworded in a few places that do not name what is measured. */
const TERMS_PER_REWORDING = 4;
const MAX_ASIDES_IN_EXACT = 2;
const CONDITION = /\b(?:within|under|over|above|below|at|after|per|every|than|least|most) $/i;

export function fitOf(claim: Placed, source: Placed): Fit | undefined {
  const [claimed, given] = [claim.figure, source.figure];
  if (!rolesFit(claimed, given) || !stanceBearsOut(given.stance, claimed.stance) || dropsACondition(claim, source))
    return undefined;
  if (!scalesFit(claimed, given)) return undefined;
  const time = timeFit(claim, source);
  if (!time || basesDiffer(claim, source)) return undefined;

  const implied = impliedBetween(claim, source);
  if (!implied) return undefined;
  const grains = periodsOf(source).map(grainOf);
  const [claimedKeys, givenKeys] = [keysOf(claimed.terms), keysOf(given.terms)];
  const extra = given.terms.filter(
    (term) =>
      !isIn(claimedKeys, term) &&
      !implied.terms.has(term) &&
      !isIn(claim.reading.around.keys, term) &&
      !grains.includes(term.key) &&
      !isGroupWord(term, given),
  );
  const narrowing = extra.filter((term) => narrows(term, source, claim, claimedKeys));
  if (narrowing.some((term) => !isIn(sharedKeys(claim), term))) return undefined;

  const referred = antecedentOf(source.reading);
  const antecedent = keysOf(referred ?? []);
  const isOfAnother =
    referred?.every((term) => !isIn(claim.reading.keys, term) && !isIn(claim.reading.around.keys, term)) ?? false;
  if (isOfAnother && (implied.takesHolder || OURSELVES.test(claim.reading.prose))) return undefined;

  const borrowed = new Set([...antecedent, ...(extra.length === 0 ? sharedKeys(source) : [])]);
  const missing = claimed.terms.filter(
    (term) =>
      !isIn(givenKeys, term) &&
      !implied.terms.has(term) &&
      !isIn(source.reading.around.keys, term) &&
      !isIn(borrowed, term) &&
      !isGroupWord(term, claimed) &&
      !grains.includes(term.key),
  );
  const shared = given.terms.filter((term) => isIn(claimedKeys, term) || isIn(claim.reading.around.keys, term));
  if (shared.length === 0 && !(implied.meet && extra.length === 0)) return undefined;
  if (missing.length > Math.max(0, claimed.terms.length - 1) / TERMS_PER_REWORDING) return undefined;
  const subject = claimed.terms.find((term) => !implied.terms.has(term) || isIn(givenKeys, term));
  if (missing.some((term) => term === subject || narrows(term, claim, source, givenKeys))) return undefined;

  const asides = extra.filter((term) => !isAside(term, source));
  // One liberty at a time: "generated $4M" is revenue only if nothing else says what was generated.
  const isReworded = [...implied.terms].some((term) => !isIn(claimedKeys, term) || !isIn(givenKeys, term));
  const isUnexplained = (term: Term): boolean => !isOwner(term, source) && !isIn(sharedKeys(claim), term);
  if (implied.takesHolder && extra.some((term) => isOwner(term, source))) return undefined;
  if (isReworded && (missing.length > 0 || asides.some(isUnexplained))) return undefined;
  const inContext = [...claim.reading.around.keys].filter(
    (key) => source.reading.around.keys.has(key) || givenKeys.has(key),
  );
  const ownTermsMeet = claimed.terms.length > 0 || implied.meet || claim.reading.statement.record === true;
  return {
    missing,
    implied: new Set([...implied.terms, ...claimed.terms.filter((term) => isIn(antecedent, term))]),
    exact:
      time === 'same' &&
      ownTermsMeet &&
      !implied.isLoose &&
      !isOfAnother &&
      missing.length === 0 &&
      claimed.stance === given.stance &&
      given.stance !== 'doubt' &&
      asides.length <= MAX_ASIDES_IN_EXACT &&
      !asides.some((term) => term.start < given.quantity.start),
    distance:
      missing.length +
      Number(asides.length > 0) +
      Number(time !== 'same') / 2 +
      Number(isReworded) / 4 -
      inContext.length / 100,
  };
}

/** "4.7" leaves its scale open, but "4.7 out of 5" needs a source that has it. */
function scalesFit(claimed: Figure, given: Figure): boolean {
  return claimed.outOf === undefined || claimed.outOf === given.outOf;
}

/** A figure given for comparison is also the level of its own period. */
function rolesFit(claimed: Figure, given: Figure): boolean {
  const areDated = claimed.periods.length > 0 && given.periods.length > 0;
  return claimed.role === given.role || (areDated && claimed.role !== 'change' && given.role !== 'change');
}

/** "92% within 24 hours" holds only with its second figure, and "12 stores grew 4%" only with its first. */
function dropsACondition(claim: Placed, { figure, reading }: Placed): boolean {
  const isCondition = ({ quantity }: Figure): boolean =>
    quantity.start < figure.quantity.start
      ? quantity.kind === 'count' && figure.role === 'change'
      : figure.role === 'level' && CONDITION.test(reading.statement.text.slice(0, quantity.start));
  const isClaimed = ({ quantity: { kind } }: Figure): boolean =>
    claim.reading.figures.some(({ quantity }) => quantity.kind === kind && quantity !== claim.figure.quantity);
  return reading.figures.some(
    (other) =>
      other !== figure &&
      other.clause === figure.clause &&
      other.role === 'level' &&
      isCondition(other) &&
      !isClaimed(other),
  );
}

/** A guess is borne out by a fact, but a fact, an aim or a forecast only by its like. */
export function stanceBearsOut(given: Stance, claimed: Stance): boolean {
  return given === claimed || (claimed === 'doubt' && given === 'fact');
}

export function periodsOf({ figure, reading }: Placed): Period[] {
  return figure.periods.length > 0 || figure.role === 'earlier' ? figure.periods : reading.around.periods;
}

/** `open` when the claim names no time and the source does. */
function timeFit(claim: Placed, source: Placed): 'same' | 'open' | undefined {
  const [claimed, given] = [periodsOf(claim), periodsOf(source)];
  const covers = (period: Period): boolean =>
    given.some(
      (other) =>
        isSamePeriod(period, other) ||
        ((other.reading || other.part.length > 2) && liesIn(period, other) && isStanding(source, other)),
    );
  // A fall between 2022 and 2025 is no fall in 2025.
  if (claim.figure.role === 'change' && claim.figure.periods.length > 0 && given.length > claimed.length)
    return undefined;
  if (claimed.length > 0 && claimed.every(covers)) return given.length > claimed.length ? 'open' : 'same';
  if (claim.figure.periods.length > 0) return undefined;
  // A heading's date may be the day of writing, so it rules out only a figure that has a span of its own.
  const spans = source.figure.periods.filter(({ reading }) => !reading);
  if (claimed.length === 0) return spans.length === 0 ? 'same' : 'open';
  if (given.length === 0) return 'open';
  return claimed.some(({ part }) => part.length <= 2) && given.some(({ reading }) => !reading) ? undefined : 'open';
}

/** A day's takings are not those of its year; a reading or an event in prose belongs to any period around it. */
function isStanding({ reading }: Placed, period: Period): boolean {
  return period.reading || !reading.statement.record;
}

/** The sentence's terms outside the figure's clause, unless they belong to a parallel figure. */
function sharedKeys({ figure, reading }: Placed): Set<string> {
  const own = keysOf(figure.terms);
  const others = reading.figures.filter((other) => other.clause !== figure.clause);
  const parallel = others.filter(
    (other) => other.quantity.unit === figure.quantity.unit && other.quantity.noun === figure.quantity.noun,
  );
  // "Last year, …" opens every clause.
  const fronted = /^[^,\d]{1,24},/.exec(reading.statement.text)?.[0].length ?? 0;
  const taken = new Set(
    parallel.flatMap(({ terms }) =>
      terms.some((term) => isIn(own, term)) ? terms : terms.filter((term) => !term.name && term.start > fronted),
    ),
  );
  return keysOf(reading.terms.filter((term) => !taken.has(term)));
}

/** Whether a term comments on the figure from outside its phrase: after a comma, "because" or "according to". */
function isAside(term: Term, { figure, reading }: Placed): boolean {
  const { text, record } = reading.statement;
  if (
    record ||
    EXCEPTING_WORDS.has(term.word) ||
    /\b(?:excluding|except|only) /.test(text.slice(figure.quantity.end, term.start))
  )
    return false;
  if (term.start < figure.quantity.start)
    return (
      /\bthat\b/.test(text.slice(term.end, figure.quantity.start)) ||
      /^According to [^,]*$/.test(text.slice(0, term.start))
    );
  const between = text.slice(figure.quantity.phraseEnd, term.end).toLowerCase();
  if (figure.quantity.kind !== 'count' && /^ and \w+s\b/.test(between)) return true;
  return /[,;(—]/.test(between) || between.split(' ').some((word) => ASIDE_WORDS.has(word));
}

/** Whether a term that the other side lacks makes the figure one of something else. */
function narrows(term: Term, side: Placed, other: Placed, otherKeys: ReadonlySet<string>): boolean {
  const { figure, reading } = side;
  if (reading.statement.record) return true;
  if (isAside(term, side)) return false;
  if (isOwner(term, side))
    return (
      /\b(?:we|our)\b/i.test(other.reading.statement.text) ||
      other.figure.terms.some((rival) => isOwner(rival, other) && !isIn(reading.keys, rival))
    );
  const index = figure.terms.indexOf(term);
  const [previous, next] = [figure.terms[index - 1], figure.terms[index + 1]];
  if (EXCEPTING_WORDS.has(term.word)) return true;
  if (next?.name && touches(term, next) && PARTY_WORDS.has(term.word))
    return /\b(?:we|our)\b/i.test(other.reading.statement.text);
  if (term.name || SCOPE_KEYS.has(term.key) || NARROWING_WORDS.has(term.after ?? '')) return true;
  const { start, phraseEnd, kind } = figure.quantity;
  // "5 seats available" and "500 users left" count some of them.
  if (term.start >= start && term.start < phraseEnd + (kind === 'count' && term.word !== 'since' ? 2 : 0)) return true;
  if (term.start < start && (next === undefined || next.start >= start)) return true;
  return (
    (touches(term, next) && isIn(otherKeys, next ?? term)) ||
    (term.start < start && touches(previous, term) && isIn(otherKeys, previous ?? term))
  );
}

/** "Team" in "the support team resolved…". A sales team that grew is not sales that grew. */
export function isGroupWord(term: Term, { terms, direction }: Figure): boolean {
  return GROUP_KEYS.has(term.key) && !term.name && !direction && touches(terms[terms.indexOf(term) - 1], term);
}

function touches(left?: Term, right?: Term): boolean {
  return left !== undefined && right !== undefined && right.start - left.end <= 1;
}

/** "Acme" in "Acme's revenue" and "Acme has 40 stores": whose figure it is. */
function isOwner(term: Term, { reading: { statement } }: Placed): boolean {
  const opening =
    /(?<=^|^(?:In|On|As of) [^,]{4,20}, )(?:\p{Lu}[\p{L}.&]* ){0,2}\p{Lu}[\p{L}.&]*(?=['’]s | (?:ha[sd]|reported|posted|employs|serves|generated|raised|ended|closed) )/u.exec(
      statement.text,
    );
  return opening !== null && term.start >= opening.index && term.end <= opening.index + opening[0].length + 2;
}
