import { dateFieldsOf, isPlaced } from '../../claims/dates/fields.js';
import { datesIn } from '../../claims/dates/index.js';
import type { Document, Table } from '../../document/model.js';
import type { Flag, Rule } from '../rule.js';
import { checkRanges, checkTold, checkYearSlips } from './time/narration.js';
import { isBefore, outOfOrder, placeOf, startsBefore } from './time/order.js';
import { checkRanked, rank } from './time/ranks.js';
import { checkStageOrder } from './time/stages.js';
import { type Event, type Timeline, timelinesIn } from './time/timelines.js';

const CHRONOLOGY =
  /\b(?:timeline|schedule|roadmap|milestones?|history|historical|changelog|changes|chronology|releases?|phases?|rollout|key dates|revisions?)\b/i;
/** Pairs of labels whose dates come in this order. */
const SEQUENCES: [RegExp, RegExp][] = [
  [
    /^(?:start(?:s|ed)?|begins?|kick-?off|opens?|from)\b/i,
    /^(?:end(?:s|ed)?|finish(?:es|ed)?|complet\w+|closes?|due|deadline|to|until)\b/i,
  ],
  [/^alpha\b/i, /^(?:beta|stable|ga)\b/i],
  [/^beta\b/i, /^(?:stable|ga|general availability)\b/i],
  [/^(?:released?|effective|issued)\b/i, /^(?:end[ -]of[ -]life|eol|expir\w+)\b/i],
];

/** One entry that is out of place among others that run in order, whichever way. */
function checkRun({ events, title, isTable }: Timeline): Flag[] {
  const isChronology = CHRONOLOGY.test(title);
  const leads = events.every((event) => event.leads);
  const areHeadings = events.every(({ sentence }) => sentence.block.kind === 'heading');
  const least = isChronology || areHeadings ? (leads ? 3 : 4) : leads ? 4 : Infinity;
  if (events.length < least) return [];
  const steps = events.slice(1).map((event, index): [Event, Event] => [events[index] ?? event, event]);
  const [back, forth] = [steps.filter(([a, b]) => startsBefore(b, a)), steps.filter(([a, b]) => startsBefore(a, b))];
  const isRising = forth.length >= back.length;
  const [slip, ...others] = isRising ? back : forth;
  if (
    !slip ||
    others.length > 0 ||
    slip[0].date.precision !== slip[1].date.precision ||
    (isRising ? forth : back).length < least - 2
  )
    return [];
  const breaks = (a: Event | undefined, b: Event | undefined): boolean =>
    Boolean(a && b && (isRising ? startsBefore(b, a) : startsBefore(a, b)));
  const at = events.indexOf(slip[0]);
  const [odd, neighbour] = !breaks(slip[0], events[at + 2])
    ? [slip[1], slip[0]]
    : !breaks(events[at - 1], slip[1])
      ? slip
      : [];
  return odd && neighbour
    ? [
        outOfOrder(
          odd.sentence,
          odd.date,
          placeOf(neighbour),
          events.length > 4 && (isChronology || !isTable) ? 0.85 : 0.7,
        ),
      ]
    : [];
}

function checkLabels(events: readonly Pick<Event, 'date' | 'sentence' | 'text'>[]): Flag[] {
  return SEQUENCES.flatMap((labels) => {
    const [[first, rival] = [], [second, other] = []] = labels.map((label) =>
      events.filter(({ text }) => label.test(text.replace(/^\W+/, ''))),
    );
    return first && second && !rival && !other && isBefore(second, first)
      ? outOfOrder(second.sentence, second.date, placeOf(first), 0.92, 'its start')
      : [];
  });
}

function checkTimeline(timeline: Timeline): Flag[] {
  const ranked = timeline.events.flatMap(rank);
  const flags = ranked.length > timeline.events.length / 2 ? checkRanked(ranked) : checkRun(timeline);
  return flags.length > 0 ? flags : checkLabels(timeline.events);
}

