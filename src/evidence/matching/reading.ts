import { datesIn } from '../../claims/dates/index.js';
import type { Quantity } from '../../claims/quantities/index.js';
import { contains, type Range } from '../../document/range.js';
import { measuredIn } from './measured.js';
import { completed, periodOf, type Period } from './periods.js';
import { stanceOf } from './stance.js';
import { keysOf, termsIn, withShortForms, type Term } from './terms.js';
import { keyOf, OPPOSITE_DIRECTIONS, RETRACTIONS, UP, type Stance } from './vocabulary.js';

/** A claim or a source's statement, with what stands around it. */
export interface Statement {
  text: string;
  /** Headings, a list's lead-in, a table's other labels; the nearest first. */
  context: readonly string[];
  /** Put together from the cells of a row, so that every word of it says what is measured. */
  record?: boolean;
  /** What a marker says of it, over and above its words. */
  stance?: Stance;
}

/** A quantity with what it measures. */
export interface Figure {
  quantity: Quantity;
  /** The top of a rating's scale. */
  outOf: number | undefined;
  /** "Up to 50 seats" says that 50 can be had, where "under 50" does not. */
  isAllowance: boolean;
  /** The terms of its clause, without those of direction. */
  terms: Term[];
  clause: Range;
  /** `change` for the 12% of "grew 12% from $4M to $5M", `earlier` for the $4M, `level` for the $5M. */
  role: 'level' | 'change' | 'earlier';
  direction: string | undefined;
  periods: Period[];
  negated: boolean;
  stance: Stance;
}

export interface Reading {
  statement: Statement;
  /** Its text as it is compared: with short forms, without citations, and at the same offsets. */
  prose: string;
  terms: Term[];
  keys: Set<string>;
  figures: Figure[];
  periods: Period[];
  stance: Stance;
  /** A question, or a sentence that takes itself back. */
  isUnsure: boolean;
  around: Surroundings;
  /** In a source, the sentence before it. */
  previous?: Reading;
}

/** A figure in its sentence. */
export interface Placed {
  figure: Figure;
  reading: Reading;
}

interface Surroundings {
  keys: Set<string>;
  /** Those of the nearest context that names any. */
  periods: Period[];
  stance: Stance;
}

/** Past this, a "sentence" is a dump of data, and the work on its figures would grow with their square. */
const MAX_LENGTH = 1500;
const CITATION =
  /\[\[vctx[^\]]*\]\]|\[(?:sources?|refs?):[^\]]*\]|\((?:sources?):[^)]*\)|\[\d[\d, –-]*\]|https?:\/\/\S+/gi;
