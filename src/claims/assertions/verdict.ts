import type { Range } from '../../document/range.js';
import type { Reading } from '../reading.js';
import { wordSet, type Match, type Wording } from '../wording.js';
import { assertion, weigh, type Assertion } from './model.js';

interface Verdict {
  cue: Range;
  start: number;
  /** Manuals have their say on this too, so it counts for more there. */
  bold?: boolean;
}

const ARTICLES = wordSet("the world's our its");
/** "Best practice", "at best", "the easiest way to install": advice and idiom, not a ranking. */
const IDIOMS = wordSet(
  'practice practices effort way ways case regards of to for if when thing bet fit option choice place time approach',
);
const BEFORE_SUBJECT = wordSet(
  'if when that where whether which who what how for to of with by from help helps let lets',
);

const KINDS = [comparison, superlative, preference, perfection, trend, sweeping];

/** An empirical or comparative verdict: better than, the best, what people prefer, free of faults. */
export function verdicts(reading: Reading): Assertion[] {
  const found = KINDS.map((find) => find(reading)).filter((verdict) => verdict !== undefined);
  if (found.length === 0) return [];
  const { wording, genre } = reading;
  return found.flatMap(({ cue, start, bold }) => {
    const confidence = weigh(
      start,
      [wording.hasAny(['intensifier', 'certainty', 'everywhere']), 0.05],
      [reading.inManual, bold ? -0.14 : -0.32],
      [genre.technical, -0.05],
      [genre.procedural, -0.06],
      [wording.has('condition', reading.clauseStart(wording.indexAt(cue.start)), wording.indexAt(cue.start)), -0.2],
      [wording.has('you'), -0.08],
      [wording.hasAny(['opinion', 'illustration']), -0.4],
      [reading.isUnder('planTopic') || reading.isUnder('taskTopic'), -0.12],
    );
    return assertion('verdict', cue, confidence);
  });
}

function comparison({ wording, shape }: Reading): Verdict | undefined {
  const beats = wording
    .all('beat')
    .find(
      ({ from, form }) => from > shape.body && form !== 'ing' && !/^(?:to|the|a|can)$/.test(wording.word(from - 1)),
    );
  if (beats)
    return {
      cue: beats,
      start:
        wording.word(beats.from).startsWith('out') ||
        wording.hasAny(['rival', 'established', 'determiner'], beats.to, beats.to + 3)
          ? 0.88
          : 0.72,
      bold: true,
    };
  const graded = wording.all('quality').filter(({ from }) => /^(?:more|less)$/.test(wording.word(from - 1)));
  for (const cue of [...wording.all('better'), ...graded]) {
    const isFinite = wording.has('copula', cue.from - 4, cue.from);
    if (followedByThan(wording, cue))
      return {
        cue,
        start: isFinite || wording.has('rival') ? 0.82 : 0.74,
        bold: isFinite && /^(?:faster|superior)$/.test(wording.word(cue.from)),
      };
    const copula = wording.find('copula', cue.from - 3, cue.from);
    if (!copula || /^(?:it|it's|we're)$/.test(wording.word(copula.from - 1)) || wording.word(copula.from).includes("'"))
      continue;
    return { cue, start: /^(?:sup|inf)erior$/.test(wording.word(cue.from)) ? 0.82 : 0.7 };
  }
  const greater = wording.all('greater').find((cue) => followedByThan(wording, cue));
  return greater && wording.hasAny(['metric', 'group', 'market', 'rival', 'outcome'])
    ? { cue: greater, start: 0.66 }
    : undefined;
}