function checkRows({ header, rows }: Table): Flag[] {
  const labelled = header.filter(({ text }) => SEQUENCES.flat().some((label) => label.test(text)));
  if (labelled.length < 2) return [];
  return rows.flatMap((row) =>
    checkLabels(
      labelled.flatMap(({ column, text }) => {
        const sentence = row[column]?.blocks[0]?.sentences[0];
        const date = sentence && datesIn(sentence)[0];
        return sentence && isPlaced(date) ? { date, sentence, text } : [];
      }),
    ),
  );
}

function checkFields(document: Document): Flag[] {
  const fields = dateFieldsOf(document);
  const firstOf = (...roles: string[]): (typeof fields)[number] | undefined =>
    fields.find(({ role }) => roles.includes(role));
  const pairs = [
    [firstOf('created') ?? firstOf('dated'), firstOf('updated')],
    [firstOf('updated', 'dated', 'created'), firstOf('next')],
    [firstOf('updated', 'dated', 'created'), firstOf('target')],
    [firstOf('created') ?? firstOf('dated'), firstOf('sequel')],
  ];
  return pairs.flatMap(([earlier, later]) => {
    const passage = later?.sentence ?? earlier?.sentence ?? document.sentences[0];
    if (!earlier || !later || !passage || !isBefore(later, earlier)) return [];
    // The line of the last update may have a finding of its own, for its age.
    if (later.role === 'updated' && earlier.sentence)
      return outOfOrder(
        earlier.sentence,
        earlier.date,
        later,
        earlier.role === 'created' ? 0.92 : 0.75,
        'the last update',
      );
    const flag = outOfOrder(
      passage,
      later.date,
      earlier,
      later.role === 'next' || (earlier.role === 'created' && later.role === 'updated') ? 0.92 : 0.75,
      earlier.role === 'created' ? "the document's creation" : 'the document',
    );
    return later.sentence
      ? flag
      : {
          ...flag,
          related: [...(flag.related ?? []), { range: later.range, message: `This is dated ${later.date.text}.` }],
        };
  });
}

export const dateOrder: Rule = {
  code: 'E-VP84',
  rule: 'dates-out-of-order',
  point: 8,
  summary: 'Versions, phases, the rows of a timeline or the ends of a period are dated out of order.',
  why: 'One of the dates is wrong, and nothing in its own passage shows it.',
  mend: 'Correct the date; the year is the usual slip.',
  evidence: 'the right date',
  examples: [
    '## 1.1.0 (2026-02-10)\n\nAdds export.\n\n## 1.0.0 (2026-05-04)\n\nFirst release.',
    '- Phase 1: pilot, March 2027\n- Phase 2: rollout, January 2027',
    'The trial ran from June 2025 to February 2025.',
    'Created: 2026-09-14\n\nLast updated: 2026-08-02',
    '| Task | Start | End |\n|---|---|---|\n| Survey | 2027-03-01 | 2027-02-01 |',
  ],
  nearMisses: [
    '## 1.1.0 (2026-05-04)\n\nAdds export.\n\n## 1.0.0 (2026-02-10)\n\nFirst release.',
    '- 2.0.0: 2026-03-01\n- 1.4.1: 2026-04-01\n- 1.4.0: 2026-01-10',
    'The launch moved from June 2027 to February 2027.',
    '| Name | Joined |\n|---|---|\n| Ana | 2021-05-01 |\n| Bo | 2019-02-01 |\n| Cy | 2023-08-01 |',
  ],
  check: ({ document }) => [
    ...timelinesIn(document).flatMap(checkTimeline),
    ...document.tables.flatMap(checkRows),
    ...document.sentences.flatMap(checkRanges),
    ...document.sentences.flatMap(checkTold),
    ...document.sections.flatMap(checkYearSlips),
    ...checkFields(document),
    ...checkStageOrder(document),
  ],
};
