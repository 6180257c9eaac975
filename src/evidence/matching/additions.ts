// Tells a claim that rewords its source from one that asserts more.
import type { ReadFact } from './fact.js';
import type { Reading } from './reading.js';
import { isNarrative } from './reservations.js';
import { isIn, type Term } from './terms.js';
import { CAUSE_WORDS, RELATION_WORDS } from './vocabulary.js';

const NEW_PHRASE = 3;
/** A retelling may spend two words on one. */
const WORDS_PER_RETOLD_WORD = 2;

/** "After the strike", where the passage has the strike and no "after". */
export function relatesOtherwise(term: Term, { terms }: Reading, main: readonly ReadFact[]): boolean {
  const next = terms[terms.indexOf(term) + 1];
  return RELATION_WORDS.has(term.word) && (!next || main.some(({ keys }) => isIn(keys, next)));
}

/** A new item of a list, or a new adjective, is an addition unless the passage has a word to spare that it may reword. */
export function addsToAList(claim: Reading, missing: readonly Term[], main: readonly ReadFact[]): boolean {
  const { text } = claim.statement;
  const added = missing.filter(
    (term) =>
      / (?:and|or) $/.test(text.slice(0, term.start)) ||
      /^,? (?:and|or) /.test(text.slice(term.end, term.end + 6)) ||
      claim.terms.some((next) => next.start === term.end + 1 && !next.name && !missing.includes(next)),
  );
  const spare = main.flatMap(({ terms }) => terms.filter((term) => !isIn(claim.keys, term)));
  return added.length > spare.length * (isNarrative(claim) ? WORDS_PER_RETOLD_WORD : 1);
}

/** Rewording changes a word here and there. New words in a row, or a new cause, assert something more. */
export function addsAPhrase({ terms }: Reading, missing: readonly Term[]): boolean {
  return missing.some((term, index) => {
    const run = missing.slice(index, index + NEW_PHRASE);
    return (
      CAUSE_WORDS.has(term.after ?? '') ||
      (run.length === NEW_PHRASE && run.every((one, step) => one === terms[terms.indexOf(term) + step]))
    );
  });
}

/** Among the words that open the claim, with no other word between them. */
export function isInSubject(term: Term, { terms, statement: { text } }: Reading): boolean {
  const opening = terms.slice(0, terms.indexOf(term) + 1);
  return (
    !/(?:ed|ly)$/.test(term.word) &&
    /^(?:The |Our |An? )?$/.test(text.slice(0, opening[0]?.start)) &&
    opening.every((one, index) => one.start - (opening[index - 1]?.end ?? one.start) <= 1)
  );
}
