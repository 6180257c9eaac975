import { isVerb } from '../grammar.js';
import type { Reading } from '../reading.js';
import { wordSet, type Match, type Wording } from '../wording.js';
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
import { isSubstantial } from './figures.js';
import { assertion, MIN_CONFIDENCE, weigh, type Assertion } from './model.js';
import { ofUnlisted } from './unlisted-cause.js';

/** After these, a verb is a purpose, a noun or an adjective, and asserts nothing. */
const NOT_FINITE = wordSet(
  'to the a an of for and or with in on by no more any from , / - ( is are was were be been can root out',
);
const PRONOUN_SUBJECTS = wordSet('this it these');
const PLURAL_SUBJECTS = wordSet('people children they not');
const RESPONSIBLE = wordSet('responsible');
const AGENT_LINKS = wordSet('by through via');
const MEANS_LINKS = wordSet('through via');
const MAKING = wordSet('make makes made');
const CREATING = wordSet('creates created builds');
/** "Which inputs affect the result" asks, and "cannot say that" withholds. */
const WITHHOLDING = wordSet('whether how what why if cannot');
const TIMELESS = wordSet('is are');
const POSSIBLY = wordSet('can sometimes');
const FIRST_PERSON = wordSet("i my me i've i'm");

/** An outcome in the world that is put down to a cause. The workings of a program are no such thing. */
export function causes(reading: Reading): Assertion[] {
  const { wording, genre } = reading;
  if (wording.has('certainFuture') || (genre.manual && !wording.hasAny(['metric', 'group']))) return [];
  const links: Link[] = [
    ...wording.all('affect').map((cue) => ({ cue, start: ofChange(reading, cue) })),
    ...wording.all('cause').map((cue) => ({ cue, start: ofCausing(reading, cue) })),
    ...wording.all('because').map((cue) => ({ cue, start: ofReason(reading, cue) })),
    ...ofMaking(reading),
    ...ofBlame(reading),
  ];
  const found = links.flatMap((link) => (link.start > 0 ? toAssertion(reading, link) : []));
  return found.length > 0 ? found : ofUnlisted(reading).flatMap((link) => toAssertion(reading, link));
}

function toAssertion(reading: Reading, { cue, start }: Link): Assertion[] {
  const { wording, genre } = reading;
  const figure = reading.quantities.find(isSubstantial);
  const at = wording.indexAt(cue.start);
  const confidence = weigh(
    start,
    [figure, 0.1],
    [wording.has('intensifier'), 0.06],
    [wording.hasAny(['group', 'world']), 0.04],
    [wording.has('software', at) && !wording.has('metric'), -0.12],
    [reading.hasCode, -0.2],
    [genre.manual, -0.25],
    [genre.technical, -0.08],
    [genre.procedural, -0.12],
    [wording.has('you', 0, at), reading.isUnder('pitchTopic') ? 0 : -0.1],
    [wording.holds(FIRST_PERSON), -0.15],
    [wording.has('negation', at - 3, at), -0.2],
    [wording.holds(WITHHOLDING, at - 8, at), -0.3],
    [wording.holds(POSSIBLY, at - 3, at) && !wording.at('because', at), -0.3],
    [wording.has('condition'), -0.15],
    [reading.inPlan || reading.isUnder('budgetTopic'), -0.15],
  );
  if (confidence < MIN_CONFIDENCE || isNoun(reading, at)) return [];
  return assertion('cause', cue, confidence, { value: figure?.text });
}

/** An adverb or a pronoun before it, or an article after it, settles that the word is a verb. */
function isNoun(reading: Reading, at: number): boolean {
  const { wording, shape } = reading;
  if (!NOUN_OR_VERB.test(wording.word(at)) || wording.at('because', at)) return false;
  if (wording.word(at - 1).endsWith("'s") || wording.word(at + 1) === 'of') return true;
  const isSettled =
    at === shape.body ||
    wording.word(at - 1).endsWith('ly') ||
    wording.is(PRONOUN_SUBJECTS, at - 1) ||
    wording.at('determiner', at + 1) !== undefined ||
    (/^(?:in|from)$/.test(wording.word(at + 1)) && wording.word(at).startsWith('result'));
  return !isSettled && !wording.prose.endsWith('.') && !isVerb(reading, at);
}

