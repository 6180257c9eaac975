import type { Reading } from '../reading.js';
import { isAboutRivals, isOthersPrice, isSubstantial, type Figure } from './figures.js';
import { assertion, weigh, type Assertion } from './model.js';

const RATIO =
  /\b(?:\d\d?|one|two|three|four|five|six|seven|eight|nine) (?:out of|in) (?:every )?(?:\d{1,3}|two|three|four|five|six|seven|eight|nine|ten|twenty)\b/i;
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
    [reading.inManual, -0.22],
    [genre.technical, -0.08],
    [genre.procedural, -0.12],
    [!outside && (reading.isUnder('planTopic') || reading.isUnder('taskTopic')), -0.1],
    [reading.isUnder('referenceTopic'), -0.12],
    [wording.has('condition', 0, outside >= 0.8 ? figure.from : undefined), -0.2],
    [outside < 0.8 && wording.hasAny(['software', 'configured']) && !wording.has('metric'), -0.1],
    [wording.has('illustration'), -0.25],
    [wording.prose.includes(' = ') || /\bbased on\b|\be\.g\./.test(wording.prose), -0.25],
    [figure.quantity.kind === 'money' && figure.quantity.high === 0, -0.3],
  );
  const external =
    outside >= 0.8 && (!wording.has('we') || (wording.has('market') && !/\bshare\b|\bcapture/i.test(wording.prose)));
  return assertion('statistic', figure.quantity, confidence, { value: figure.quantity.text, external });
}

function aboutTheWorld(reading: Reading, figure: Figure): number {
  const { wording, sentence } = reading;
  const { quantity, near, to } = figure;

  const substantial = isSubstantial(quantity);
  if (quantity.kind === 'money' && isOthersPrice(reading, figure.from)) return 0.84;

  if (quantity.kind === 'percent' && wording.word(to) === 'of') {
    if (near(['group'], 0, 5)) return 0.9;
    if (quantity.high === 100) return 0;
    return near(['world', 'outcome', 'metric'], 0, 5) ? 0.8 : quantity.spelled ? 0 : 0.68;
  }

  if (wording.word(figure.from - 1) === 'fortune') return 0;
  if (substantial && near(['market'], 10, 5)) return quantity.spelled && sentence.block.kind === 'heading' ? 0 : 0.88;
  if (isAboutRivals(reading) && (substantial || quantity.kind === 'count')) return substantial ? 0.84 : 0.66;
  if (isHeadcount(figure)) return quantity.high >= 1e5 ? 0.86 : 0.74;
  if (quantity.kind === 'duration' && quantity.per && near(['cost'], 4, 0) && wording.has('group', 0, figure.from))
    return 0.8;
  if (!substantial)
    return quantity.kind === 'count' && quantity.high >= 100 && wording.hasAny(['world', 'everywhere']) ? 0.7 : 0;
  if (wording.has('we')) return 0;
  if (near(['average'], 6, 5)) return /\byoy\b/i.test(sentence.prose) ? 0 : 0.8;
  const { body } = reading.shape;
  if (quantity.kind === 'number' || (quantity.spelled && quantity.kind === 'percent')) return 0;
  if (wording.word(figure.from - 1) === 'at' && wording.has('configured')) return 0;
  return wording.hasAny(['group', 'world'], body, figure.from) || reading.isUnder('marketTopic') ? 0.72 : 0;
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
  if (quantity.kind === 'number' && /\b(?:nps|net promoter score|csat)\b/i.test(sentence.prose)) return 0.66;
  if (!isSubstantial(quantity))
    return quantity.kind === 'count' && quantity.bound === 'min' && quantity.high >= 20 && genre.worldly ? 0.57 : 0;
  const changes = near(['change', 'move', 'affect'], 4, 3);
  if (quantity.kind === 'percent' && changes) return 0.76;
  if (near(['metric', 'outcome'], 6, 4)) return 0.68;
  if (quantity.kind === 'money') return near(['cost'], 5, 0) || quantity.high >= 1e8 ? 0.72 : genre.worldly ? 0.55 : 0;
  if (quantity.kind === 'percent')
    return quantity.high === 100 || quantity.spelled ? 0 : genre.worldly || !genre.technical ? 0.58 : 0.5;
  const isRound = /^\d{1,3}0*$/.test(String(quantity.high));
  return quantity.high >= 1e6 && quantity.kind === 'count' && isRound
    ? 0.62
    : quantity.bound === 'min' && !genre.technical
      ? 0.58
      : genre.worldly && quantity.kind === 'count' && isRound
        ? 0.56
        : 0;
}

/** "One in three adults": its numbers are too small to be read as figures. */
export function ratios({ wording, sentence, genre }: Reading): Assertion[] {
  const found = wording.has('group') ? RATIO.exec(sentence.prose) : null;
  if (!found) return [];
  const cue = { start: found.index, end: found.index + found[0].length };
  const next = wording.indexAt(cue.end);
  if (!wording.has('group', next, next + 3)) return [];
  return assertion('statistic', cue, weigh(0.88, [genre.manual, -0.25]), { value: found[0], external: true });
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
    [reading.inManual, -0.25],
    [wording.hasAny(['condition', 'you', 'illustration']), -0.22],
  );
  return assertion(copes ? 'measurement' : 'statistic', cue, confidence);
}
