import type { Reading } from '../reading.js';
import { rangeOfMatch, wordSet, type Match, type Wording } from '../wording.js';
import type { Verdict } from './model.js';

const EVERYONE = wordSet('everyone everybody nobody');
const IRREGULAR_PLURALS = wordSet('people children women men staff z');
/** After these, a group is an object or a supposition, and not the subject of a statement. */
const BEFORE_OBJECT = wordSet(
  'if when that where whether which who what how for to of with by from help helps let lets so ; before after until while',
);
const PARTICULAR = wordSet('those these');
const NOT_VERB = wordSet('who that to can and if ,');
const TASTE = /^(?:prefer|love|hate|like|dislike|trust|distrust|enjoy|favou?r|crave)/;
const STRONG_TASTE = wordSet('prefer love hate distrust crave');
/** Gardeners, cyclists, vegetarians, tenants. */
const KIND_OF_PERSON = /..(?:ers|ists|ians|ants|ents|ees)$/;
const HABIT = wordSet("don't do never rarely always seldom");
/** "Users never pay" and "users don't need a key" describe a product. */
const TERMS_OF_USE = wordSet('need have get pay see');
const DEGREES = wordSet('most more less least');
const NEARLY_ALL = wordSet('most');
const NOT_SUBJECT = wordSet('by for of , and while to in on');
const TRENDING = wordSet('growing rising increasing declining falling shrinking soaring surging');
/** As often a state or a mood as a quality. */
const NOT_QUALITIES = wordSet('complete correct private stable accessible happy unhappy sick engaged satisfied');
const BEFORE_ADVICE = wordSet('it that which who i you');
const PLURAL_VERBS = wordSet("are aren't have cannot can't remain still often need");
const INVITED = wordSet('welcome invited encouraged free asked required expected eligible');
const WITNESSING = wordSet('seeing facing experiencing showing');
const ABSENCE = /^there(?: is|'s| are) (?:currently |still )?no\b/i;
const UNIVERSAL = /^(?:every|all (?:existing|current|other))\b/i;

/** "Nurses prefer the tablet." "Most teams never read it." */
export function preference(reading: Reading): Verdict | undefined {
  const { wording, shape } = reading;
  const feels = wording.at('feel', shape.body + 1);
  if (feels && isSharedBy(wording, shape.body, feels)) return { cue: wording.span(shape.body, feels.to), start: 0.78 };
  for (const group of wording.all('group')) {
    if (!isPluralSubject(reading, group)) continue;
    const verdict =
      feeling(wording, group) ?? habit(reading, group) ?? majority(reading, group) ?? plight(reading, group);
    if (verdict) return verdict;
  }
  return undefined;
}

/** Everyone, or people of a kind that no list names. */
function isSharedBy(wording: Wording, subject: number, feels: Match): boolean {
  if (wording.is(EVERYONE, subject)) return feels.form === 's';
  return (
    KIND_OF_PERSON.test(wording.word(subject)) &&
    wording.is(STRONG_TASTE, feels.from) &&
    !wording.at('software', subject)
  );
}

function isPluralSubject({ wording, shape }: Reading, { from, to, form }: Match): boolean {
  if (from < shape.body || (form !== 's' && !wording.is(IRREGULAR_PLURALS, to - 1))) return false;
  const link = wording.indexOf(BEFORE_OBJECT, Math.max(shape.body, from - 4), from);
  return link === undefined || (wording.word(link) === 'of' && wording.has('most', from - 4, from));
}

function feeling(wording: Wording, group: Match): Verdict | undefined {
  const feels = wording.find('feel', group.to, group.to + 3);
  const ofMost = wording.has('most', group.from - 3, group.from);
  if (!feels || (feels.form !== 'plain' && !ofMost)) return undefined;
  if (wording.is(PARTICULAR, group.from - 1) || wording.is(NOT_VERB, group.to)) return undefined;
  const isStrong = ofMost || TASTE.test(wording.word(feels.from));
  return { cue: { start: group.start, end: feels.end }, start: feels.form === 'past' ? 0.5 : isStrong ? 0.8 : 0.7 };
}

function habit({ wording, shape }: Reading, { from, to }: Match): Verdict | undefined {
  const isHabit =
    wording.is(HABIT, to) ||
    wording.word(to + 1) === 'longer' ||
    (wording.word(to) === 'are' && wording.is(DEGREES, to + 1));
  const opens = from === shape.body || (from === shape.body + 1 && !wording.at('determiner', shape.body));
  if (!opens || !isHabit || wording.holds(TERMS_OF_USE, to + 1, to + 3)) return undefined;
  return { cue: wording.span(from, to + 2), start: 0.66 };
}

/** Under "Problem" or "Market", whatever is said of a whole group is a claim: "Tenants have no way to appeal." */
function plight(reading: Reading, { from, to }: Match): Verdict | undefined {
  const { wording, shape } = reading;
  if (!reading.inArgument || !reading.isUnder('marketTopic') || from > shape.body + 3) return undefined;
  if (wording.is(INVITED, to + 1)) return undefined;
  const isFinite = wording.is(PLURAL_VERBS, to) || wording.at('feel', to) !== undefined;
  return isFinite && !wording.has('determiner', shape.body, from)
    ? { cue: wording.span(from, to + 1), start: 0.64 }
    : undefined;
}

/** A handbook knows what most of its own staff do. */
function majority({ wording, shape, genre }: Reading, group: Match): Verdict | undefined {
  const most = wording.find('most', group.from - 3, group.from);
  const isPast = wording.has('pastAuxiliary') || wording.word(group.to).endsWith('ed');
  if (!most || wording.word(most.from) === 'many' || most.from > shape.body + 2 || isPast || genre.procedural)
    return undefined;
  return { cue: { start: most.start, end: group.end }, start: 0.74 };
}

/** "Most courses are passive." "Every tool today polls." "There is no way to compare them." */
export function sweeping(reading: Reading): Verdict | undefined {
  const { wording, shape, genre } = reading;
  if (genre.technical || genre.procedural) return undefined;
  const isOfField = wording.hasAny(['offering', 'group'], shape.body, shape.body + 7);
  const isOfKind = isOfField || wording.word(shape.body + 1).endsWith('s');
  if (wording.is(NEARLY_ALL, shape.body) && isOfKind && wording.word(shape.body + 1) !== 'of') {
    const verb = wording.find('auxiliary', shape.body + 2, shape.body + 7);
    if (verb && !wording.has('pastAuxiliary')) return { cue: wording.span(shape.body, verb.from), start: 0.66 };
  }
  if (!reading.isUnder('marketTopic')) return undefined;
  const { start } = wording.span(shape.body);
  const opening = wording.prose.slice(start, start + 40);
  const found = rangeOfMatch(ABSENCE, opening) ?? (isOfField ? rangeOfMatch(UNIVERSAL, opening) : undefined);
  return found && { cue: { start, end: start + found.end }, start: 0.64 };
}

/** "Demand is growing fast." */
export function trend(reading: Reading): Verdict | undefined {
  const { wording, genre, shape } = reading;
  const appetite = wording.find('appetite');
  if (appetite) return { cue: appetite, start: 0.7 };
  const seen = wording.indexOf(WITNESSING);
  if (seen !== undefined && wording.is(TRENDING, seen + 1) && !wording.has('we'))
    return { cue: wording.span(seen, seen + 3), start: 0.68 };
  const opens =
    wording.is(TRENDING, shape.body) && wording.hasAny(['metric', 'market'], shape.body + 1, shape.body + 4);
  if (opens && reading.isUnder('marketTopic')) return { cue: wording.span(shape.body), start: 0.64 };
  const cue = wording
    .all('move')
    .find(
      ({ form, from }) =>
        form === 'ing' &&
        wording.hasAny(['metric', 'market', 'world'], from - 4, from) &&
        !wording.is(NOT_SUBJECT, from - 1),
    );
  if (!cue || wording.has('we')) return undefined;
  if (wording.has('copula', cue.from - 2, cue.from)) return { cue, start: 0.7 };
  return genre.worldly ? { cue, start: 0.62 } : undefined;
}

/** "Manual review is slow and error-prone." */
export function complaint({ wording, genre, shape }: Reading): Verdict | undefined {
  const [first, second] = wording.all('shortcoming').filter(({ from }) => from > shape.body);
  if (!first || !second || genre.technical || wording.hasAny(['we', 'pastAuxiliary'])) return undefined;
  const isPair =
    second.from - first.to <= 2 &&
    wording.has('copula', Math.max(shape.body + 1, first.from - 3), first.from) &&
    !wording.at('determiner', first.from - 1);
  return isPair ? { cue: { start: first.start, end: second.end }, start: 0.66 } : undefined;
}

/** "Heat pumps are reliable": a quality that could be tested, said of something in general. */
export function appraisal(reading: Reading): Verdict | undefined {
  const { wording, shape } = reading;
  if (!reading.inArgument || wording.hasAny(['pastAuxiliary', 'opinion'])) return undefined;
  const cue = [...wording.all('quality'), ...wording.all('sound')].find(({ from, to }) => {
    const copula = wording.find('copula', Math.max(shape.body + 1, from - 3), from);
    return (
      copula &&
      !wording.is(NOT_QUALITIES, from) &&
      !wording.is(BEFORE_ADVICE, copula.from - 1) &&
      wording.word(to) !== 'to' &&
      !wording.at('determiner', from - 1)
    );
  });
  return cue && { cue, start: 0.62 };
}
