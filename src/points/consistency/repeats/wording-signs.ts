import type { Mention } from '../../../claims/quantities/mentions.js';
import { OPTIONAL_TERMS } from '../../../claims/quantities/vocabulary.js';
import type { Census } from './census.js';
import type { Signs } from './weights.js';

const MOST = 3;

export const common = (a: readonly string[], b: readonly string[]): string[] => a.filter((term) => b.includes(term));
export const knows = ({ terms, scopes }: Mention, term: string): boolean =>
  terms.includes(term) || scopes.some((scope) => scope.terms.includes(term));

/** How many of these terms are found neither with the other figure nor over it. */
export const foreign = (terms: readonly string[], other: Mention): number =>
  terms.filter((term) => !OPTIONAL_TERMS.has(term) && !knows(other, term)).length;

/** The words that two figures have in common, each by how few other values it stands with. */
export function sharedWording(a: Mention, b: Mention, census: Census): Signs {
  const worth = (terms: readonly string[], tally = census.beside): number =>
    Math.min(
      MOST,
      terms.reduce((sum, term) => sum + tally.rarity(a, term), 0),
    );
  const [names, terms] = [common(a.name, b.name), common(a.terms, b.terms)];
  const inHeading = (one: Mention, other: Mention): string[] =>
    common(one.name, other.scopes[0]?.terms ?? []).filter((term) => !other.terms.includes(term));
  const fewestValues = Math.min(...terms.map((term) => census.beside.values(a, term)), census.beside.values(a));
  const valuesOfAll = Math.max(2, census.valuesWithAll(a, terms));
  return {
    valuesOfSharedTerms: Math.log(valuesOfAll / 2),
    sharesName: names.length > 0,
    rareName: worth(names, census.named),
    rareNameElsewhere:
      a.sentence.block.section !== b.sentence.block.section && names.some((term) => census.named.values(a, term) === 2),
    nameInClause: worth(
      [...common(a.name, b.terms), ...common(a.terms, b.name)].filter((term) => !names.includes(term)),
    ),
    nameInHeading: worth([...inHeading(a, b), ...inHeading(b, a)]),
    sameNoun: a.noun !== undefined && a.noun === b.noun,
    wordsNearby: Math.min(MOST, common(a.nearby, b.nearby).length),
    overlap: terms.length / Math.max(1, Math.min(a.terms.length, b.terms.length)),
    sharesNothing: terms.length === 0,
    valuesOfRarestTerm: Math.log(fewestValues / 2),
  };
}

/** The words that only one of two figures has. */
export function foreignWording(a: Mention, b: Mention): Signs {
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
  const [missingA, missingB] = [foreign(a.name, b), foreign(b.name, a)];
  const [properA, properB] = [foreign(a.properNames, b), foreign(b.properNames, a)];
  return {
    missingNames: Math.min(MOST, missingA + missingB),
    rivalLabels: missingA > 0 && missingB > 0 && a.outright && b.outright,
    rivalSpecifiers: specifiers(a, b) > 0 && specifiers(b, a) > 0,
    rivalProperNames: properA > 0 && properB > 0,
    missingProperName: properA + properB > 0,
    oneWordSwapped: foreign(a.terms, b) === 1 && foreign(b.terms, a) === 1,
    rivalActors: foreign(a.actor, b) > 0 && foreign(b.actor, a) > 0,
  };
}
