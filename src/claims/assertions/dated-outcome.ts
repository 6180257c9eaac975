import type { Range } from '../../document/range.js';
import { datesIn } from '../dates/index.js';
import type { Reading } from '../reading.js';
import { rangeOfMatch } from '../wording.js';
import { isSubstantial } from './figures.js';
import { assertion, weigh, type Assertion } from './model.js';

/** Time counted from a start that has not come: "Year 2", "month 18". */
const PLAN_TIME = /\b(?:year|month|yr) (?:\d{1,2}|one|two|three|four|five)\b|\bY[1-5]\b/i;
const AHEAD =
  /\bnext (?:year|quarter|decade)\b|\b(?:within|in) the next (?:\d{1,2}|two|three|five|ten) years\b|\bby (?:the )?(?:end of|year-end)\b/i;
const TURNING_POINT = /\b(?:break[- ]?even|breaks even|profitab(?:le|ility)|payback|cash[- ]flow positive)\b/i;
/** "Time to first revenue: 3 weeks". */
const TIME_TO_OUTCOME = /\btime to (?:first )?(?:revenue|profit\w*|break[- ]?even|customer|sale|payback): ~?\d/i;
const PAST_VERBS = ['move', 'succeed', 'affect', 'cost', 'cope'] as const;

/** A forecast with no "will": the present tense or a bare fragment, and a time ahead. */
export function datedOutcomes(reading: Reading): Assertion[] {
  const { wording, sentence, genre } = reading;
  if (!wording.hasAny(['move', 'succeed', 'metric', 'unitEconomics', 'group', 'market', 'world', 'fate', 'most']))
    return [];
  if (genre.manual && !wording.hasAny(['metric', 'market'])) return [];
  if (wording.hasAny(['certainFuture', 'pastAuxiliary']) || isPast(reading)) return [];
  const wait = rangeOfMatch(TIME_TO_OUTCOME, sentence.prose);
  if (wait) return assertion('dated-outcome', wait, weigh(0.76, [reading.inPlan, -0.15]));
  const time = timeAhead(reading);
  if (!time) return [];
  const figure = reading.quantities.find(isSubstantial);
  const turns = TURNING_POINT.test(sentence.prose);
  const isProphecy = time.certain && isAboutTheWorld(reading, time);
  if (!figure && !turns && !isProphecy) return [];
  const confidence = weigh(
    figure || turns ? 0.8 : 0.62,
    [time.certain, 0.12],
    [wording.hasAny(['move', 'market']) || turns, 0.04],
    [genre.manual || genre.procedural, -0.2],
    [reading.isUnder('planTopic'), -0.15],
    [reading.isUnder('budgetTopic') || reading.isUnder('priceListTopic') || wording.has('funds'), -0.3],
  );
  return assertion('dated-outcome', figure ?? time, confidence, { value: figure?.text });
}

/** "By 2040, most ferries are electric", or an outcome for people, markets or a business. */
function isAboutTheWorld({ wording }: Reading, time: Range): boolean {
  const next = wording.indexAt(time.end);
  if (wording.has('most', next, next + 2) && wording.has('copula', next)) return true;
  return wording.hasAny(['world', 'group', 'metric']) && wording.hasAny(['move', 'succeed', 'fate']);
}

function isPast({ wording }: Reading): boolean {
  return PAST_VERBS.some((list) => wording.all(list).some(({ form }) => form === 'past'));
}

function timeAhead({ sentence, wording }: Reading): (Range & { certain: boolean }) | undefined {
  const movesNow = wording.all('move').some(({ form }) => form === 's');
  for (const { start, end, precision } of datesIn(sentence)) {
    const link = wording.word(wording.indexAt(start) - 1);
    if (precision !== 'day' && (link === 'by' || (link === 'in' && movesNow)))
      return { start, end, certain: link === 'by' };
  }
  const ahead = rangeOfMatch(AHEAD, sentence.prose);
  const turningDate = TURNING_POINT.test(sentence.prose) ? datesIn(sentence)[0] : undefined;
  const found = ahead ?? rangeOfMatch(PLAN_TIME, sentence.prose) ?? turningDate;
  return found && { start: found.start, end: found.end, certain: ahead !== undefined };
}
