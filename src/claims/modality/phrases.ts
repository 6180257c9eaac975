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

interface Entry {
  rest: ReadonlySet<string>[];
  meaning: Wording;
}

/** The phrases of one list that start with one word, longest first. */
interface Candidates {
  list: number;
  entries: Entry[];
}

type Lists = readonly (readonly Wording[])[];
type MatchesOf<Given extends Lists> = { [Index in keyof Given]: Match<Given[Index][number]>[] };

/**
 * Finds the phrases of several lists with one look-up a word. Within a list the longest phrase wins, then the first
 * listed, and matches never overlap.
 */
export function phraseFinder<Given extends Lists>(
  ...lists: Given
): (prose: string, tokens: readonly Token[]) => MatchesOf<Given> {
  let byFirstWord: Map<string, Candidates[]> | undefined;
  return (prose, tokens) => {
    byFirstWord ??= indexByFirstWord(lists);
    const found = lists.map((): Match<Wording>[] => []);
    for (let first = 0; first < tokens.length; first++) {
      const candidates = byFirstWord.get(wordAt(tokens, first));
      if (!candidates) continue;
      for (const { list, entries } of candidates) {
        const match = matchAt(entries, prose, tokens, first);
        if (match && (found[list]?.at(-1)?.last ?? -1) < first) found[list]?.push(match);
      }
    }
    return found as MatchesOf<Given>;
  };
}

/** The word at `index`, or '' beyond either end of the sentence. */
export function wordAt(tokens: readonly Token[], index: number): string {
  return index < 0 || index >= tokens.length ? '' : (tokens[index]?.word ?? '');
}

function matchAt(
  entries: readonly Entry[],
  prose: string,
  tokens: readonly Token[],
  first: number,
): Match<Wording> | undefined {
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
  for (let index = 0; index < slots.length; index++) {
    if (!slots[index]?.has(wordAt(tokens, from + index))) return false;
  }
  return true;
}

function indexByFirstWord(lists: Lists): Map<string, Candidates[]> {
  const index = new Map<string, Candidates[]>();
  lists.forEach((wordings, list) => {
    for (const [word, entries] of entriesByFirstWord(wordings)) {
      entries.sort((a, b) => b.rest.length - a.rest.length);
      index.set(word, [...(index.get(word) ?? []), { list, entries }]);
    }
  });
  return index;
}

function entriesByFirstWord(wordings: readonly Wording[]): Map<string, Entry[]> {
  const entries = new Map<string, Entry[]>();
  for (const meaning of wordings) {
    for (const phrase of meaning.phrases.split(',')) {
      const slots = phrase.trim().split(/\s+/);
      const [firstWords = [], ...rest] = slots.map((slot) => wordSet(slot.replaceAll('|', ' ')));
      for (const word of firstWords) entries.set(word, [...(entries.get(word) ?? []), { rest, meaning }]);
    }
  }
  return entries;
}
