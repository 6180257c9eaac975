import { datesIn } from '../dates/index.js';
import { isPerson } from '../grammar.js';
import type { Term } from '../lexicon/index.js';
import type { Quantity } from '../quantities/index.js';
import type { Reading } from '../reading.js';
import { wordSet, type Match, type Wording } from '../wording.js';
import { isSubstantial } from './figures.js';
import { assertion, MIN_CONFIDENCE, weigh, type Assertion } from './model.js';

const RESULT_VERBS = ['move', 'affect', 'succeed'] as const;
const WORLDLY = ['metric', 'world', 'market', 'group'] as const;
const BEFORE_VERB = wordSet(
  'not never also still soon then always just all both even only again no longer finally further now once thus therefore',
);
/** "Will continue to grow" is about growing. */
const PHASE_VERBS = wordSet('continue begin start help keep');
/** "Will allow" describes a feature, unless what it allows is a gain. */
const ENABLING = wordSet('allow enable provide give bring deliver create ensure make offer');
const GAINS = ['better', 'greater', 'quality', 'intensifier', 'change'] as const;
const PLAIN_VERBS = wordSet('have use take control go do get');
/** Of others these are outcomes, but "we will adopt" is a decision. */
const DECIDING = wordSet('adopt embrace retain prefer switch replace shift face limit simplify');
const PLACES = wordSet('on at by with for from there here');
const GETTING = wordSet('get getting');
const NOUN_WILL = wordSet('the a his her their free good political at of own');
const EVERYONE = wordSet('everyone everybody nobody everything');
/** "How this will work" mentions the future without foretelling it. */
const EMBEDDERS = wordSet('how what whether who where ways likelihood guarantee ensure sure');
const ASKING = wordSet('how whether');
const SUPPOSING = wordSet('if unless');
const CLAUSE_ENDS = wordSet(', ; : then');
const PRONOUNS = wordSet('this that it these those they there he she everyone everything nobody nothing');
const SUBJECT_WEIGHTS = {
  metric: 0.2,
  world: 0.12,
  group: 0.12,
  we: 0,
  other: 0,
  software: -0.15,
  staff: -0.18,
  reader: -0.2,
  gathering: -0.25,
};
/** The weight of a verb for something that is simply done. */
const ROUTINE = 0.25;
const LONGEST_SUBJECT = 10;
const COUNT = String.raw`an?|\d[\d.–-]{0,6}|one|two|three|four|five|six|ten|twelve|eighteen|twenty|a few`;
const SPANS_AHEAD = [
  String.raw`(?:within|in|over|for|during) (?:the |its |our )?(?:next |first |coming |just |under |less than )?(?:${COUNT}) (?:years?|months?|quarters?|decades?)\b`,
  String.raw`(?:by|in|within) (?:the end of )?(?:year|month) (?:\d|one|two|three|five)`,
  String.raw`by (?:the )?(?:end of|next|mid|spring|summer|autumn|fall|winter|christmas)\b`,
  String.raw`(?:in|by) the 20[3-9]0s\b`,
];
const SPAN_AHEAD = new RegExp(`\\b(?:${SPANS_AHEAD.join('|')})`, 'i');
const PARTICIPLE = /(?:ed|en|wn|ome|one|ost|won)$/;
const TIME_OF_DAY = /\d ?[ap]m\b|\d:\d\d/i;
const PERSONAL_NAME = /^\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+)?$/u;

type SubjectKind = keyof typeof SUBJECT_WEIGHTS;

interface Subject {
  kind: SubjectKind;
  from: number;
  isEmbedded: boolean;
}

/** "Will" and its kin, where they foretell an outcome and do not describe behaviour, a task or a schedule. */
export function projections(reading: Reading): Assertion[] {
  const { wording } = reading;
  return wording.all('certainFuture').flatMap((cue) => {
    if (wording.is(NOUN_WILL, cue.from - 1) || !/^\p{L}/u.test(wording.word(cue.to))) return [];
    // Nearly every "will" of a manual ends here, before any costly question is asked.
    if (reading.genre.manual && !wording.hasAny(WORLDLY) && !reading.quantities.some(isMoneyOrShare)) return [];
    const figure = reading.quantities.find((quantity) => isSubstantial(quantity) && quantity.start > cue.start);
    return assertion('projection', cue, confidenceOf(reading, cue, figure !== undefined), { value: figure?.text });
  });
}

