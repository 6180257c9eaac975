import type { Mention } from '../../../claims/quantities/mentions.js';
import { isPseudoHeading, type Scope } from '../../../claims/quantities/scope.js';
import { RATE_PERIODS } from '../../../claims/quantities/units.js';
import type { Block } from '../../../document/model.js';
import { allTagsOf } from './candidates.js';
import type { Signs } from './weights.js';
import { common, knows } from './wording-signs.js';

const MAX_ROW = 16;
const TERSE = 4;

const isTitle = (block: Block): boolean => block.kind === 'heading' || isPseudoHeading(block);
const isRecap = ({ scopes }: Mention): boolean => scopes.some(({ isSummary, isTitle }) => isSummary && !isTitle);
const headerOf = ({ cell }: Block): string | undefined =>
  cell?.table.header
    .slice(0, MAX_ROW)
    .map(({ text }) => text)
    .join();

function areWordedAlike(a: Mention, b: Mention): boolean {
  const haveOneSetting =
    a.aspects.join() === b.aspects.join() && a.periods.length === b.periods.length && a.isSupposed === b.isSupposed;
  return haveOneSetting && a.terms.every((term) => knows(b, term)) && b.terms.every((term) => knows(a, term));
}

/** The rate, period, stage and scenario of two figures. */
export function circumstances(a: Mention, b: Mention): Signs {
  const either = (test: (one: Mention, other: Mention) => boolean): boolean => test(a, b) || test(b, a);
  const aspectsOf = ({ aspects, farAspects }: Mention): string[] => [...aspects, ...farAspects];
  const lacks = (some: readonly string[], others: readonly string[]): boolean =>
    some.some((one) => !others.includes(one));
  const hasAlone = (aspect: string): boolean => aspectsOf(a).includes(aspect) !== aspectsOf(b).includes(aspect);
  const onlyRate = a.rate && b.rate ? undefined : (a.rate ?? b.rate);
  return {
    oneRateOfThings: onlyRate !== undefined && !RATE_PERIODS.has(onlyRate),
    samePeriod: a.ownPeriod && b.ownPeriod,
    oneOwnPeriod: either((one, other) => one.ownPeriod && other.periods.length === 0),
    sameTag: either((one, other) => common(one.tags, allTagsOf(other)).length > 0),
    oneTag: either((one, other) => lacks(allTagsOf(one), allTagsOf(other))),
    sameAspect: common(a.aspects, b.aspects).length > 0,
    oneOwnAspect: either((one, other) => lacks(one.aspects, aspectsOf(other))),
    rivalAspects: lacks(aspectsOf(a), aspectsOf(b)) && lacks(aspectsOf(b), aspectsOf(a)),
    oneSupposed: a.isSupposed !== b.isSupposed,
    outrightAspect: a.outright && b.outright && either((one, other) => lacks(one.aspects, aspectsOf(other))),
    oneChange: hasAlone('change'),
    oneScenario: hasAlone('best') || hasAlone('worst'),
  };
}

/** Where two figures stand. Under headings that name different subjects, equal wording is a template, not a repetition. */
export function placement(a: Mention, b: Mention): Signs {
  const [blockA, blockB] = [a.sentence.block, b.sentence.block];
  const own = (one: Mention, other: Mention): Scope[] => one.scopes.filter((scope) => !other.scopes.includes(scope));
  const [ownA, ownB] = [own(a, b), own(b, a)];
  const namingOthers = (scopes: Scope[], other: Mention): Scope[] =>
    scopes.filter((scope) => !scope.isSummary && scope.subjects.some((term) => !knows(other, term)));
  const [overA, overB] = [namingOthers(ownA, b), namingOthers(ownB, a)];
  const levelOf = ({ block }: Scope): unknown =>
    block.kind === 'heading' ? block.section.parent : (block.item?.list ?? block.section);
  const areOneKind = blockA.kind === blockB.kind && Boolean(blockA.item) === Boolean(blockB.item);
  const areParallel =
    areOneKind &&
    ownA.length > 0 &&
    ownA.length === ownB.length &&
    ownA.every(
      (scope, depth) => scope.block.kind === ownB[depth]?.block.kind && !scope.isSummary && !ownB[depth].isSummary,
    );
  // Lead-ins and low headings set cases apart; chapters are only topics.
  const areCases =
    areParallel && (ownA.at(-1)?.block.kind !== 'heading' || (ownA.at(-1)?.block.section.depth ?? 0) > 2);
  const areProse = [a, b].every(
    ({ isLabelled, sentence: { block } }) => !isLabelled && block.kind === 'paragraph' && !block.item,
  );
  const areLabelled = a.isLabelled && b.isLabelled;
  const sameForm = a.form !== '' && a.form === b.form;
  return {
    sameList: blockA.item !== undefined && blockA.item.list === blockB.item?.list,
    sameSection: blockA.section === blockB.section,
    bothTitles: isTitle(blockA) && isTitle(blockB),
    bothCells: blockA.cell !== undefined && blockB.cell !== undefined,
    oneCell: Boolean(blockA.cell) !== Boolean(blockB.cell),
    sameColumns: blockA.cell !== undefined && headerOf(blockA) === headerOf(blockB),
    bothProse: areProse,
    // In a short sentence, every word counts.
    tersePairDiffers: areProse && [a, b].every(({ terms }) => terms.length <= TERSE) && !areWordedAlike(a, b),
    bothLabelled: areLabelled,
    sameLabel: areLabelled && sameForm,
    oneRecap: isRecap(a) !== isRecap(b),
    siblingSubjects: areParallel && overA.some((one) => overB.some((other) => levelOf(one) === levelOf(other))),
    parallelCases: areCases,
    template: areParallel && sameForm && (areCases || (overA.length > 0 && overB.length > 0)),
  };
}
