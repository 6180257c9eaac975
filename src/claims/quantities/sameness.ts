import type { Block } from '../../document/model.js';
import { quantitiesAgree, quantitiesIn, type Quantity } from './index.js';
import type { Mention } from './mentions.js';
import { isPseudoHeading, type Scope } from './scope.js';
import { RATE_PERIODS } from './units.js';
import { OPTIONAL_TERMS } from './vocabulary.js';

/** What each sign that two figures are about one thing is worth. Signs against it are negative. */
const WEIGHTS = {
  sharedName: 1.8,
  nameInClause: 1.2,
  sharedWord: 0.7,
  nameNearby: 0.3,
  sameNeighbour: 0.7,
  bothOutright: 1,
  samePeriod: 1.2,
  sameRate: 0.5,
  companionAgrees: 1,
  otherNoun: -0.5,
  missingName: -0.5,
  missingSpecifier: -0.9,
  rivalNames: -2,
  rivalWords: -0.2,
  properName: -0.3,
  oneRate: -0.5,
  onePeriod: -1,
  oneOwnPeriod: -1.5,
  oneTag: -1.2,
  oneAspect: -2.5,
  oneScopeAspect: -1,
  oneSubject: -0.2,
  rivalSubjects: -0.6,
  parallelSubjects: -5,
  companionDiffers: -2.5,
  sameGroup: -3,
  sameParagraph: -1,
};
const MAX_FROM_WORDS = 3;
const MAX_ROW = 16;
const DIFFERENT = -Infinity;

/** From 0 to 1: how well a term singles out one figure of a unit in this document. */
export type Rarity = (term: string) => number;

const common = (a: readonly string[], b: readonly string[]): string[] => a.filter((term) => b.includes(term));
const isTitle = (block: Block): boolean => block.kind === 'heading' || isPseudoHeading(block);
const knows = (mention: Mention, term: string): boolean =>
  mention.name.includes(term) ||
  mention.context.includes(term) ||
  mention.scopes.some(({ terms }) => terms.includes(term));

/** How strongly the words around two figures of one unit say that they measure the same thing in the same period. */
export function sameness(a: Mention, b: Mention, rarity: Rarity): number {
  const circumstances = byNoun(a, b) + byRate(a, b) + byPeriod(a, b) + byTags(a, b) + byAspects(a, b);
  return circumstances === DIFFERENT
    ? DIFFERENT
    : circumstances + byShared(a, b, rarity) + byForeign(a, b) + byPlace(a, b) + byCompanions(a, b);
}

function byNoun(a: Mention, b: Mention): number {
  const fits = ({ noun }: Mention, other: Mention): boolean => !noun || other.name.includes(noun);
  if (fits(a, b) && fits(b, a)) return 0;
  const known = ({ noun }: Mention, other: Mention): boolean =>
    !noun || other.scopes.some(({ terms }) => terms.includes(noun));
  return a.noun && b.noun && (known(a, b) || known(b, a)) ? WEIGHTS.otherNoun : DIFFERENT;
}

function byShared(a: Mention, b: Mention, rarity: Rarity): number {
  const worth = (terms: readonly string[]): number => terms.reduce((sum, term) => sum + rarity(term), 0);
  const sameNeighbours = a.neighbours.filter((term, side) => term !== '' && term === b.neighbours[side]).length;
  return (
    worth(common(a.name, b.name)) * WEIGHTS.sharedName +
    worth([...common(a.name, b.words), ...common(a.words, b.name)]) * WEIGHTS.nameInClause +
    Math.min(MAX_FROM_WORDS, worth(common(a.words, b.words)) * WEIGHTS.sharedWord) +
    sameNeighbours * WEIGHTS.sameNeighbour +
    Number(a.outright && b.outright) * WEIGHTS.bothOutright
  );
}

