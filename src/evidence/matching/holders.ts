// Whose figure it is, where a sentence does not name them.
import { DIMENSIONS } from './dimensions.js';
import type { Placed, Reading } from './reading.js';
import { isIn, type Term } from './terms.js';
import { HOLDER_WORDS, HOLDING_VERBS, LOCAL_HOLDER_WORDS } from './vocabulary.js';

export const OURSELVES = /^(?:In [^,]+, )?(?:we|our|the (?:company|firm|business))\b/i;
const MAX_STEPS_BACK = 4;
const OBJECT = /\b(?:uses?|used|for|on) (?:the|our) (\p{L}+)\.?$/du;
const ANYONE_CAN = /^(?:Users|Customers) (?:can |get |receive |(?:spend|pay|wait) .*\baverage\b)/;
const SUBJECT = /^(?:[^,]{0,30}, )?(?:the|our) (\p{L}+)(['’]s)? (?:now |currently |already )?(\p{L}+)/diu;

/** "Platform" in "the platform has 900 users", unless a heading says which platform that is. */
export function holderOf({ figure, reading: { statement, around } }: Placed): Term | undefined {
  const { text } = statement;
  const subject = SUBJECT.exec(text);
  const [, , possessive, verb = ''] = subject ?? [];
  const leadsToFigure = verb.endsWith('s') && subject?.[0].length === figure.quantity.start - 1;
  const holds =
    HOLDING_VERBS.has(verb) || verb.endsWith('ed') || leadsToFigure || DIMENSIONS.some(({ verbs }) => verbs.has(verb));
  const starts = [possessive || holds ? subject : undefined, OBJECT.exec(text)].map(
    (found) => found?.indices?.[1]?.[0],
  );
  return figure.terms.find((term) =>
    term.start === 0
      ? ANYONE_CAN.test(text)
      : starts.includes(term.start) &&
        (HOLDER_WORDS.has(term.word) || LOCAL_HOLDER_WORDS.has(term.word)) &&
        !term.name &&
        !isIn(around.keys, term),
  );
}

/**
 * What an opening "it" stands for: the subject of the sentence before, or its object after "we". Empty when that is in
 * doubt, and undefined when there is no such word or it stands for the company.
 */
export function antecedentOf({ prose, previous }: Reading, steps = MAX_STEPS_BACK): Term[] | undefined {
  if (!/^Its? (?!takes|took|costs)/.test(prose)) return undefined;
  if (!previous) return [];
  if (/^The (?:company|firm|business)\b/.test(previous.prose)) return undefined;
  if (/^Its? /.test(previous.prose)) return steps > 0 ? antecedentOf(previous, steps - 1) : [];
  const terms = previous.terms.filter(({ word }) => !word.endsWith('ed'));
  const end = terms.findIndex((term, index) => term.start - (terms[index - 1]?.end ?? term.start) > 1);
  const firstPlain = previous.terms.findIndex(({ name, start }) => !name && start > 0);
  const namesAnother =
    !OURSELVES.test(previous.prose) &&
    previous.terms.some(({ name, after }, index) => name && firstPlain >= 0 && index > firstPlain && after !== 'in');
  if (namesAnother || /'s (?!is |was |has )/.test(previous.prose)) return [];
  return end < 0 ? terms : terms.slice(0, end);
}
