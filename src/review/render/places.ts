import { isTable, type Passage } from '../../workflow/passages.js';

/** The name by which the page finds a passage's highlight. */
export function placeOf(passage: Passage): string {
  return `${isTable(passage) ? 'table' : 'sentence'}-${passage.range.start}`;
}
