import type { ReadFact } from './fact.js';
import { stanceBearsOut } from './fit.js';
import { areApart, liesIn, type Period } from './periods.js';
import { isDirection, stanceCuesIn, type Reading } from './reading.js';
import { rivalOf, swapsRoles } from './rivals.js';
import { isIn, type Term } from './terms.js';
import { keyOf, PRONOUNS, SUPPOSITIONS } from './vocabulary.js';

/** How a source's passages cover a claim's words and dates. */
export interface Cover {
  /** The main ones first. */
  facts: ReadFact[];
  /** The share of the claim's terms in the main passages; one that stands elsewhere in the source counts half. */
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

/** A shorter claim must stand whole in one passage. A longer one may be reworded a little, and draw on several. */
const LONG_CLAIM = 5;
const MIN_SHARE = 0.73;
const TERMS_PER_NEW_WORD = 4;
const MAX_PASSAGES = 3;
const MIN_PREFIX = 5;

export function coverOf(claim: Reading, facts: readonly ReadFact[], settled: Settled): Cover {
  const terms = claim.terms.filter((term) => !settled.terms.has(term));
  const countIn = (fact: ReadFact): number =>
    terms.reduce((sum, term) => sum + (isIn(fact.keys, term) ? 2 : Number(holds(fact, term))), 0);
  const most = Math.max(...facts.map(countIn));
  const choices =
    settled.facts.length > 0
      ? [[...new Set(settled.facts)]]
      : facts.filter((fact) => countIn(fact) === most).map((fact) => [fact]);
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
  const helpers = lacking.map((term) => others.find((fact) => holds(fact, term) || holdsKin(fact, term)));
  const missing = lacking.filter((_, index) => !helpers[index]);
  const share = claim.terms.length === 0 ? 0 : 1 - (lacking.length + missing.length) / 2 / claim.terms.length;
  const isShort =
    share < (isLong ? MIN_SHARE : 1) ||
    missing.some((term) => term.name || isInSubject(term, claim)) ||
    missing.length > terms.length / TERMS_PER_NEW_WORD ||
    lacking.some((term) => isDirection(term) && term.after !== 'by');
  return {
    facts: [...new Set([...main, ...helpers.filter((fact) => fact !== undefined)])].slice(
      0,
      Math.max(MAX_PASSAGES, main.length),
    ),
    share: isLong ? share : 2 * share - 1,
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

function negationDiffers(claim: Reading, fact: Reading): boolean {
  const denies = ({ terms }: Reading): boolean => terms.some(({ negated }) => negated);
  return (
    (denies(claim) && !denies(fact)) ||
    claim.terms.some((term) => {
      const same = fact.terms.filter(({ key }) => key === term.key);
      return same.length > 0 && same.every(({ negated }) => negated !== term.negated);
    })
  );
}

/** Among the words that open the claim, with no other word between them. */
function isInSubject(term: Term, { terms, statement: { text } }: Reading): boolean {
  const opening = terms.slice(0, terms.indexOf(term) + 1);
  return (
    !/(?:ed|ly)$/.test(term.word) &&
    /^(?:The |Our |An? )?$/.test(text.slice(0, opening[0]?.start)) &&
    opening.every((one, index) => one.start - (opening[index - 1]?.end ?? one.start) <= 1)
  );
}

/** In a long sentence a "will" or "may" counts only where it governs words that the two share. */
function stanceDiffers(claim: Reading, fact: Reading): boolean {
  if (stanceBearsOut(fact.stance, claim.stance)) return false;
  const governsShared = (side: Reading, other: Reading): boolean => {
    if (side.stance === 'fact') return false;
    const cues = stanceCuesIn(side.statement.text);
    return (
      cues.length === 0 ||
      side.isUnsure ||
      cues.some(({ word, start }) => {
        const next = side.terms.filter((term) => term.start > start && term.key !== keyOf('start')).slice(0, 1);
        return SUPPOSITIONS.has(word) || next.length === 0 || next.some((term) => !term.name && isIn(other.keys, term));
      })
    );
  };
  return claim.terms.length < 2 * LONG_CLAIM - 2 || governsShared(fact, claim) || governsShared(claim, fact);
}
