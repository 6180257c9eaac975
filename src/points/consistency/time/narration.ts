import { isPlaced } from '../../../claims/dates/fields.js';
import { datesIn } from '../../../claims/dates/index.js';
import { daysBetween } from '../../../document/calendar.js';
import type { Section, Sentence } from '../../../document/model.js';
import type { Flag } from '../../rule.js';
import { clash } from '../clash.js';
import { isBefore, outOfOrder, placeOf } from './order.js';

const MAX_SENTENCES_APART = 6;
const MAX_DAYS_APART = 270;
const MAX_TOLD = 6;
const BEGINS =
  /\b(?:open(?:s|ed)?|start(?:s|ed)?|beg[aiu]ns?|launch(?:es|ed)?|founded|created|introduced|announced|proposed|submitted|joined|signed|filed)\b[\w ]{0,25} $/i;
const ENDS =
  /(?:^|\band |\bbut |, |; )(?:it |they )?(?:(?:was|were|will|will be|is) )?(?:finally )?(?:clos(?:e|es|ed)|end(?:s|ed)?|finish(?:es|ed)?|complete[sd]?|conclude[sd]?|expire[sd]?|shut down|retired|removed|acquired|approved|merged|graduated|sold|resigned|left|(?:runs?|ran|lasted|lasts) (?=until|through))\b[\w ]{0,25}$/i;
const FOLLOWS =
  /(?:^|, |\band )(?:then|later|subsequently|afterwards|after that|followed by)\b|\b(?:was|were|we|it) (?:then|later|subsequently)\b|\b(?:postponed|delayed|extended) (?:to|until) $/i;
const LOOKS_BACK = /\b(?:since|from|than|back|earlier|before|of|for) (?:\w+ )?$/i;

export function checkRanges(sentence: Sentence): Flag[] {
  return datesIn(sentence).flatMap((date) => {
    const { until } = date;
    if (!isPlaced(date) || !isPlaced(until) || until.last >= date.first || until.precision !== date.precision)
      return [];
    // A date that was moved, and a comparison with an earlier year, may well run backwards.
    const lead = sentence.prose.slice(Math.max(0, date.start - 80), date.start);
    if (
      /\b(?:mov|chang|brought|bring|pull|shift|resched|advanc|compar|back|forward|revis|correct|updat)\w*/i.test(
        lead,
      ) ||
      sentence.prose.slice(date.end, until.start).includes('→')
    )
      return [];
    return clash({
      passage: sentence,
      confidence: 0.9,
      value: sentence.text.slice(date.start, until.end),
      message: `This period ends (${until.text}) before it starts (${date.text}).`,
      suggestion: 'Correct one of the two dates; the year is the usual slip.',
      detail: `its own start, ${date.text}`,
    });
  });
}

/** "Opened on 15 December and closed on 18 January", "Founded in 2016. Later, in 2019, …". */
export function checkTold(sentence: Sentence, index: number, all: readonly Sentence[]): Flag[] {
  const own = datesIn(sentence).filter(isPlaced);
  const previous = all[index - 1];
  const earlier =
    own.length > 0 && previous?.block === sentence.block ? datesIn(previous).findLast(isPlaced) : undefined;
  return own.slice(0, MAX_TOLD).flatMap((date, at) => {
    const before = own[at - 1] ?? earlier;
    const home = at > 0 ? sentence : previous;
    if (!before || !home || before.until || !isBefore({ date }, { date: before })) return [];
    const opening = home.prose.slice(Math.max(0, before.start - 50), before.start);
    const lead = sentence.prose.slice(Math.max(at > 0 ? before.end : 0, date.start - 80), date.start);
    const isSequence = (BEGINS.test(opening) && ENDS.test(lead)) || (FOLLOWS.test(lead) && !LOOKS_BACK.test(lead));
    return isSequence ? outOfOrder(sentence, date, { date: before, range: home.range }, 0.82, 'what it follows') : [];
  });
}

/** In running text, a date that is a year off: it breaks the order of its two neighbours, and another year would fit between them. */
export function checkYearSlips({ blocks }: Section): Flag[] {
  const told = blocks
    .flatMap((block) => (block.cell ? [] : block.sentences))
    .flatMap((sentence) =>
      datesIn(sentence)
        .filter(isPlaced)
        .flatMap((date) => (date.month === undefined ? [] : { date, sentence })),
    );
  return told.flatMap(({ date, sentence }, index) => {
    const [before, after] = [told[index - 1], told[index + 1]];
    if (
      !before ||
      !after ||
      !isBefore(before, after) ||
      after.sentence.index - before.sentence.index > MAX_SENTENCES_APART
    )
      return [];
    const isOutside = date.last < before.date.first || date.first > after.date.last;
    const fits = [before, after]
      .map((other) => `${other.date.year}${date.first.slice(4)}`)
      .some((day) => before.date.last < day && day < after.date.first);
    const isShort = daysBetween(before.date.first, after.date.last) < MAX_DAYS_APART;
    return isOutside && fits && isShort ? outOfOrder(sentence, date, placeOf(before), 0.7, 'the event before it') : [];
  });
}
