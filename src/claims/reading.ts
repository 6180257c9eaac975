import type { Sentence } from '../document/model.js';
import type { Genre } from './context/genre.js';
import { opensInQuotation, shapeOf, type Shape } from './context/shape.js';
import { topicsIn, type Place, type Surroundings, type Topics } from './context/surroundings.js';
import type { Topic } from './lexicon/index.js';
import { modalityOf, type Modality } from './modality/index.js';
import { quantitiesIn, type Quantity } from './quantities/index.js';
import { wordingOf, type Wording } from './wording.js';

/** A sentence with more figures than this is a dump of data, and its first ones speak for it. */
const MAX_QUANTITIES = 12;
const OPENING_BLOCKS = 12;
const PROMOTIONAL = ['pitchTopic', 'marketTopic', 'rivalTopic', 'performanceTopic'] as const;

const isPromotional = (topics: Topics): boolean => PROMOTIONAL.some((topic) => topics.has(topic));

/** All that is known of one sentence. Most sentences are passed over early, so each part is worked out on first use. */
export class Reading {
  #wording: Wording | undefined;
  #shape: Shape | undefined;
  #modality: Modality | undefined;
  #labelTopics: Topics | undefined;

  constructor(
    readonly sentence: Sentence,
    readonly genre: Genre,
    readonly surroundings: Surroundings,
  ) {}

  get wording(): Wording {
    return (this.#wording ??= wordingOf(this.sentence.prose));
  }

  get shape(): Shape {
    if (this.#shape) return this.#shape;
    const shape = shapeOf(this.wording, opensInQuotation(this.sentence));
    return (this.#shape =
      this.genre.scripted && !this.sentence.block.quoted && shape.quotations[0]?.start === 0
        ? { ...shape, quotations: [] }
        : shape);
  }

  get modality(): Modality {
    return (this.#modality ??= modalityOf(this.sentence.prose, this.wording.tokens));
  }

  get quantities(): Quantity[] {
    const all = quantitiesIn(this.sentence);
    return all.length > MAX_QUANTITIES ? all.slice(0, MAX_QUANTITIES) : all;
  }

  get place(): Place {
    return this.surroundings.placeOf(this.sentence.block);
  }

  /** A label at the head of a paragraph speaks for its later sentences too. */
  get labelTopics(): Topics {
    const opener = this.sentence.block.sentences[0];
    const inherited = (): string =>
      opener && opener !== this.sentence ? shapeOf(wordingOf(opener.prose.slice(0, 120))).label : '';
    return (this.#labelTopics ??= topicsIn(this.shape.label || inherited()));
  }

  /** Whether its label, a lead-in or its nearest heading names the topic. */
  isUnder(topic: Topic): boolean {
    return this.place.near.has(topic) || this.labelTopics.has(topic);
  }

  /** Among tasks, phases or milestones, which say what is meant to be done. */
  get inPlan(): boolean {
    return this.isUnder('planTopic') || this.isUnder('taskTopic');
  }

  /** In a manual, but not in the parts that sell it: its opening lines, its features, its speed, its rivals. */
  get inManual(): boolean {
    if (!this.genre.manual) return false;
    const { block } = this.sentence;
    const isOpening = this.genre.readme && block.section.index <= 1 && block.index < OPENING_BLOCKS;
    return !isOpening && !(block.section.heading && isPromotional(this.surroundings.topicsOf(block.section.heading)));
  }

  /** In a document that argues or reports, and neither documents software nor lays down procedure. */
  get inArgument(): boolean {
    return !this.genre.technical && !this.genre.procedural;
  }

  get hasCode(): boolean {
    return this.sentence.prose.includes('`');
  }

  /** The token at which the clause around this token starts. */
  clauseStart(index: number): number {
    const offset = this.wording.tokens[index]?.start ?? 0;
    const clause = this.modality.clauses.findLast(({ start }) => start <= offset);
    const { body } = this.shape;
    return Math.max(this.wording.indexAt(clause?.start ?? 0), index >= body ? body : 0);
  }
}
