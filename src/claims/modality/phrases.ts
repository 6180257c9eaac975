import type { Range } from '../../document/range.js';
import { wordSet } from './inflection.js';
import type { Token } from './tokens.js';

/** Where a phrase was found: its first and last token. */
export interface Place {
  prose: string;
  tokens: readonly Token[];
  first: number;
  last: number;
}

export type Test = (place: Place) => boolean;

/** Phrases that mean one thing. */
export interface Wording {
  /** Parted by commas. `a|b` is either word, and `lead~` is any form of the verb. */
  phrases: string;
  /** Tells this sense of the words from their others. */
  when?: Test;
}

export interface Match<Meaning> extends Place, Range {
  meaning: Meaning;
}

interface Entry<Meaning> {
  rest: ReadonlySet<string>[];
  meaning: Meaning;
}

/** Finds phrases with one look-up a word. The longest wins, then the first listed; matches never overlap. */
export class PhraseFinder<Meaning extends Wording> {
  readonly #wordings: readonly Meaning[];
  #byFirstWord: Map<string, Entry<Meaning>[]> | undefined;

  constructor(wordings: readonly Meaning[]) {
    this.#wordings = wordings;
  }

  find(prose: string, tokens: readonly Token[]): Match<Meaning>[] {
    const byFirstWord = (this.#byFirstWord ??= indexByFirstWord(this.#wordings));
    const matches: Match<Meaning>[] = [];
    for (let first = 0; first < tokens.length; first++) {
      const entries = byFirstWord.get(wordAt(tokens, first));
      const match = entries && matchAt(entries, prose, tokens, first);
      if (!match) continue;
      matches.push(match);
      first = match.last;
    }
    return matches;
  }
}

/** The word at `index`, or '' beyond either end of the sentence. */
export function wordAt(tokens: readonly Token[], index: number): string {
  return index < 0 ? '' : (tokens[index]?.word ?? '');
}

function matchAt<Meaning extends Wording>(
  entries: readonly Entry<Meaning>[],
  prose: string,
  tokens: readonly Token[],
  first: number,
): Match<Meaning> | undefined {
  for (const { rest, meaning } of entries) {
    if (!continuesWith(rest, tokens, first + 1)) continue;
    const last = first + rest.length;
    const match = {
      prose,
      tokens,
      first,
      last,
      meaning,
      start: tokens[first]?.start ?? 0,
      end: tokens[last]?.end ?? 0,
    };
    if (!meaning.when || meaning.when(match)) return match;
  }
  return undefined;
}

function continuesWith(slots: readonly ReadonlySet<string>[], tokens: readonly Token[], from: number): boolean {
  let index = from;
  for (const slot of slots) if (!slot.has(wordAt(tokens, index++))) return false;
  return true;
}

function indexByFirstWord<Meaning extends Wording>(wordings: readonly Meaning[]): Map<string, Entry<Meaning>[]> {
  const index = new Map<string, Entry<Meaning>[]>();
  for (const meaning of wordings) {
    for (const phrase of meaning.phrases.split(',')) {
      const slots = phrase.trim().split(/\s+/);
      const [firstWords = [], ...rest] = slots.map((slot) => wordSet(slot.replaceAll('|', ' ')));
      for (const word of firstWords) index.set(word, [...(index.get(word) ?? []), { rest, meaning }]);
    }
  }
  for (const entries of index.values()) entries.sort((a, b) => b.rest.length - a.rest.length);
  return index;
}
