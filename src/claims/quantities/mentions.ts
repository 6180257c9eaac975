import type { Cell, Document, Sentence } from '../../document/model.js';
import { rowLabelOf, withHeaderUnit } from './cells.js';
import { quantitiesIn } from './index.js';
import type { Quantity } from './model.js';
import { type Scope, scopesAround } from './scope.js';
import { aspectsOf, labelEnd, spellingsOf, termsOf, type Token, tokensOf } from './terms.js';
import { CONDITION, ILLUSTRATION, stem } from './vocabulary.js';
import { isPlural } from './words.js';

/** A quantity, with the thing and period that it belongs to. */
export interface Mention {
  quantity: Quantity;
  sentence: Sentence;
  /** The terms that name the thing: its label, noun, subject, row and column. */
  name: string[];
  /** What is counted. */
  noun: string | undefined;
  /** The other terms of its clause, and those among them that are proper names. */
  words: string[];
  properNames: string[];
  /** The words right before and right after it. */
  neighbours: [string, string];
  /** The name that opens its sentence, if it has no label: who has or does it. */
  actor: string[];
  /** Its label, or else the words before it: what two lines of one template have in common. */
  form: string;
  /** It has a label, or a row and a column. */
  isLabelled: boolean;
  /** What it is a rate of, also by its label: "Monthly cost". */
  rate: string | undefined;
  /** All the terms of its sentence. */
  context: string[];
  /** The keys of its dates, from the nearest place that has any. */
  periods: string[];
  /** Whether the period is stated beside it, not by a heading. */
  ownPeriod: boolean;
  tags: string[];
  aspects: string[];
  /** Those of the rest of its clause, and of its scopes. */
  farAspects: string[];
  scopes: Scope[];
  /** It is given as the thing's value outright: "Customers: 500", "our 500 customers", "revenue was $2M". */
  outright: boolean;
}

/** A sentence with more figures than this is a data dump. */
const MAX_FIGURES = 12;
const MAX_TERMS = 24;
const MAX_NAME = 3;
/** How many words before a figure an aspect such as "new" or "average" reaches. Those of time reach the whole clause. */
const REACH = 5;
const FAR_ASPECTS = new Set(['planned', 'former', 'later', 'best', 'worst']);
const RATE_WORDS = new Map(
  Object.entries({
    daily: 'day',
    weekly: 'week',
    monthly: 'month',
    quarterly: 'quarter',
    annual: 'year',
    yearly: 'year',
  }),
);
const WHOLE_COUNT =
  /\b(?:our|its|their|all|the|these|of|ha(?:ve|s|d)|serv(?:es?|ed|ing)|employ(?:s|ed|ing)?|operates?|(?:there|we) (?:are|were)|with|reached|totals?|(?:used|trusted) by)(?: (?:now|about|around|roughly|over|nearly|some|more than))? ~?$/i;
const COPULA =
  /(?:\b(?:is|are|was|were|of|at|to|reached|hit|totall?ed|totals|costs?|remains)|[:=])(?: (?:now|currently|about|around|roughly|approximately|just|only))? ~?$/i;
const PEOPLE_OF_A_FIRM = /\b(?:team|staff|employ\w*|company|headcount|workforce|we are)\b/i;
const known = new WeakMap<Document, Mention[]>();

/** The figures that a document states as its own, in reading order. */
export function mentionsIn(document: Document): Mention[] {
  let mentions = known.get(document);
  if (!mentions) known.set(document, (mentions = document.sentences.flatMap(mentionsOf)));
  return mentions;
}

