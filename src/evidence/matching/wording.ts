import { addsAPhrase, addsToAList, isInSubject, relatesOtherwise } from './additions.js';
import type { ReadFact } from './fact.js';
import { areApart, liesIn, type Period } from './periods.js';
import { isDirection, type Reading } from './reading.js';
import { limitIn, LONG_CLAIM, negationDiffers, stanceDiffers } from './reservations.js';
import { rivalOf, swapsRoles } from './rivals.js';
import { isIn, type Term } from './terms.js';
import { CARRIER_KEYS, PRONOUNS, WEIGHTY_KEYS } from './vocabulary.js';

/** How a source's passages cover a claim's words and dates. */
export interface Cover {
  /** The main ones first. */
  facts: ReadFact[];
  /** The share of the claim's terms in or beside the main passages; one that stands elsewhere in the source counts half. */
  share: number;
  /** What keeps them from bearing the claim out. */
  gap: string | undefined;
}

/** What the claim's figures have settled already. */
export interface Settled {
  facts: readonly ReadFact[];
  terms: ReadonlySet<Term>;
  /** Where the claim's periods start. */
  periods: ReadonlySet<number>;
}

/** Of its terms, this share must stand in the main passages or the sentences beside them… */
const MIN_SHARE_NEAR = 0.65;
/** …or this share overall, where a term that stands further off counts half. */
const MIN_SHARE_OVERALL = 0.82;
const TERMS_PER_NEW_WORD = 4;
const MAX_PASSAGES = 3;
const MIN_PREFIX = 5;

export function coverOf(claim: Reading, facts: readonly ReadFact[], settled: Settled): Cover {
  const terms = claim.terms.filter((term) => !settled.terms.has(term));
  const countIn = (fact: ReadFact): number =>
    terms.reduce((sum, term) => sum + (isIn(fact.keys, term) ? 2 : Number(holds(fact, term))), 0);
  const ranked = facts.map((fact) => ({ fact, count: countIn(fact) })).sort((a, b) => b.count - a.count);
  const [best] = ranked;
  // A long claim may rest on a passage with one term fewer, but not to get round one that denies or doubts it.
  const mayLook =
    terms.length >= LONG_CLAIM && best && !negationDiffers(claim, best.fact) && !stanceDiffers(claim, best.fact);
  const least = (best?.count ?? 0) - (mayLook ? 2 : 0);
  const choices =
    settled.facts.length > 0
      ? [[...new Set(settled.facts)]]
      : ranked.filter(({ count }) => count >= least).map(({ fact }) => [fact]);
  const covers = choices.slice(0, 5).map((main) => coverWith(claim, terms, main, facts, settled));
  return (
    covers.find(({ gap }) => gap === undefined) ?? covers[0] ?? { facts: [], share: 0, gap: 'No passage says it.' }
  );
}

function coverWith(
  claim: Reading,
  terms: readonly Term[],
  main: ReadFact[],
  facts: readonly ReadFact[],
  settled: Settled,
): Cover {
  const isLong = terms.length >= LONG_CLAIM && !main.some(({ statement }) => statement.record);
  const lacking = terms.filter((term) => !main.some((fact) => holds(fact, term) || (isLong && holdsKin(fact, term))));
  const others = isLong ? facts.filter((fact) => !fact.statement.record && !main.includes(fact)) : [];
  const holdersOf = (term: Term): ReadFact[] => others.filter((fact) => holds(fact, term) || holdsKin(fact, term));
  const isBeside = (fact: ReadFact): boolean => main.some((one) => one.previous === fact || fact.previous === one);
  const helpers = lacking.map(holdersOf).map((holders) => holders.find(isBeside) ?? holders[0]);
  // In a long claim a verb such as "finished" weighs little, though `rivalOf` still sees it swapped.
  const counts = ({ key }: Term): boolean => !isLong || !CARRIER_KEYS.has(key);
  const far = lacking.filter((term, index) => counts(term) && (!helpers[index] || !isBeside(helpers[index])));
  const missing = lacking.filter((term, index) => counts(term) && !helpers[index]);
  const shareWithout = (count: number): number =>
    claim.terms.length === 0 ? Number(settled.facts.length > 0) : 1 - count / claim.terms.length;
  const share = shareWithout(far.length);
  const overall = shareWithout((far.length + missing.length) / 2);
  const isShort =
    (isLong ? share < MIN_SHARE_NEAR && overall < MIN_SHARE_OVERALL : share < 1) ||
    missing.some((term) => term.name || isInSubject(term, claim) || WEIGHTY_KEYS.has(term.key)) ||
    missing.length > terms.length / TERMS_PER_NEW_WORD ||
    addsAPhrase(claim, missing) ||
    addsToAList(claim, missing, main) ||
    lacking.some((term) => (isDirection(term) && term.after !== 'by') || relatesOtherwise(term, claim, main));
  return {
    facts: [...new Set([...main, ...helpers.filter((fact) => fact !== undefined)])].slice(
      0,
      Math.max(MAX_PASSAGES, main.length),
    ),
    share: isLong ? overall : share,
    gap: isShort
      ? `The source does not say ${quoted(missing.length > 0 ? missing : lacking)} of this.`
      : conflictIn(claim, main, others, lacking, settled),
  };
}