function followedByThan(wording: Wording, { to }: Match): boolean {
  const than = wording.tokens.slice(to, to + 8).findIndex(({ word }) => word === 'than');
  return than >= 0 && !/^(?:[\d$`]|one$|two$|zero$|expected$|nothing$)/.test(wording.word(to + than + 1));
}

function superlative({ wording, shape }: Reading): Verdict | undefined {
  const graded = wording
    .all('quality')
    .filter(({ from }) => wording.word(from - 1) === 'most')
    .map((match) => ({ ...match, from: match.from - 1, start: match.start - 'most '.length }));
  for (const cue of [...wording.all('best'), ...graded]) {
    const hasArticle = ARTICLES.has(wording.word(cue.from - 1));
    if (
      (!hasArticle && cue.from !== shape.body) ||
      (IDIOMS.has(wording.word(cue.to)) && !wording.has('everywhere', cue.to))
    )
      continue;
    const ofProduct = wording.has('offering', cue.to, cue.to + 5);
    const isPredicate = wording.has('copula', cue.from - 3, cue.from);
    if (isPredicate) return { cue, start: ofProduct || wording.has('everywhere') ? 0.84 : 0.72, bold: ofProduct };
    if (cue.from <= shape.body + 1 && wording.word(cue.from) !== 'best')
      return { cue, start: ofProduct || wording.has('copula', cue.to) ? 0.76 : 0.64, bold: ofProduct };
  }
  return undefined;
}

/** "Nurses prefer the tablet." "Most teams never read it." */
function preference({ wording, shape }: Reading): Verdict | undefined {
  const universal =
    /^(?:everyone|everybody|nobody)$/.test(wording.word(shape.body)) && wording.at('feel', shape.body + 1);
  if (universal && universal.form === 's')
    return { cue: { start: wording.tokens[shape.body]?.start ?? 0, end: universal.end }, start: 0.8 };
  for (const group of wording.all('group')) {
    const isPlural = group.form === 's' || /^(?:people|children|women|men|staff|z)$/.test(wording.word(group.to - 1));
    const opening = wording.tokens.slice(Math.max(shape.body, group.from - 4), group.from);
    if (
      !isPlural ||
      group.from < shape.body ||
      opening.some(
        ({ word }) => BEFORE_SUBJECT.has(word) && !(word === 'of' && wording.has('most', group.from - 4, group.from)),
      )
    )
      continue;
    const feels = wording.find('feel', group.to, group.to + 3);
    const most = wording.find('most', group.from - 3, group.from);
    if (
      feels &&
      (feels.form === 'plain' || most) &&
      !/^(?:those|these)$/.test(wording.word(group.from - 1)) &&
      !/^(?:who|that|to|can|and|if|,)$/.test(wording.word(group.to))
    ) {
      const isTaste = /^(?:prefer|love|hate|like|dislike|trust|distrust|enjoy|favou?r|crave)/.test(
        wording.word(feels.from),
      );
      return {
        cue: { start: group.start, end: feels.end },
        start: feels.form === 'past' ? 0.5 : isTaste || most ? 0.82 : 0.7,
      };
    }
    const habit =
      group.from === shape.body &&
      (/^(?:don't|doesn't|do|does|never|rarely|always|seldom)$/.test(wording.word(group.to)) ||
        /^are (?:most|more|less|least)$/.test(`${wording.word(group.to)} ${wording.word(group.to + 1)}`));
    if (habit && !/\b(?:need|have|get|pay|see)\b/.test(`${wording.word(group.to + 1)} ${wording.word(group.to + 2)}`))
      return { cue: { start: group.start, end: wording.tokens[group.to + 1]?.end ?? group.end }, start: 0.66 };
    if (most && most.from <= shape.body + 2 && !wording.has('pastAuxiliary') && !/ed$/.test(wording.word(group.to)))
      return { cue: { start: most.start, end: group.end }, start: wording.word(most.from) === 'many' ? 0.56 : 0.74 };
  }
  return undefined;
}

/** "There are no security holes." "It is completely safe." */
function perfection({ wording }: Reading): Verdict | undefined {
  const flawless = wording.find('flawless');
  if (flawless && !wording.has('negation', flawless.from - 3, flawless.from)) {
    return { cue: flawless, start: /^(?:production|battle|future)/.test(wording.word(flawless.from)) ? 0.6 : 0.84 };
  }
  const universal = wording
    .all('sound')
    .find(
      ({ from, to }) =>
        wording.has('copula', from - 2, from) &&
        /^(?:in|for|under|on|against) (?:all|every|any)$/.test(`${wording.word(to)} ${wording.word(to + 1)}`),
    );
  if (universal) return { cue: universal, start: 0.8 };
  const utterly = wording.all('utterly').find(({ to }) => wording.at('sound', to));
  if (utterly && !wording.has('negation', 0, utterly.from)) {
    return {
      cue: { start: utterly.start, end: wording.tokens[utterly.to]?.end ?? utterly.end },
      start: wording.has('copula', 0, utterly.from) ? 0.82 : 0.64,
    };
  }
  for (const defect of wording.all('defect')) {
    const opening = wording.tokens.slice(Math.max(0, defect.from - 3), defect.from);
    const denial = opening.find(({ word }) => /^(?:no|zero|eliminates?|eliminated)$/.test(word));
    if (
      !denial ||
      opening.some(({ word }) => /^(?:known|,|causes?|an?|the)$/.test(word)) ||
      /^(?:handling|message|code|is|was|were|occur)/.test(wording.word(defect.to))
    )
      continue;
    const isStated = /\b(?:there (?:is|are)|there's|has|have|contains?|carries|poses?|guarantees?|ensures?) $/i.test(
      wording.prose.slice(Math.max(0, denial.start - 12), denial.start),
    );
    return {
      cue: { start: denial.start, end: defect.end },
      start: isStated ? 0.84 : denial.word === 'no' ? 0.52 : 0.76,
    };
  }
  const sound = wording
    .all('sound')
    .find(({ from, to }) => wording.at('copula', from - 1) && /^(?:\.|and|)$/.test(wording.word(to)));
  return sound &&
    !wording.hasAny(['negation', 'pastAuxiliary']) &&
    !/^(?:correct|private|stable)$/.test(wording.word(sound.from))
    ? { cue: sound, start: 0.62 }
    : undefined;
}

/** "This solves fraud." "Every tool today polls." "There is no way to compare them." */
function sweeping(reading: Reading): Verdict | undefined {
  const { wording, shape, genre } = reading;
  if (genre.technical || genre.procedural) return undefined;
  const settled = wording.find('settled');
  const isNoun =
    settled &&
    wording.word(settled.from) === 'guarantees' &&
    !wording.hasAny(['determiner', 'sound'], settled.to, settled.to + 1) &&
    wording.word(settled.to) !== 'that';
  if (settled && !isNoun && !wording.has('negation', 0, settled.from)) return { cue: settled, start: 0.6 };
  const opening = /^(?:there(?: is|'s| are) (?:currently |still )?no|every|all (?:existing|current|other))\b/i.exec(
    wording.prose.slice(wording.tokens[shape.body]?.start),
  );
  const start = wording.tokens[shape.body]?.start ?? 0;
  const isOfField = wording.hasAny(['offering', 'group'], shape.body, shape.body + 7);
  if (!opening || !(reading.isUnder('marketTopic') && (isOfField || /^t/i.test(opening[0])))) return undefined;
  return { cue: { start, end: start + opening[0].length }, start: 0.62 };
}

/** "Demand is growing fast." */
function trend({ wording, genre }: Reading): Verdict | undefined {
  const moving = wording
    .all('move')
    .find(
      ({ form, from }) =>
        form === 'ing' &&
        wording.hasAny(['metric', 'market', 'world'], from - 4, from) &&
        !/^(?:by|for|of|,|and|while|to|in|on)$/.test(wording.word(from - 1)),
    );
  if (!moving || wording.has('we')) return undefined;
  return { cue: moving, start: wording.has('copula', moving.from - 2, moving.from) ? 0.7 : genre.worldly ? 0.58 : 0 };
}

/** "Studies show", "it is well known": evidence that is claimed, and not named. */
export function authorities(reading: Reading): Assertion[] {
  const { wording, genre } = reading;
  const appeal = wording.all('authority').flatMap((subject) => {
    const verb = wording.find('attest', subject.to, subject.to + 3);
    if (
      !verb ||
      verb.form === 'ing' ||
      !/^(?:(?:have|has|all|also|\w+ly) ?)*$/.test(wording.prose.slice(subject.end, verb.start).trim())
    )
      return [];
    const isPointedAt = /^(?:the|this|these|those|that|following|your)$/.test(wording.word(subject.from - 1));
    const isPlainWord = /^(?:data|tests?|testing|reports|numbers|history|experience|statistics|benchmarks)$/.test(
      wording.word(subject.from),
    );
    const proves = /^(?:show|prove|confirm|demonstrate|agree|reveal|found|find|say|said|recommend)/.test(
      wording.word(verb.from),
    );
    return proves
      ? [
          {
            start: subject.start,
            end: verb.end,
            confidence: weigh(
              0.92,
              [isPointedAt, -0.25],
              [isPlainWord, genre.technical || verb.form === 'past' ? -0.4 : -0.1],
            ),
          },
        ]
      : [];
  });
  const nameless = wording
    .all('attribution')
    .filter(
      ({ from, to }) =>
        wording.word(from) === 'according' && wording.has('authority', to, to + 3) && !wording.at('determiner', to),
    );
  return [
    ...appeal.flatMap((cue) => assertion('authority', cue, cue.confidence, { external: true })),
    ...[...nameless, ...wording.all('commonKnowledge')].flatMap((cue) =>
      assertion('authority', cue, weigh(0.82, [reading.inManual, -0.3])),
    ),
  ];
}
