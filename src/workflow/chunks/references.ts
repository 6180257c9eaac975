import type { Document, Section, Sentence } from '../../document/model.js';
import { overlaps, type Range } from '../../document/range.js';

/** A sentence's pointer to another part of its own document. */
export interface Reference {
  sentence: Sentence;
  /** Undefined when no heading has that number or name. */
  target: Section | undefined;
  /** The sentence lacks the value that it points at, so it says too little once it is cut off from its target. */
  orphan: boolean;
}

/** A pointer's place in its sentence's text. */
interface Pointer extends Range {
  target: Section | undefined;
}

const NUMBER = String.raw`(?:\d{1,3}|[A-Z])(?:\.\d{1,3}){0,5}(?![\p{L}\d])`;
const PART = String.raw`(?:[Ss]ections?|[Ss]ubsection|[Ss]ec\.|[Cc]hapter|[Cc]lause|[Aa]ppendix|[Aa]nnex)`;
const BY_NUMBER = new RegExp(String.raw`(?:§§? ?|\b${PART} )(${NUMBER})`, 'gu');
const HEADING_NUMBER = new RegExp(
  String.raw`^(?:(?:§ ?|${PART} )(${NUMBER})|(?=\d|[A-Z]\.)(${NUMBER}))[.:)]?(?: [-–—])? ?`,
  'u',
);
const BY_NAME = /\b(?:see|refer to|(?:defined|described|specified|listed|given|set out) (?:in|under)) (?:the )?"?/gi;
const LONGEST_NAME_IN_WORDS = 6;

/** "Section 5 of the Act" and "RFC 9110, section 4" point outside the document. */
const OTHER_WORK_AFTER = /^(?:\(\w{1,3}\))* of (?!this\b|these\b|the present\b)/;
const OTHER_WORK_BEFORE = /\b(?:[A-Z]{2,}[ -]?\d[\d:-]*|U\.?S\.?C\.?|C\.?F\.?R\.?|Act|Code|Regulation),? $/;
const VALUE = /(?<![\p{L}\d])\d|`|"[^"]{1,80}"|\b(?:zero|two|three|four|five|six|seven|eight|nine|ten|twelve|half)\b/iu;

/** A heading's title without its number. */
export function nameOf({ title }: Section): string {
  return title.replace(HEADING_NUMBER, '');
}

function keyOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]+/gu, '');
}

/** Finds a section by its number, its name or its anchor. Where two share one, the first has it. */
class Headings {
  readonly byNumber = new Map<string, Section>();
  readonly byName = new Map<string, Section>();

  constructor(sections: readonly Section[]) {
    for (const section of sections.toReversed()) {
      const found = HEADING_NUMBER.exec(section.title);
      const number = found?.[1] ?? found?.[2];
      if (number) this.byNumber.set(number, section);
      const anchor = /\{:? ?#([\w-]+)/.exec(section.heading?.text ?? '')?.[1] ?? '';
      for (const name of [section.title, nameOf(section), anchor]) this.byName.set(keyOf(name), section);
    }
    this.byName.delete('');
  }
}

function* numberedPointers({ prose }: Sentence, headings: Headings): Generator<Pointer> {
  for (const { 0: whole, 1: number = '', index: start } of prose.matchAll(BY_NUMBER)) {
    const end = start + whole.length;
    if (OTHER_WORK_AFTER.test(prose.slice(end, end + 40))) continue;
    if (OTHER_WORK_BEFORE.test(prose.slice(Math.max(0, start - 24), start))) continue;
    yield { start, end, target: headings.byNumber.get(number) };
  }
}

function* linkedPointers({ spans, text }: Sentence, headings: Headings): Generator<Pointer> {
  for (const { kind, target, start, end } of spans) {
    if (kind !== 'link' || !target?.startsWith('#')) continue;
    // A link that stands alone is an entry in a table of contents.
    if (!/\p{L}/u.test(text.slice(0, start)) && !/\p{L}/u.test(text.slice(end))) continue;
    const section = headings.byName.get(keyOf(target));
    if (section) yield { start, end, target: section };
  }
}

function* namedPointers({ prose }: Sentence, headings: Headings): Generator<Pointer> {
  for (const { 0: lead, index: start } of prose.matchAll(BY_NAME)) {
    const from = start + lead.length;
    const words = prose.slice(from, from + 120).split(' ', LONGEST_NAME_IN_WORDS);
    for (; words.length > 0; words.pop()) {
      const name = words.join(' ');
      const target = headings.byName.get(keyOf(name));
      const end = from + name.length;
      // "We see results" is no pointer to "Results".
      const isName = /^\p{Lu}|^glossary/u.test(name) || /^ (?:section|above|below)/.test(prose.slice(end, end + 8));
      if (!target || !isName) continue;
      yield { start, end, target };
      break;
    }
  }
}

function referencesIn(sentence: Sentence, headings: Headings): Reference[] {
  const found = [numberedPointers, linkedPointers, namedPointers].flatMap((find) => [...find(sentence, headings)]);
  const pointers: Pointer[] = [];
  let rest = '';
  for (const pointer of found.sort((a, b) => a.start - b.start)) {
    const last = pointers.at(-1);
    if (last && overlaps(last, pointer)) {
      last.end = Math.max(last.end, pointer.end);
      last.target ??= pointer.target;
    } else {
      rest += `${sentence.prose.slice(last?.end ?? 0, pointer.start)} `;
      pointers.push(pointer);
    }
  }
  if (pointers.length === 0) return [];
  const orphan = !VALUE.test(rest + sentence.prose.slice(pointers.at(-1)?.end));
  return pointers.map(({ target }) => ({ sentence, target, orphan }));
}

/** In reading order. */
export function findReferences({ sections, sentences }: Document): Reference[] {
  const headings = new Headings(sections);
  return sentences.flatMap((sentence) => (sentence.block.kind === 'heading' ? [] : referencesIn(sentence, headings)));
}
