import type { Range } from '../../document/range.js';
import type { Reading } from '../reading.js';
import { wordSet, type Match } from '../wording.js';
import { isSubstantial } from './figures.js';
import { assertion, weigh, type Assertion } from './model.js';

const OUTCOMES = ['metric', 'outcome'] as const;
/** After these, a verb is a purpose, a noun or an adjective, and asserts nothing. */
const NOT_FINITE = wordSet('to the a an of for and or with in on by no more any from , / - ( is are was were be been');
const REACH = 6;

/** An outcome in the world that is put down to a cause. The workings of a program are no such thing. */
export function causes(reading: Reading): Assertion[] {
  const { wording, genre } = reading;
  if (wording.has('certainFuture') || (genre.manual && !wording.hasAny(['metric', 'group']))) return [];
  const readings = [
    ...wording.all('affect').map((verb) => ({ cue: verb, start: ofChange(reading, verb) })),
    ...wording.all('cause').map((verb) => ({ cue: verb, start: ofCausing(reading, verb) })),
    ...wording.all('because').map((link) => ({ cue: link, start: ofReason(reading, link) })),
    ...ofMaking(reading),
  ];
  return readings.flatMap(({ cue, start }) => (start > 0 ? toAssertion(reading, cue, start) : []));
}

function toAssertion(reading: Reading, cue: Range, start: number): Assertion[] {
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
    [genre.procedural, -0.1],
    [wording.has('you'), -0.12],
    [wording.has('negation', at - 3, at), -0.2],
    [wording.has('condition'), -0.15],
    [reading.isUnder('planTopic') || reading.isUnder('taskTopic'), -0.15],
  );
  return assertion('cause', cue, confidence, { value: figure?.text });
}

/** "The redesign raised retention." */
function ofChange(reading: Reading, verb: Match): number {
  const { wording, shape } = reading;
  const before = wording.word(verb.from - 1);
  const next = wording.word(verb.to);
  if (verb.form === 'past' && /^(?:by|through|via)$/.test(next) && !/^[\d$~]/.test(wording.word(verb.to + 1))) {
    return wording.hasAny(OUTCOMES, 0, verb.from) ? 0.74 : 0;
  }
  if (
    wording.hasAny(OUTCOMES) &&
    reading.quantities.some(isSubstantial) &&
    /^(?:through|via)$/.test(wording.word(wording.find('means', verb.to + 2)?.from ?? -1))
  )
    return 0.68;
  if (wording.word(verb.from) === 'driven' && !wording.has('auxiliary', verb.from - 2, verb.from)) return 0;
  if (
    verb.from <= shape.body ||
    verb.form === 'ing' ||
    NOT_FINITE.has(before) ||
    before === 'can' ||
    (wording.at('determiner', verb.from - 1) && !/^(?:this|it|these)$/.test(before))
  )
    return 0;
  if (
    /^(?:(?:by|from|to|in|of|at|as|with|over|since|than)$|[\d$.,])/.test(next) &&
    verb.to === verb.from + 1 &&
    !wording.hasAny(OUTCOMES, verb.to, verb.to + 1)
  )
    return 0;
  if (wording.at('we', verb.from - 1) && !wording.has('means', verb.to)) return 0;
  if (verb.form === 'plain' && !/s$|ly$|^(?:people|children|they|not|n't)$/.test(before)) return 0;
  if (wording.has('metric', verb.to, verb.to + REACH)) return 0.82;
  if (wording.has('outcome', verb.to, verb.to + REACH)) return 0.8;
  // "Raises the ramp" moves a thing, and "prevents colds" generalises.
  const isHandling =
    wording.at('determiner', verb.to) &&
    /^(?:rais|lower|lift|cut|dr[io]v|kill|sav|limit|slow|doubl|[id][ne]creas|reduc|prevent)/.test(
      wording.word(verb.from),
    );
  return !isHandling && wording.tokens.length > verb.to && isCausalFor(reading, verb) ? 0.58 : 0;
}

/** "Smoking causes cancer." */
function ofCausing(reading: Reading, verb: Match): number {
  const { wording } = reading;
  const before = wording.word(verb.from - 1);
  if (
    /^(?:to|can|the|a|an|root|of)$/.test(before) ||
    verb.from === 0 ||
    wording.isCapitalised(verb.from) ||
    wording.prose.endsWith(':')
  )
    return 0;
  if (wording.hasAny(OUTCOMES, verb.to, verb.to + REACH + 2)) return verb.form === 'ing' ? 0.66 : 0.8;
  if (verb.form === 'ing' || /^(?:impact|affect)/.test(wording.word(verb.from))) return 0;
  if (wording.hasAny(['better', 'greater', 'change'], verb.to, verb.to + 2)) return 0.76;
  return wording.hasAny([...OUTCOMES, 'group', 'world']) ? 0.68 : wording.hasAny(['software', 'defect']) ? 0 : 0.6;
}

/** "Sales fell because of the redesign." */
function ofReason({ wording }: Reading, link: Match): number {
  const moved = wording.hasAny(['move', 'succeed', 'change', 'greater', 'better']);
  const isPlain = wording.word(link.from) === 'because';
  if (wording.has('metric')) return moved ? 0.8 : isPlain ? 0.5 : 0.66;
  if (wording.has('outcome')) return moved ? 0.78 : isPlain ? 0 : 0.62;
  if (isPlain && wording.has('shortcoming', 0, link.from) && wording.has('intensifier', 0, link.from)) return 0.6;
  return wording.hasAny(['group', 'world', 'rival'], 0, link.from) && !wording.has('we') ? (moved ? 0.66 : 0.52) : 0;
}

/** "Remote work makes teams more productive." */
function ofMaking({ wording, shape }: Reading): { cue: Range; start: number }[] {
  const at = wording.tokens.findIndex(({ word }) => /^(?:makes?|made|keeps?|creates?|created)$/.test(word));
  const cue = wording.tokens[at];
  if (!cue || at <= shape.body || NOT_FINITE.has(wording.word(at - 1)) || wording.word(at + 1) === 'it') return [];
  if (cue.word.startsWith('creat'))
    return wording.hasAny(OUTCOMES, at + 1, at + 5) && !wording.at('we', at - 1) ? [{ cue, start: 0.64 }] : [];
  const improved = wording.hasAny(['better', 'quality'], at + 2, at + 7);
  return improved
    ? [{ cue, start: wording.has('group', at + 1, at + 4) ? 0.78 : cue.word.startsWith('ma') ? 0.56 : 0 }]
    : [];
}

function isCausalFor({ modality }: Reading, verb: Range): boolean {
  return modality.causalCues.some(
    ({ start, end, type }) => type !== 'correlation' && start < verb.end && verb.start < end,
  );
}
