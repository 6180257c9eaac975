import { amountsAgree, quantitiesAgree, quantitiesIn, type Quantity } from '../../../claims/quantities/index.js';
import type { Mention } from '../../../claims/quantities/mentions.js';
import type { Census } from './census.js';

/** How many earlier figures are kept for each term, at either end: the first, where a summary is, and the latest. */
const KEPT = 5;
const MOST_CANDIDATES = 24;
/** A term beside more values than this brings no candidates. */
const MOST_VALUES = 9;
const MAX_ROW = 16;
/** Figures further apart than this are two things, unless they are named exactly alike. */
const MAX_RATIO = 12;
const MAX_OVER_FLOOR = 1.2;

export const ratioOf = ({ quantity: a }: Mention, { quantity: b }: Mention): number =>
  Math.max(a.high / b.high, b.high / a.high);
export const digitsOf = ({ quantity }: Mention): string =>
  String(Math.round(Math.abs(quantity.high) / quantity.step)).replace(/0+$/, '');
export const sortedDigitsOf = (mention: Mention): string => [...digitsOf(mention)].sort().join('');
export const fullNameOf = ({ name, periods, tags }: Mention): string =>
  `${name.toSorted().join()}|${periods.join()}|${tags.join()}`;
export const allTagsOf = ({ tags, scopes }: Mention): string[] => [...tags, ...scopes.flatMap((scope) => scope.tags)];

/** A ceiling, a floor or a range that is restated with another figure differs, although both could be true. */
function agree({ quantity: a }: Mention, { quantity: b }: Mention): boolean {
  if (a.value < a.high && b.value < b.high) return a.value === b.value && a.high === b.high;
  // A floor as exact as "7.5k+" is close to the value.
  const [floor, plain] = a.bound === 'min' ? [a, b] : [b, a];
  if (floor.bound === 'min' && !plain.bound && floor.step < floor.scale && plain.value > floor.high * MAX_OVER_FLOOR)
    return false;
  // "500+" may be said of 560, but "$460B+" is no way to say "$640B+".
  const isRestatedBound =
    a.bound !== undefined &&
    a.bound === b.bound &&
    (a.bound === 'max' || Math.max(a.high / b.high, b.high / a.high) > MAX_OVER_FLOOR);
  return isRestatedBound ? amountsAgree({ ...a, bound: undefined }, { ...b, bound: undefined }) : amountsAgree(a, b);
}

/** The same several words lead up to both figures. */
export const isQuotation = (a: Mention, b: Mention): boolean =>
  a.before.length > 3 && a.before.join() === b.before.join();

/** The other figures of its sentence. */
function companionsOf({ sentence, quantity }: Mention): Quantity[] {
  return quantitiesIn(sentence).filter(({ start }) => start !== quantity.start);
}

/** For each other figure of one sentence that has its like in the other, whether the two agree. */
export function companionsAgree(a: Mention, b: Mention): boolean[] {
  const besideB = companionsOf(b);
  return companionsOf(a).flatMap((companion) => {
    const alike = besideB.filter(({ unit, noun }) => unit === companion.unit && noun === companion.noun);
    return alike.length > 0 ? alike.some((rival) => quantitiesAgree(companion, rival)) : [];
  });
}

/** The same words with a second figure changed too: "10 seats cost $50", "100 seats cost $400". */
function areTwoCases(a: Mention, b: Mention): boolean {
  return a.terms.join() === b.terms.join() && companionsAgree(a, b).includes(false);
}

/** The same words under sibling headings that each name a thing: "Leeds" and "Hull". */
function fillOneForm(a: Mention, b: Mention): boolean {
  const [overA, overB] = [a.scopes[0], b.scopes[0]];
  if (
    !overA ||
    !overB ||
    overA === overB ||
    a.scopes[1] !== b.scopes[1] ||
    a.form !== b.form ||
    a.isLabelled !== b.isLabelled
  )
    return false;
  return (
    [overA, overB].every(
      ({ terms, subjects, isSummary }) =>
        !isSummary &&
        terms.length === subjects.length &&
        subjects.some((term) => !a.terms.includes(term) && !b.terms.includes(term)),
    ) && a.terms.join() === b.terms.join()
  );
}

function standsBeside(one: Mention, { quantity }: Mention): boolean {
  const { cell } = one.sentence.block;
  const row = cell?.table.rows[cell.row]?.slice(0, MAX_ROW).filter((other) => other !== cell) ?? [];
  const beside = row.flatMap(({ blocks }) => (blocks[0]?.sentences[0] ? quantitiesIn(blocks[0].sentences[0]) : []));
  return [...companionsOf(one).filter(({ start }) => one.sentence.prose[start - 1] !== '/'), ...beside].some(
    (other) =>
      !other.bound &&
      other.value < other.high === quantity.value < quantity.high &&
      quantitiesAgree(other, { ...quantity, bound: undefined }),
  );
}