const PASSING = /\b(?:top(?:s|ped)|(?:sur)?pass(?:es|ed))(?= \p{Sc}\d)|\b(?:topped|surpass(?:es|ed))(?= \d)/gu;
/** A full sentence about the past is no target, whatever its heading. */
const PAST = /\b(?:was|were|had)\b.*\.$|^\S.* \p{Ll}+ed (?:an? |the |\p{Sc}?\d).*\.$/u;
const CLAUSE_BREAK =
  /;|,? (?:but|while|whereas|versus|vs\.?|against|compared|that) |,? and |, | \(| (?:on|with|at) (?=(?:an? )?(?:\w+ ){1,2}of )/g;
const AFTER_CHANGE = /^ (?:\S+ ){0,3}?(?:increase|rise|growth|gain|jump|decrease|drop|decline|fall|reduction|cut)\b/i;
/** "+14%", and "-3% YoY", which is a rise of less than nothing. */
const SIGNED = /^.?\+\d|^.?-\d.*% (?:yoy|qoq|mom)/i;
/** In "up 9% on 2024" the date is what the change is measured from. */
const BASE = /% (?:on|over|versus|vs\.?|against|compared (?:with|to)) $/i;
const HEDGE_WORDS = String.raw`(?:(?:about|around|roughly|nearly|almost|over|just|approximately) |~)?`;
const AND_VERB = new RegExp(String.raw`^,? and \w+(?:s|ed) (?:for |in )?${HEDGE_WORDS}$`);
const FIRST_PREDICATE =
  /\b(?:(?:was|were|is) )?(?:founded|established|launched|opened|based|headquartered) [^,;]*?(?=,? and (?:now |today |currently )?(?:has|have|\w+[^s]s) )/;
const EARLIER = new RegExp(String.raw`\b(?:from|was previously|previously|formerly) ${HEDGE_WORDS}$`, 'i');
const REACHED = new RegExp(String.raw`\b(?:to|at|reach(?:ed|es|ing)?|hit(?:ting)?) ${HEDGE_WORDS}$`, 'i');

const MAX_LABEL_WORDS = 5;

const surroundings = new WeakMap<readonly string[], Surroundings>();

export function read(statement: Statement): Reading {
  const prose = withShortForms(plainProse(statement.text.slice(0, MAX_LENGTH)));
  const holder = { prose };
  const { quantities, scales } = measuredIn(holder);
  const dates = datesIn(holder).map((date) => periodOf(date, prose));
  const blanked = blank(prose, [...quantities, ...scales.values(), ...dates]);
  const { terms, negations } = termsIn(blanked, quantities);
  const around = surroundingsOf(statement.context);
  const isUnsure =
    statement.text.length > MAX_LENGTH ||
    /\?["')]*$/.test(prose) ||
    wordsOf(blanked).some((word) => RETRACTIONS.has(word));
  const framed = around.stance === 'fact' || (around.stance !== 'doubt' && PAST.test(prose)) ? 'fact' : around.stance;
  const stanceUpTo = (end: number): Stance =>
    isUnsure ? 'doubt' : (stanceOf(blanked.slice(0, end)) ?? statement.stance ?? framed);

  const clauses = clausesOf(blanked, quantities);
  const figures: Figure[] = [];
  for (const [index, quantity] of quantities.entries()) {
    const clause = clauses[index] ?? quantity;
    const event = eventBefore(blanked, quantity);
    const isOwn = (range: Range): boolean => !event || !contains(event, range);
    const own = terms.filter((term) => contains(clause, term) && isOwn(term));
    const previous = figures.findLast((figure) => figure.clause !== clause);
    // "…and $5M in Q2" goes on with the subject of the clause before.
    const opensBare =
      !blanked.startsWith(' that ', clause.start) &&
      !own.some((term) => term.start < quantity.start && !isDirection(term));
    // So does "…and lasts 6 weeks", though in "…and costs $3M" after another sum the word is a new subject.
    const opensWithVerb =
      previous?.quantity.kind !== quantity.kind && AND_VERB.test(prose.slice(clause.start, quantity.start));
    const carried =
      (opensBare || opensWithVerb) && previous
        ? carriedTerms(previous, quantity, own).filter((term) => !opensWithVerb || !isVerbBefore(term, previous))
        : [];
    const direction = own.findLast((term) => isDirection(term) && term.start < quantity.start) ?? own.find(isDirection);
    const isSigned =
      quantity.kind === 'percent' && SIGNED.test(prose.slice(Math.max(0, quantity.start - 1), quantity.end + 4));
    const role = isSigned ? 'change' : roleOf(prose, quantity, direction, figures.at(-1));
    figures.push({
      quantity,
      outOf: scales.get(quantity)?.value,
      isAllowance: /\bup to $/i.test(prose.slice(Math.max(0, quantity.start - 8), quantity.start)),
      terms: [...carried, ...own.filter((term) => !isDirection(term)), ...rateTerms(quantity)],
      clause,
      role,
      direction: direction?.key ?? (isSigned ? UP : role === 'change' ? previous?.direction : undefined),
      periods: completed(periodsOf(prose, quantity, role, clause, dates.filter(isOwn), figures, quantities), [
        ...dates,
        ...around.periods,
      ]),
      negated: negations.some((negation) => contains(negation, quantity)),
      stance: stanceUpTo(clause.end),
    });
  }
  // In "$4M and 40 stores in 2025" the one date is for both, unless the second figure is there for comparison.
  const last = figures.at(-1);
  if (dates.length === 1 && last?.role === 'level')
    for (const figure of figures) if (figure.role !== 'earlier') figure.periods = last.periods;
  return {
    statement,
    prose,
    terms,
    keys: keysOf(terms),
    // "$4M and $3M respectively" cannot be paired with their subjects by position.
    figures: /\brespectively\b/.test(prose) ? figures.map((figure) => ({ ...figure, terms: [] })) : figures,
    periods: completed(dates, around.periods),
    stance: stanceUpTo(prose.length),
    isUnsure,
    around,
  };
}

export function isDirection({ key }: Term): boolean {
  return OPPOSITE_DIRECTIONS.has(key);
}

function plainProse(text: string): string {
  return text
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[‑‐−]/g, '-')
    .replace(/[\s_]/g, ' ')
    .replace(PASSING, (verb) => 'over'.padStart(verb.length))
    .replace(CITATION, (citation) => ' '.repeat(citation.length));
}

function blank(prose: string, ranges: readonly Range[]): string {
  let result = prose;
  for (const { start, end } of ranges) result = result.slice(0, start) + ' '.repeat(end - start) + result.slice(end);
  return result;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\p{L}+/gu) ?? [];
}

function surroundingsOf(context: readonly string[]): Surroundings {
  let known = surroundings.get(context);
  if (known) return known;
  const readings = context.map((text) => {
    const prose = withShortForms(plainProse(text.slice(0, MAX_LENGTH)));
    return { prose, periods: datesIn({ prose }).map((date) => periodOf(date, prose)) };
  });
  // "Targets for 2027" frames what follows; a headline that happens to hold "will" does not.
  const nearest = readings[0]?.prose ?? '';
  const isLabel = nearest.endsWith(':') || wordsOf(nearest).length <= MAX_LABEL_WORDS;
  known = {
    keys: keysOf(readings.flatMap(({ prose, periods }) => termsIn(blank(prose, periods)).terms)),
    periods: completed(
      readings.find(({ periods }) => periods.length > 0)?.periods ?? [],
      readings.flatMap(({ periods }) => periods),
    ),
    stance: (isLabel ? stanceOf(nearest) : undefined) ?? 'fact',
  };
  surroundings.set(context, known);
  return known;
}

