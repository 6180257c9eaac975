import type { Reading } from '../reading.js';
import { rangeOfMatch, wordSet } from '../wording.js';
import { isAboutRivals, isLabelled, isOthersPrice, isSubstantial, isVastSum, type Figure } from './figures.js';
import { assertion, weigh, type Assertion } from './model.js';

const SMALL_NUMBER = 'two|three|four|five|six|seven|eight|nine';
const RATIO = new RegExp(
  String.raw`\b(?:\d\d?|one|${SMALL_NUMBER}) (?:out of|in) (?:every )?(?:\d{1,3}|${SMALL_NUMBER}|ten|twenty)\b`,
  'i',
);
const RATING_SCALE = /^ ?(?:\/ ?(?:5|10|100)\b|out of (?:5|10|five)\b|[- ]?stars?\b)/;
const WORKED_OUT = / = |\bbased on\b|\be\.g\./;
const OWN_SHARE = wordSet('share capture captures captured');
/** A mark of a company's report on itself. */
const YEAR_ON_YEAR = wordSet('yoy');
const AVERAGES = wordSet('average avg median typical');
const BE = wordSet('is are was were be been');
const CONTAINING = wordSet('contain contains provide provides has emit emits produce produces yield yields');
const SUMS = wordSet('dollars euros pounds annually');
const VOUCHED_BY = /^(?:used|trusted|loved) by$/;
/** A reading this sure is about the outside world, whatever frame it stands in. */
const PLAINLY_EXTERNAL = 0.8;

/** A figure that someone must have counted. */
export function statistic(reading: Reading, figure: Figure): Assertion[] {
  const { wording, genre } = reading;
  const { quantity } = figure;
  if (isRepetition(reading, figure)) return [];
  const outside = aboutTheWorld(reading, figure);
  const start = outside || aboutTheAuthor(reading, figure);
  if (start === 0) return [];
  const isPlain = outside >= PLAINLY_EXTERNAL;
  const confidence = weigh(
    start,
    [reading.isUnder('marketTopic') || reading.isUnder('pitchTopic'), 0.07],
    [reading.inManual, -0.22],
    [genre.technical, -0.08],
    [genre.procedural, -0.12],
    [!outside && reading.inPlan, -0.1],
    [reading.isUnder('referenceTopic'), -0.12],
    [wording.has('condition', 0, isPlain ? figure.from : undefined), -0.2],
    [!isPlain && isOfSoftware(reading, figure), -0.1],
    [!isPlain && isAllotted(reading, figure), -0.2],
    [wording.has('illustration'), isPlain ? -0.12 : -0.25],
    [WORKED_OUT.test(wording.prose), -0.25],
    [quantity.kind === 'money' && quantity.high === 0, -0.3],
  );
  const isTarget = isLabelled(reading, figure) && reading.isUnder('goalTopic') && !wording.has('market');
  const external = isPlain && !isTarget && (!wording.has('we') || (wording.has('market') && !wording.holds(OWN_SHARE)));
  return assertion('statistic', quantity, confidence, { value: quantity.text, external });
}

/** Outside technical writing, a word such as "option" or "page" says little unless it is next to the figure. */
function isOfSoftware({ wording, genre }: Reading, { near }: Figure): boolean {
  const namesSoftware = genre.technical ? wording.has('software') : near(['software'], 4, 4);
  return (namesSoftware || near(['configured'], 6, 0)) && !wording.has('metric');
}

/** "Ring 3 times", but not "3 times as many". */
function isRepetition({ wording }: Reading, { quantity, near, to }: Figure): boolean {
  return (
    quantity.text.endsWith('times') &&
    quantity.high < 100 &&
    !near(['change', 'better', 'greater', 'move'], 3, 2) &&
    !/^(?:as|the)$/.test(wording.word(to))
  );
}

/** "A tenth was paid to the founders" records a decision. */
function isAllotted({ wording }: Reading, { from, to }: Figure): boolean {
  return wording
    .all('allot')
    .some((verb) => verb.form === 'past' && wording.is(BE, verb.from - 1) && verb.to > from - 4 && verb.from < to + 16);
}

