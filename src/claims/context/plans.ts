import type { Document, Section, Sentence } from '../../document/model.js';
import type { Range } from '../../document/range.js';
import { datesIn } from '../dates/index.js';
import { wordingOf, wordSet } from '../wording.js';

/** A passage which shows that something is not built, and the first day on which it may be. */
export interface Plan {
  range: Range;
  until?: string;
}

const UNBUILT_HINT =
  /\byet\b|\bnot (?:been )?(?:start|built|impl)|n't (?:built|start)|\bunimpl|\bnothing\b|\bno code\b|\bto be built|coming soon/i;
const LAUNCH = /\b(?:launch(?:es)?(?: date)?|go(?:es)?[- ]live|general availability|will (?:launch|ship|go live))\b/i;
const WHOLE_THING =
  /^\W*(?:note: |status: )?(?:(?:this|it|none of this|nothing|no code|not)\b|(?:the|this|our) (?:service|system|product|project|feature|design|app|platform|tool)\b)/i;
const FILLER =
  wordSet(`the and for with from that this into not yet has have been are was will add implement implemented build built
  create write support supports make set new our all get use started start`);
const MAX_TASKS_PER_WORD = 20;

/** The signs in a document that what it describes is still to be built. */
export class Plans {
  #whole: Plan | undefined;
  readonly #sections = new Map<Section, Plan>();
  readonly #tasksByStem = new Map<string, { plan: Plan; size: number }[]>();

  constructor(document: Document, status: Range | undefined) {
    this.#whole = status && { range: status };
    for (const sentence of document.sentences) {
      const { block, prose, range } = sentence;
      if (block.item?.checked === false && block.item.blocks[0]?.sentences[0] === sentence) this.#addTask(sentence);
      else if (UNBUILT_HINT.test(prose) && wordingOf(prose).has('unbuilt')) this.#addAdmission(sentence);
      else if (!this.#whole && LAUNCH.test(prose) && !/\blaunched\b/i.test(prose)) {
        const until = datesIn(sentence)[0]?.first;
        if (until) this.#whole = { range, until };
      }
    }
  }

  /** The sign that covers everything in this sentence's section. */
  around({ block }: Sentence): Plan | undefined {
    return this.#sections.get(block.section) ?? this.#whole;
  }

  /** The open task or admission that is about the same thing as this sentence. */
  about(sentence: Sentence): Plan | undefined {
    if (this.#tasksByStem.size === 0) return undefined;
    const shared = new Map<Plan, number>();
    for (const stem of stemsOf(sentence.prose)) {
      for (const { plan, size } of this.#tasksByStem.get(stem) ?? []) {
        const count = (shared.get(plan) ?? 0) + 1;
        if (plan.range !== sentence.range && count >= Math.max(Math.min(size, 2), size * 0.6)) return plan;
        shared.set(plan, count);
      }
    }
    return undefined;
  }

  #addAdmission(sentence: Sentence): void {
    const { block, prose, range } = sentence;
    if (block.cell) return;
    if (!WHOLE_THING.test(prose)) this.#addTask(sentence);
    else if (block.section.index <= 1 || /^status$/i.test(block.section.title)) this.#whole = { range };
    else if (!block.item) this.#sections.set(block.section, { range });
  }

  #addTask({ prose, range }: Sentence): void {
    const stems = stemsOf(prose);
    const task = { plan: { range }, size: stems.size };
    for (const stem of stems) {
      const tasks = this.#tasksByStem.get(stem) ?? [];
      if (tasks.length < MAX_TASKS_PER_WORD) this.#tasksByStem.set(stem, [...tasks, task]);
    }
  }
}

function stemsOf(prose: string): Set<string> {
  const words = prose.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  return new Set(
    words.filter((word) => !FILLER.has(word)).map((word) => word.replace(/(?<=...)(?:ion|ing|ed|es|e|s)$/, '')),
  );
}
