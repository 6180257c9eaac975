import {
  after,
  BE,
  before,
  CONJUNCTIONS,
  DETERMINERS,
  distancePastAdverbs,
  DO,
  follower,
  HAVE,
  isAuxiliary,
  isBreak,
  isNumber,
  leader,
  MODALS,
  near,
  PREPOSITIONS,
} from './grammar.js';
import { wordSet } from './inflection.js';
import { wordAt, type Place, type Test } from './phrases.js';

/** After these, "to improve" tells what happens, and not just what someone is after. */
const VOUCHES_FOR_INFINITIVE = wordSet(`shown found proven proved known able help~ appear~ seem~ likely expected going
  sufficient enough fail~ tend~ demonstrated reported potential way ways`);
const VOUCHES_FOR_GERUND = wordSet(
  'effective efficacious successful useful helpful potential promise role benefit benefits efficacy',
);
const TAKES_AN_OBJECT = wordSet(
  'show~ shown demonstrate~ exhibit~ experience~ report~ reveal~ display~ include~ had saw',
);
const ADJECTIVES = wordSet(`significant large small further major main common leading root likely possible potential
  greater higher lower other many several these those health clinical price wage rate tax key underlying`);
const AMOUNTS = wordSet('about around nearly almost over up more less approximately roughly half a an $ € £');
const PLURAL_SUBJECTS = wordSet('they we that which who people children women men data media');
const CORRELATES = wordSet('associated linked correlated link association associations correlation');
const CORRELATION_REACH = 8;
/** One "has elevated levels" of something without having elevated them. */
const POSSESSED = wordSet('risk risks odds levels likelihood');
const READER = wordSet('you');
const IRREGULAR_PAST = wordSet('cut hurt drove driven made sped shrank');

/**
 * Whether a verb of change has something acting on something else: "caching reduced the bill", but neither
 * "sales increased by 4%" nor "a reduced fee" nor "increase the timeout".
 */
export const actsOnSomething: Test = (place) => {
  const verb = wordAt(place.tokens, place.first);
  if ((BE.has(leader(place)) || before(place) === 'not') && namesAgent(place)) return true;
  if (BE.has(leader(place)) && !verb.endsWith('ing')) return false;
  if (!hasObject(place) || near(place, before, CORRELATION_REACH, CORRELATES)) return false;
  return verb.endsWith('ing') ? isResult(place) : hasSubject(place, verb);
};

/** "By the new cache", as against "by 20%". */
export const namesAgent: Test = (place) => {
  if (follower(place) !== 'by') return false;
  const distance = distancePastAdverbs(place, after);
  const next = after(place, distance + 1);
  return !isNumber(next) && !(AMOUNTS.has(next) && !/^[a-z]{5}/.test(after(place, distance + 2)));
};

function hasObject(place: Place): boolean {
  const next = follower(place);

  return !(isBreak(next) || isNumber(next) || PREPOSITIONS.has(next) || CONJUNCTIONS.has(next) || isAuxiliary(next));
}

function isResult(place: Place): boolean {
  const previous = leader(place);
  if (previous === 'in' || previous === 'at' || previous === 'for') return near(place, before, 4, VOUCHES_FOR_GERUND);
  return previous === ',' || BE.has(previous) || ['thereby', 'thus', 'not'].includes(before(place));
}

function hasSubject(place: Place, verb: string): boolean {
  const previous = leader(place);
  if (previous === 'to') return near(place, before, 3, VOUCHES_FOR_INFINITIVE);
  if (MODALS.has(previous)) return previous !== 'should' && previous !== 'must' && !near(place, before, 3, READER);
  if (DO.has(previous)) return !isBreak(before(place, distancePastAdverbs(place, before) + 1));
  if (previous.startsWith('help')) return true;
  if (TAKES_AN_OBJECT.has(previous) || DETERMINERS.has(previous) || PREPOSITIONS.has(previous)) return false;
  if (ADJECTIVES.has(previous)) return false;
  if (previous === ',') return /[^s]s$/.test(verb) || (!isBaseForm(verb) && DETERMINERS.has(after(place)));
  if (isBreak(previous) && previous !== ')') return previous !== '' && /[^s]s$/.test(verb);
  if (HAVE.has(previous)) return !isBaseForm(verb) && !near(place, after, 3, POSSESSED);
  if (CONJUNCTIONS.has(previous) && verb.endsWith('ed')) return !near(place, after, 1, POSSESSED);
  return !isBaseForm(verb) || PLURAL_SUBJECTS.has(previous) || previous.endsWith('s') || previous === ')';
}

function isBaseForm(verb: string): boolean {
  return !/[^s]s$|[^e]ed$/.test(verb) && !IRREGULAR_PAST.has(verb);
}
