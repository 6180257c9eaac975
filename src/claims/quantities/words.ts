import { wordsOf } from './units.js';

export const wordSet = (list: string): ReadonlySet<string> => new Set(wordsOf(list));

/** Words that carry grammar, and name nothing. */
export const FUNCTION_WORDS = wordSet(`
  a an the this that these those our your their its his her my we you they it he she i us them who which what whose where when while why how
  of in on at by for from to with without within into onto over under above below between among across through during before after since until per via vs
  versus than as and or but nor so if then because though although however is are was were be been being am has have had having do does did will would can could may
  might must shall should not no also only just still already now currently today yet each every all any both some such there here about around roughly approximately
  nearly almost up out off down more less fewer most least very too ago plus minus against towards toward upon like including respectively instead rather`);

/** A number after one of these names a thing, and measures nothing. */
export const NAMING_WORDS = wordSet(`
  version v ver release port step phase stage tier level section chapter part figure fig table appendix page pp line item issue ticket pr no number id rfc iso
  iec ieee code status error option sprint milestone round wave week day month year quarter q priority rule article clause question task note example case scope
  scenario experiment exp layer type class grade group gen generation series model plan epic story slide room floor suite node python java php ruby go http
  ipv tls windows android ios ubuntu soc pillar goal objective track trial epoch seed iteration point lesson module unit act weeks days months years steps
  phases sections lines pages chapters versions tiers levels figures tables`);

/** After a figure, these open a phrase that narrows it. */
export const NARROWING_WORDS = wordSet(
  'in for on at from who that which with of when to per without during by under over after before',
);

export const ROUGH_WORDS =
  /(?:[~≈∼] ?|\b(?:about|(?<!(?:ed|built|centers?|centres?|revolves?) )around|roughly|approximately|approx\.?|nearly|almost|some|circa|c\.|close to|an estimated) )$/i;
export const FLOOR_WORDS =
  /(?:[>≥]=? ?|\b(?:over|above|more than|greater than|at least|exceed(?:s|ed|ing)?|upwards of|in excess of|minimum of|no (?:less|fewer) than) )$/i;
export const CEILING_WORDS =
  /(?:[<≤]=? ?|\b(?:(?:under|below|less than|fewer than|at most|up to|within|maximum of|no more than) |sub-))$/i;

const IRREGULAR_PLURALS = new Map([
  ['people', 'person'],
  ['children', 'child'],
  ['men', 'man'],
  ['women', 'woman'],
  ['criteria', 'criterion'],
  ['analyses', 'analysis'],
  ['hypotheses', 'hypothesis'],
  ['indices', 'index'],
  ['staff', 'staff'],
  ['personnel', 'staff'],
  ['series', 'series'],
  ['fte', 'fte'],
  ['caches', 'cache'],
  ['niches', 'niche'],
]);

/** For a word in lower case. */
export function isPlural(word: string): boolean {
  return (
    IRREGULAR_PLURALS.has(word) || (word.length > 2 && /[^su']s$|[cgt]pus$|skus$/.test(word) && !/[sx]is$/.test(word))
  );
}

/** For a word in lower case. */
export function singular(word: string): string {
  if (!isPlural(word)) return word;
  return IRREGULAR_PLURALS.get(word) ?? word.replace(/(?<=..)ies$/, 'y').replace(/(?<=ss|x|ch|sh)es$|s$/, '');
}
