// What a percentage is a share of.
import { isRatio } from './measured.js';
import type { Placed } from './reading.js';
import type { Term } from './terms.js';
import { SHARE_WORDS } from './vocabulary.js';

/** "61% of clinics" and "one in five clinics". */
export function isShareOfSomething({ figure: { quantity }, reading }: Placed): boolean {
  return isRatio(quantity) || (quantity.kind === 'percent' && reading.prose.startsWith(' of ', quantity.end));
}

/** "61% of smokers are men" is not the share of men who smoke. */
export function basesDiffer(claim: Placed, source: Placed): boolean {
  const [claimed, given] = [baseOf(claim), baseOf(source)];
  const leadsElsewhere = ([first]: Term[], base: Term[], { figure }: Placed): boolean =>
    first !== undefined &&
    base.length > 0 &&
    !base.some(({ key }) => key === first.key) &&
    figure.terms.some(({ key }) => key === first.key);
  return leadsElsewhere(claimed, given, source) && leadsElsewhere(given, claimed, claim);
}

/** The run of terms that says what a percentage is of. */
function baseOf(side: Placed): Term[] {
  const { quantity, terms } = side.figure;
  if (quantity.kind !== 'percent') return [];
  const from = isShareOfSomething(side)
    ? quantity.end
    : (terms.find(({ word }) => SHARE_WORDS.has(word))?.end ?? (side.reading.statement.record ? 0 : Infinity));
  const rest = terms.filter(({ start }) => start >= from);
  if (rest[0]?.after !== 'of' && !isRatio(quantity)) return [];
  const end = rest.findIndex((term, index) => term.start - (rest[index - 1]?.end ?? term.start) > 1);
  if (end < 0) return rest;
  // The share of women in the workforce is one of the workforce.
  return from !== quantity.end && rest[end]?.after === 'in' ? [] : rest.slice(0, end);
}