function confidenceOf(reading: Reading, cue: Match, hasFigure: boolean): number {
  const { wording, genre } = reading;
  const verb = verbAfter(wording, cue);
  if (isAllotment(wording, verb)) return 0;
  const subject = subjectOf(reading, cue);
  const isDecision = subject.kind === 'we' && wording.is(DECIDING, verb) && !hasFigure;
  const start = Math.max(isDecision ? ROUTINE : verbWeight(wording, verb), genre.prophetic ? 0.42 : 0);
  const isOutcome = start >= 0.6;
  const horizon = namesHorizon(reading);
  const isBold = isOutcome || hasFigure || ['metric', 'world', 'group'].includes(subject.kind);
  const isPromise = subject.kind === 'we' && !isOutcome && !(hasFigure && horizon) && !genre.prophetic;
  const isOfUs = subject.kind === 'we' || subject.kind === 'reader';
  const confidence = weigh(
    start,
    [subject.kind !== 'group' || isOutcome || hasFigure || horizon || genre.prophetic, SUBJECT_WEIGHTS[subject.kind]],
    [isAboutSoftware(wording) && subject.kind !== 'software' && !hasFigure, -0.2],
    [isPromise, -0.12],
    [wording.is(PLAIN_VERBS, verb) && !horizon && !hasFigure && !genre.prophetic && !wording.has('most', verb), -0.16],
    [hasFigure, 0.22],
    [horizon, isBold ? 0.2 : 0.1],
    [wording.hasAny(['metric', 'outcome', 'market', 'world', 'multitude'], verb), 0.1],
    [wording.hasAny(['better', 'best', 'foremost', 'fate', 'intensifier', 'certainty', 'rival'], cue.from), 0.1],
    [genre.prophetic, 0.2],
    [genre.worldly, 0.05],
    [reading.inArgument && !genre.prophetic && start > ROUTINE && !isOfUs, 0.07],
    [!genre.technical && reading.isUnder('pitchTopic') && start > ROUTINE, 0.1],
    [genre.technical && !genre.worldly, -0.12],
    [genre.manual, -0.25],
    [genre.procedural, -0.18],
    [reading.hasCode, -0.2],
    [subject.isEmbedded || isSupposed(reading, cue), wording.holds(ASKING, cue.from - 4, cue.from) ? -0.4 : -0.2],
    [/^i(?:'|$)/.test(wording.word(cue.from)) || wording.word(cue.from - 1) === 'i', genre.prophetic ? 0 : -0.3],
    [wording.has('condition') && !horizon && !genre.prophetic, subject.kind === 'metric' && isOutcome ? -0.05 : -0.2],
    [wording.has('mechanically') || (wording.has('illustration') && !genre.prophetic), -0.25],
    [!hasFigure && isScheduled(reading), -0.25],
    [reading.isUnder('taskTopic') || reading.isUnder('referenceTopic') || reading.isUnder('budgetTopic'), -0.2],
  );
  const mayBeTask = confidence >= MIN_CONFIDENCE && !hasFigure && !horizon && subject.kind === 'other';
  return mayBeTask && !genre.prophetic && isByPerson(reading, subject.from, cue) ? 0 : confidence;
}

/** Whether the sentence says by when. */
function namesHorizon({ sentence, wording }: Reading): boolean {
  if (wording.has('someday') || SPAN_AHEAD.test(sentence.prose)) return true;
  return datesIn(sentence).some(
    ({ start, precision }) =>
      precision === 'year' || (precision !== 'day' && wording.word(wording.indexAt(start) - 1) === 'by'),
  );
}

/** "10% will be paid on delivery" is a decision. */
function isAllotment(wording: Wording, verb: number): boolean {
  return wording.word(verb) === 'be' && wording.at('allot', verb + 1) !== undefined && !wording.has('world', 0, verb);
}

/** Inside the "if" itself. */
function isSupposed({ wording }: Reading, { from }: Match): boolean {
  const opener = wording.indexOf(SUPPOSING, from - 16, from);
  return opener !== undefined && !wording.holds(CLAUSE_ENDS, opener, from);
}

function isAboutSoftware(wording: Wording): boolean {
  return wording.has('software') && !wording.hasAny([...WORLDLY, 'outcome']);
}

function isMoneyOrShare({ kind }: Quantity): boolean {
  return kind === 'money' || kind === 'percent';
}

function subjectOf(reading: Reading, cue: Match): Subject {
  const { wording } = reading;
  const from = Math.max(reading.clauseStart(cue.from), cue.from - LONGEST_SUBJECT);
  const holds = (...terms: Term[]): boolean => wording.hasAny(terms, from, cue.from);
  const pronoun = /^(?:we|i|you)'/.exec(wording.word(cue.from))?.[0].slice(0, -1) ?? wording.word(cue.from - 1);
  const isRelative = (pronoun === 'that' || pronoun === 'which') && cue.from > from + 1;
  const staff = wording.find('staff', from, cue.from);
  const kinds: [SubjectKind, boolean][] = [
    ['we', pronoun === 'we' || pronoun === 'i'],
    ['reader', pronoun === 'you'],
    ['metric', holds('metric', 'unitEconomics')],
    ['gathering', holds('gathering')],
    [
      'staff',
      staff?.form === 'plain' && !reading.genre.prophetic && !wording.hasAny(['better', 'quality'], cue.to, cue.to + 5),
    ],
    ['world', (holds('world', 'group', 'outcome', 'rival') && wording.word(from) !== 'your') || EVERYONE.has(pronoun)],
    ['software', holds('software')],
  ];
  return {
    kind: kinds.find(([, fits]) => fits)?.[0] ?? 'other',
    from,
    isEmbedded: isRelative || wording.holds(EMBEDDERS, cue.from - 4, cue.from),
  };
}

function verbAfter(wording: Wording, cue: Match): number {
  const isAdverb = (index: number): boolean =>
    wording.is(BEFORE_VERB, index) || (/..ly$/.test(wording.word(index)) && !wording.at('perform', index));
  let index = cue.to;
  while (index < cue.to + 4 && isAdverb(index)) index += 1;
  if (wording.word(index) === 'have' && PARTICIPLE.test(wording.word(index + 1))) return index + 1;
  if (!wording.is(PHASE_VERBS, index)) return index;
  const next = index + (wording.word(index + 1) === 'to' ? 2 : 1);
  return wording.isAny(RESULT_VERBS, next) || wording.is(GETTING, next) ? next : index;
}

/** How far the verb names a result, and not something that is simply done. */
function verbWeight(wording: Wording, verb: number): number {
  if (/^be(?:en)?$/.test(wording.word(verb)) && !wording.at('succeed', verb))
    return complementWeight(wording, verb + 1);
  // The longer phrase decides: "reach out" is routine, though "reach" is a result.
  const endOf = (terms: readonly Term[]): number =>
    Math.max(0, ...terms.flatMap((term) => wording.all(term).map(({ from, to }) => (from === verb ? to : 0))));
  if (wording.at('cause', verb)?.to === verb + 2 || wording.word(verb) === 'cause') return 0.62;
  if (wording.is(GETTING, verb) && wording.hasAny(['better', 'greater', 'quality'], verb + 1, verb + 4)) return 0.66;
  if (
    wording.at('allot', verb) &&
    !wording.isAny(RESULT_VERBS, verb) &&
    !wording.is(ENABLING, verb) &&
    !wording.is(PLAIN_VERBS, verb)
  )
    return ROUTINE;
  if (wording.is(ENABLING, verb) && wording.hasAny(GAINS, verb + 1, verb + 9)) return 0.56;
  if (endOf(['perform']) > endOf(RESULT_VERBS)) return ROUTINE;
  if (!wording.isAny(RESULT_VERBS, verb)) return 0.48;
  // Whoever writes "this will raise the limit" is the one who raises it.
  return wording.hasAny(['setting', 'ownPrice'], verb + 1, verb + 5) && !wording.has('metric', verb + 1, verb + 5)
    ? 0.3
    : 0.7;
}

/** What follows "will be". */
function complementWeight(wording: Wording, from: number): number {
  if (wording.hasAny(['fate', 'better', 'greater', 'quality', 'best', 'foremost'], from, from + 3)) return 0.62;
  if (wording.word(from) === 'able' && wording.isAny(RESULT_VERBS, from + 2) && wording.has('rival')) return 0.6;
  if (wording.is(PLACES, from)) return ROUTINE;
  const head = from + Number(wording.word(from).endsWith('ly'));
  if (wording.isAny(RESULT_VERBS, head)) return 0.52;
  return /(?:ed|ing|able)$/.test(wording.word(head)) || wording.isAny(['perform', 'act'], head) ? ROUTINE : 0.45;
}

function isScheduled({ wording, sentence }: Reading): boolean {
  return (
    wording.has('weekday') ||
    TIME_OF_DAY.test(sentence.prose) ||
    datesIn(sentence).some(({ precision }) => precision === 'day')
  );
}

/** A named person who will do something has a task. */
function isByPerson(reading: Reading, subject: number, cue: Match): boolean {
  const { wording, surroundings } = reading;
  if (wording.word(cue.from - 2) === '@') return true;
  const name = wording.prose.slice(wording.span(subject).start, cue.start).trimEnd();
  if (!PERSONAL_NAME.test(name) || wording.is(PRONOUNS, subject) || wording.at('determiner', subject)) return false;
  if (surroundings.title.includes(name) || wording.hasAny(WORLDLY)) return false;
  // The tagger knows few names, but a task is as a rule done to one known thing: "Imogen will trim the backlog."
  const isErrand = wording.word(cue.to + 1) === 'the' && !reading.genre.worldly && !wording.hasAny(['outcome', 'fate']);
  return isErrand || isPerson(reading, subject);
}
