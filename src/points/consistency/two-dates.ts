import { datesIn } from '../../claims/dates/index.js';
import { scopesAround } from '../../claims/quantities/scope.js';
import { aspectsOf, spellingsOf, termsOf, tokensOf } from '../../claims/quantities/terms.js';
import { EXPLANATION, ILLUSTRATION, stem } from '../../claims/quantities/vocabulary.js';
import { wordSet } from '../../claims/quantities/words.js';
import type { Sentence } from '../../document/model.js';
import type { Flag, Rule } from '../rule.js';
import { clash, whereIs } from './clash.js';
import { checkRetoldStages } from './time/stages.js';
import { groupBy } from '../../claims/quantities/group-by.js';
import { isPlaced, type PlacedDate } from '../../claims/dates/fields.js';

interface Happening {
  /** What happens, and to what. */
  key: string;
  date: PlacedDate;
  sentence: Sentence;
}

/** Things that happen once, by the words for them. */
const EVENTS = new Map(
  Object.entries({
    founding: 'founded established incorporated',
    launch: 'launch launches launched launching live',
    release: 'release released releases ship ships shipped',
    start: 'start starts started begin begins began kickoff',
    end: 'ends ended finishes finished expires expired completed',
    opening: 'open opens opened opening',
    closing: 'close closes closed closing',
    deadline: 'deadline due',
    removal: 'removed retired deprecated sunset',
  }).flatMap(([event, words]) => [...wordSet(words)].map((word) => [word, event] as const)),
);
const FILLERS = new Set(
  [...wordSet('date day scheduled go goes went official officially public early late mid')].map(stem),
);
const MOVED = /\b(?:moved?|postponed|delayed|slipped|rescheduled|pushed|instead|if)\b/i;
const MAX_CLAUSE = 12;

function happeningsIn(sentence: Sentence): Happening[] {
  const dates = datesIn(sentence);
  const [date] = dates;
  if (
    dates.length !== 1 ||
    !isPlaced(date) ||
    sentence.block.cell ||
    MOVED.test(sentence.prose) ||
    ILLUSTRATION.test(sentence.prose) ||
    EXPLANATION.test(sentence.prose)
  )
    return [];
  const tokens = tokensOf(sentence);
  const clause = tokens.filter(({ end }) => end <= date.start);
  const [event, second] = clause.flatMap(({ word }) => EVENTS.get(word) ?? []);
  if (
    !event ||
    second ||
    clause.length > MAX_CLAUSE ||
    /\b(?:before|after|since|until)\b/i.test(sentence.prose.slice(0, date.start))
  )
    return [];
  const subject = [
    ...termsOf(clause.filter(({ word }) => !EVENTS.has(word))).filter((term) => !FILLERS.has(term)),
    ...spellingsOf(clause, 'tag'),
  ];
  const aspects = aspectsOf(clause).filter((aspect) => aspect !== 'planned');
  // With no subject of its own ("Released: May 2026"), it is about its heading.
  const scopes = scopesAround(sentence.block).filter(({ isTitle }) => !isTitle);
  const isBare = subject.length === 0 && (event !== 'founding' || sentence.prose.includes(':'));
  const setting = scopes.flatMap((scope) => [
    ...scope.tags,
    ...scope.periods,
    ...(scope.isSummary ? [] : isBare ? [scope.block.prose] : scope.subjects),
  ]);
  return [{ key: [event, ...subject.sort(), ...aspects, '|', ...setting].join(), date, sentence }];
}

function check(happenings: readonly Happening[]): Flag[] {
  const [first] = happenings;
  const others = happenings.filter(
    ({ date }) => first && (date.last < first.date.first || first.date.last < date.first),
  );
  // What has three dates happens again and again.
  if (!first || new Set(others.map(({ date }) => date.key)).size !== 1) return [];
  const place = whereIs(first.sentence.block);
  return others
    .filter(({ sentence: { block } }) => !block.item || block.item.list !== first.sentence.block.item?.list)
    .map(({ date, sentence }) =>
      clash({
        passage: sentence,
        confidence: 0.8,
        value: date.text,
        message: `This says ${date.text}, but the same event is dated ${first.date.text} ${place}.`,
        suggestion: 'Correct one of the two dates, or say that it has moved.',
        detail: `${first.date.text} ${place}`,
        other: { range: first.sentence.range, message: `Here it is ${first.date.text}.` },
      }),
    );
}

export const twoDates: Rule = {
  code: 'E-VP58',
  rule: 'conflicting-dates',
  point: 5,
  summary: 'One event, such as a founding, launch or deadline, has two dates.',
  why: 'Each passage is retrieved alone, so the answer depends on which of the two is found.',
  mend: 'Correct one of the dates, or say that it has moved.',
  evidence: 'the right date',
  examples: [
    'The company was founded in 2016.\n\nWe were founded in 2018 by two bakers.',
    'The pilot starts on 3 May 2027.\n\nThe pilot will begin on 17 May 2027.',
  ],
  nearMisses: [
    'The pilot starts in May 2027.\n\nThe pilot will begin on 17 May 2027.',
    'The pilot starts on 3 May 2027.\n\nThe rollout starts on 17 May 2027.',
    '## Kestrel\n\nFounded: 2016\n\n## Osprey\n\nFounded: 2018',
  ],
  check: ({ document }) => [
    ...[...groupBy(document.sentences.flatMap(happeningsIn), ({ key }) => key).values()].flatMap(check),
    ...checkRetoldStages(document),
  ],
};