/** "The redesign raised retention." */
function ofChange(reading: Reading, verb: Match): number {
  const { wording, shape } = reading;
  if (namesAgent(wording, verb)) return wording.hasAny(OUTCOMES, 0, verb.from) ? 0.74 : 0;
  if (creditsMeans(reading, verb)) return 0.68;
  if (isTrailingResult(reading, verb) || isHeadline(reading, verb)) return 0.62;
  const isBenefit = verb.from === shape.body && verb.form === 's';
  if (!(isBenefit || hasSubject(reading, verb)) || !hasObject(wording, verb)) return 0;
  if (!wording.hasAny(OUTCOMES, verb.to, verb.to + REACH)) {
    if (!isBenefit && wording.at('group', verb.to)?.form === 's' && reading.inArgument) return 0.62;
    return isBenefit && reading.isUnder('pitchTopic') && !wording.is(ARTICLES, verb.to) ? 0.64 : 0;
  }
  return isBenefit ? 0.68 : wording.has('metric', verb.to, verb.to + REACH) ? 0.82 : 0.78;
}

/** "Lifted by the campaign", but not "lifted by 4%". */
function namesAgent(wording: Wording, { form, to }: Match): boolean {
  return form === 'past' && wording.is(AGENT_LINKS, to) && !/^[\d$~]/.test(wording.word(to + 1));
}

/** "Costs reduced 15% through automation." */
function creditsMeans({ wording, quantities }: Reading, { to }: Match): boolean {
  return wording.holds(MEANS_LINKS, to + 2) && wording.hasAny(OUTCOMES) && quantities.some(isSubstantial);
}

/** "It caches every page, cutting costs." */
function isTrailingResult({ wording, shape }: Reading, { from, to, form }: Match): boolean {
  const comma = from - 1 - Number(wording.word(from - 1).endsWith('ly'));
  const follows = wording.word(comma) === ',' && comma > shape.body + 3 && !wording.word(shape.body).endsWith('ing');
  return form === 'ing' && follows && wording.hasAny(OUTCOMES, to, to + 3);
}

/** "Cheap fuel driving demand": a bullet in the style of a headline. */
function isHeadline({ wording, shape, sentence, inArgument }: Reading, { from, to, form }: Match): boolean {
  if (form !== 'ing' || !inArgument || !sentence.block.item || from < shape.body + 2) return false;
  const before = wording.word(from - 1);
  return (
    !NOT_FINITE.has(before) &&
    !/^(?:while|through|without|via|:)$/.test(before) &&
    !wording.has('auxiliary') &&
    wording.hasAny(OUTCOMES, to, to + 3)
  );
}

function hasSubject({ wording, shape }: Reading, { from, to, form }: Match): boolean {
  const before = wording.word(from - 1);
  if (from <= shape.body || form === 'ing' || NOT_FINITE.has(before)) return false;
  if (wording.word(from) === 'driven' && !wording.has('auxiliary', from - 2, from)) return false;
  if (wording.at('determiner', from - 1) && !PRONOUN_SUBJECTS.has(before)) return false;
  // "Has lower costs" and "offers lower costs" hold an adjective.
  if (form === 'plain' && (HAVE.has(before) || wording.at('perform', from - 1)?.form === 's')) return false;
  // "We cut costs" reports an act; "we cut costs by batching" credits a cause.
  if (wording.at('we', from - 1)) return wording.has('means', to);
  if (form !== 'plain' || /(?:s|ly)$/.test(before) || PLURAL_SUBJECTS.has(before)) return true;
  return wording.word(shape.body).endsWith('s') && wording.prose.endsWith('.') && !wording.has('auxiliary');
}

function hasObject(wording: Wording, { from, to }: Match): boolean {
  if (to >= wording.tokens.length || wording.holds(TALK, to, to + 2)) return false;
  return to > from + 1 || !(wording.is(NO_OBJECT, to) || /^[\d$]/.test(wording.word(to)));
}

