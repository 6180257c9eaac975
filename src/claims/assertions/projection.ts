import { datesIn } from '../dates/index.js';
import { opensWithPerson } from '../grammar.js';
import type { Reading } from '../reading.js';
import { wordSet, type Match, type Wording } from '../wording.js';
import { isSubstantial } from './figures.js';
import { assertion, MIN_CONFIDENCE, weigh, type Assertion } from './model.js';

const BEFORE_VERB = wordSet(
  'not never also still soon then always just all both even only again no longer have finally',
);
const NOUN_WILL = wordSet('the a his her their free good political at of own');
const WE = wordSet("we i we'll i'll we're i'm");
const PRONOUNS = wordSet('this that it these those they there he she everyone everything nobody nothing');
const SPAN_AHEAD =
  /\b(?:within|in|over|for|during) (?:the |its |our )?(?:next |first |coming |just |under |less than )?(?:an?|\d[\d.–-]{0,6}|one|two|three|four|five|six|ten|twelve|eighteen|twenty|a few) (?:years?|months?|quarters?|decades?)\b|\b(?:by|in|within) (?:the end of )?(?:year|month) (?:\d|one|two|three|five)|\bby (?:the )?(?:end of|next|mid|spring|summer|autumn|fall|winter|christmas)\b|\b(?:in|by) the 20[3-9]0s\b/i;

/** "Will" and its kin, where they foretell an outcome and do not describe behaviour, a task or a schedule. */
export function projections(reading: Reading): Assertion[] {
  return reading.wording.all('certainFuture').flatMap((cue) => {
    if (NOUN_WILL.has(reading.wording.word(cue.from - 1))) return [];
    const figure = reading.quantities.find((quantity) => isSubstantial(quantity) && quantity.start > cue.start);
    return assertion('projection', cue, confidenceOf(reading, cue), { value: figure?.text });
  });
}

/** Whether the sentence says by when. */
export function namesHorizon({ sentence, wording }: Reading): boolean {
  if (wording.has('someday') || SPAN_AHEAD.test(sentence.prose)) return true;
  return datesIn(sentence).some(
    ({ start, precision }) =>
      precision === 'year' || (precision !== 'day' && wording.word(wording.indexAt(start) - 1) === 'by'),
  );
}

function confidenceOf(reading: Reading, cue: Match): number {
  const { wording, genre } = reading;
  const verb = verbAfter(wording, cue);
  const start = verbWeight(wording, verb);
  // Nearly every "will" of a manual ends here, before any costly question is asked.
  if (genre.manual && !wording.hasAny(['metric', 'world', 'market', 'group'])) return 0;

  const subject = Math.max(reading.clauseStart(cue.from), cue.from - 10);
  const before = (...terms: Parameters<Wording['hasAny']>[0]): boolean => wording.hasAny(terms, subject, cue.from);
  const agent =
    cue.to - cue.from > 1 || (wording.word(cue.from).startsWith('w') && !WE.has(wording.word(cue.from)))
      ? wording.word(cue.from - 1)
      : wording.word(cue.from);
  const byUs = WE.has(agent) || WE.has(wording.word(cue.from));
  const byReader = agent.startsWith('you') && agent.length < 7;
  const ofWorld = before('world', 'group') && !byUs && !byReader;
  const ofMetric = before('metric', 'unitEconomics') && !byUs && !byReader;
  const figure = reading.quantities.some(isSubstantial);
  const horizon = namesHorizon(reading);
  const isOutcome = start >= 0.7;
  const confidence = weigh(
    start,
    [ofMetric, 0.2],
    [!ofMetric && (ofWorld || before('outcome')), 0.12],
    [figure, 0.2],
    [horizon, isOutcome || ofWorld || ofMetric || figure ? 0.18 : 0.08],
    [wording.hasAny(['metric', 'outcome', 'market', 'world', 'multitude'], verb), 0.1],
    [wording.hasAny(['better', 'best', 'foremost', 'fate', 'intensifier', 'certainty', 'rival'], cue.from), 0.1],
    [genre.prophetic, 0.22],
    [genre.worldly, 0.05],
    [genre.technical, -0.12],
    [genre.manual, -0.25],
    [genre.procedural, -0.15],
    [reading.hasCode, -0.2],
    [before('software') && !ofMetric, -0.2],
    [before('gathering') && !figure, -0.25],
    [byReader, -0.2],
    [byUs && !isOutcome, -0.12],
    [wording.has('condition') && !figure && !ofMetric, -0.1],
    [!figure && isScheduled(reading), -0.25],
    [reading.isUnder('taskTopic') || reading.isUnder('referenceTopic'), -0.2],
  );
  const mayBeTask = confidence >= MIN_CONFIDENCE && !figure && !isOutcome && !ofWorld && !ofMetric;
  return mayBeTask && isByPerson(reading, subject, cue) ? 0 : confidence;
}

function verbAfter(wording: Wording, cue: Match): number {
  let index = cue.to;
  while (
    index < cue.to + 4 &&
    (BEFORE_VERB.has(wording.word(index)) || (/..ly$/.test(wording.word(index)) && !wording.at('perform', index)))
  )
    index += 1;
  if (/^(?:continue|begin|start|help|keep)$/.test(wording.word(index))) {
    const next = index + (wording.word(index + 1) === 'to' ? 2 : 1);
    if (wording.hasAny(['move', 'affect', 'succeed'], next, next + 1)) return next;
  }
  return index;
}

function verbWeight(wording: Wording, verb: number): number {
  const isOutcome = (index: number): boolean =>
    wording.hasAny(['move', 'affect', 'succeed', 'cause'], index, index + 1);
  if (!/^be(?:en)?$/.test(wording.word(verb))) {
    if (wording.at('perform', verb)?.to === verb + 2) return 0.25;
    return isOutcome(verb) ? 0.7 : wording.at('perform', verb) ? 0.25 : 0.48;
  }
  if (wording.hasAny(['fate', 'better', 'greater', 'quality', 'best', 'foremost'], verb + 1, verb + 4)) return 0.62;
  const next = verb + (/ly$/.test(wording.word(verb + 1)) ? 2 : 1);
  if (isOutcome(next)) return 0.52;
  return /(?:ed|ing|able)$/.test(wording.word(next)) || wording.hasAny(['perform', 'act'], next, next + 1)
    ? 0.25
    : 0.45;
}

function isScheduled({ wording, sentence }: Reading): boolean {
  return (
    wording.has('weekday') ||
    /\d ?[ap]m\b|\d:\d\d/i.test(sentence.prose) ||
    datesIn(sentence).some(({ precision }) => precision === 'day')
  );
}

/** A named person who will do something has a task. */
function isByPerson({ wording, sentence }: Reading, subject: number, cue: Match): boolean {
  if (wording.word(cue.from - 2) === '@') return true;
  const length = cue.from - subject;
  if (length < 1 || length > 2 || !wording.isCapitalised(subject) || !wording.isCapitalised(cue.from - 1)) return false;
  if (PRONOUNS.has(wording.word(subject)) || WE.has(wording.word(subject)) || wording.at('determiner', subject))
    return false;
  return opensWithPerson(sentence.prose.slice(wording.tokens[subject]?.start));
}
