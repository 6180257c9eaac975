import { wordSet } from './inflection.js';
import { wordAt, type Place, type Test } from './phrases.js';
import { isDigit } from './tokens.js';

export const DETERMINERS = wordSet('a an the my our your his her its their no any each every some such whose');
export const PREPOSITIONS = wordSet(`of in on at to for from with without by as than into onto over under between among
  during through throughout across after before since until till despite against about via per toward towards within
  upon amid versus vs`);
export const BE = wordSet(
  "am is are was were be been being isn't aren't wasn't weren't it's that's we're i'm they're you're",
);
export const HAVE = wordSet("has have had having hasn't haven't hadn't we've i've they've");
export const MODALS = wordSet("can cannot can't could couldn't may might must shall should will won't would wouldn't");
export const DO = wordSet("do does did don't doesn't didn't");
export const SUBJECTS = wordSet('i we you he she it they there');
export const CONJUNCTIONS = wordSet('and or but while whereas when if because although though');
const ADVERBS = wordSet(`not also still now then often never always already even further thus therefore just both
  neither all indeed well very more most less much quite rather alone itself`);
const NOUNS_IN_LY = wordSet('family supply assembly anomaly july italy monopoly reply rally apply rely multiply');
const MOST_ADVERBS_IN_A_ROW = 3;
const WIDEST_CONTEXT = 20;

export function isAdverb(word: string): boolean {
  return ADVERBS.has(word) || (word.endsWith('ly') && !NOUNS_IN_LY.has(word));
}

export function isNumber(word: string): boolean {
  return isDigit(word.charCodeAt(0));
}

/** Punctuation, or the edge of the sentence. */
export function isBreak(word: string): boolean {
  return word.length <= 1 && '.,;:!?()[]"-–—|/'.includes(word);
}

export function isAuxiliary(word: string): boolean {
  return BE.has(word) || HAVE.has(word) || MODALS.has(word) || DO.has(word);
}

export function before({ tokens, first }: Place, distance = 1): string {
  return wordAt(tokens, first - distance);
}

export function after({ tokens, last }: Place, distance = 1): string {
  return wordAt(tokens, last + distance);
}

/** The nearest word to the left that is no adverb. */
export function leader(place: Place): string {
  return before(place, distancePastAdverbs(place, before));
}

/** The nearest word to the right that is no adverb. */
export function follower(place: Place): string {
  return after(place, distancePastAdverbs(place, after));
}

export function distancePastAdverbs(place: Place, look: typeof before): number {
  let distance = 1;
  while (distance <= MOST_ADVERBS_IN_A_ROW && isAdverb(look(place, distance))) distance++;
  return distance;
}

/** Whether one of `words` stands within `reach` words on one side, with no punctuation between. */
export function near(place: Place, look: typeof before, reach: number, words: ReadonlySet<string>): boolean {
  for (let distance = 1; distance <= reach; distance++) {
    const word = look(place, distance);
    if (words.has(word)) return true;
    if (isBreak(word)) return false;
  }
  return false;
}

/** Whether one of the words stands on either side, across punctuation too. */
export function inCompanyOf(list: string): Test {
  const words = wordSet(list);
  return (place) => {
    for (let distance = 1; distance <= WIDEST_CONTEXT; distance++) {
      if (words.has(before(place, distance)) || words.has(after(place, distance))) return true;
    }
    return false;
  };
}

export function precededBy(list: string, reach = 1): Test {
  const words = wordSet(list);
  return (place) => near(place, before, reach, words);
}

export function followedBy(list: string, reach = 1): Test {
  const words = wordSet(list);
  return (place) => near(place, after, reach, words);
}

export function not(test: Test): Test {
  return (place) => !test(place);
}

export function all(...tests: Test[]): Test {
  return (place) => tests.every((test) => test(place));
}

export function either(...tests: Test[]): Test {
  return (place) => tests.some((test) => test(place));
}

export const followsBe: Test = (place) => BE.has(leader(place));

/** After an article or a preposition, a word is a noun or describes one. */
export const inNounPhrase: Test = (place) => DETERMINERS.has(leader(place)) || PREPOSITIONS.has(leader(place));

export const opensClause: Test = (place) => isBreak(before(place));
