// What a passage denies, doubts or limits, though it has the claim's words.
import { stanceBearsOut } from './fit.js';
import type { Reading } from './reading.js';
import { stanceCuesIn } from './stance.js';
import { isIn, type Term } from './terms.js';
import { keyOf, LIMITING_WORDS, PARTY_WORDS, SUPPOSITIONS, type Stance } from './vocabulary.js';

/** A shorter claim must stand whole in one passage. A longer one may be reworded a little, and draw on several. */
export const LONG_CLAIM = 5;

/** A claim of twice that length with no figure tells a story, which is seldom retold word for word. */
export function isNarrative({ terms, figures }: Reading): boolean {
  return terms.length >= 2 * LONG_CLAIM && figures.length === 0;
}

export function limitIn({ terms }: Reading, claim: Reading): Term | undefined {
  return terms.find((term, index) => {
    const next = terms[index + 1];
    const isLimit = LIMITING_WORDS.has(term.word) && !isIn(claim.keys, term);
    return isLimit && next !== undefined && isIn(claim.keys, next) && !(next.name && PARTY_WORDS.has(term.word));
  });
}

export function negationDiffers(claim: Reading, fact: Reading): boolean {
  const denies = ({ terms }: Reading): boolean => terms.some(({ negated }) => negated);
  return (
    (denies(claim) && !denies(fact)) ||
    // "No long-term debt" is not "no debt".
    (denies(claim) &&
      claim.terms.length < 2 * LONG_CLAIM &&
      fact.terms.some((term) => term.negated && !isIn(claim.keys, term))) ||
    claim.terms.some((term) => {
      const same = fact.terms.filter(({ key }) => key === term.key);
      return same.length > 0 && same.every(({ negated }) => negated !== term.negated);
    })
  );
}

/** In a long sentence a "will" or "may" counts only where it governs words that the two share. */
export function stanceDiffers(claim: Reading, fact: Reading): boolean {
  if (stanceBearsOut(fact.stance, claim.stance)) return false;
  if (claim.terms.length < LONG_CLAIM) return true;
  const [claimed, given] = [stancesOver(claim, fact), stancesOver(fact, claim)];
  if (given.has('doubt')) return !claimed.has('doubt');
  const looksAhead = (stances: ReadonlySet<Stance>): boolean => stances.has('future') || stances.has('aim');
  if (claimed.has('doubt')) return false;
  // What will be done is also planned, but a plan is no promise.
  return looksAhead(claimed) !== looksAhead(given) || (claimed.has('future') && !given.has('future'));
}

/** The stances that one side takes towards words that the other has too. */
function stancesOver(side: Reading, other: Reading): Set<Stance> {
  const cues = stanceCuesIn(side.statement.text);
  if (cues.length === 0 || side.isUnsure) return new Set([side.stance]);
  const governing = cues.filter(({ stance, word, end }) => {
    const next = side.terms.find((term) => term.start >= end && term.key !== keyOf('start'));
    return SUPPOSITIONS.has(word) || !next || (isIn(other.keys, next) && (!next.name || stance === 'aim'));
  });
  return new Set(governing.map(({ stance }) => stance));
}
