import { datesIn } from '../../claims/dates/index.js';
import { addDays } from '../../document/calendar.js';
import type { Document, Sentence } from '../../document/model.js';
import type { Flag, Rule } from '../rule.js';
import { clash } from './clash.js';
import { dateFieldsOf, isPlaced, ownDateOf, type PlacedDate } from '../../claims/dates/fields.js';
import { tenseAt } from './time/tense.js';

const MAX_DATES = 8;
/** A document is often touched up for some weeks after its date. */
const GRACE_DAYS = 31;
const EDITED = /\b(?:update|edit|note|addendum|postscript)/i;

/** Each sentence's latest date, if the sentence gives it this tense. */
function datedIn(
  document: Document,
  tense: 'past' | 'future',
  matters: (date: PlacedDate) => boolean,
): [Sentence, PlacedDate][] {
  return document.sentences.flatMap((sentence): [Sentence, PlacedDate][] => {
    const dates = datesIn(sentence).slice(0, MAX_DATES).filter(isPlaced);
    if (tense === 'future' && !dates.every(matters)) return [];
    const date = dates.findLast((one) => matters(one) && tenseAt(sentence, one) === tense);
    return date ? [[sentence, date]] : [];
  });
}

/** "Late 2021" cannot be January. */
function earliestDay({ prose }: Sentence, { first, precision, start }: PlacedDate): string {
  const part =
    precision === 'year'
      ? /\b(mid|late|end of)[ -]$/i.exec(prose.slice(Math.max(0, start - 8), start))?.[1]
      : undefined;
  return part ? `${first.slice(0, 4)}-${part.toLowerCase() === 'mid' ? '05' : '09'}-01` : first;
}

/** What is told as done after the day on which the document says that it was last written. */
function checkAfterWriting(document: Document, today: string): Flag[] {
  const own = ownDateOf(document);
  // A day of creation says nothing of later edits, and a postscript shows that there were some.
  if (!own || own.role === 'created' || dateFieldsOf(document).some(({ role }) => role === 'sequel')) return [];
  const limit = addDays(own.date.last, GRACE_DAYS);
  const told = datedIn(document, 'past', ({ first, last }) => last > limit && first <= today).filter(
    ([sentence, date]) => earliestDay(sentence, date) > limit && !EDITED.test(sentence.block.prose.slice(0, 40)),
  );
  // With several, it is the document's date that is behind.
  return told.length > 1
    ? []
    : told.map(([passage, date]) =>
        clash({
          passage,
          confidence: 0.7,
          value: date.text,
          message: `This tells of ${date.text} in the past tense, but the document is dated ${own.date.text}.`,
          suggestion: "Correct the date, or bring the document's own date up to its last change.",
          detail: `the document's date, ${own.date.text}`,
          other: { range: own.range, message: 'The document is dated here.' },
        }),
      );
}

export const pastTenseAhead: Rule = {
  code: 'E-VP85',
  rule: 'past-tense-future-date',
  point: 8,
  summary: 'Something is told as done on a date that has not come yet, or had not when the document was written.',
  why: 'Either the date is wrong, or a plan will be repeated as history.',
  mend: 'Correct the date, or word it as a plan.',
  evidence: 'the date on which it happened',
  examples: ['We opened the Lisbon office in March 2027.', 'The audit was completed on 2028-01-15.'],
  nearMisses: [
    'We opened the Lisbon office in March 2026.',
    'The opening was postponed until March 2027.',
    'The board approved the 2027 budget.',
  ],
  check: ({ document }, { today }) => [
    ...checkAfterWriting(document, today),
    ...datedIn(document, 'past', ({ first }) => first > addDays(today, 1)).map(([passage, date]) =>
      clash({
        passage,
        confidence: 0.88,
        value: date.text,
        message: `This is told in the past tense, but ${date.text} has not come yet.`,
        suggestion: 'Correct the date, or word it as a plan.',
        detail: `the calendar: ${date.text} had not come when this was checked`,
      }),
    ),
  ],
};

export const futureTenseBehind: Rule = {
  code: 'E-VP86',
  rule: 'future-tense-past-date',
  point: 8,
  summary: 'Something is told as still to come on a date that has gone by.',
  why: 'The outcome is known by now, and the old plan will be repeated in its place.',
  mend: 'Say what happened, or give the new date.',
  evidence: 'what really happened',
  examples: ['The Lisbon office will open in March 2025.', 'By 2024, the fleet is expected to double.'],
  nearMisses: [
    'The Lisbon office will open in March 2027.',
    'The Lisbon office opened in March 2025.',
    'We will archive all orders created before 2020.',
  ],
  check({ document }, { today }) {
    const own = ownDateOf(document);
    return datedIn(document, 'future', ({ last }) => last < addDays(today, -1)).map(([passage, date]): Flag => {
      const wasAlreadyGone = own && own.role !== 'updated' && date.last < own.date.first;
      return {
        passage,
        // In a dated document it was true to its day.
        confidence: own && !wasAlreadyGone ? 0.75 : 0.9,
        value: date.text,
        message: `This speaks of ${date.text} as still to come, but ${wasAlreadyGone ? `the document is dated ${own.date.text}` : 'that time has gone by'}.`,
        suggestion: 'Say what happened, or give the new date.',
        marker: { kind: 'outdated' },
        related: wasAlreadyGone ? [{ range: own.range, message: 'The document is dated here.' }] : [],
      };
    });
  },
};
