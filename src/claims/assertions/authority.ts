import type { Reading } from '../reading.js';
import { wordSet, type Match } from '../wording.js';
import { assertion, weigh, type Assertion } from './model.js';

const BETWEEN = /^(?:have|has|all|also|\w+ly)$/;
/** "The study shows" points at one that the reader has met. */
const POINTERS = wordSet('the this these those that following your');
/** These are as often everyday things as bodies of evidence. */
const PLAIN_WORDS = wordSet('data tests testing reports numbers history experience statistics benchmarks');
const VOUCHING = /^(?:show|prove|confirm|demonstrate|agree|reveal|found|find|say|said|recommend|link)/;
/** Whatever verb follows, these vouch for it: "trials have repeatedly borne this out". */
const TIME_AND_AGAIN = wordSet('consistently repeatedly overwhelmingly conclusively');

/** "Studies show", "it is well known": evidence that is claimed, and not named. */
export function authorities(reading: Reading): Assertion[] {
  const { wording } = reading;
  const nameless = wording
    .all('attribution')
    .filter(
      ({ from, to }) =>
        wording.word(from) === 'according' && wording.has('authority', to, to + 3) && !wording.at('determiner', to),
    );
  return [
    ...wording.all('authority').flatMap((subject) => appealTo(reading, subject)),
    ...[...nameless, ...wording.all('commonKnowledge')].flatMap((cue) =>
      assertion(
        'authority',
        cue,
        weigh(0.82, [reading.inManual, -0.3], [wording.has('negation', cue.from - 2, cue.from), -0.4]),
      ),
    ),
  ];
}

function appealTo({ wording, genre }: Reading, subject: Match): Assertion[] {
  const adverb = wording.indexOf(TIME_AND_AGAIN, subject.to, subject.to + 6);
  if (
    adverb !== undefined &&
    !genre.technical &&
    !wording.is(PLAIN_WORDS, subject.from) &&
    !wording.is(POINTERS, subject.from - 1)
  )
    return assertion('authority', wording.span(subject.from, adverb + 2), 0.82, { external: true });
  const verb = wording.find('attest', subject.to, subject.to + 3);
  if (!verb || verb.form === 'ing' || !VOUCHING.test(wording.word(verb.from))) return [];
  if (!wording.tokens.slice(subject.to, verb.from).every(({ word }) => BETWEEN.test(word))) return [];
  const confidence = weigh(
    0.92,
    [wording.is(POINTERS, subject.from - 1), -0.25],
    [wording.is(PLAIN_WORDS, subject.from), genre.technical || verb.form === 'past' ? -0.4 : -0.1],
  );
  return assertion('authority', { start: subject.start, end: verb.end }, confidence, { external: true });
}
