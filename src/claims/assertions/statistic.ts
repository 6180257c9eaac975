import type { Reading } from '../reading.js';
import { isAboutRivals, isSubstantial, type Figure } from './figures.js';
import { assertion, weigh, type Assertion } from './model.js';

/** "9 out of 10", "one in five". */
const RATIO = /^ (?:out of|in) (?:every )?(?:\d{1,3}|two|three|four|five|six|seven|eight|nine|ten|twenty)\b/;
const RATING = /^ ?(?:\/ ?(?:5|10)\b|out of (?:5|10|five)\b|[- ]?stars?\b)/;

/** A figure that someone must have counted. */
export function statistic(reading: Reading, figure: Figure): Assertion[] {
  const outside = aboutTheWorld(reading, figure);
  const start = outside || aboutTheAuthor(reading, figure);
  if (start === 0) return [];
  const { wording, genre } = reading;
  const confidence = weigh(
    start,
    [reading.isUnder('marketTopic') || reading.isUnder('pitchTopic'), 0.07],
    [genre.manual, -0.22],
    [genre.technical, -0.08],
    [genre.procedural, -0.12],
    [!outside && (reading.isUnder('planTopic') || reading.isUnder('taskTopic')), -0.1],
    [reading.isUnder('referenceTopic'), -0.12],
    [wording.has('condition', 0, figure.from), -0.2],
    [wording.has('illustration'), -0.25],
    [wording.prose.includes(' = '), -0.2],
  );
  const external = outside >= 0.8 && !wording.has('we');
  return assertion('statistic', figure.quantity, confidence, { value: figure.quantity.text, external });
}

function aboutTheWorld(reading: Reading, figure: Figure): number {
  const { wording, sentence } = reading;
  const { quantity, near, to } = figure;
  const after = sentence.prose.slice(quantity.end, quantity.end + 24);
  const substantial = isSubstantial(quantity);
  if (quantity.kind === 'percent' && wording.word(to) === 'of') {
    if (near(['group'], 0, 5)) return 0.9;
    if (quantity.high === 100) return 0;
    return near(['world', 'outcome', 'metric'], 0, 5) ? 0.8 : quantity.spelled ? 0 : 0.68;
  }
  if (RATIO.test(after) && near(['group'], 0, 5)) return 0.86;
  if (substantial && near(['market'], 10, 5)) return 0.88;
  if (isAboutRivals(reading) && (substantial || quantity.kind === 'count')) return substantial ? 0.84 : 0.66;
  if (isHeadcount(figure)) return quantity.high >= 1e5 ? 0.86 : 0.74;
  if (!substantial)
    return quantity.kind === 'count' && quantity.high >= 100 && wording.hasAny(['world', 'everywhere']) ? 0.7 : 0;
  if (wording.has('we')) return 0;
  if (near(['average'], 6, 5)) return /\byoy\b/i.test(sentence.prose) ? 0 : 0.8;
  const { body } = reading.shape;
  return wording.hasAny(['group', 'world'], body, figure.from) || reading.isUnder('marketTopic') ? 0.78 : 0;
}

function isHeadcount({ quantity, near }: Figure): boolean {
  const many = quantity.high >= 1000 || (quantity.high >= 50 && quantity.bound === 'min');
  return quantity.kind === 'count' && many && near(['group'], 2, quantity.modifiers.length + 1);
}

/** A team's own figures are fairly debatable, so they stay below the line for errors. */
function aboutTheAuthor(reading: Reading, figure: Figure): number {
  const { wording, genre, sentence } = reading;
  const { quantity, near } = figure;
  if (RATING.test(sentence.prose.slice(quantity.end, quantity.end + 14)) && quantity.high <= 10) {
    return near(['metric', 'group'], 6, 4) || /\brat(?:ed|ing)|stars?\b|score/i.test(sentence.prose) ? 0.7 : 0;
  }
  if (!isSubstantial(quantity))
    return quantity.kind === 'count' && quantity.bound === 'min' && quantity.high >= 20 && genre.worldly ? 0.57 : 0;
  const changes = near(['change', 'move', 'affect'], 4, 3);
  if (quantity.kind === 'percent' && changes) return 0.76;
  if (near(['metric', 'outcome'], 6, 4)) return 0.68;
  if (quantity.kind === 'money') return near(['cost'], 5, 0) || quantity.high >= 1e8 ? 0.72 : genre.worldly ? 0.55 : 0;
  if (quantity.kind === 'percent') return quantity.high === 100 || quantity.spelled ? 0 : genre.worldly ? 0.6 : 0.5;
  return quantity.high >= 1e6 && quantity.kind !== 'number'
    ? 0.68
    : genre.worldly && quantity.kind === 'count'
      ? 0.56
      : 0;
}

/** "Used by thousands of developers": a count, though it has no digits. */
export function multitudes(reading: Reading): Assertion[] {
  const { wording, genre, sentence } = reading;
  const cue = wording.find('multitude');
  if (!cue) return [];
  const ofPeople = wording.has('group', cue.to, cue.to + 3);
  const ofMoney =
    /^(?:of )?(?:dollars|euros|pounds|annually)/.test(sentence.prose.slice(cue.end + 1, cue.end + 14)) ||
    wording.has('cost', cue.from - 2, cue.from);
  const copes = wording.has('cope', cue.from - 3, cue.from) && !ofPeople;
  const confidence = weigh(
    ofPeople || ofMoney || copes ? 0.76 : /^thousands/.test(wording.word(cue.from)) ? 0.4 : 0.6,
    [/\b(?:used|trusted|loved) by $/i.test(sentence.prose.slice(0, cue.start).slice(-12)), 0.12],
    [genre.manual, -0.25],
    [wording.hasAny(['condition', 'you', 'illustration']), -0.22],
  );
  return assertion(copes ? 'measurement' : 'statistic', cue, confidence);
}
