import {
  after,
  before,
  DETERMINERS,
  follower,
  isAdverb,
  isAuxiliary,
  isBreak,
  isNumber,
  near,
  PREPOSITIONS,
} from './grammar.js';
import { wordSet } from './inflection.js';
import type { Place, Test } from './phrases.js';

const BEFORE_A_MONTH = wordSet('in since until till of last next early late mid during between from by');
const BEFORE_THE_NOUN_WILL = wordSet('a the my our your his her its their free political good ill at of own living');
const PERMITTED = wordSet('you user users caller callers licensee licensees');
const OUTCOME_VERBS = wordSet(`rise fall grow decline increase decrease drop ease slow improve recover strengthen weaken
  reach exceed double triple halve save reduce lower raise boost help lead result support contribute continue remain
  persist accelerate moderate pick stabilise stabilize benefit weigh dampen outperform yield suffice converge subside
  diminish fade rebound bring translate`);

/** A modal is followed by a verb's base form: never by a number, an article, a preposition or another auxiliary. */
function precedesVerb(place: Place): boolean {
  if (after(place) === ',') return isAdverb(after(place, 2)) || ['however', 'in', 'for'].includes(after(place, 2));
  if (after(place) === 'or') return after(place, 3) === 'not';
  if (after(place) === 'in' || after(place) === 'at')
    return ['turn', 'fact', 'part', 'least'].includes(after(place, 2));
  const next = follower(place);
  if (isBreak(next)) return next !== after(place);
  if (isNumber(next) || DETERMINERS.has(next) || PREPOSITIONS.has(next) || next === 'and') return false;
  return next === 'be' || next === 'have' || next === 'do' || !(isAuxiliary(next) || isInflected(next));
}

function isInflected(word: string): boolean {
  return /[^e]ed$|[^su]s$/.test(word) && word !== 'embed';
}

/** "May" and "Will" within a sentence are names, unless the words around them have capitals too, as in a title. */
function isName({ prose, tokens, first }: Place): boolean {
  const capitalAt = (offset = prose.length): boolean => /[A-Z]/.test(prose.charAt(offset));
  const start = tokens[first]?.start ?? 0;
  return first > 0 && capitalAt(start) && !capitalAt(start + 1) && !capitalAt(tokens[first + 1]?.start);
}

export const isModalMay: Test = (place) => {
  const previous = before(place);
  if (BEFORE_A_MONTH.has(previous) || DETERMINERS.has(previous)) return after(place) === 'be';
  return precedesVerb(place) && !isName(place);
};

export const isModalWill: Test = (place) =>
  !BEFORE_THE_NOUN_WILL.has(before(place)) && after(place) !== 'will' && precedesVerb(place) && !isName(place);

/** "You may pass a list" and a specification's "MAY" allow something; they doubt nothing. */
export const grantsPermission: Test = (place) => {
  const { prose, tokens, first } = place;
  if (prose.startsWith('MAY', tokens[first]?.start) && prose !== prose.toUpperCase()) return true;
  return after(place) === 'optionally' || (PERMITTED.has(before(place)) && isAction(follower(place)));
};

const ACTIONS = wordSet(`use pass specify set provide supply omit call copy distribute modify obtain configure define
  override add run include choose`);

function isAction(word: string): boolean {
  return ACTIONS.has(word);
}

/** "Prices should ease" foresees; "the client should retry" requires. */
export const precedesOutcome: Test = (place) =>
  OUTCOME_VERBS.has(follower(place)) && !['you', 'we'].includes(before(place));

const DENIALS = wordSet('no none neither nothing nobody');
const FINDINGS = wordSet('detected found observed seen measured identified demonstrated shown');

/** "Could not connect" and "no leak could be found" report what someone was able to do. */
export const isPastAbility: Test = (place) =>
  ['not', 'no', 'neither', 'only'].includes(after(place)) ||
  near(place, before, 8, DENIALS) ||
  (follower(place) === 'be' && near(place, after, 3, FINDINGS));
