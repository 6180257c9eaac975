import { rowLabelOf } from '../../claims/quantities/cells.js';
import type { Mention } from '../../claims/quantities/mentions.js';
import { labelEnd, type Token, tokensOf } from '../../claims/quantities/terms.js';
import { NARROWING_WORDS } from '../../claims/quantities/words.js';

/** The label, and the words of its clause before a figure. A later clause with no subject has that of the first. */
export function wordsBefore({ sentence, quantity }: Mention): Token[] {
  const before = tokensOf(sentence).filter(({ end }) => end <= quantity.start);
  const first = before.findIndex(({ kind }) => kind === 'figure');
  if (first < 0) return before;
  const clause = before.slice(before.findLastIndex(({ kind }) => kind === 'figure' || kind === 'break') + 1);
  const hasOwnSubject = /^(?:the|our|we)$/.test(clause[0]?.word ?? '') && labelEnd(sentence) === 0;
  return hasOwnSubject ? clause : [...before.slice(0, first), ...clause];
}

/** The words after a figure that say what it is of, or narrow it: "seed round", "in Germany". */
export function wordsAfter({ sentence, quantity, outright }: Mention): Token[] {
  const following = tokensOf(sentence).filter(({ start }) => start >= quantity.end);
  const phrase = following.filter(({ end }) => end <= quantity.phraseEnd);
  const rest = following.slice(phrase.length);
  const counted = quantity.kind === 'count' ? phrase.slice(0, quantity.modifiers.length + 1) : [];
  const first = rest.find(({ kind }) => kind !== 'date');
  const goesOn =
    first && (!outright || NARROWING_WORDS.has(first.word) || (quantity.kind !== 'count' && first.kind === 'term'));
  const end = rest.findIndex(({ kind }) => kind === 'break' || kind === 'figure');
  return [...counted, ...(goesOn ? rest.slice(0, end < 0 ? undefined : end) : [])];
}

/** The words of a cell's row label and column header. */
export function headerWords({ sentence }: Mention): Token[] {
  const { cell } = sentence.block;
  const headers = cell ? [rowLabelOf(cell), cell.table.header[cell.column]] : [];
  return headers.flatMap((header) => (header?.blocks[0] ? tokensOf(header.blocks[0]) : []));
}
