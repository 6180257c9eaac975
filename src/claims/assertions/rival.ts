import type { Reading } from '../reading.js';
import { rangeOfMatch, wordSet, type Match } from '../wording.js';
import { isAboutRivals } from './figures.js';
import { assertion, weigh, type Assertion, type Verdict } from './model.js';

const UNLIKE = /\b[Uu]nlike (?:\p{Lu}[\w.-]+|our\b|(?:most|other|existing|traditional) )|\b[Ww]hile others\b/u;
const NAMED_LACK =
  /^\p{Lu}[\w.]+(?: \p{Lu}\w+|'s \w+)?(?= (?:still )?(?:lacks?|ha(?:s|ve) no|(?:does not|doesn't) (?:support|offer|have|provide))\b)/u;
const LEAD = /\b(?:\d\d?\+?|two|three|five|six)[ -](?:year|month)s?(?: \w+)? (?:lead(?! time)|head start|moat)\b/i;
const NOT_NAMES = wordSet(
  'we i you they it this that he she there each one everyone nobody since because if when as but while although',
);
const BEFORE_SUBJECT = wordSet(', ( ; — but yet while whereas unlike our most all every their because and');
const NONE = wordSet('no zero');
const SCARCE = wordSet('no zero few none');
/** What a market is said to be waiting for. */
const WANTED_QUALITIES = wordSet(
  'major dedicated comprehensive unified dominant mainstream established credible serious affordable purpose-built end-to-end integrated standard universal viable good',
);
const EXISTING = wordSet('exists exist has does solves addresses');
/** "No app needed" is a feature. */
const NOT_NEEDED = /\b(?:needed|required|install|download)/i;
const OFFERING = wordSet('offer provide');
const NOT_MODIFIERS = wordSet('times words hand than');

/** What rivals do or lack. */
export function rivalClaims(reading: Reading): Assertion[] {
  const named =
    nobodyElse(reading) ??
    vacancy(reading) ??
    gap(reading) ??
    contrast(reading) ??
    namedLack(reading) ??
    otherMakers(reading);
  const found = named ?? headStart(reading) ?? inRivalsProfile(reading);
  if (!found) return [];
  const { wording, genre } = reading;
  const confidence = weigh(
    found.start,
    [reading.inManual, -0.3],
    [genre.technical, -0.08],
    [genre.procedural, -0.15],
    [wording.has('condition'), -0.2],
    [wording.prose.endsWith(':'), -0.12],
  );
  return assertion('rival', found.cue, confidence, { external: named !== undefined });
}

function findsFault({ wording, shape }: Reading): boolean {
  return wording.hasAny(['shortcoming', 'negation'], shape.body);
}

/** "No competitor offers this." */
function nobodyElse(reading: Reading): Verdict | undefined {
  const { wording, genre } = reading;
  const cue = wording.find('nobody');
  if (!cue) return undefined;
  if (wording.has('rival') || wording.has('offering', cue.to, cue.to + 4)) return { cue, start: 0.88 };
  const last = wording.word(cue.to - 1);
  // "There is no other way".
  if (last === 'other' && wording.has('auxiliary', 0, cue.from)) return undefined;
  return { cue, start: genre.worldly || reading.isUnder('marketTopic') || last === 'else' ? 0.76 : 0.56 };
}

/** "No major platform serves them", "there is no unified layer", "zero competitors", "none offers it". */
function vacancy(reading: Reading): Verdict | undefined {
  const { wording, genre, shape } = reading;
  if (genre.manual || genre.procedural || NOT_NEEDED.test(wording.prose)) return undefined;
  const isPitch = genre.worldly || reading.isUnder('marketTopic') || reading.isUnder('rivalTopic');
  const none = isPitch ? wording.indexOf(SCARCE) : undefined;
  if (none === undefined || wording.has('we', 0, none) || wording.has('condition', 0, none)) return undefined;
  if (wording.word(none) === 'none') {
    const opens = none === shape.body && (wording.at('auxiliary', none + 1) ?? wording.at('perform', none + 1));
    return opens && (reading.isUnder('marketTopic') || reading.isUnder('rivalTopic'))
      ? { cue: wording.span(none, none + 2), start: 0.7 }
      : undefined;
  }
  const rival = wording.find('rival', none + 1, none + 3);
  if (rival) return { cue: wording.span(none, rival.to), start: 0.8 };
  const isWanting = wording.is(WANTED_QUALITIES, none + 1) && wording.word(none + 2) !== 'point';
  const isClaimed =
    none <= shape.body + 4 && (wording.has('offering', none + 2, none + 7) || wording.has('copula', none - 3, none));
  return isWanting && isClaimed ? { cue: wording.span(none, none + 3), start: 0.72 } : undefined;
}

