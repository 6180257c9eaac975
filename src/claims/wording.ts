import type { Range } from '../document/range.js';
import {
  termLexicon,
  topicLexicon,
  type Entry,
  type Form,
  type Lexicon,
  type Term,
  type Topic,
} from './lexicon/index.js';
import { tokenise, type Token } from './modality/index.js';

/** A listed word or phrase in a text. `from` and `to` count tokens, and `start` and `end` characters. */
export interface Match extends Range {
  from: number;
  to: number;
  form: Form;
}

/** No real sentence holds more words of one list, and the cap keeps the work on a run-on text linear. */
const MAX_MATCHES = 40;
const NONE: readonly Match[] = [];

/** A text's tokens, and where the words of each list stand among them. */
export class Wording<Name extends string = Term> {
  readonly tokens: Token[];
  readonly #matches = new Map<Name, Match[]>();

  constructor(
    readonly prose: string,
    lexicon: Lexicon<Name>,
  ) {
    this.tokens = tokenise(prose);
    let from = 0;
    for (const { word } of this.tokens) {
      const entries = lexicon.get(word) ?? (word.endsWith("'s") ? lexicon.get(word.slice(0, -2)) : undefined);
      if (entries) for (const entry of entries) this.#match(entry, from);
      from += 1;
    }
  }

  #match({ name, form, words }: Entry<Name>, from: number): void {
    for (let step = 1; step < words.length; step += 1) if (this.word(from + step) !== words[step]) return;
    const to = from + words.length;
    const match = { from, to, form, start: this.tokens[from]?.start ?? 0, end: this.tokens[to - 1]?.end ?? 0 };
    const matches = this.#matches.get(name);
    if (!matches) this.#matches.set(name, [match]);
    else if (matches.length < MAX_MATCHES) matches.push(match);
  }

  get names(): Iterable<Name> {
    return this.#matches.keys();
  }

  /** The token in lower case, or nothing beyond either end. */
  word(index: number): string {
    return this.tokens[index]?.word ?? '';
  }

  all(name: Name): readonly Match[] {
    return this.#matches.get(name) ?? NONE;
  }

  /** The first match that starts at or after token `from`, and before token `to`. */
  find(name: Name, from = 0, to = Infinity): Match | undefined {
    const matches = this.#matches.get(name);
    if (matches) for (const match of matches) if (match.from >= from) return match.from < to ? match : undefined;
    return undefined;
  }

  has(name: Name, from?: number, to?: number): boolean {
    return this.find(name, from, to) !== undefined;
  }

  hasAny(names: readonly Name[], from?: number, to?: number): boolean {
    for (const name of names) if (this.has(name, from, to)) return true;
    return false;
  }

  at(name: Name, index: number): Match | undefined {
    return this.find(name, index, index + 1);
  }

  isAny(names: readonly Name[], index: number): boolean {
    return this.hasAny(names, index, index + 1);
  }

  /** Whether the token is one of these words. */
  is(words: ReadonlySet<string>, index: number): boolean {
    return words.has(this.word(index));
  }

  /** The first token from `from`, and before `to`, that is one of these words. */
  indexOf(words: ReadonlySet<string>, from = 0, to = Infinity): number | undefined {
    const end = Math.min(to, this.tokens.length);
    for (let index = Math.max(0, from); index < end; index += 1) if (this.is(words, index)) return index;
    return undefined;
  }

  holds(words: ReadonlySet<string>, from?: number, to?: number): boolean {
    return this.indexOf(words, from, to) !== undefined;
  }

  /** The characters of the tokens from `from`, and before `to`. */
  span(from: number, to = from + 1): Range {
    const { length } = this.prose;
    return { start: this.tokens[from]?.start ?? length, end: this.tokens[to - 1]?.end ?? length };
  }

  /** The index of the first token that ends after this character. */
  indexAt(offset: number): number {
    let low = 0;
    let high = this.tokens.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.tokens[middle]?.end ?? Infinity) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  isCapitalised(index: number): boolean {
    return /\p{Lu}/u.test(this.prose.charAt(this.tokens[index]?.start ?? -1));
  }
}

export function wordingOf(prose: string): Wording {
  return new Wording(prose, termLexicon());
}

export function topicWordingOf(prose: string): Wording<Topic> {
  return new Wording(prose, topicLexicon());
}

/** Where a pattern first matches. */
export function rangeOfMatch(pattern: RegExp, prose: string): Range | undefined {
  const found = pattern.exec(prose);
  return found ? { start: found.index, end: found.index + found[0].trimEnd().length } : undefined;
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}
