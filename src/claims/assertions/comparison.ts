import type { Reading } from '../reading.js';
import { wordSet, type Match, type Wording } from '../wording.js';
import type { Verdict } from './model.js';

const ARTICLES = wordSet("the world's our its");
const NOT_FINITE = wordSet('to the a can');
const DEGREES = wordSet('more less');
const MOST = wordSet('most');
const THAN = wordSet('than compared');
/** "Faster than 5 ms" and "better than nothing" compare with no rival. */
const NO_RIVAL = /^(?:[\d$]|(?:one|two|zero|expected|nothing|later|never|sorry)$)/;
const ADVISING = wordSet("it it's we're");
/** "Best practice", "at best", "the easiest way to install": advice and idiom, not a ranking. */
const IDIOMS = wordSet(
  'practice practices effort way ways case regards of to for if when thing bet fit option choice place time approach',
);
const CLAIMING = wordSet('has have offers provides delivers built created');
const OUTRANKING = wordSet('superior inferior');
const MEASURABLE = ['offering', 'software', 'rival', 'metric', 'outcome', 'world', 'group', 'we'] as const;
const PERFORMING = /^(?:perform|convert|respond|scale|sell|score|generali[sz]e|rank|learn|sleep)s?$/;
const THAN_REACH = 8;
const ADJECTIVE = /\w{3}(?:ive|able|ible|ful|ous|ant|ent|ate|ure|ic|al|ing|ed|ly)$/;
/** These rank things for the writer, and make no claim about them. */
const OF_ATTENTION =
  /^(?:import|interest|recent|relevant|notabl|common|frequent|likel|obvious|excit|pressing|urgent|critical|usual|appropriat|detailed|general|specific)/;
const RANKED_AS = wordSet('is are as has have remains become becomes among of');

/** "Our ranker beats every rival." */
export function victory({ wording, shape }: Reading): Verdict | undefined {
  const ahead = wording.find('ahead');
  if (ahead) return { cue: ahead, start: 0.76 };
  const cue = wording
    .all('beat')
    .find(({ from, form }) => from > shape.body && form !== 'ing' && !wording.is(NOT_FINITE, from - 1));
  if (!cue) return undefined;
  const isPlain =
    wording.word(cue.from).startsWith('out') ||
    wording.hasAny(['rival', 'established', 'determiner'], cue.to, cue.to + 3);
  if (isPlain) return { cue, start: 0.88, bold: true };
  return wording.hasAny(['world', 'group', 'offering']) || wording.isCapitalised(cue.to)
    ? { cue, start: 0.7, bold: true }
    : undefined;
}

/** "Oak is more durable than pine." "The new planner is faster." */
export function comparison(reading: Reading): Verdict | undefined {
  const { wording } = reading;
  const graded = wording.all('quality').filter(({ from }) => wording.is(DEGREES, from - 1));
  for (const cue of [...wording.all('better'), ...graded]) {
    if (isManner(wording, cue) || isSaying(wording, cue)) continue;
    if (followedByThan(wording, cue)) {
      const isFinite = wording.has('copula', cue.from - 4, cue.from);
      const isBoast = wording.word(cue.from) === 'faster' || wording.is(OUTRANKING, cue.from);
      const bold = isFinite && isBoast && !wording.word(cue.to + 1).endsWith('ing');
      return { cue, start: isFinite || wording.has('rival') ? 0.8 : 0.72, bold };
    }
    if (isPerformance(wording, cue)) return { cue, start: 0.66 };
    if (isPredicate(wording, cue)) return { cue, start: wording.is(OUTRANKING, cue.from) ? 0.8 : 0.66 };
  }
  const greater = wording.all('greater').find((cue) => followedByThan(wording, cue));
  const isWorldly = wording.hasAny(['metric', 'group', 'market', 'rival', 'outcome', 'established']);
  if (greater && isWorldly) return { cue: greater, start: 0.64 };
  const more = gradedBy(reading, DEGREES);
  return more && followedByThan(wording, more) ? { cue: more, start: 0.68 } : undefined;
}

/** "Much faster start-up", "More generous limits": a bullet that compares, among selling points. */
export function betterment(reading: Reading): Verdict | undefined {
  const { wording, shape, sentence, genre } = reading;
  const isSelling =
    reading.isUnder('pitchTopic') || reading.isUnder('comparisonTopic') || reading.isUnder('rivalTopic');
  if (!sentence.block.item || !isSelling || genre.manual || reading.inPlan || wording.has('auxiliary'))
    return undefined;
  const at = shape.body + Number(wording.at('intensifier', shape.body) !== undefined);
  const isGraded = wording.word(at) === 'more' && ADJECTIVE.test(wording.word(at + 1));
  const isGreater =
    wording.at('greater', at) && wording.hasAny(['metric', 'outcome', 'resource', 'ownPrice'], at + 1, at + 4);
  const compares = isGraded || isGreater || (wording.at('better', at) && wording.word(at + 1) !== 'to');
  return compares && wording.tokens.length > at + 1
    ? { cue: wording.span(shape.body, at + 2), start: 0.66 }
    : undefined;
}