/** "No dedicated tool exists", "zero apps show prices": a gap in the market. */
function gap(reading: Reading): Verdict | undefined {
  const { wording, inArgument } = reading;
  const isPitch = reading.isUnder('marketTopic') || reading.isUnder('rivalTopic') || reading.isUnder('pitchTopic');
  const none = inArgument && isPitch ? wording.indexOf(NONE) : undefined;
  const kind = none === undefined ? undefined : wording.find('offering', none + 1, none + 4);
  if (none === undefined || !kind || wording.has('we', 0, none)) return undefined;
  const isClaimed =
    wording.is(EXISTING, kind.to) || wording.at('perform', kind.to) || /^solutions?$/.test(wording.word(kind.from));
  return isClaimed && !NOT_NEEDED.test(wording.prose) ? { cue: wording.span(none, kind.to), start: 0.7 } : undefined;
}

/** "A two-year lead", "Direct competitors: none". */
function headStart({ wording, shape, inArgument }: Reading): Verdict | undefined {
  if (!inArgument) return undefined;
  const isUnopposed = wording.has('rival', shape.first, shape.body) && wording.is(SCARCE, shape.body);
  const cue = isUnopposed ? wording.span(shape.first, shape.body + 1) : rangeOfMatch(LEAD, wording.prose);
  return cue && { cue, start: 0.74 };
}

/** "Unlike Acme, we work offline." */
function contrast({ wording, genre }: Reading): Verdict | undefined {
  const cue = rangeOfMatch(UNLIKE, wording.prose);
  if (!cue) return undefined;
  if (wording.has('we')) return { cue, start: 0.8 };
  return genre.technical || wording.word(0) === 'some' ? undefined : { cue, start: genre.worldly ? 0.68 : 0.62 };
}

/** "Acme Docs has no offline mode": a name that is no ordinary word, and not what the document is about. */
function namedLack({ wording, surroundings }: Reading): Verdict | undefined {
  const cue = rangeOfMatch(NAMED_LACK, wording.prose);
  if (!cue || wording.is(NOT_NAMES, 0)) return undefined;
  if (wording.isAny(['determiner', 'software', 'metric', 'outcome', 'world', 'group'], 0)) return undefined;
  const name = wording.prose.slice(0, cue.end);
  const isProduct = name.includes(' ') || wording.holds(OFFERING, 2, 5) || wording.hasAny(['offering', 'software'], 2);
  return isProduct && !surroundings.title.includes(name) ? { cue, start: 0.62 } : undefined;
}

/** "Competitors", "existing tools" and the like, as the subject of a clause. */
function otherMakers(reading: Reading): Verdict | undefined {
  const { wording, shape } = reading;
  if (wording.has('certainFuture')) return undefined;
  const isSubject = (from: number, to: number): boolean =>
    (from <= shape.body || wording.is(BEFORE_SUBJECT, from - 1)) &&
    wording.tokens.length > to + 1 &&
    !/^[:,]$/.test(wording.word(to));
  const isPluralOrFinite = ({ to }: Match): boolean =>
    wording.word(to - 1).endsWith('s') || wording.has('auxiliary', to, to + 2);
  const rival = wording.all('rival').find((match) => isSubject(match.from, match.to) && isPluralOrFinite(match));
  if (rival) return { cue: rival, start: findsFault(reading) ? 0.85 : 0.7 };
  for (const { from, to } of wording.all('established')) {
    const noun = wording.is(NOT_MODIFIERS, to) ? undefined : wording.find('offering', to, to + 3);
    if (noun?.form !== 's' || !isSubject(from, noun.to)) continue;
    const cue = wording.span(from, noun.to);
    if (findsFault(reading)) return { cue, start: 0.74 };
    const setsApart = reading.isUnder('marketTopic') || reading.isUnder('pitchTopic');
    if (setsApart && from === shape.body && wording.prose.endsWith('.')) return { cue, start: 0.68 };
  }
  return undefined;
}

/** Under a heading about rivals, a fragment such as "No offline mode" is about one of them. */
function inRivalsProfile(reading: Reading): Verdict | undefined {
  const { wording, genre, shape, sentence } = reading;
  if (genre.manual || sentence.block.kind === 'heading' || wording.prose.endsWith(':')) return undefined;
  if (!isAboutRivals(reading) || wording.has('rival')) return undefined;
  const cue = wording.span(shape.body, wording.tokens.length);
  // "Features that rivals lack" lists the author's own.
  const isWeakness = reading.isUnder('weaknessTopic') && !reading.isUnder('pitchTopic');
  if (findsFault(reading)) return { cue, start: isWeakness ? 0.8 : 0.7 };
  if (isWeakness || wording.hasAny(['beat', 'best', 'foremost'])) return { cue, start: 0.68 };
  // "Acme: needs a server of its own" says what a named rival does.
  const isNamed =
    shape.label !== '' && wording.isAny(['perform', 'consume'], shape.body) && wording.isCapitalised(shape.first);
  return isNamed ? { cue, start: 0.64 } : undefined;
}
