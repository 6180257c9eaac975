import { datesIn } from '../../claims/dates/index.js';
import { daysBetween } from '../../document/calendar.js';
import type { Document, Section, Sentence, Table } from '../../document/model.js';
import type { Range } from '../../document/range.js';
import type { Flag, Rule } from '../rule.js';
import { clash } from './clash.js';
import { groupBy } from '../../claims/quantities/group-by.js';
import { dateFieldsOf, isPlaced, type PlacedDate } from '../../claims/dates/fields.js';
import { type Event, type Timeline, timelinesIn } from './time/timelines.js';

interface Dated {
  date: PlacedDate;
  range: Range;
}

const VERSION =
  /(?<![\w.$])(?:(?:v|version |release )(\d{1,4})(?:\.(\d{1,4}))?|(\d{1,3})\.(\d{1,4}))(?:\.(\d{1,4}))?(?:[- ]?(alpha|beta|rc)\.?(\d*))?(?![\w%]|\.\d)/i;
const STEP = /^\W*(?:\d+\.[\d.]* )?(phase|stage|milestone|sprint|step|wave|round|iteration|m(?=\d)) ?(\d{1,3})\b/i;
const MAX_SENTENCES_APART = 6;
const MAX_DAYS_APART = 270;
const PRE_RELEASES = ['alpha', 'beta', 'rc'];
const CHRONOLOGY =
  /\b(?:timeline|schedule|roadmap|milestones?|history|changelog|chronology|releases?|phases?|rollout|key dates|revisions?)\b/i;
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

const isBefore = (a: { date: PlacedDate }, b: { date: PlacedDate }): boolean =>
  (a.date.until?.last ?? a.date.last) < b.date.first;
const startsBefore = (a: Event, b: Event): boolean => a.date.last < b.date.first;
const placeOf = ({ date, sentence }: Pick<Event, 'date' | 'sentence'>): Dated => ({ date, range: sentence.range });

function outOfOrder(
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

interface Ranked extends Event {
  name: string;
  rank: number[];
  /** Only entries of one line are compared, since an old version may be patched after a new one is out. */
  line: string;
}

function rank(event: Event): Ranked | [] {
  const text = event.text.replace(event.date.text, '');
  const step = STEP.exec(text);
  if (step)
    return {
      ...event,
      name: step[0].replace(/^\W+/, ''),
      rank: [Number(step[2])],
      line: `step ${step[1]?.toLowerCase()}`,
    };
  const version = VERSION.exec(text.slice(0, 50));
  const product = text.slice(0, version?.index).replace(/\W+/g, ' ').trim().toLowerCase();
  if (
    !version ||
    product.includes(' ') ||
    /^ ?(?:[kmb]\b|million|billion|x)/i.test(text.slice(version.index + version[0].length))
  )
    return [];
  const [major, minor, patch] = [version[1] ?? version[3], version[2] ?? version[4], version[5]].map((part) =>
    Number(part ?? 0),
  );
  const stage = version[6] ? PRE_RELEASES.indexOf(version[6].toLowerCase()) : PRE_RELEASES.length;
  return {
    ...event,
    name: version[0],
    rank: [major ?? 0, minor ?? 0, patch ?? 0, stage, Number(version[7] ?? 0)],
    line: `version ${product}`,
  };
}

const byRank = (a: Ranked, b: Ranked): number =>
  a.rank.map((part, index) => part - (b.rank[index] ?? 0)).find(Boolean) ?? 0;

/** In a long history, a version is compared with the one that it branched from: 2.1.0 with 2.0.0, not with 2.0.9. */
function predecessors(ranked: readonly Ranked[]): [Ranked, Ranked][] {
  const latest = new Map<string, Ranked>();
  return ranked.flatMap((event, index): [Ranked, Ranked][] => {
    const [major, minor = 0, patch = 0] = event.rank;
    const previous = ranked[index - 1];
    const isSameRelease = previous?.rank.slice(0, 3).join() === event.rank.slice(0, 3).join();
    const earlier = patch > 0 ? latest.get(`${major}.${minor}`) : minor > 0 ? latest.get(`${major}`) : latest.get('');
    latest.set(`${major}.${minor}`, event);
    if (patch === 0) latest.set(`${major}`, event);
    if (patch === 0 && (minor === 0 || ranked.length <= 6)) latest.set('', event);
    const other = isSameRelease ? previous : (earlier ?? (patch === 0 && index === 1 ? previous : undefined));
    return other && byRank(other, event) < 0 ? [[other, event]] : [];
  });
}

function checkRanked(ranked: readonly Ranked[]): Flag[] {
  return [...groupBy(ranked, ({ line }) => line).values()].flatMap((line) => {
    const pairs = predecessors(line.toSorted(byRank));
    const wrong = pairs.filter(([earlier, later]) => startsBefore(later, earlier));
    const isRepeated = new Set(line.map((event) => event.rank.join())).size < line.length;
    if (isRepeated || wrong.length > Math.max(1, pairs.length / 3)) return [];
    return wrong.map(([earlier, later]) =>
      outOfOrder(later.sentence, later.date, placeOf(earlier), 0.92, earlier.name),
    );
  });
}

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

function checkRanges(sentence: Sentence): Flag[] {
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

/** In running text, a date that is a year off: it breaks the order of its two neighbours, and another year would fit between them. */
function checkYearSlips({ blocks }: Section): Flag[] {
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

function checkFields(document: Document): Flag[] {
  const fields = dateFieldsOf(document);
  const firstOf = (...roles: string[]): (typeof fields)[number] | undefined =>
    fields.find(({ role }) => roles.includes(role));
  const pairs = [
    [firstOf('created'), firstOf('updated')],
    [firstOf('updated', 'dated', 'created'), firstOf('next')],
  ];
  return pairs.flatMap(([earlier, later]) => {
    const passage = later?.sentence ?? earlier?.sentence ?? document.sentences[0];
    if (!earlier || !later || !passage || !isBefore(later, earlier)) return [];
    const flag = outOfOrder(
      passage,
      later.date,
      earlier,
      0.92,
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
    ...document.sections.flatMap(checkYearSlips),
    ...checkFields(document),
  ],
};