/** "Smoking causes cancer." */
function ofCausing({ wording }: Reading, { from, to, form }: Match): number {
  const before = wording.word(from - 1);
  const isPurposeOrNoun = before === 'to' || before === 'can' || wording.at('determiner', from - 1) !== undefined;
  if (isPurposeOrNoun && !PRONOUN_SUBJECTS.has(before)) return 0;
  if (from === 0 || /^(?:root|of)$/.test(before) || wording.isCapitalised(from) || wording.prose.endsWith(':'))
    return 0;
  if (/^(?:impact|affect)ed/.test(wording.word(from)) && wording.holds(TIMELESS, from - 2, from)) return 0;
  if (wording.hasAny(OUTCOMES, to, to + REACH + 2)) return form === 'ing' ? 0.66 : 0.8;
  if (form === 'ing' || /^(?:impact|affect|contribut)/.test(wording.word(from))) return 0;
  if (wording.hasAny(['better', 'greater', 'change'], to, to + 2)) return 0.76;
  // With no outcome named, the present tense more often explains how something works.
  if (wording.hasAny([...OUTCOMES, 'group', 'world'])) return form === 'past' ? 0.68 : 0.58;
  return wording.hasAny(['software', 'defect']) || wording.at('determiner', to) ? 0 : 0.56;
}

/** "Sales fell because of the redesign." */
function ofReason(reading: Reading, link: Match): number {
  const { wording } = reading;
  if (givesRationale(reading, link) || givesThanks(reading, link)) return 0;
  const moved = wording.hasAny(['move', 'succeed', 'change', 'greater', 'better']);
  const isPlain = wording.word(link.from) === 'because' && wording.word(link.to) !== 'of';
  if (wording.has('metric')) return moved ? 0.8 : isPlain ? 0 : 0.62;
  if (wording.has('outcome')) return moved ? 0.76 : isPlain ? 0 : 0.64;
  if (wording.has('we') || !wording.hasAny(['group', 'world', 'rival'], 0, link.from)) return 0;
  return moved || wording.has('shortcoming', 0, link.from) ? 0.66 : 0.52;
}

function givesThanks({ wording, shape }: Reading, { from }: Match): boolean {
  return wording.word(from) === 'thanks' && from <= shape.body + 2 && !wording.prose.includes(',');
}

/** Why the author chose or demands something is the author's to say. */
function givesRationale({ wording, shape }: Reading, { from, to }: Match): boolean {
  const decides = (index: number): boolean => /^(?:we|i)$/.test(wording.word(index)) && !wording.has('move', index);
  return wording.has('obligation', 0, from) || decides(from === shape.body ? to + 1 : shape.body);
}

/** "Traffic is responsible for the rise in asthma." Said of a person, the same words give a duty. */
function ofBlame({ wording, shape, inArgument }: Reading): Link[] {
  const at = wording.indexOf(RESPONSIBLE);
  if (at === undefined || !inArgument || !wording.at('copula', at - 1) || wording.word(at + 1) !== 'for') return [];
  const isDuty =
    wording.hasAny(['staff', 'group', 'software', 'determiner', 'we', 'you'], shape.body, at) ||
    wording.word(at + 2).endsWith('ing');
  return !isDuty && wording.hasAny(OUTCOMES, at + 2, at + REACH) ? [{ cue: wording.span(at, at + 2), start: 0.7 }] : [];
}

/** "Remote work makes teams more productive." "Deadlines create stress." */
function ofMaking({ wording, shape }: Reading): Link[] {
  const at = wording.indexOf(MAKING) ?? wording.indexOf(CREATING);
  if (at === undefined || at <= shape.body || wording.is(NOT_FINITE, at - 1) || wording.at('we', at - 1)) return [];
  const cue = wording.span(at);
  if (wording.is(CREATING, at)) {
    return wording.hasAny(OUTCOMES, at + 1, at + 4) || isPerfect(wording, cue) ? [{ cue, start: 0.62 }] : [];
  }
  // "Makes children violent."
  const people = wording.at('group', at + 1);
  if (people && people.to === wording.tokens.length - 2 && wording.prose.endsWith('.')) return [{ cue, start: 0.7 }];
  if (wording.word(at + 1) === 'it' || !wording.hasAny(['better', 'quality'], at + 2, at + 7)) return [];
  return [{ cue, start: wording.has('group', at + 1, at + 4) ? 0.78 : 0.6 }];
}