function aboutTheWorld(reading: Reading, figure: Figure): number {
  const { wording, sentence } = reading;
  const { quantity, near, from, to } = figure;
  if (isOthersPrice(reading, figure)) return 0.84;
  if (quantity.kind === 'percent' && wording.word(to) === 'of')
    return isOwnShare(reading, figure) ? 0 : shareOf(figure);
  // "Visits average 12 minutes."
  if (wording.word(from - 1).startsWith('average') && wording.word(from - 2).endsWith('s')) return 0.78;
  if (wording.word(from - 1) === 'fortune') return 0;
  if (isHeadcount(figure)) return quantity.high >= 1e5 || near(['market'], 10, 5) ? 0.86 : 0.74;
  if (!isSubstantial(quantity)) return smallFigure(reading, figure);
  if (near(['market'], 10, 5)) return quantity.spelled && sentence.block.kind === 'heading' ? 0 : 0.88;
  if (isAboutRivals(reading)) return 0.84;
  if (wording.has('we')) return 0;
  if (quantity.kind === 'multiple' && quantity.high >= 1e5) return 0.76;
  if (isVastSum(quantity) && !reading.inPlan && !near(['metric'], 4, 2)) return 0.82;
  if (near(['average'], 6, 5) && !wording.holds(YEAR_ON_YEAR))
    return quantity.kind === 'count' && (!reading.genre.worldly || reading.isUnder('forecastTopic')) ? 0.66 : 0.8;
  const isEntry = isLabelled(reading, figure) || (from === reading.shape.first && quantity.scale > 1);
  if (quantity.kind === 'number') return isEntry && reading.isUnder('marketTopic') ? 0.62 : 0;
  if (quantity.spelled && quantity.kind === 'percent') return 0;
  if (wording.word(from - 1) === 'at' && wording.has('configured')) return 0;
  if (near(['work'], 0, 2) || isFeeForWork(reading, figure)) return 0;
  return wording.hasAny(['group', 'world'], reading.shape.body, from) || reading.isUnder('marketTopic') ? 0.72 : 0;
}

/** "Rent: $2M (20% of revenue)" is a line of the author's accounts. */
function isOwnShare({ wording }: Reading, { from, to }: Figure): boolean {
  return (
    wording.word(from - 1) === '(' &&
    wording.word(to + 2) === ')' &&
    wording.isAny(['metric', 'ownPrice', 'funds'], to + 1)
  );
}

/** "61% of clinics". */
function shareOf({ quantity, near }: Figure): number {
  if (near(['group'], 0, 5)) return 0.9;
  if (quantity.high === 100) return 0;
  if (near(['group'], 4, 0) && near(['attest', 'cost', 'feel'], 3, 0)) return 0.82;
  if (near(['world', 'outcome', 'metric'], 0, 5)) return 0.8;
  return quantity.spelled ? 0 : 0.68;
}

function isHeadcount({ quantity, near }: Figure): boolean {
  const many = quantity.high >= 1000 || (quantity.high >= 50 && quantity.bound === 'min');
  return (
    quantity.kind === 'count' && many && near(['group'], 2, quantity.modifiers.length + 1) && !near(['work'], 0, 1)
  );
}

/** "One designer, 3 weeks, $4,000" is a line of a budget. */
function isFeeForWork({ quantities, wording }: Reading, { quantity }: Figure): boolean {
  const isStint = quantities.some(({ kind, per }) => kind === 'duration' && per === undefined);
  return quantity.kind === 'money' && isStint && !wording.hasAny(['auxiliary', 'cost']);
}

/** Hours and small counts are statistics only when they are plainly about others. */
function smallFigure(reading: Reading, figure: Figure): number {
  const { quantity, near, from } = figure;
  const { wording, shape } = reading;
  const ofPeople = wording.has('group', shape.body, from) && !wording.hasAny(['we', 'you']);
  if (isLabelled(reading, figure) && (wording.is(AVERAGES, shape.first) || wording.has('market', 0, shape.body)))
    return 0.66;
  if (quantity.kind === 'duration') {
    if (ofPeople && near(['cost', 'feel'], 4, 0)) return quantity.per ? 0.8 : 0.68;
    return near(['average'], 5, 3) && reading.isUnder('marketTopic') ? 0.66 : 0;
  }
  if (quantity.kind === 'measure') {
    if (near(['move'], 3, 0) && wording.hasAny(['average', 'world'])) return 0.72;
    return isAveragePerHead(reading, figure) ? 0.72 : isContent(reading, figure) ? 0.64 : 0;
  }
  if (quantity.kind !== 'count' || quantity.spelled) return 0;
  if (isAboutRivals(reading)) return 0.66;
  if (isAveragePerHead(reading, figure)) return 0.72;
  if (
    ofPeople &&
    wording.at('group', shape.body)?.form === 's' &&
    (quantity.bound === 'min' || near(['average'], 5, 3))
  ) {
    return 0.68;
  }
  if (quantity.high < 100 || near(['work', 'software'], 0, 2)) return 0;
  if (near(['world', 'everywhere'], 5, 6)) return 0.68;
  return reading.inArgument && isCensus(reading, figure) ? 0.62 : 0;
}

/** "A pear has about 5 grams of fibre." */
function isContent({ wording, inArgument }: Reading, { from }: Figure): boolean {
  return (
    inArgument &&
    wording.holds(CONTAINING, from - 3, from) &&
    !wording.hasAny(['we', 'you']) &&
    wording.prose.endsWith('.')
  );
}

/** "The average household has 3 cars", "4 visits per patient". */
function isAveragePerHead({ wording, inArgument }: Reading, { to }: Figure): boolean {
  if (!inArgument || wording.hasAny(['we', 'you'])) return false;
  return wording.holds(AVERAGES, 0, to + 2) && wording.has('group');
}