function byForeign(a: Mention, b: Mention): number {
  const foreign = (terms: readonly string[], other: Mention): number =>
    terms.filter((term) => !OPTIONAL_TERMS.has(term) && !knows(other, term)).length;
  const nearby = (one: Mention, other: Mention): number =>
    one.name.filter((term) => !other.name.includes(term) && !other.words.includes(term) && knows(other, term)).length;
  // What stands before a shared term narrows it: "enterprise customers", "Europe: $2M revenue".
  const specifiers = (one: Mention, other: Mention): number =>
    foreign(
      one.name.slice(
        0,
        Math.max(
          0,
          one.name.findLastIndex((term) => knows(other, term)),
        ),
      ),
      other,
    );
  const [specifiersA, specifiersB] = [specifiers(a, b), specifiers(b, a)];
  const [missingA, missingB] = [foreign(a.name, b), foreign(b.name, a)];
  return (
    (missingA + missingB) * WEIGHTS.missingName +
    (specifiersA + specifiersB) * WEIGHTS.missingSpecifier +
    Number(specifiersA > 0 && specifiersB > 0) * WEIGHTS.rivalNames +
    Number(missingA > 0 && missingB > 0 && a.outright && b.outright) * WEIGHTS.rivalNames +
    (nearby(a, b) + nearby(b, a)) * WEIGHTS.nameNearby +
    Math.min(3, foreign(a.words, b), foreign(b.words, a)) * WEIGHTS.rivalWords +
    Math.min(2, foreign(a.properNames, b) + foreign(b.properNames, a)) * WEIGHTS.properName +
    Number(foreign(a.actor, b) > 0 && foreign(b.actor, a) > 0) * WEIGHTS.rivalNames
  );
}

function byRate({ rate: a }: Mention, { rate: b }: Mention): number {
  if (a && b) return a === b ? WEIGHTS.sameRate : a.endsWith(b) || b.endsWith(a) ? 0 : DIFFERENT;
  const only = a ?? b;
  return only ? WEIGHTS.oneRate * (RATE_PERIODS.has(only) ? 1 : 3) : 0;
}

function byPeriod(a: Mention, b: Mention): number {
  const isOwn = a.ownPeriod || b.ownPeriod;
  if (a.periods.length === 0 || b.periods.length === 0) {
    return a.periods.length === b.periods.length ? 0 : isOwn ? WEIGHTS.oneOwnPeriod : WEIGHTS.onePeriod;
  }
  // "Q3" is the "2026-Q3" of the other.
  const within = (one: Mention, other: Mention): boolean =>
    one.periods.every((key) => other.periods.some((rival) => rival.endsWith(key) || key.endsWith(rival)));
  return within(a, b) && within(b, a) ? Number(isOwn) * WEIGHTS.samePeriod : DIFFERENT;
}

function byTags(a: Mention, b: Mention): number {
  const all = ({ tags, scopes }: Mention): string[] => [...tags, ...scopes.flatMap((scope) => scope.tags)];
  const [allA, allB] = [all(a), all(b)];
  const [onlyA, onlyB] = [allA.filter((tag) => !allB.includes(tag)), allB.filter((tag) => !allA.includes(tag))];
  const family = (tag: string): string => tag.slice(0, tag.lastIndexOf(' '));
  if (common(onlyA.map(family), onlyB.map(family)).length > 0) return DIFFERENT;
  const own = Number(common(onlyA, a.tags).length > 0) + Number(common(onlyB, b.tags).length > 0);
  return own > 0 ? own * WEIGHTS.oneTag : Number(onlyA.length + onlyB.length > 0) * WEIGHTS.rivalSubjects;
}

function byAspects(a: Mention, b: Mention): number {
  const all = ({ aspects, farAspects }: Mention): string[] => [...aspects, ...farAspects];
  const lacking = (aspects: readonly string[], other: Mention): number =>
    aspects.length - common(aspects, all(other)).length;
  const own = lacking(a.aspects, b) + lacking(b.aspects, a);
  return own > 0
    ? own * WEIGHTS.oneAspect
    : (Math.min(1, lacking(all(a), b)) + Math.min(1, lacking(all(b), a))) * WEIGHTS.oneScopeAspect;
}

/** Two tables with the same columns hold two cases, and in any two tables a cell is known by its whole name. */
function areSameCell(a: Mention, b: Mention): boolean {
  const [headerA, headerB] = [a, b].map(({ sentence }) =>
    sentence.block.cell?.table.header
      .slice(0, MAX_ROW)
      .map(({ text }) => text)
      .join(),
  );
  const isRecap = [a, b].some(({ scopes }) => scopes.some(({ isSummary, isTitle }) => isSummary && !isTitle));
  const isKnown = (one: Mention, other: Mention): boolean =>
    one.name.every((term) => OPTIONAL_TERMS.has(term) || knows(other, term));
  return (headerA !== headerB || isRecap) && (isKnown(a, b) || isKnown(b, a));
}

