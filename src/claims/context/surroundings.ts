import type { Block, Document, Section, Table } from '../../document/model.js';
import type { Topic } from '../lexicon/index.js';
import { topicWordingOf, type Wording } from '../wording.js';

export type Topics = ReadonlySet<Topic>;

/** What the headings and lead-ins around a passage say that it is. */
export interface Place {
  /** From its lead-ins, its column header and its nearest heading. */
  near: Topics;
  /** Those, and from every heading above. */
  wide: Topics;
  /** The headings and lead-ins that are retrieved with it, nearest first. */
  leadIns: Block[];
}

const NO_TOPICS: Topics = new Set();
const MAX_LEAD_INS = 6;
const MAX_TITLE_LENGTH = 90;
/** Of a long lead-in, only the end introduces what follows. */
const LEAD_IN_TAIL = 70;
/** Words that are a frame alone, and no frame in these phrases. */
const FALSE_FRAMES =
  /\btarget(?:ed)? (?:market|audience|customer|user|segment|group|demographic|persona|platform|channel|client|buyer)s?\b|\bthreat level\b|\b(?:real[- ]world|for) example\b|\bsample size\b|\bcompetitive (?:advantage|edge|moat)s?\b|\b(?:business|marketing|project|launch|action|test|execution|implementation) plan\b|\bgo.to.market\b/gi;

export function topicsIn(text: string): Topics {
  if (text === '') return NO_TOPICS;
  const wording: Wording<Topic> = topicWordingOf(text.replace(FALSE_FRAMES, ' '));
  return new Set(wording.names);
}

/** Finds the place of each passage of a document, reading each heading and lead-in once. */
export class Surroundings {
  readonly #topics = new Map<Block, Topics>();
  readonly #sections = new Map<Section, Pick<Place, 'near' | 'wide'>>();
  #last: { block: Block; place: Place } | undefined;

  constructor(readonly document: Document) {}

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
    const { near, wide } = this.#headingTopics(section);
    const led = leadIns.flatMap((leadIn) => [...this.topicsOf(leadIn)]);
    if (led.length === 0) return { near, wide, leadIns };
    return { near: new Set([...near, ...led]), wide: new Set([...wide, ...led]), leadIns };
  }

  /** A heading that says nothing ("Year 2") stands for its parent, unless that is the document's title. */
  #headingTopics(section: Section): Pick<Place, 'near' | 'wide'> {
    let topics = this.#sections.get(section);
    if (!topics) {
      const own = section.heading ? this.topicsOf(section.heading) : NO_TOPICS;
      const above = section.parent && this.#headingTopics(section.parent);
      const inherits = above && section.parent?.index !== 1;
      topics = {
        near: inherits ? new Set([...own, ...above.near]) : own,
        wide: above ? new Set([...own, ...above.wide]) : own,
      };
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

function introduces(block: Block): boolean {
  return !/[.!]$/.test(block.prose.slice(-1)) || /\b(?:following|below|these|here)\b/i.test(block.prose.slice(-120));
}

/** A bold line that serves as a heading. */
function isTitle({ prose, spans }: Block): boolean {
  const [span] = spans;
  return span?.kind === 'strong' && span.start === 0 && span.end >= prose.length - 1 && !prose.endsWith('.');
}
