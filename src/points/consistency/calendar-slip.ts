import { type DateMention, datesIn } from '../../claims/dates/index.js';
import { daysInMonth, MONTHS, WEEKDAYS } from '../../claims/dates/names.js';
import { groupBy } from '../../claims/quantities/group-by.js';
import { metadataFields } from '../../document/metadata.js';
import type { Document, Sentence } from '../../document/model.js';
import type { Flag, Rule } from '../rule.js';
import { clash } from './clash.js';

/** The text is about bad dates. */
const ABOUT_DATES =
  /\b(?:invalid|impossible|not (?:a )?(?:valid|real)|reject\w*|no such|does not exist|e\.g|example|overflow\w*|pars(?:e|es|ing))\b/i;
const LEAP_YEAR = 2000;
const WEEK = 7;

function checkDay(sentence: Sentence, { text, year, month = 0, impossible }: DateMention): Flag[] {
  const name = MONTHS[month - 1];
  // Without a year or a month's name, it may as well be a code or a count.
  if (!impossible || ABOUT_DATES.test(sentence.prose) || (!name && !/^\d{4}-1\d-[0-3]\d$/.test(text))) return [];
  const fact = name
    ? `${name}${year && month === 2 ? ` ${year}` : ''} has ${year || month !== 2 ? '' : 'at most '}${daysInMonth(year ?? LEAP_YEAR, month)} days`
    : 'a year has 12 months';
  return [
    clash({
      passage: sentence,
      confidence: year ? 0.97 : 0.85,
      value: text,
      message: `${text} is not a real date: ${fact}.`,
      suggestion: 'Give the day that was meant.',
      detail: `the calendar: ${fact}`,
    }),
  ];
}

function checkWeekday(sentence: Sentence, date: DateMention, prose = sentence.prose): Flag[] {
  const { text, first, weekday, until, start } = date;
  if (first === undefined || weekday === undefined || (until && !/\d{4}/.test(text))) return [];
  const [written, real] = [WEEKDAYS[weekday], WEEKDAYS[new Date(first).getUTCDay()]];
  const endsRange = /day ?(?:[-–]|to|through) ?\w+,? $/.test(prose.slice(Math.max(0, start - 26), start));
  if (written === real || endsRange) return [];
  return [
    clash({
      passage: sentence,
      confidence: 0.97,
      value: text,
      message: `${text} is a ${real}, not a ${written}.`,
      suggestion: `Write ${real}, or correct the date.`,
      detail: `the calendar: ${text} is a ${real}`,
    }),
  ];
}

/** Days with a weekday and no year, as in a schedule: where all but one fit the same calendar, that one is wrong. */
function checkYearless({ sentences }: Document): Flag[] {
  const days = sentences.flatMap((sentence) =>
    datesIn(sentence).flatMap((date) => {
      const { year, month, day, weekday, impossible, until } = date;
      if (year !== undefined || !month || !day || weekday === undefined || impossible || until) return [];
      return {
        sentence,
        date,
        month,
        shift: (weekday + WEEK - new Date(Date.UTC(LEAP_YEAR, month - 1, day)).getUTCDay()) % WEEK,
      };
    }),
  );
  // A leap day or a new year may lie between two months, so only days of one month are compared.
  return [...groupBy(days, ({ month }) => month).values()].flatMap((ofMonth) => {
    const [most = [], odd = [], more] = [...groupBy(ofMonth, ({ shift }) => shift).values()].sort(
      (a, b) => b.length - a.length,
    );
    const [[model], [wrong]] = [most, odd];
    if (!model || !wrong || more || odd.length > 1 || new Set(most.map(({ date }) => date.key)).size < 2) return [];
    const written = wrong.date.weekday ?? 0;
    const real = WEEKDAYS[(written + model.shift + WEEK - wrong.shift) % WEEK];
    return clash({
      passage: wrong.sentence,
      confidence: 0.78,
      value: wrong.date.text,
      message: `By the other dates of its month, ${wrong.date.text} is a ${real}, not a ${WEEKDAYS[written]}.`,
      suggestion: `Write ${real}, or correct the date.`,
      detail: `the other dates of its month, which make it a ${real}`,
      other: {
        range: model.sentence.range,
        message: `${model.date.text} is a ${WEEKDAYS[model.date.weekday ?? 0]} here.`,
      },
    });
  });
}

/** Frontmatter takes no marker, so its dates are flagged on the first sentence. */
function checkFrontmatter({ text, frontmatter, sentences: [first] }: Document): Flag[] {
  if (!first) return [];
  return metadataFields(text, frontmatter).flatMap(({ value, range }) =>
    datesIn({ prose: value })
      .flatMap((date) => [...(date.text === value ? checkDay(first, date) : []), ...checkWeekday(first, date, value)])
      .map((flag) => ({ ...flag, related: [{ range, message: 'The date is given here.' }] })),
  );
}

export const calendarSlip: Rule = {
  code: 'E-VP83',
  rule: 'impossible-date',
  point: 8,
  summary: 'A date is not in the calendar, or does not fall on the weekday written beside it.',
  why: 'Nobody can tell which day was meant.',
  mend: 'Correct the date or the weekday.',
  evidence: 'the day that was meant',
  examples: ['The lease ends on 31 April 2027.', 'Filed on 2025-02-29.', 'The board met on Friday, 2 March 2026.'],
  nearMisses: [
    'Filed on 2024-02-29.',
    'The board met on Monday, 2 March 2026.',
    'The board met on Friday, 03/04/2026.',
    'The form rejects 30 February.',
  ],
  check: ({ document }) => [
    ...checkFrontmatter(document),
    ...checkYearless(document),
    ...document.sentences.flatMap((sentence) =>
      datesIn(sentence).flatMap((date) => [...checkDay(sentence, date), ...checkWeekday(sentence, date)]),
    ),
  ],
};
