import type { Range } from '../../document/range.js';

export interface Token extends Range {
  /** In lower case. */
  word: string;
}

const TOKEN = /[\p{L}\d]+(?:(?:['-]|(?<=\d)[.,](?=\d))[\p{L}\d]+)*|`+|\S/gu;

/** Words (with their hyphens and apostrophes), numbers, runs of backticks and single marks. */
export function tokenise(prose: string): Token[] {
  return Array.from(prose.matchAll(TOKEN), ({ 0: text, index }) => ({
    word: text.toLowerCase(),
    start: index,
    end: index + text.length,
  }));
}
