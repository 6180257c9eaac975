import type { Block, Document, Section, Table } from '../../document/model.js';
import type { Topic } from '../lexicon/index.js';
import { topicWordingOf, wordSet, type Match } from '../wording.js';

export type Topics = ReadonlySet<Topic>;

/** What the headings and lead-ins around a passage say that it is. */
export interface Place {
  /** From its lead-ins, its column header and its nearest heading. */
  near: Topics;

  /** The headings and lead-ins that are retrieved with it, nearest first. */
  leadIns: Block[];
}

const NO_TOPICS: Topics = new Set();
const MAX_LEAD_INS = 6;
const MAX_TITLE_LENGTH = 90;
/** Of a long lead-in, only the end introduces what follows. */
const LEAD_IN_TAIL = 70;
const SHORT_TITLE_WORDS = 4;
const PHRASE_LINKS = wordSet('for of and by in are is include includes');
/** These colour a passage and excuse nothing, so any mention counts. */
const SETTINGS = new Set<Topic>(['rivalTopic', 'comparisonTopic', 'marketTopic', 'pitchTopic', 'performanceTopic']);
/** Under such a heading, "Costs" and "Revenue" are lines of the forecast. */
const PLAN_YEAR = /\b(?:year|month|quarter) \d/i;
const FRAMES = new Set<Topic>(['goalTopic', 'forecastTopic']);
const OWN_AFFAIRS = new Set<Topic>(['budgetTopic', 'priceListTopic', 'planTopic', 'taskTopic', 'referenceTopic']);
/** Words that name a topic alone, and not in these phrases. */
const FALSE_TOPIC_PHRASES = [
  /\btarget(?:ed)?(?= (?:market|audience|customer|user|segment|group|demographic|platform|channel|client|buyer)s?\b)/,
  /\btarget (?:personas?|list|compan(?:y|ies)|accounts?)\b/,
  /\bthreat level\b/,
  /\b(?:real[- ]world|for) example\b/,
  /\bsample size\b/,
  /\b(?:traditional|real|industry|notable|recent)(?: \w+)? examples\b/,
  /\b(?:memory|cpu|disk) usage\b/,
  /\btier \d/,
  /\w-\w+ risk\b/,
  /\brisk (?:factor|mitigation)s?\b|\bat risk\b/,
  /\bcompetitive (?:advantage|edge|moat)s?\b/,
  /\b(?:business|marketing|project|launch|action|test|execution|implementation) plan\b/,
  /\bgo.to.market\b/,
];
const FALSE_TOPICS = new RegExp(FALSE_TOPIC_PHRASES.map(({ source }) => source).join('|'), 'gi');

export function topicsIn(text: string): Topics {
  if (text === '') return NO_TOPICS;
  const wording = topicWordingOf(text.replace(FALSE_TOPICS, ' '));
  const isShort = wording.tokens.filter(({ word }) => /^\p{L}/u.test(word)).length <= SHORT_TITLE_WORDS;
  // In a longer title, a word speaks for the whole only at either end of a phrase.
  const standsOut = ({ from, to }: Match): boolean =>
    !/^\p{L}/u.test(wording.word(from - 1)) || !/^\p{L}/u.test(wording.word(to)) || PHRASE_LINKS.has(wording.word(to));
  return new Set(
    [...wording.names].filter((topic) => isShort || SETTINGS.has(topic) || wording.all(topic).some(standsOut)),
  );
}

/** Finds the place of each passage of a document, reading each heading and lead-in once. */
export class Surroundings {
  readonly #topics = new Map<Block, Topics>();
  readonly #sections = new Map<Section, Topics>();
  #last: { block: Block; place: Place } | undefined;

  constructor(readonly document: Document) {}

  /** The document's first heading, which as a rule names the author's own product. */
  get title(): string {
    return this.document.sections[1]?.title ?? '';
  }