/** The clause of each quantity. Those with no break between them share one. */
function clausesOf(blanked: string, quantities: readonly Quantity[]): Range[] {
  let clause = { start: 0, end: blanked.length };
  return quantities.map((quantity, index) => {
    const from = quantities[index - 1]?.phraseEnd ?? Infinity;
    const breaks = [...blanked.slice(from, quantity.start).matchAll(CLAUSE_BREAK)];
    const chosen = breaks.find(({ 0: text }) => /;|, \w/.test(text)) ?? breaks.at(-1);
    if (chosen) {
      clause.end = from + chosen.index;
      clause = { start: clause.end, end: blanked.length };
    }
    return clause;
  });
}

/** In "Acme was founded in 2008 and has 40 shops", the founding and its date say nothing of the shops. */
function eventBefore(blanked: string, { start }: Quantity): Range | undefined {
  const found = FIRST_PREDICATE.exec(blanked.slice(0, start));
  return found ? { start: found.index, end: found.index + found[0].length } : undefined;
}

function isVerbBefore({ word, end }: Term, { quantity }: Figure): boolean {
  return end + 1 === quantity.start && /(?:s|ed)$/.test(word);
}

function carriedTerms(previous: Figure, quantity: Quantity, own: readonly Term[]): Term[] {
  const saysMore = own.some(
    (term) =>
      !isDirection(term) &&
      term.word !== 'last' &&
      !/^(?:year|quarter|month|yoy|qoq|mom|earlier|prior|previous)$/.test(term.key),
  );
  if (!saysMore) return previous.terms;
  return quantity.noun && quantity.noun !== previous.quantity.noun
    ? previous.terms.filter((term) => term.start < previous.quantity.start && (term.name || term.start === 0))
    : previous.terms.filter((term) => term.start < previous.quantity.start);
}

/** "40 qps" and "$9/m" state their rate in no word of their own. */
function rateTerms({ per, end, phraseEnd }: Quantity): Term[] {
  return (per?.split('/') ?? []).map((word) => ({
    key: keyOf(word),
    word,
    start: end,
    end: phraseEnd,
    name: false,
    negated: false,
    after: 'per',
  }));
}

function roleOf(
  prose: string,
  quantity: Quantity,
  direction: Term | undefined,
  previous: Figure | undefined,
): Figure['role'] {
  const before = prose.slice(Math.max(0, quantity.start - 32), quantity.start);
  if (EARLIER.test(before) && (direction || /^ to /.test(prose.slice(quantity.phraseEnd)))) return 'earlier';
  if (/\b(?:compared (?:with|to)|versus|vs\.?|against) $/i.test(before)) return 'earlier';
  if (REACHED.test(before) && !(direction && /^(?:growth|increase|reduction)$/.test(direction.word))) return 'level';
  if (!direction)
    return previous?.role === 'change' && / and $/.test(before) && previous.quantity.unit === quantity.unit
      ? 'change'
      : 'level';
  return direction.start < quantity.start || AFTER_CHANGE.test(prose.slice(quantity.end, quantity.end + 60))
    ? 'change'
    : 'level';
}

/** A figure's dates: those of its clause, or else those of the figure before it. */
function periodsOf(
  prose: string,
  quantity: Quantity,
  role: Figure['role'],
  clause: Range,
  dates: readonly Period[],
  before: readonly Figure[],
  quantities: readonly Quantity[],
): Period[] {
  const own = dates.filter((date) => contains(clause, date));
  const next = quantities.find((other) => other.start > quantity.start)?.start ?? Infinity;
  const following = own.filter((date) => date.start > quantity.start && date.start < next);
  // In "up 12% from $3M in 2024" the date is that of the $3M.
  if (
    role === 'change' &&
    own.length > 0 &&
    own.every((date) => date.start > next) &&
    isComparedWith(prose, next, quantities)
  )
    return carriedPeriods(before);
  const isBase = (date: Period): boolean => date.part.length <= 2 && BASE.test(prose.slice(0, date.start));
  if (role === 'change' && own.length > 0 && own.every(isBase)) return carriedPeriods(before);
  const isShared = quantities.filter((other) => contains(clause, other)).length > 1;
  if (role === 'earlier' || (isShared && own.length > 1 && following.length > 0)) return following;
  if (own.length > 0) return own;
  return carriedPeriods(before);
}

function carriedPeriods(before: readonly Figure[]): Period[] {
  return before.findLast((figure) => figure.role !== 'earlier' && figure.periods.length > 0)?.periods ?? [];
}

/** Whether the figure at this offset follows "from", with no "to" for a second one. */
function isComparedWith(prose: string, offset: number, quantities: readonly Quantity[]): boolean {
  const later = quantities.some(({ start }) => start > offset && REACHED.test(prose.slice(0, start)));
  return !later && EARLIER.test(prose.slice(0, offset));
}
