import type { Range } from '../../document/range.js';
import { wordSet, type Wording } from '../wording.js';

export const OUTCOMES = ['metric', 'outcome'] as const;
/** How many words after its verb an outcome may stand. */
export const REACH = 6;
/** After a verb of change, these show that its subject moved, and moved nothing else. */
export const NO_OBJECT = wordSet('by from to in of at as with over since than down up . ,');
export const ARTICLES = wordSet('the a an');
export const HAVE = wordSet('has have');
/** These are raised or promoted without anything being caused. */
export const TALK = wordSet('concern concerns question questions issue issues doubt doubts point points funds capital');
/** These are nouns about as often as verbs. */
export const NOUN_OR_VERB =
  /^(?:limit|impact|cause|cut|increase|decrease|boost|lift|drive|damage|harm|fuel|spark|cure|result|benefit|influence)s?$/;

/** Words that tie a cause to an outcome, and the confidence to start from. */
export interface Link {
  cue: Range;
  start: number;
}

/** "Has altered the trade" looks back on a change, where "alters the coat" may be something done by hand. */
export function isPerfect(wording: Wording, verb: Range): boolean {
  const at = wording.indexAt(verb.start);
  return wording.holds(HAVE, at - 2, at);
}