/** "400 stores (20%)" against "2,000 stores". */
function isShareOf(part: Mention, whole: Mention): boolean {
  const share = (100 * part.quantity.value) / whole.quantity.value;
  return (
    part.quantity.unit !== '%' &&
    companionsOf(part).some(({ unit, value }) => unit === '%' && Math.abs(value - share) < 1)
  );
}

/** "And 11 more agents" are some of them. */
const isRemainder = ({ quantity }: Mention): boolean =>
  /^(?:more|other|additional|further)$/.test(quantity.modifiers[0] ?? '');

function haveOtherPeriods({ periods: a }: Mention, { periods: b }: Mention): boolean {
  // "Q3" is the "2026-Q3" of the other.
  const within = (some: string[], others: string[]): boolean =>
    some.every((key) => others.some((rival) => rival.endsWith(key) || key.endsWith(rival)));
  return a.length > 0 && b.length > 0 && !within(a, b) && !within(b, a);
}

/** "Phase 1" against "Phase 2". */
function haveRivalTags(a: Mention, b: Mention): boolean {
  const [tagsA, tagsB] = [allTagsOf(a), allTagsOf(b)];
  const familyOf = (tag: string): string => tag.slice(0, tag.lastIndexOf(' '));
  const families = tagsA.filter((tag) => !tagsB.includes(tag)).map(familyOf);
  return tagsB.some((tag) => !tagsA.includes(tag) && families.includes(familyOf(tag)));
}

/** Whether two figures differ, and nothing says outright that they are about different things. */
export function mayConflict(a: Mention, b: Mention): boolean {
  const [cellA, cellB] = [a.sentence.block.cell, b.sentence.block.cell];
  if (a.sentence === b.sentence || (cellA && cellA.table === cellB?.table) || agree(a, b)) return false;
  if (!(ratioOf(a, b) > 0 && ratioOf(a, b) <= MAX_RATIO) && fullNameOf(a) !== fullNameOf(b)) return false;
  if (a.rate && b.rate && !a.rate.endsWith(b.rate) && !b.rate.endsWith(a.rate)) return false;
  if (haveOtherPeriods(a, b) || haveRivalTags(a, b) || areTwoCases(a, b) || fillOneForm(a, b)) return false;
  if (isRemainder(a) !== isRemainder(b)) return false;
  if (isShareOf(a, b) || isShareOf(b, a)) return false;
  // A passage that has both values tells them apart, unless it repeats the other word for word.
  return isQuotation(a, b) || (!standsBeside(a, b) && !standsBeside(b, a));
}

/** What a figure is looked up by: its name, its digits, its phrase and its period, and then its rarest terms. */
function keysOf(mention: Mention, census: Census): string[] {
  const { name, noun, periods, before, terms, quantity } = mention;
  const valuesOf = (term: string): number => census.beside.values(mention, term);
  const rare = [...terms, ...(quantity.unit === '' ? [] : [''])]
    .filter((term) => valuesOf(term) > 1 && valuesOf(term) <= MOST_VALUES)
    .sort((one, other) => valuesOf(one) - valuesOf(other));
  const settings = [...allTagsOf(mention).slice(0, 2), ...periods.slice(0, 1)];
  return [
    ...(name.length > 0 ? [fullNameOf(mention)] : []),
    ...(digitsOf(mention).length > 1 ? [`#${sortedDigitsOf(mention)}`] : []),
    ...(name.length > 1 ? [`&${name.slice(-2).join()}`] : []),
    ...(before.length > 1 ? [`<${before[0]} ${before[1]}`] : []),
    ...(name.length > 0 ? settings.map((setting) => `${noun ?? name.at(-1)}@${setting}`) : []),
    ...rare,
  ].map((key) => `${quantity.unit}|${key}`);
}

/** Each figure with a few earlier ones of its unit that share a key with it. */
export function* candidatePairs(mentions: readonly Mention[], census: Census): Generator<[Mention, Mention]> {
  const index = new Map<string, Mention[]>();
  for (const later of mentions) {
    const candidates = new Set<Mention>();
    for (const key of keysOf(later, census)) {
      const bucket = index.get(key) ?? [];
      for (let at = 0; at < Math.min(KEPT, bucket.length) && candidates.size < MOST_CANDIDATES; at += 1)
        candidates.add(bucket[at] ?? later).add(bucket.at(-1 - at) ?? later);
      if (bucket.push(later) === 1) index.set(key, bucket);
    }
    for (const earlier of candidates) if (mayConflict(earlier, later)) yield [earlier, later];
  }
}
