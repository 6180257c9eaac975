import type { Range } from '../../document/range.js';
import type { CausalType, Cue } from '../modality/index.js';
import type { Reading } from '../reading.js';
import { wordSet, type Wording } from '../wording.js';
import {
  ARTICLES,
  HAVE,
  isPerfect,
  NO_OBJECT,
  NOUN_OR_VERB,
  OUTCOMES,
  REACH,
  TALK,
  type Link,
} from './causal-words.js';

const AUTHORS = wordSet("we we're we've i");
const BEFORE_NO_CLAIM = wordSet('to the');
/** Nobody does these by hand. */
const SWEEPING = /^(?:revolutioni|reshap|upend|undermin|jeopardi)/;
const FEW_SENTENCES = 5;

/** No list holds every outcome. In an argument, any verb of change with a general object is taken for a cause. */
export function ofUnlisted(reading: Reading): Link[] {
  const { wording, genre } = reading;
  const isPitch = reading.isUnder('pitchTopic');
  if (genre.technical || (genre.procedural && !isPitch) || wording.holds(AUTHORS) || wording.prose.endsWith(':'))
    return [];
  // A note of a few words gives no hint of whether it is an argument.
  const isSustained = isPitch || reading.surroundings.document.sentences.length > FEW_SENTENCES;
  const cues = reading.modality.causalCues.filter((cue) => isPlainChange(wording, cue));
  return [...cues, ...upheavalIn(wording)]
    .filter((cue) => isSustained || wording.hasAny([...OUTCOMES, 'group', 'world'], wording.indexAt(cue.end)))
    .map((cue) => ({ cue, start: isPitch ? 0.72 : 0.62 }));
}

/** Not a noun, a purpose, an adjective ("an advanced course"), a mechanism or the handling of one thing. */
function isPlainChange(wording: Wording, cue: Cue<CausalType>): boolean {
  const [at, next] = [wording.indexAt(cue.start), wording.indexAt(cue.end)];
  if (wording.is(BEFORE_NO_CLAIM, at - 1)) return false;
  if (wording.word(at).startsWith('help'))
    return wording.hasAny(['affect', ...OUTCOMES], next, next + REACH) || wording.word(at) === 'helps';
  if (cue.type !== 'change') return cue.type === 'effect' && !wording.at('sound', at);
  if (NOUN_OR_VERB.test(wording.word(at)) || wording.holds(TALK, next, next + 2)) return false;
  if (wording.word(at).endsWith('ed')) return isPerfect(wording, cue);
  return !wording.is(ARTICLES, next) || SWEEPING.test(wording.word(at)) || wording.hasAny(OUTCOMES, next, next + REACH);
}

/** "Streaming has scrambled the market": whatever the verb, something has acted on the world. */
function upheavalIn(wording: Wording): Range[] {
  const have = wording.indexOf(HAVE, 1);
  if (have === undefined) return [];
  const verb = have + 1 + Number(wording.word(have + 1).endsWith('ly'));
  const acts =
    /..ed$/.test(wording.word(verb)) && !wording.isAny(['move', 'perform', 'act', 'attest', 'succeed', 'feel'], verb);
  const hasObject =
    !wording.is(NO_OBJECT, verb + 1) && wording.hasAny(['metric', 'market', 'world', 'group'], verb + 1, verb + 4);
  return acts && hasObject ? [wording.span(verb)] : [];
}