function mentionsOf(sentence: Sentence): Mention[] {
  const quantities = quantitiesIn(sentence);
  const { block } = sentence;
  if (
    quantities.length === 0 ||
    quantities.length > MAX_FIGURES ||
    block.cell?.row === -1 ||
    ILLUSTRATION.test(sentence.prose)
  )
    return [];
  const scopes = scopesAround(block);
  if (scopes.some((scope) => scope.isExample && !scope.isTitle)) return [];
  const tokens = tokensOf(sentence);
  const places = tokens.flatMap(({ kind }, index) => (kind === 'figure' ? index : []));
  const labelLength = labelEnd(sentence);
  const label = tokens.filter(({ end }) => end <= labelLength);
  const headers = block.cell ? headerTokens(block.cell) : [];
  const context = termsOf(tokens).slice(0, 2 * MAX_TERMS);
  const sentenceDates = spellingsOf(tokens, 'date');

  return places.flatMap((place, index): Mention | [] => {
    const written = quantities[index];
    if (!written || CONDITION.test(sentence.prose.slice(0, written.start).split(/, |; /).at(-1) ?? '')) return [];
    const quantity = withHeaderUnit(written, block);
    const left = tokens.slice(clauseStart(tokens, places[index - 1], place), place).slice(-MAX_TERMS);
    const right = tokens.slice(place + 1, clauseEnd(tokens, place, places[index + 1])).slice(0, MAX_TERMS);
    const before = sentence.prose.slice(Math.max(0, quantity.start - 30), quantity.start);
    const lead = left.filter(({ start }) => start >= labelLength);
    const isValue =
      index === 0 &&
      (labelLength > 0 || headers.length > 0) &&
      termsOf(lead).length === 0 &&
      !lead.some(({ word }) => word === 'all');
    const near = nameBeside(quantity, quantity.start < labelLength ? left : lead, right);
    // A label names the figure that follows it at once; for the others it is only a topic.
    const titles = [...headers, ...label];
    const naming = isValue || termsOf(near).length === 0 ? [...titles, ...near] : near;
    const noun = nounOf(quantity, sentence, naming);
    const name = [
      ...new Set([...termsOf(naming).filter((term) => term !== 'person' || noun === term), ...(noun ? [noun] : [])]),
    ];
    const periods = [spellingsOf([...left, ...right], 'date'), sentenceDates, spellingsOf(headers, 'date')].find(
      (keys) => keys.length > 0,
    );
    const rest = [...titles, ...lead, ...right.filter(({ start }) => start >= quantity.phraseEnd)].filter(
      ({ term }) => !name.includes(term),
    );
    const close = [
      ...(naming === near ? [] : titles),
      ...lead.slice(0, 1),
      ...lead.slice(-REACH),
      ...right.slice(0, 3),
    ];
    return {
      quantity,
      sentence,
      noun,
      context,
      scopes,
      name: name.slice(0, MAX_TERMS),
      words: [...new Set(termsOf(rest))],
      properNames: termsOf(rest.filter(({ capital, start }) => capital && start > labelLength + 2)),
      neighbours: [
        lead.findLast(({ kind }) => kind !== 'break')?.term ?? '',
        right.find(({ start }) => quantity.kind === 'count' || start >= quantity.phraseEnd)?.term ?? '',
      ],
      actor: labelLength === 0 && lead[0]?.capital && lead[1]?.kind !== 'break' ? termsOf(lead.slice(0, 1)) : [],
      isLabelled: titles.length > 0,
      form: termsOf(titles.length > 0 ? titles : near).join(),
      rate: quantity.per ?? naming.map(({ word }) => RATE_WORDS.get(word)).find(Boolean),
      periods: periods ?? scopes.find((scope) => scope.periods.length > 0)?.periods ?? [],
      ownPeriod: periods !== undefined,
      tags: [...spellingsOf([...titles, ...left, ...right], 'tag'), ...conditionsOf(block.cell)],
      aspects: [...new Set([...aspectsOf(close), ...relationOf(before, quantity)])].sort(),
      farAspects: [
        ...aspectsOf([...titles, ...lead, ...right]).filter((aspect) => FAR_ASPECTS.has(aspect)),
        ...scopes.flatMap(({ aspects }) => aspects),
        ...(CONDITION.test(sentence.prose) ? ['planned'] : []),
      ],
      outright: isValue || (quantity.kind === 'count' ? WHOLE_COUNT : COPULA).test(before),
    };
  });
}

function headerTokens(cell: Cell): Token[] {
  return [rowLabelOf(cell), cell.table.header[cell.column]].flatMap((header) =>
    header?.blocks[0] ? tokensOf(header.blocks[0]).slice(0, MAX_TERMS) : [],
  );
}