/** No list holds every quality. In an argument, any adjective after "more" or "most" is taken for one. */
function gradedBy({ wording, inArgument }: Reading, degrees: ReadonlySet<string>): Match | undefined {
  const from = inArgument && !wording.has('pastAuxiliary') ? wording.indexOf(degrees) : undefined;
  if (from === undefined || !ADJECTIVE.test(wording.word(from + 1)) || OF_ATTENTION.test(wording.word(from + 1)))
    return undefined;
  return { ...wording.span(from, from + 2), from, to: from + 2, form: 'plain' };
}

/** "Is better done early", "is easier to read": how to go about something. */
function isManner(wording: Wording, cue: Match): boolean {
  const next = wording.word(cue.to);
  return wording.word(cue.from) === 'better' && /^(?:done|made|known|off|\w{3,}ed)$/.test(next);
}

/** "Done is better than perfect" names nothing that could be measured. */
function isSaying(wording: Wording, { from, to }: Match): boolean {
  const hasName = wording.tokens.slice(to, to + THAN_REACH).some((_, step) => wording.isCapitalised(to + step));
  return wording.word(from) === 'better' && !hasName && !wording.hasAny(MEASURABLE);
}

/** "The new layout converts better." */
function isPerformance(wording: Wording, { from }: Match): boolean {
  const verb = from - 1 - Number(wording.at('intensifier', from - 1) !== undefined);
  return (
    verb > 0 &&
    PERFORMING.test(wording.word(verb)) &&
    !wording.is(NOT_FINITE, verb - 1) &&
    wording.word(from) === 'better'
  );
}

/** "X is safer", but not the advice "it is safer to wait". */
function isPredicate(wording: Wording, { from }: Match): boolean {
  const copula = wording.find('copula', from - 3, from);
  return copula !== undefined && !wording.is(ADVISING, copula.from - 1) && !wording.word(copula.from).includes("'");
}

function followedByThan(wording: Wording, { to }: Match): boolean {
  const than = wording.indexOf(THAN, to, to + THAN_REACH);
  return than !== undefined && !NO_RIVAL.test(wording.word(than + (wording.word(than) === 'than' ? 1 : 2)));
}

/** "It is the fastest parser on the market." */
export function superlative(reading: Reading): Verdict | undefined {
  const { wording, shape } = reading;
  const graded = wording
    .all('quality')
    .filter(({ from }) => wording.word(from - 1) === 'most')
    .map((match) => ({ ...match, from: match.from - 1, start: wording.span(match.from - 1).start }));
  for (const cue of [...wording.all('best'), ...graded]) {
    const isRanking = wording.is(ARTICLES, cue.from - 1) || cue.from === shape.body;
    if (!isRanking || isIdiom(wording, cue)) continue;
    const bold = wording.has('offering', cue.to, cue.to + 5);
    if (wording.word(cue.from - 2) === 'far') return { cue, start: 0.84, bold };
    if (wording.has('copula', cue.from - 3, cue.from)) {
      return { cue, start: bold || wording.has('everywhere') ? 0.84 : 0.7, bold };
    }
    if (wording.word(cue.from - 3) === 'one' && wording.has('copula', cue.from - 5, cue.from))
      return { cue, start: 0.7 };
    if (bold && wording.is(CLAIMING, cue.from - 2)) return { cue, start: 0.74 };
    if (cue.from <= shape.body + 1 && wording.word(cue.from) !== 'best') {
      return { cue, start: bold || wording.has('copula', cue.to) ? 0.76 : 0.62, bold };
    }
  }
  const most = gradedBy(reading, MOST);
  const isRanked = most && wording.word(most.from - 1) === 'the' && wording.is(RANKED_AS, most.from - 2);
  return isRanked && !isIdiom(wording, most) ? { cue: most, start: 0.68 } : undefined;
}

function isIdiom(wording: Wording, { from, to }: Match): boolean {
  const isOwnBoast = wording.word(to) === 'to' && wording.has('we', 0, from);
  return wording.is(IDIOMS, to) && !isOwnBoast && !wording.has('everywhere', to);
}
