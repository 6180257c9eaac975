// Whose figure it is, where a sentence does not name them.
import { DIMENSIONS } from './dimensions.js';
import type { Placed, Reading } from './reading.js';
import { isIn, type Term } from './terms.js';
import { HOLDER_WORDS, HOLDING_VERBS } from './vocabulary.js';

export const OURSELVES = /^(?:In [^,]+, )?(?:we|our|the (?:company|firm|business))\b/i;
const MAX_STEPS_BACK = 4;
const SUBJECT = /^(?:[^,]{0,30}, )?(?:the|our) (\p{L}+)(['’]s)? (?:now |currently |already )?(\p{L}+)/diu;

/** "Platform" in "the platform has 900 users", unless a heading says which platform that is. */
export function holderOf({ figure, reading: { statement, around } }: Placed): Term | undefined {
  const subject = SUBJECT.exec(statement.text);
  const [, , possessive, verb = ''] = subject ?? [];
  const holds = HOLDING_VERBS.has(verb) || verb.endsWith('ed') || DIMENSIONS.some(({ verbs }) => verbs.has(verb));
  if (!possessive && !holds) return undefined;
  const start = subject?.indices?.[1]?.[0];
  return figure.terms.find(
    (term) => term.start === start && HOLDER_WORDS.has(term.word) && !term.name && !isIn(around.keys, term),
  );
}

/** What an opening "it" stands for: the subject of the sentence before, or its object after "we". */
export function antecedentOf({ statement, previous }: Reading, steps = MAX_STEPS_BACK): Term[] {
  if (!previous || !/^Its? (?!is (?:true|clear)|takes|took|costs \S+ to )/.test(statement.text)) return [];
  const { text } = previous.statement;
  if (/^The (?:company|firm|business)\b/.test(text)) return [];
  if (/^Its? /.test(text)) return steps > 0 ? antecedentOf(previous, steps - 1) : [];
  const terms = previous.terms.filter(({ word }) => !word.endsWith('ed'));
  const end = terms.findIndex((term, index) => term.start - (terms[index - 1]?.end ?? term.start) > 1);
  return end < 0 ? terms : terms.slice(0, end);
}