/** The figures in a cell's row label and column header: "1,000 users". */
function conditionsOf(cell: Cell | undefined): string[] {
  const headers = cell ? [rowLabelOf(cell), cell.table.header[cell.column]] : [];
  return headers.flatMap((header) => {
    const first = header?.blocks[0] && quantitiesIn(header.blocks[0])[0];
    return first ? `${first.noun ?? first.unit} ${first.value}` : [];
  });
}

/** "Up from 500" is a former value, and "grew by 500" a change. */
function relationOf(before: string, { kind }: Quantity): string[] {
  if (
    /\b(?:from|vs\.?|versus|than|against|compared (?:to|with)) ~?$/i.test(before) &&
    !/(?:more|less|fewer) than $/.test(before)
  )
    return ['former'];
  return /\+$/.test(before) ||
    (kind !== 'percent' && /(?:ed|grew|rose|fell|up|down) by $/.test(before) && kind !== 'count')
    ? ['change']
    : [];
}

function clauseStart(tokens: readonly Token[], previous: number | undefined, place: number): number {
  if (previous === undefined) return 0;
  let hasTerm = false;
  for (let index = place - 1; index > previous; index -= 1) {
    const token = tokens[index];
    if (token?.kind === 'break' && (hasTerm || !/[(:]/.test(token.word))) return index + 1;
    hasTerm ||= token?.kind === 'term';
  }
  return previous + 1;
}

function clauseEnd(tokens: readonly Token[], place: number, next: number | undefined): number {
  if (next === undefined) return tokens.length;
  const stop = tokens.slice(place, next).findIndex(({ kind }) => kind === 'break');
  return stop < 0 ? next : place + stop;
}

/** The noun phrase that a figure stands in ("$2M seed round", "20% of revenue"), and the one before it ("gross margin was"). */
function nameBeside(quantity: Quantity, left: readonly Token[], right: readonly Token[]): Token[] {
  if (quantity.kind === 'count')
    return right.filter(({ end }) => end <= quantity.phraseEnd).slice(0, quantity.modifiers.length + 1);
  const after = right.filter(({ start }) => start >= quantity.phraseEnd);
  const following = leadingRun(
    /^(?:of|in|for)$/.test(after[0]?.word ?? '') ? after.slice(after[1]?.kind === 'filler' ? 2 : 1) : after,
  );
  if (following.length > 0 && following[0] === after[0]) return following;
  const reversed = left.filter(({ kind }) => kind !== 'date' && kind !== 'tag').reverse();
  const last = reversed.findIndex(
    ({ kind, word }, index) => kind === 'term' && !(index === 0 && /^costs?$/.test(word) && reversed.length > 1),
  );
  const run = last < 0 || last > REACH ? [] : leadingRun(reversed.slice(last));
  // In "the Pro plan takes 5%", the verb is no part of the name.
  return [
    ...(last === 0 && run.length > 1 && /(?:[^s]s|ed)$/.test(run[0]?.word ?? '')
      ? leadingRun(reversed.slice(1))
      : run
    ).reverse(),
    ...following,
  ];
}

function leadingRun(tokens: readonly Token[]): Token[] {
  const end = tokens.findIndex(
    ({ kind, word }) => kind !== 'term' || (/(?:[^p]ly|less)$|^based$/.test(word) && !RATE_WORDS.has(word)),
  );
  return tokens.slice(0, Math.min(MAX_NAME, end < 0 ? tokens.length : end));
}

function nounOf({ kind, noun }: Quantity, { prose }: Sentence, name: readonly Token[]): string | undefined {
  const isStaff =
    noun === 'person' ? PEOPLE_OF_A_FIRM.test(prose) : kind === 'number' && /\bteam (?:of|size:?|is) /i.test(prose);
  if (isStaff) return stem('employee');
  if (kind !== 'number') return noun && stem(noun);
  return name.findLast(({ kind, word, term }) => kind === 'term' && (isPlural(word) || term === stem('employee')))
    ?.term;
}
