import { datesIn } from '../dates/index.js';
import { opensWithPerson } from '../grammar.js';
import type { Term } from '../lexicon/index.js';
import type { Quantity } from '../quantities/index.js';
import type { Reading } from '../reading.js';
import { wordSet, type Match, type Wording } from '../wording.js';
import { isSubstantial } from './figures.js';
import { assertion, MIN_CONFIDENCE, weigh, type Assertion } from './model.js';

const BEFORE_VERB = wordSet(
  'not never also still soon then always just all both even only again no longer have finally',
);
const NOUN_WILL = wordSet('the a his her their free good political at of own');
const EVERYONE = wordSet('everyone everybody nobody everything');
/** "How this will work" mentions the future without foretelling it. */
const EMBEDDERS = wordSet('how what whether who where ways');
const SUBJECT_WEIGHTS = {
  metric: 0.2,
  world: 0.12,
  group: 0.12,
  we: 0,
  other: 0,
  software: -0.15,
  reader: -0.2,
  gathering: -0.25,
};
const PRONOUNS = wordSet('this that it these those they there he she everyone everything nobody nothing');
const SPAN_AHEAD =
  /\b(?:within|in|over|for|during) (?:the |its |our )?(?:next |first |coming |just |under |less than )?(?:an?|\d[\d.–-]{0,6}|one|two|three|four|five|six|ten|twelve|eighteen|twenty|a few) (?:years?|months?|quarters?|decades?)\b|\b(?:by|in|within) (?:the end of )?(?:year|month) (?:\d|one|two|three|five)|\bby (?:the )?(?:end of|next|mid|spring|summer|autumn|fall|winter|christmas)\b|\b(?:in|by) the 20[3-9]0s\b/i;

type SubjectKind = keyof typeof SUBJECT_WEIGHTS;

interface Subject {
  kind: SubjectKind;
  from: number;
  isEmbedded: boolean;
}

/** "Will" and its kin, where they foretell an outcome and do not describe behaviour, a task or a schedule. */
export function projections(reading: Reading): Assertion[] {
  return reading.wording.all('certainFuture').flatMap((cue) => {
    if (NOUN_WILL.has(reading.wording.word(cue.from - 1)) || !/^\p{L}/u.test(reading.wording.word(cue.to))) return [];
    const figure = reading.quantities.find((quantity) => isSubstantial(quantity) && quantity.start > cue.start);
    return assertion('projection', cue, confidenceOf(reading, cue), { value: figure?.text });
  });
}

/** Whether the sentence says by when. */
function namesHorizon({ sentence, wording }: Reading): boolean {
  if (wording.has('someday') || SPAN_AHEAD.test(sentence.prose)) return true;
  return datesIn(sentence).some(
    ({ start, precision }) =>
      precision === 'year' || (precision !== 'day' && wording.word(wording.indexAt(start) - 1) === 'by'),
  );
}

