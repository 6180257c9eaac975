import type { Cell, Document, Sentence } from '../../document/model.js';
import { rowLabelOf, withHeaderUnit } from './cells.js';
import { quantitiesIn } from './index.js';
import type { Quantity } from './model.js';
import { clauseEnd, clauseStart, nameBeside, nounOf, RATE_WORDS, REACH, tickerOf } from './naming.js';
import { type Scope, scopesAround } from './scope.js';
import { aspectsOf, labelEnd, spellingsOf, termsOf, type Token, tokensOf } from './terms.js';
import { CONDITION, ILLUSTRATION, stem } from './vocabulary.js';
import { FUNCTION_WORDS, NARROWING_WORDS } from './words.js';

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
  /** The stems of the next few words before it, the nearest first. */
  before: string[];
  /** The terms before it, and those of a phrase after it such as "in Leeds". */
  narrowing: string[];
  /** The stems of the few words on either side that are no mere grammar. */
  nearby: string[];
  /** The name that opens its sentence, if it has no label: who has or does it. */
  actor: string[];
  /** Its label, or else the words before it: what two lines of one template have in common. */
  form: string;
  /** It has a label, or a row and a column. */
  isLabelled: boolean;
  /** What it is a rate of, also by its label: "Monthly cost". */
  rate: string | undefined;
  /** All the terms of its name, sentence, row and column. */
  terms: string[];
  /** The keys of its dates, from the nearest place that has any. */
  periods: string[];
  /** Whether the period is stated beside it, not by a heading. */
  ownPeriod: boolean;
  tags: string[];
  aspects: string[];
  /** Those of the rest of its clause, and of its scopes. */
  farAspects: string[];
  scopes: Scope[];
  /** It stands in a clause with "if" or "when". */
  isSupposed: boolean;
  /** It is given as the thing's value outright: "Customers: 500", "our 500 customers", "revenue was $2M". */
  outright: boolean;
}

/** A sentence with more figures than this is a data dump. */
const MAX_FIGURES = 12;
const MAX_TERMS = 24;
const NEARBY = 5;
const FAR_ASPECTS = new Set(['planned', 'former', 'later', 'best', 'worst']);
const WHOLE_COUNT =
  /\b(?:our|its|their|all|the|these|of|ha(?:ve|s|d)|serv(?:es?|ed|ing)|employ(?:s|ed|ing)?|operates?|(?:there|we) (?:are|were)|with|reached|totals?|(?:used|trusted) by)(?: (?:now|about|around|roughly|over|nearly|some|more than))? ~?$/i;
const COPULA =
  /(?:\b(?:is|are|was|were|of|at|to|reached|hit|totall?ed|totals|costs?|remains|lasts)|[:=])(?: (?:now|currently|about|around|roughly|approximately|just|only))? ~?$/i;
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
    isRowName(sentence) ||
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
    if (!written) return [];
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
    const noun =
      (quantity.kind === 'number' ? tickerOf(quantity, sentence) : undefined) ?? nounOf(quantity, sentence, naming);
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
    const preceding = left.filter(isWord).slice(-NEARBY).reverse();
    const following = right
      .filter((token) => isWord(token) && (quantity.kind === 'count' || token.start >= quantity.phraseEnd))
      .slice(0, NEARBY);
    const beyond = right.filter(({ start }) => start >= quantity.phraseEnd);
    return {
      quantity,
      sentence,
      noun,
      terms: [
        ...new Set([...name, ...termsOf(headers), ...context, ...spellingsOf([...headers, ...tokens], 'tag')]),
      ].slice(0, 2 * MAX_TERMS),
      scopes,
      name: name.slice(0, MAX_TERMS),
      words: [...new Set(termsOf(rest))],
      properNames: termsOf(rest.filter(({ capital, start }) => capital && start > labelLength + 2)),
      before: spellings(preceding),
      narrowing: termsOf([...titles, ...lead, ...(NARROWING_WORDS.has(beyond[0]?.word ?? '') ? beyond : [])]),
      nearby: [...new Set(spellings([...preceding, ...following].filter(({ word }) => !FUNCTION_WORDS.has(word))))],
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
      isSupposed: CONDITION.test(sentence.prose.slice(0, written.start).split(/, |; /).at(-1) ?? ''),
      outright:
        isValue || (quantity.kind === 'count' || /^\d+-[a-z]/.test(quantity.text) ? WHOLE_COUNT : COPULA).test(before),
    };
  });
}

const isWord = ({ kind }: Token): boolean => kind === 'term' || kind === 'filler';
const spellings = (words: readonly Token[]): string[] => words.map(({ term, word }) => term || stem(word));

/** A bare number in a table's first column names its row. */
const isRowName = ({ block: { cell }, prose }: Sentence): boolean => cell?.column === 0 && /^\d{1,3}\.?$/.test(prose);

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
    const family = first && (first.noun ?? (first.unit || stem(cell?.table.header[0]?.text.toLowerCase() ?? '')));
    return first ? `${family} ${first.value}` : [];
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
