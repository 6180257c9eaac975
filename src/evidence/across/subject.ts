import type { Mention } from '../../claims/quantities/mentions.js';
import { termsOf, tokensOf } from '../../claims/quantities/terms.js';
import { OPTIONAL_TERMS, OUTLINE_TERMS, stem } from '../../claims/quantities/vocabulary.js';
import { wordSet } from '../../claims/quantities/words.js';
import type { Document } from '../../document/model.js';

const stems = (list: string): ReadonlySet<string> => new Set([...wordSet(list)].map(stem));

/** What an organisation has one of at a time, so that the word alone names it in any document. */
const VITAL_SIGNS = stems(`
  employee customer user subscriber member office store location country revenue arr mrr gmv ebitda profit valuation runway burn churn retention nps cac ltv arpu
  tam sam som margin sale`);
const PRICE_TERMS = stems('price plan tier fee charge cost subscription');
const FIRST_PERSON = /\b(?:we|our|the company)\b/i;
const MAX_SENTENCES = 400;

/** The names in a document's title that its prose uses as proper names: whose figures these are. */
export function ownersOf({ sections, sentences }: Document): string[] {
  const title = sections[1]?.heading;
  const candidates = title ? termsOf(tokensOf(title)).filter((term) => !OUTLINE_TERMS.has(term)) : [];
  if (candidates.length === 0) return [];
  const isProper = new Map<string, boolean>();
  for (const sentence of sentences.slice(0, MAX_SENTENCES)) {
    const lower =
      sentence.block.kind === 'paragraph' && sentence.prose.endsWith('.') ? sentence.prose.toLowerCase() : '';
    if (!candidates.some((term) => lower.includes(term))) continue;
    for (const { term, capital } of tokensOf(sentence)) {
      if (candidates.includes(term)) isProper.set(term, capital && isProper.get(term) !== false);
    }
  }
  return candidates.filter((term) => isProper.get(term));
}

/** The words after a figure that narrow it: "in Germany", "for schools". */
function narrowing({ sentence, quantity }: Mention): string[] {
  const rest = tokensOf(sentence)
    .filter(({ start }) => start >= quantity.phraseEnd)
    .slice(0, 4);
  if (!/^(?:in|for|on|at|from|who|that|with|of|when)$/.test(rest[0]?.word ?? '')) return [];
  const end = rest.findIndex(({ kind }) => kind === 'break' || kind === 'figure');
  return termsOf(rest.slice(0, end < 0 ? undefined : end));
}

export interface Subject {
  terms: string[];
  /** Its own sentence or row says what it is, with no help from the headings. */
  standsAlone: boolean;
  /** A price, or one of the figures by which an organisation is known. */
  isVital: boolean;
}

/** What a figure is about, in terms that mean the same in another document; nothing if it only makes sense in its own. */
export function subjectOf(mention: Mention, owners: readonly string[]): Subject | undefined {
  const { name, actor, properNames, scopes, sentence, quantity, isLabelled } = mention;
  const named = [...new Set([...name, ...actor, ...(isLabelled ? [] : properNames), ...narrowing(mention)])].filter(
    (term) => !owners.includes(term),
  );
  const isPrice =
    quantity.kind === 'money' &&
    (named.some((term) => PRICE_TERMS.has(term)) || /\b(?:costs?|priced|charges?)\b/.test(sentence.prose));
  const terms = named.filter((term) => !OPTIONAL_TERMS.has(term) && !(isPrice && PRICE_TERMS.has(term)));
  const isVital = isPrice || terms.some((term) => VITAL_SIGNS.has(term));
  if (terms.length === 0 && !isPrice) return undefined;
  const standsAlone =
    !isLabelled &&
    sentence.block.kind === 'paragraph' &&
    (terms.length > Number(!isPrice) || (isVital && FIRST_PERSON.test(sentence.prose)));
  const setting = scopes.flatMap(({ isTitle, isSummary, subjects }) =>
    isTitle || isSummary || standsAlone ? [] : subjects,
  );
  return {
    terms: [
      ...new Set([...terms, ...setting.filter((term) => !owners.includes(term) && !PRICE_TERMS.has(term))]),
    ].sort(),
    standsAlone,
    isVital,
  };
}
