import { ClarityGateError } from '../../document/errors.js';
import { oneLine } from '../../document/escaping.js';
import { markerKindOf } from '../../document/markers.js';
import type { Document, Sentence } from '../../document/model.js';
import { parseDocument } from '../../document/parse.js';
import type { Parser } from '../../document/parser.js';
import { lastAtOrBefore } from '../../document/range.js';

/** The sentences that one occurrence of a quote touches. */
export type Occurrence = Sentence[];

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
/** Before and after a cut through a word or a number: "5%" is not in "15%" or "2.5%". */
const SPLIT_WORD = /[\p{sc=Latin}\p{N}]\n[\p{sc=Latin}\p{N}]|\d[.,]\n\d|\d\n[.,]\d/u;

/** Without what copying changes: wraps, the shapes of quotes and dashes, emphasis, brackets and cell borders. */
function folded(text: string): string {
  return oneLine(
    text
      .normalize('NFKC')
      .replace(/\[\^[^\]\s]{1,80}\]|(?<=\])\[[^[\]]{0,80}\]/g, '')
      .replace(/[*_~`[\]\p{Cf}]/gu, '')
      .replace(/\s\(([^()]{1,300})\)/g, (whole, words: string) => (markerKindOf(words) ? '' : whole))
      .replace(/[‘’‚“”„"]/g, "'")
      .replace(/[\p{Pd}−]+/gu, '-')
      .replaceAll('|', ' '),
  );
}

/** A reader closes a fragment with a full stop, or marks its cut ends with dots. */
function withoutOuterDots(text: string): string {
  let end = text.length;
  while (end > 0 && '. '.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end).replace(/^\.{3} ?/, '');
}

/** Finds quotes in a document's prose, whether they were copied from its Markdown or from a rendered page. */
export class QuoteFinder {
  readonly #sentences: readonly Sentence[];
  readonly #parser: Parser;
  readonly #starts: number[] = [];
  #prose = '';

  constructor({ sentences }: Document, parser: Parser) {
    this.#sentences = sentences;
    this.#parser = parser;
    for (const { text } of sentences) {
      const plain = folded(text);
      this.#starts.push(this.#prose.length);
      if (plain !== '') this.#prose += `${plain} `;
    }
  }

  occurrencesOf(quote: string): Occurrence[] {
    const asTyped = this.#search(quote);
    return asTyped.length > 0 ? asTyped : this.#search(this.#rendered(quote));
  }

  #search(quote: string): Occurrence[] {
    const wanted = withoutOuterDots(folded(quote));
    const prose = this.#prose;
    if (!WORD_CHARACTER.test(wanted)) return [];
    const splitsWord = (at: number): boolean =>
      SPLIT_WORD.test(`${prose.slice(Math.max(0, at - 2), at)}\n${prose.slice(at, at + 2)}`);
    const found = new Map<number, Occurrence>();
    for (let at = prose.indexOf(wanted); at >= 0; at = prose.indexOf(wanted, at + 1)) {
      if (splitsWord(at) || splitsWord(at + wanted.length)) continue;
      const first = lastAtOrBefore(this.#starts, at);
      found.set(first, this.#sentences.slice(first, lastAtOrBefore(this.#starts, at + wanted.length - 1) + 1));
    }
    return [...found.values()];
  }

  /** The plain text of a quote that holds links, entities, bullets or a wrapped list item's indent. */
  #rendered(quote: string): string {
    try {
      const { sentences } = parseDocument(quote.replace(/^[ \t]+/gm, ''), this.#parser);
      return sentences.map(({ text }) => text).join(' ');
    } catch (error) {
      if (error instanceof ClarityGateError) return '';
      throw error;
    }
  }
}

/** Whether a quote is all of this occurrence, and not a part of a longer sentence. */
export function isWhole(quote: string, occurrence: Occurrence): boolean {
  return withoutOuterDots(folded(quote)) === withoutOuterDots(folded(occurrence.map(({ text }) => text).join(' ')));
}