/** Under headings that name different subjects, equal wording is a template, not a repetition. */
function byPlace(a: Mention, b: Mention): number {
  const [blockA, blockB] = [a.sentence.block, b.sentence.block];
  if (blockA.cell && blockA.cell.table === blockB.cell?.table) return DIFFERENT;
  if (blockA.cell && blockB.cell && !areSameCell(a, b)) return DIFFERENT;
  if (
    blockA.section === blockB.section &&
    a.isLabelled &&
    b.isLabelled &&
    a.form !== b.form &&
    blockA.kind === blockB.kind
  )
    return WEIGHTS.sameGroup;
  const isPartOf = ({ scopes }: Mention, whole: Block): boolean => scopes[0]?.block === whole;
  const sameList = blockA.item && blockA.item.list === blockB.item?.list;
  if (sameList) return a.form === b.form && a.outright && b.outright ? WEIGHTS.sameGroup : DIFFERENT;
  if (isPartOf(a, blockB) || isPartOf(b, blockA))
    return blockA.kind === 'heading' && b.name.every((term) => knows({ ...a, scopes: [] }, term))
      ? 0
      : WEIGHTS.sameGroup;
  if (
    isTitle(blockA) &&
    isTitle(blockB) &&
    (blockA.section === blockB.section || blockA.section.parent === blockB.section.parent)
  )
    return WEIGHTS.sameGroup;
  if (blockA === blockB) return a.outright && b.outright ? 0 : WEIGHTS.sameParagraph;
  const subjects = (one: Mention, other: Mention): Scope[] =>
    one.scopes.filter((scope) => !scope.isSummary && scope.subjects.some((term) => !knows(other, term)));
  const [overA, overB] = [subjects(a, b), subjects(b, a)];
  const level = ({ block }: Scope): unknown =>
    block.kind === 'heading' ? block.section.parent : (block.item?.list ?? block.section);
  const own = (one: Mention, other: Mention): Scope[] => one.scopes.filter((scope) => !other.scopes.includes(scope));
  const [ownA, ownB] = [own(a, b), own(b, a)];
  const areParallel =
    ownA.length === ownB.length &&
    blockA.kind === blockB.kind &&
    Boolean(blockA.item) === Boolean(blockB.item) &&
    ownA
      .slice(0, -1)
      .every((scope, depth) => scope.block.prose === ownB[depth]?.block.prose || scope.block.kind !== 'heading') &&
    ownA.every(
      (scope, depth) => scope.block.kind === ownB[depth]?.block.kind && !scope.isSummary && !ownB[depth].isSummary,
    );
  const areSiblings = overA.some((one) => overB.some((other) => level(one) === level(other)));
  // Lead-ins and low headings set cases apart; chapters are only topics.
  const areCases =
    ownA.some(({ block }) => block.kind !== 'heading' || block.section.depth > 2) &&
    (overA.length + overB.length > 0 || blockA.section === blockB.section);
  if (areParallel && (areSiblings || areCases) && a.form === b.form) return WEIGHTS.parallelSubjects;
  if (overA.length === 0 || overB.length === 0) return Number(overA.length + overB.length > 0) * WEIGHTS.oneSubject;
  return WEIGHTS.rivalSubjects * (areParallel && areSiblings ? 3 : 1);
}

/** When a second figure differs too, the two sentences are two cases: "10 seats cost $50", "100 seats cost $400". */
function byCompanions(a: Mention, b: Mention): number {
  const others = ({ sentence, quantity }: Mention): Quantity[] =>
    quantitiesIn(sentence).filter(({ start }) => start !== quantity.start);
  const row = ({
    sentence: {
      block: { cell },
    },
  }: Mention): Quantity[] =>
    cell?.table.rows[cell.row]
      ?.slice(0, MAX_ROW)
      .flatMap(({ blocks }) => (blocks[0]?.sentences[0] ? quantitiesIn(blocks[0].sentences[0]) : [])) ?? [];
  const [besideA, besideB] = [others(a), others(b)];
  const repeats = (quantities: Quantity[], { quantity }: Mention): boolean =>
    quantities.some((other) => !other.bound && quantitiesAgree(other, { ...quantity, bound: undefined }));
  if (repeats([...besideA, ...row(a)], b) || repeats([...besideB, ...row(b)], a)) return DIFFERENT;
  let score = 0;
  for (const one of besideA) {
    const alike = besideB.filter(({ unit, noun }) => unit === one.unit && noun === one.noun);
    if (alike.length > 0)
      score += alike.some((other) => quantitiesAgree(one, other)) ? WEIGHTS.companionAgrees : WEIGHTS.companionDiffers;
  }
  return score;
}
