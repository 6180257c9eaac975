import type { Mention } from '../../claims/quantities/mentions.js';
import type { Scope } from '../../claims/quantities/scope.js';
import type { Subject } from './subject.js';
import {
  FORECAST_TERMS,
  FOREIGN_TERMS,
  OUTLINE_TAGS,
  PLAN_NAMES,
  PRICE_LIST_TERMS,
  PRICE_TERMS,
  TITLE_TAGS,
  TOPIC_TERMS,
} from './vocabulary.js';

/** A longer heading is a statement, not the name of a thing. */
const MAX_NAME = 3;
/** A price on these terms is not the list price. */
const SPECIAL_TERMS =
  /\b(?:(?:billed|paid|prepaid) (?:annually|yearly)|annual (?:billing|contract|commitment)|discount\w*|introductory|early[ -](?:bird|adopter)s?|promo\w*)\b/i;

const familyOf = (tag: string): string => tag.slice(0, tag.lastIndexOf(' '));
const listed = (values: readonly string[]): string => [...new Set(values)].sort().join();

/** Whether the headings say that a figure is a rival's, or one case among several. */
export function isForeign({ scopes }: Mention): boolean {
  return scopes.some(({ terms }) => terms.some((term) => FOREIGN_TERMS.has(term)));
}

/** Whether the nearest heading or lead-in presents prices or names a plan. Elsewhere, a plan may be a supplier's. */
export function isOnPriceList({ sentence: { block }, scopes: [nearest] }: Mention): boolean {
  // "Cloudhost pricing" is Cloudhost's.
  const isSuppliers =
    nearest?.terms.length === 2 &&
    nearest.subjects.some((term) => !TOPIC_TERMS.has(term) && !PLAN_NAMES.has(term) && !PRICE_TERMS.has(term));
  if (isSuppliers && block.kind !== 'heading') return false;
  return (
    block.kind === 'heading' ||
    (nearest?.terms ?? []).some((term) => PRICE_LIST_TERMS.has(term) || PLAN_NAMES.has(term))
  );
}

/** The things that a figure's headings and lead-ins name, and its own words do not: a product, a region. */
export function settingOf({ scopes }: Mention, { terms, sort }: Subject, owners: readonly string[]): string {
  const names = ({ isTitle, isSummary, terms }: Scope): boolean =>
    !isTitle && !isSummary && (sort === 'limit' || terms.length <= MAX_NAME);
  const subjects = scopes.filter(names).flatMap((scope) => scope.subjects);
  return listed(subjects.filter((term) => !terms.includes(term) && !owners.includes(term) && !TOPIC_TERMS.has(term)));
}

/** The period, stage and scenario of a figure. Figures are compared only where all three are equal. */
export function circumstancesOf(
  { sentence, quantity, scopes, periods, tags, aspects, farAspects }: Mention,
  { sort }: Subject,
): string {
  const inherited = scopes.flatMap((scope) =>
    scope.tags.filter((tag) => !scope.isTitle || TITLE_TAGS.has(familyOf(tag))),
  );
  const stages = [...tags, ...inherited].filter((tag) => !OUTLINE_TAGS.has(familyOf(tag)));
  // A figure for "Year 2" is a projection, and a price list a plan, whether or not they say so.
  const isPlan = sort === 'price' || stages.some((tag) => /^(?:year|month) /.test(tag));
  const scenario = [...aspects, ...farAspects].filter((aspect) => !isPlan || aspect !== 'planned');
  if (!isPlan && scopes.some(({ terms }) => terms.some((term) => FORECAST_TERMS.has(term)))) scenario.push('planned');
  if (quantity.kind === 'money' && SPECIAL_TERMS.test(sentence.prose)) scenario.push('offer');
  return [periods, stages, scenario].map(listed).join('|');
}
