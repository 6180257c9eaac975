import type { Mention } from '../../../claims/quantities/mentions.js';
import { OPTIONAL_TERMS } from '../../../claims/quantities/vocabulary.js';
import { allTagsOf, companionsAgree, isQuotation } from './candidates.js';
import type { Census } from './census.js';
import { foreign } from './wording-signs.js';

const listed = (terms: readonly string[]): string => [...new Set(terms)].sort().join();

function descriptionOf(mention: Mention): string {
  const { name, periods, aspects, farAspects, rate } = mention;
  return [
    name.filter((term) => !OPTIONAL_TERMS.has(term)),
    periods,
    allTagsOf(mention),
    [...aspects, ...farAspects],
    [rate ?? ''],
  ]
    .map(listed)
    .join('|');
}

/** Whether a heading or lead-in over one figure names something that the other has no part in. */
function isUnderSubject(one: Mention, other: Mention): boolean {
  return one.scopes.some(
    ({ isSummary, terms, subjects, block }) =>
      !isSummary &&
      foreign(subjects, other) > 0 &&
      (terms.length === subjects.length || one.isLabelled || block.kind !== 'heading'),
  );
}

/** "The fleet has 120 bikes, …" and "The fleet has 150 bikes, …": what follows the comma is another matter. */
function openAlike(a: Mention, b: Mention): boolean {
  const endsClause = ({ sentence, quantity }: Mention): boolean =>
    /[,.;]/.test(sentence.prose.charAt(quantity.phraseEnd));
  const openingOf = ({ sentence, quantity }: Mention): string => sentence.prose.slice(0, quantity.start);
  return (
    !a.isLabelled &&
    a.quantity.kind !== 'number' &&
    a.before.length > 1 &&
    openingOf(a) === openingOf(b) &&
    [a, b].every(endsClause)
  );
}

/** Two figures that are given outright for a thing of one name, with nothing in their words or headings to set them apart. */
export function arePlainlyOne(a: Mention, b: Mention, census: Census): boolean {
  const areStated = ((a.outright && b.outright) || isQuotation(a, b)) && !a.isSupposed && !b.isSupposed;
  if (!areStated || descriptionOf(a) !== descriptionOf(b)) return false;
  const [blockA, blockB] = [a.sentence.block, b.sentence.block];
  // A label that recurs in one section is a form being filled in.
  if (a.isLabelled && b.isLabelled && blockA.section.title === blockB.section.title) return false;
  if ((isUnderSubject(a, b) && isUnderSubject(b, a)) || companionsAgree(a, b).includes(false)) return false;
  if ((blockA.kind === 'heading' && blockB.kind === 'heading') || (blockA.cell && blockB.cell)) return false;
  if (blockA.item && blockA.item.list === blockB.item?.list) return false;
  const [ownA, ownB] = [foreign(a.terms, b), foreign(b.terms, a)];
  const isNarrowed = foreign(a.narrowing, b) + foreign(b.narrowing, a) > 0 && !isQuotation(a, b);
  return (
    (Math.min(ownA, ownB) === 0 || openAlike(a, b)) &&
    !isNarrowed &&
    a.name.some((term) => census.named.values(a, term) <= 2 || isQuotation(a, b))
  );
}