function confidenceOf(reading: Reading, cue: Match): number {
  const { wording, genre } = reading;
  // Nearly every "will" of a manual ends here, before any costly question is asked.
  if (
    genre.manual &&
    !wording.hasAny(['metric', 'world', 'market', 'group']) &&
    !reading.quantities.some(isMoneyOrShare)
  )
    return 0;

  const verb = verbAfter(wording, cue);
  const subject = subjectOf(reading, cue);
  const start = Math.max(verbWeight(wording, verb), genre.prophetic ? 0.42 : 0);
  const isOutcome = start >= 0.6;
  const figure = reading.quantities.some((quantity) => isSubstantial(quantity) && quantity.start > cue.start);
  const horizon = namesHorizon(reading);
  const isBold = isOutcome || figure || ['metric', 'world', 'group'].includes(subject.kind);
  const confidence = weigh(
    start,
    [subject.kind !== 'group' || isOutcome || figure || horizon || genre.prophetic, SUBJECT_WEIGHTS[subject.kind]],
    [isAboutSoftware(wording) && subject.kind !== 'software' && !figure, -0.2],
    [subject.kind === 'we' && !isOutcome && !(figure && horizon) && !genre.prophetic, -0.12],
    [figure, 0.22],
    [horizon, isBold ? 0.2 : 0.1],
    [wording.hasAny(['metric', 'outcome', 'market', 'world', 'multitude'], verb), 0.1],
    [wording.hasAny(['better', 'best', 'foremost', 'fate', 'intensifier', 'certainty', 'rival'], cue.from), 0.1],
    [genre.prophetic, 0.2],
    [genre.worldly, 0.05],
    [genre.worldly && reading.isUnder('pitchTopic'), 0.06],
    [genre.technical && !genre.worldly, -0.12],
    [genre.manual, -0.25],
    [genre.procedural, -0.15],
    [reading.hasCode, -0.2],
    [subject.isEmbedded, -0.2],
    [wording.has('condition') && !horizon, subject.kind === 'metric' && isOutcome ? -0.05 : -0.2],
    [wording.has('mechanically'), -0.25],
    [!figure && isScheduled(reading), -0.25],
    [reading.isUnder('taskTopic') || reading.isUnder('referenceTopic') || reading.isUnder('budgetTopic'), -0.2],
  );
  const mayBeTask = confidence >= MIN_CONFIDENCE && !figure && !horizon && subject.kind === 'other' && !genre.prophetic;
  return mayBeTask && isByPerson(reading, subject.from, cue) ? 0 : confidence;
}

function isAboutSoftware(wording: Wording): boolean {
  return wording.has('software') && !wording.hasAny(['metric', 'outcome', 'world', 'market', 'group']);
}

function isMoneyOrShare({ kind }: Quantity): boolean {
  return kind === 'money' || kind === 'percent';
}

function subjectOf(reading: Reading, cue: Match): Subject {
  const { wording } = reading;
  const from = Math.max(reading.clauseStart(cue.from), cue.from - 10);
  const holds = (...terms: Term[]): boolean => wording.hasAny(terms, from, cue.from);
  const pronoun = /^(?:we|i|you)'/.exec(wording.word(cue.from))?.[0].slice(0, -1) ?? wording.word(cue.from - 1);
  const isEmbedded =
    (/^(?:that|which)$/.test(pronoun) && cue.from > from + 1) ||
    wording.tokens.slice(Math.max(0, cue.from - 3), cue.from).some(({ word }) => EMBEDDERS.has(word));
  const kinds: [SubjectKind, boolean][] = [
    ['we', pronoun === 'we' || pronoun === 'i'],
    ['reader', pronoun === 'you'],
    ['metric', holds('metric', 'unitEconomics')],
    ['gathering', holds('gathering')],
    ['world', (holds('world', 'group', 'outcome', 'rival') && wording.word(from) !== 'your') || EVERYONE.has(pronoun)],
    ['software', holds('software')],
  ];
  return { kind: kinds.find(([, fits]) => fits)?.[0] ?? 'other', from, isEmbedded };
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
  const isOutcome = (index: number): boolean => wording.hasAny(['move', 'affect', 'succeed'], index, index + 1);
  if (!/^be(?:en)?$/.test(wording.word(verb)) || wording.at('succeed', verb)) {
    const longest = (terms: Term[]): number =>
      Math.max(
        ...terms.flatMap((term) =>
          wording
            .all(term)
            .filter(({ from }) => from === verb)
            .map(({ to }) => to),
        ),
      );
    if (longest(['perform']) > longest(['move', 'affect', 'succeed'])) return 0.25;
    return isOutcome(verb) ? 0.7 : 0.48;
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
function isByPerson({ wording, sentence, surroundings }: Reading, subject: number, cue: Match): boolean {
  if (wording.word(cue.from - 2) === '@') return true;
  const name = sentence.prose.slice(wording.tokens[subject]?.start, cue.start).trimEnd();
  if (
    !/^\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+)?$/u.test(name) ||
    PRONOUNS.has(wording.word(subject)) ||
    wording.at('determiner', subject)
  )
    return false;
  const isTheProduct =
    surroundings.document.sections[1]?.title.includes(name) || wording.hasAny(['metric', 'market', 'group', 'world']);
  return !isTheProduct && opensWithPerson(sentence.prose.slice(wording.tokens[subject]?.start));
}