/** "The city has 412 schools." "More than 700 species are endangered." */
function isCensus({ wording, shape }: Reading, { quantity, from, to, near }: Figure): boolean {
  if (wording.hasAny(['we', 'you']) || !wording.prose.endsWith('.')) return false;
  const opens = quantity.bound !== undefined && from <= shape.body + 2 && wording.has('auxiliary', to, to + 3);
  return opens || (wording.word(from - 1) === 'has' && near(['group'], 0, 2));
}

/** A team's own figures are fairly debatable, so they stay below the line for errors. */
function aboutTheAuthor(reading: Reading, figure: Figure): number {
  const { quantity, near } = figure;
  if (isScore(reading, figure)) return 0.68;
  if (near(['work'], 0, 2) || isFeeForWork(reading, figure)) return 0;
  if (!isSubstantial(quantity)) return isBoastedCount(reading, figure) ? 0.62 : 0;
  if (quantity.kind === 'percent' && near(['change', 'move', 'affect', 'better'], 4, 3)) return 0.76;
  if (near(['metric', 'outcome'], 6, 4)) return 0.68;
  switch (quantity.kind) {
    case 'money':
      return near(['cost', 'move'], 5, 0) || isVastSum(quantity) ? 0.72 : reading.isUnder('pitchTopic') ? 0.55 : 0;
    case 'percent':
      if (quantity.high === 100 || quantity.spelled) return 0;
      return opensStatement(reading, figure) || (isLabelled(reading, figure) && quantity.bound) ? 0.68 : 0.58;
    case 'count':
      return isLargeAndRound(reading, quantity.high) ? 0.62 : quantity.bound ? 0.58 : 0;
    case 'multiple':
      return quantity.high >= 1000 ? 0.66 : 0;
    default:
      return 0;
  }
}

function isLargeAndRound({ inArgument }: Reading, count: number): boolean {
  return count >= (inArgument ? 1e5 : 1e6) && /^\d{1,3}0*$/.test(String(count));
}

/** "200+ integrations", in a document that sells. */
function isBoastedCount({ genre, shape }: Reading, { quantity, from }: Figure): boolean {
  return (
    genre.worldly && quantity.kind === 'count' && quantity.bound === 'min' && quantity.high >= 20 && from === shape.body
  );
}

/** "25% are on the coast." */
function opensStatement({ wording, shape }: Reading, { from, to }: Figure): boolean {
  return from <= shape.body + 1 && wording.isAny(['auxiliary', 'feel', 'attest'], to);
}

/** "4.8/5", "NPS of 72". */
function isScore({ wording }: Reading, { quantity, near }: Figure): boolean {
  if (quantity.spelled || quantity.high > 100 || quantity.kind === 'duration' || quantity.kind === 'money')
    return false;
  const isOnScale = RATING_SCALE.test(wording.prose.slice(quantity.end, quantity.end + 14));
  if (isOnScale) return near(['metric', 'group', 'score'], 6, 4) || /\brated\b|\bstars?\b/i.test(wording.prose);
  return quantity.kind !== 'count' && near(['score'], 2, 0) && (quantity.high > 10 || quantity.step < 1);
}

/** "One in three adults": its numbers are too small to be read as figures. */
export function ratios({ wording, genre }: Reading): Assertion[] {
  const cue = wording.has('group') ? rangeOfMatch(RATIO, wording.prose) : undefined;
  if (!cue) return [];
  const next = wording.indexAt(cue.end);
  if (!wording.has('group', next, next + 3)) return [];
  const value = wording.prose.slice(cue.start, cue.end);
  return assertion('statistic', cue, weigh(0.88, [genre.manual, -0.25]), { value, external: true });
}

/** "Has doubled since 2017", "twice as many", "at an all-time high": a statistic in words. */
export function magnitudes(reading: Reading): Assertion[] {
  const { wording, genre } = reading;
  const cue = wording.find('magnitude');
  if (!cue || genre.manual) return [];
  const confidence = weigh(
    0.7,
    [genre.technical || genre.procedural, -0.08],
    [wording.hasAny(['condition', 'you', 'illustration']) || reading.inPlan, -0.22],
  );
  return assertion('statistic', cue, confidence);
}

/** "Used by thousands of developers": a count, though it has no digits. */
export function multitudes(reading: Reading): Assertion[] {
  const { wording } = reading;
  const cue = wording.find('multitude');
  if (!cue) return [];
  const { from, to } = cue;
  const ofPeople = wording.has('group', to, to + 3);
  const ofMoney = wording.holds(SUMS, to, to + 2) || wording.has('cost', from - 2, from);
  const copes = wording.has('cope', from - 3, from) && !ofPeople;
  const confidence = weigh(
    ofPeople || ofMoney || copes ? 0.76 : wording.word(from) === 'thousands' ? 0.4 : 0.6,
    [VOUCHED_BY.test(`${wording.word(from - 2)} ${wording.word(from - 1)}`), 0.12],
    [reading.inManual, -0.25],
    [wording.hasAny(['condition', 'you', 'illustration']), -0.22],
  );
  return assertion(copes ? 'measurement' : 'statistic', cue, confidence);
}