  /** Whether its title says that it compares products. */
  get surveysRivals(): boolean {
    const heading = this.document.sections[1]?.heading;
    const topics = heading ? this.topicsOf(heading) : NO_TOPICS;
    return topics.has('rivalTopic') || topics.has('comparisonTopic');
  }

  placeOf(block: Block): Place {
    if (this.#last?.block !== block) this.#last = { block, place: this.#place(block.section, this.#leadInsOf(block)) };
    return this.#last.place;
  }

  placeOfTable({ section, before }: Table): Place {
    return this.#place(section, before && before.kind !== 'heading' && !before.item ? [before] : []);
  }

  topicsOf(block: Block): Topics {
    let topics = this.#topics.get(block);
    if (!topics) {
      const text = block.kind === 'heading' ? block.prose : (block.sentences.at(-1)?.prose ?? '');
      topics = topicsIn(text.length > MAX_TITLE_LENGTH ? text.slice(-LEAD_IN_TAIL) : text);
      this.#topics.set(block, topics);
    }
    return topics;
  }

  #place(section: Section, leadIns: Block[]): Place {
    const near = this.#headingTopics(section);
    const led = leadIns.flatMap((leadIn) => [...this.topicsOf(leadIn)]);
    return { near: led.length === 0 ? near : new Set([...near, ...led]), leadIns };
  }

  /** "Year 2" under "Goals" is a goal too. The document's title frames only its own section. */
  #headingTopics(section: Section): Topics {
    let topics = this.#sections.get(section);
    if (!topics) {
      const own = section.heading ? this.topicsOf(section.heading) : NO_TOPICS;
      const above = section.parent && this.#headingTopics(section.parent);
      const inherits = above && !(section.parent?.index === 1 && section.parent.depth === 1);
      topics = inherits
        ? new Set([...own, ...inherited(above, own, PLAN_YEAR.test(section.parent?.title ?? ''))])
        : own;
      this.#sections.set(section, topics);
    }
    return topics;
  }

  #leadInsOf(block: Block): Block[] {
    if (block.cell) {
      const { table, column, row } = block.cell;
      const headers = row < 0 ? [] : [table.header[column], column > 0 ? table.rows[row]?.[0] : undefined];
      return [...headers.flatMap((cell) => cell?.blocks.slice(0, 1) ?? []), ...this.placeOfTable(table).leadIns];
    }
    const leadIns: Block[] = [];
    let top = block;
    for (let item = block.item; item && leadIns.length < MAX_LEAD_INS; item = item.list.parent) {
      const { leadIn, parent } = item.list;
      if (leadIn && leadIn.kind !== 'heading' && (parent || introduces(leadIn))) leadIns.push((top = leadIn));
    }
    const before = this.document.blocks[top.index - 1];
    const isLed = !top.item && top.kind === 'paragraph' && before?.kind === 'paragraph' && !before.item;
    if (isLed && (isTitle(before) || before.prose.endsWith(':'))) leadIns.push(before);
    return leadIns;
  }
}

/** A heading with a subject of its own is retrieved without the frame above it: "Unit economics" under "Forecast". */
function inherited(above: Topics, own: Topics, isYearAhead: boolean): Topic[] {
  const isAboutOthers = own.has('marketTopic') || own.has('rivalTopic');
  const hasSubject = isAboutOthers || own.has('pitchTopic') || (own.has('economicsTopic') && !isYearAhead);
  return [...above].filter((topic) => !(hasSubject && FRAMES.has(topic)) && !(isAboutOthers && OWN_AFFAIRS.has(topic)));
}

function introduces(block: Block): boolean {
  return !/[.!]$/.test(block.prose.slice(-1)) || /\b(?:following|below|these|here)\b/i.test(block.prose.slice(-120));
}

/** A bold line that serves as a heading. */
function isTitle({ prose, spans }: Block): boolean {
  const [span] = spans;
  return span?.kind === 'strong' && span.start === 0 && span.end >= prose.length - 1 && !prose.endsWith('.');
}