function conflictIn(
  claim: Reading,
  main: readonly ReadFact[],
  others: readonly ReadFact[],
  lacking: readonly Term[],
  settled: Settled,
): string | undefined {
  if (settled.facts.length === 0 && main.some((fact) => stanceDiffers(claim, fact))) {
    return 'The claim and the source differ in how certain they are.';
  }
  if (main.some((fact) => negationDiffers(claim, fact))) return 'The claim and the source differ in what they deny.';
  const limit = main.map((fact) => limitIn(fact, claim)).find(Boolean);
  if (limit) return `The source limits it with "${limit.word}".`;
  const undated = claim.periods.find(
    (period) => !settled.periods.has(period.start) && !isDated(period, claim, main, others),
  );
  if (undated) return `The source does not date it to ${undated.text}.`;
  const rival = main.map((fact) => rivalOf(claim, fact, lacking)).find(Boolean);
  if (rival) return `The source has "${rival.given.word}" where the claim has "${rival.claimed.word}".`;
  return main.some((fact) => swapsRoles(claim, fact)) ? 'The source has the same words in other roles.' : undefined;
}

function quoted(terms: readonly Term[]): string {
  return [...new Set(terms.map(({ word }) => `"${word}"`))].slice(0, 4).join(', ') || 'anything';
}

/** In the passage, in its headings, or as the name that its opening pronoun stands for. */
export function holds(fact: ReadFact, term: Term): boolean {
  if (isIn(fact.keys, term) || isIn(fact.around.keys, term)) return true;
  const { text } = fact.statement;
  const refersBack =
    PRONOUNS.has(/^\p{L}+/u.exec(text)?.[0].toLowerCase() ?? '') || /^The (?:company|firm)\b/.test(text);
  return (term.name || term.start === 0) && refersBack && fact.previous !== undefined && isIn(fact.previous.keys, term);
}

/** A word of the same root that the stemmer keeps apart: "Armenia" and "Armenian". */
function holdsKin({ terms }: ReadFact, { key }: Term): boolean {
  return (
    key.length >= MIN_PREFIX &&
    !/\d/.test(key) &&
    terms.some((other) => other.key.length >= MIN_PREFIX && (other.key.startsWith(key) || key.startsWith(other.key)))
  );
}

/** The main passage's own date decides. Where it has none, or no year, the rest of the source may supply it. */
function isDated(period: Period, claim: Reading, main: readonly ReadFact[], others: readonly ReadFact[]): boolean {
  const own = main.flatMap((fact) => (fact.periods.length > 0 ? fact.periods : fact.around.periods));
  if (own.some((given) => liesIn(period, given))) return true;
  const withoutYear = { ...period, year: undefined };
  const hasDay = period.part !== '' && own.some((given) => given.year === undefined && liesIn(withoutYear, given));
  if (!hasDay && own.some((given) => claim.periods.every((claimed) => areApart(claimed, given)))) return false;
  const elsewhere = [...main, ...others].flatMap((fact) => [...fact.periods, ...fact.around.periods]);
  return elsewhere.some((given) => liesIn(hasDay ? { ...period, part: '' } : period, given));
}
