import { datesIn } from '../../../claims/dates/index.js';
import { isPseudoHeading } from '../../../claims/quantities/scope.js';
import type { Block, Document, Sentence, Table } from '../../../document/model.js';
import { groupBy } from '../../../claims/quantities/group-by.js';
import { isPlaced, type PlacedDate } from '../../../claims/dates/fields.js';

export interface Event {
  date: PlacedDate;
  sentence: Sentence;
  /** Its heading, its item, or the cells of its row. */
  text: string;
  /** The date opens it, or fills its cell. */
  leads: boolean;
}

/** Dated entries that stand side by side: sibling headings, the items of a list, the cells of a column. */
export interface Timeline {
  events: Event[];
  /** What introduces it. */
  title: string;
  isTable: boolean;
}

const MAX_COLUMNS = 20;
const MAX_TEXT = 200;
/** How many lines under a heading its date may stand. */
const DATE_LINES = 2;
const DATE_LABEL = /^\W*(?:released?|date|target|timeline|due|eta|deadline|completed|delivery)\b/i;
const OPENS_DATED = /^\W*(?:\d|\p{Lu}\p{Ll}{2,8} \d)/u;

function eventOf(block: Block | undefined, text = block?.prose ?? ''): Event | [] {
  const sentence = block?.sentences[0];
  const date = sentence && datesIn(sentence)[0];
  if (!sentence || !isPlaced(date) || date.ambiguous) return [];
  return {
    date,
    sentence,
    text: text.slice(0, MAX_TEXT),
    leads: /^\W*(?:by |in |on )?(?:\w+day,? |early |late |mid[ -])?$/i.test(
      sentence.prose.slice(0, Math.min(date.start, 20)),
    ),
  };
}

/** A heading may have its date on the line under it: "Released: 3 May 2026". */
function eventOfHeading(heading: Block): Event | [] {
  const own = eventOf(heading);
  if (!Array.isArray(own)) return own;
  const line = heading.section.blocks
    .slice(0, DATE_LINES)
    .find(
      ({ prose }, index) => prose.length < 50 && (DATE_LABEL.test(prose) || (index === 0 && OPENS_DATED.test(prose))),
    );
  return eventOf(line, heading.prose);
}

function columnsOf({ header, rows, section, before }: Table): Timeline[] {
  const width = Math.min(header.length, MAX_COLUMNS);
  return header.slice(0, width).map(({ column, text }) => ({
    events: rows.flatMap((row) => {
      const block = row[column]?.blocks[0];
      if (!block?.sentences[0] || datesIn(block.sentences[0]).length === 0) return [];
      const labels = row
        .slice(0, 2)
        .filter((cell) => cell.column !== column)
        .map((cell) => `${/^\d+$/.test(cell.text) ? (header[cell.column]?.text ?? '') : ''} ${cell.text}`);
      return eventOf(block, labels.join(' ').trim());
    }),
    title: `${section.title} ${before?.sentences.at(-1)?.prose ?? ''} ${header[0]?.text ?? ''} ${text}`,
    isTable: true,
  }));
}

export function timelinesIn({ sections, lists, tables }: Document): Timeline[] {
  const timelines = tables.flatMap(columnsOf);
  const add = (events: Event[], title: string): void =>
    void (events.length > 1 && timelines.push({ events, title, isTable: false }));
  for (const [parent, siblings] of groupBy(sections, (section) => section.parent)) {
    add(
      siblings.flatMap(({ heading }) => (heading ? eventOfHeading(heading) : [])),
      parent?.title ?? '',
    );
  }
  for (const { blocks, title } of sections) {
    const lines = blocks.filter(
      (block) =>
        block.kind === 'paragraph' &&
        !block.item &&
        (isPseudoHeading(block) ||
          /^(?:(?:Phase|Stage|Milestone|Version|v) ?\d|(?:\w+ )?\d{4} ?[:–—-](?: |$))/.test(block.prose)),
    );
    add(
      lines.flatMap((block) => eventOf(block)),
      title,
    );
  }
  for (const { items, leadIn, section } of lists) {
    add(
      items.flatMap((item) => eventOf(item.blocks[0])),
      `${section.title} ${leadIn?.sentences.at(-1)?.prose ?? ''}`,
    );
  }
  return timelines.filter(({ events }) => events.length > 1);
}
