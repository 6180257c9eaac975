import { markdownText, oneLine } from '../../document/escaping.js';
import { shortened } from '../wording.js';

const WORD_JOINER = '\u2060';

/** What a code host acts on even in escaped text: mentions, references to issues, bare links and emoji codes. */
const ACTIVE = /@(?=\S)|[#!&%](?=\d)|GH-(?=\d)|:(?=\/\/|[\w+-]{1,40}:)|www(?=\.)/gi;

/** Users' text for a comment on a pull request. It reads as it was typed, links nowhere and notifies nobody. */
export function inert(text: string, most: number): string {
  return (
    markdownText(shortened(oneLine(text), most).replace(ACTIVE, `$&${WORD_JOINER}`))
      // On GitHub a pair of dollars makes maths, and a pair of single tildes strikes text out.
      .replace(/\\.|[$~]/g, (found) => (found.length === 1 ? `\\${found}` : found))
      .replaceAll(WORD_JOINER, '&#8288;')
  );
}

const MOST_PLACE = 300;

/** A path or place, as code where nothing in it could end the span or a table's cell. */
export function inertPlace(place: string): string {
  return place.length <= MOST_PLACE && /^[^`|\\\p{C}\p{Zl}\p{Zp}]+$/u.test(place)
    ? `\`${place}\``
    : inert(place, MOST_PLACE);
}
