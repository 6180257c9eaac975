import type { PlacedDate } from '../../../claims/dates/fields.js';
import type { Sentence } from '../../../document/model.js';
import type { Range } from '../../../document/range.js';
import type { Flag } from '../../rule.js';
import { clash } from '../clash.js';
import type { Event } from './timelines.js';

interface Dated {
  date: PlacedDate;
  range: Range;
}

export const isBefore = (a: { date: PlacedDate }, b: { date: PlacedDate }): boolean =>
  (a.date.until?.last ?? a.date.last) < b.date.first;
export const startsBefore = (a: Event, b: Event): boolean => a.date.last < b.date.first;
export const placeOf = ({ date, sentence }: Pick<Event, 'date' | 'sentence'>): Dated => ({
  date,
  range: sentence.range,
});

export function outOfOrder(
  passage: Sentence,
  date: PlacedDate,
  other: Dated,
  confidence: number,
  what = 'the entry next to it',
): Flag {
  const relation = date.first < other.date.first ? 'before' : 'after';
  return clash({
    passage,
    confidence,
    value: date.text,
    message: `${date.text} is out of order: it is ${relation} ${other.date.text}, the date of ${what}.`,
    suggestion: 'Correct one of the two dates; the year is the usual slip.',
    detail: `${other.date.text}, the date of ${what}`,
    other: { range: other.range, message: `This is dated ${other.date.text}.` },
  });
}
