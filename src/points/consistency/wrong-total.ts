import type { Quantity } from '../../claims/quantities/index.js';
import { EXPLANATION } from '../../claims/quantities/vocabulary.js';
import type { Block, Document, Sentence, Table } from '../../document/model.js';
import type { Flag, Rule } from '../rule.js';
import { clash, spanning, writtenLike } from './clash.js';
import {
  type Entry,
  type Figure,
  figuresOf,
  figuresOfCell,
  isTotalLabel,
  mainFigures,
  type Series,
  seriesIn,
} from './figures/entries.js';
import { type FarTotal, farTotalsIn } from './figures/far-totals.js';
import { type Interval, meet, operand, plus, scaled, stated } from './figures/intervals.js';
import { sumInParagraph, sumInSentence } from './figures/run-in-sums.js';

const NOTHING = /^\W*(?:free|n\/?a|none|included|incl\.?|nil|variable|varies|tbd)?\W*$/i;
const NOT_ADDITIVE =
  /\b(?:avg|average|mean|median|rate|ratio|margin|per|unit|each|growth|change|score|p\d\d|max|min|cumulative|roi|arpu|yoy|unique)\b/i;
/** The parts of a monthly sum, or of the cost of one order, add up. */
const ADDITIVE_RATE = /\bper (?:month|year)|\bcost per (?!unit|item)/i;
const WHOLE =
  /\b(?:total\w*|budget|break(?:s|ing)? ?down|broken down|allocat\w+|request\w*|rais(?:e|ing)|use of|split|consist\w*|compris\w+|made up|as follows|funding|round|ask|costs|expenses)\b/i;
const TIME_NEEDED = /^\W*(?:total |estimated )*(?:time|duration|effort):/i;
const PARTIAL = /\b(?:includ\w+|such as|e\.g|top|largest|biggest|main|key|notable|of which|among|highlights?)\b/i;
const DEDUCTION = /\b(?:less|minus|discount|credit|refund|rebate|savings?|deduct\w*|offset)\b/i;
const MONTHS_IN = new Map([
  ['month', 1],
  ['quarter', 3],
  ['year', 12],
]);
const MAX_SUBTOTALS = 50;

/** The one figure of each entry that is in the total's unit; nothing if an entry cannot be read. */
function partsOf(entries: readonly Entry[], total: Quantity, strict: boolean): Quantity[] | undefined {
  const parts: Quantity[] = [];
  for (const entry of entries) {
    const own = mainFigures(entry)
      .map(({ quantity }) => quantity)
      .filter(({ unit }) => unit === total.unit);
    const [part] = own;
    if (own.length > 1 || part?.bound === 'max' || /\bfree ?[–-] ?\S*\d/i.test(entry.text)) return undefined;
    if (part) parts.push(part);
    else if (
      !NOTHING.test(entry.text.replace(/^[^:]*:/, '')) &&
      (strict || entry.figures.length > 0) &&
      !/\bfree\b/i.test(entry.text)
    )
      return undefined;
  }
  const rates = new Set([total, ...parts].flatMap(({ per }) => (per === undefined || MONTHS_IN.has(per) ? [] : per)));
  return parts.length >= 2 && (rates.size === 0 || parts.every(({ per }) => per === total.per)) ? parts : undefined;
}

function sumOf(parts: readonly Quantity[], total: Quantity, read: (part: Quantity) => Interval): Interval {
  const factor = ({ per = '' }: Quantity): number =>
    (MONTHS_IN.get(total.per ?? '') ?? NaN) / (MONTHS_IN.get(per) ?? NaN) || 1;
  return parts.reduce<Interval>((sum, part) => plus(sum, scaled(read(part), factor(part))), [0, 0]);
}

const exactSum = (parts: readonly Quantity[], total: Quantity): Interval =>
  sumOf(parts, total, ({ value, high }) => [value, high]);

function addsUp(parts: readonly Quantity[], total: Quantity): boolean {
  const [sum, whole] = [sumOf(parts, total, operand), stated(total)];
  if (total.value === total.high || parts.every(({ value, high }) => value === high)) return meet(sum, whole);
  // Ranges add end to end, and authors round the result freely.
  const [low, high] = exactSum(parts, total);
  const near = (a: number, b: number): boolean =>
    Math.abs(a - b) <= Math.max(total.step / 2, Math.abs(b) * (total.rough || total.kind === 'duration' ? 0.2 : 0.08));
  return (
    (near(low, total.value) && (near(high, total.high) || total.bound === 'min')) ||
    (total.rough && low <= total.value && total.high <= high)
  );
}

function report(
  { quantity, sentence }: Figure,
  parts: readonly Quantity[],
  entries: readonly Pick<Entry, 'range'>[],
  confidence: number,
): Flag[] {
  const [first, last] = [entries[0], entries.at(-1)];
  if (!first || !last || EXPLANATION.test(sentence.prose)) return [];
  const sum = writtenLike(quantity, ...exactSum(parts, quantity));
  return [
    clash({
      passage: sentence,
      confidence,
      value: quantity.text,
      message: `The total is given as ${quantity.text}, but its ${parts.length} parts add up to ${sum}.`,
      suggestion: `Make the total ${sum}, or correct the part that is wrong or missing.`,
      detail: `the sum of its parts, ${sum}`,
      other: { range: spanning(first, last), message: `These add up to ${sum}.` },
    }),
  ];
}

/** "Discount: $50" is taken off. */
function deducted(entry: Entry): Entry {
  const negate = ({ quantity, sentence }: Figure): Figure => ({
    sentence,
    quantity: { ...quantity, value: -Math.abs(quantity.high), high: -Math.abs(quantity.value) },
  });
  return DEDUCTION.test(entry.label) ? { ...entry, figures: entry.figures.map(negate) } : entry;
}

/** In a decision matrix, "4 (20)" is a score and then its weighted value. */
function weighted(entry: Entry): Entry {
  return /^\d+ \(\d+\)$/.test(entry.text) ? { ...entry, figures: entry.figures.slice(-1) } : entry;
}

/** Entries that each give a share beside their amount, or whose labels end in the same word. */
function areOfOneThing(entries: readonly Entry[]): boolean {
  const endings = new Set(
    entries.map(({ label, figures }) => figures[0]?.quantity.noun ?? /\w+(?=\W*$)/.exec(label)?.[0].toLowerCase()),
  );
  return endings.size === 1 || entries.every(({ text }) => /%\)/.test(text));
}

const ratioOf = (parts: readonly Quantity[], total: Quantity): number => exactSum(parts, total)[1] / total.high;

/** Entries labelled "Total", against those before them, or after them if the total comes first. */
function checkTotals({ entries, header }: Series): Flag[] {
  const places = entries.flatMap(({ label }, index) => (isTotalLabel(label) ? index : []));
  if (places.length > MAX_SUBTOTALS || NOT_ADDITIVE.test(header?.text.replace(ADDITIVE_RATE, '') ?? '')) return [];
  return places.flatMap((place, position) => {
    const entry = entries[place];
    const [total] = entry ? mainFigures(entry) : [];
    if (!entry || !total || total.quantity.kind === 'multiple' || /average|avg/i.test(entry.label)) return [];
    const previous = places[position - 1] ?? -1;
    const group = place === 0 ? entries.slice(1, places[1]) : entries.slice(previous + 1, place);
    const parts = partsOf(group.map(weighted), total.quantity, !header);
    if (!parts) return [];
    const above = entries.slice(0, place);
    const readings = [
      group,
      above.filter(({ label }) => !isTotalLabel(label)),
      above.filter(({ label }) => isTotalLabel(label)),
      above.slice(Math.max(0, previous)),
      group.filter(({ bold }) => bold),
      group.filter(({ bold }) => !bold),
      group.filter(({ label }) => !/optional/i.test(label)),
      above.filter(({ label }, index) => isTotalLabel(label) || index > previous),
      entries.slice(place + 1, places[position + 1]),
    ].flatMap((some) => [partsOf(some, total.quantity, false) ?? []]);
    readings.push(partsOf(group.map(deducted), total.quantity, false) ?? []);
    if ([parts, ...readings].some((some) => some.length > 0 && addsUp(some, total.quantity))) return [];
    // A row may be the subtotal of the rows before it without saying so, or a little more than that.
    if (
      total.quantity.high < exactSum(parts, total.quantity)[1] &&
      parts.length < MAX_SUBTOTALS &&
      parts.some((_, from) => from > 1 && from < parts.length - 1 && addsUp(parts.slice(from), total.quantity))
    )
      return [];
    // A total among the values is an average; a bare "Total" at the foot is surely a sum.
    const isSure = /^\W*(?:grand |sub-?)?total\W*$/i.test(entry.label) && place > 0;
    const largest = parts.reduce((most, { high }) => Math.max(most, high), 0);
    const ratio = ratioOf(parts, total.quantity);
    const nouns = new Set(parts.map(({ noun }) => noun));
    // "Total tests: 38" over "Passed: 28" and "Failed: 10", and not over figures of other things.
    const isSplit = ratio > 0.75 && ratio < 1.3 && areOfOneThing(group);
    if (total.quantity.high <= largest && (total.quantity.kind === 'percent' || !isSure || ratio > 1.6)) return [];
    if (
      !(ratio > (isSure ? 0.3 : 0.6) && ratio < 1.8) ||
      (!isSure && total.quantity.unit === '' && (nouns.size > 1 || (place === 0 && !isSplit)))
    )
      return [];
    return report(total, parts, group, isSure ? 0.95 : 0.8);
  });
}

/** A figure in the lead-in, the heading or a closing "Total" line, against the entries. */
function checkWhole({ entries, header, leads, after }: Series): Flag[] {
  if (entries.some(({ label }) => isTotalLabel(label)) || NOT_ADDITIVE.test(header?.text ?? '')) return [];
  const closing = after?.sentences[0] && isTotalLabel(after.prose) ? [after.sentences[0]] : [];
  const openings = leads.flatMap((lead: Block) => lead.sentences.slice(-1));
  for (const sentence of [...closing, ...openings]) {
    const isNamedWhole = WHOLE.test(sentence.prose) || TIME_NEEDED.test(sentence.prose);
    const wholes = mainFigures({ figures: figuresOf([sentence]) }).filter(
      ({ quantity }) =>
        quantity.kind === 'money' ||
        (quantity.kind === 'duration' && TIME_NEEDED.test(sentence.prose)) ||
        ((isNamedWhole || (!header && areOfOneThing(entries))) && quantity.unit === '' && quantity.value > 30),
    );
    const [whole] = wholes;
    if (!whole) continue;
    // A column may hold other units in other rows.
    const own = header
      ? entries.filter((entry) => mainFigures(entry)[0]?.quantity.unit === whole.quantity.unit)
      : entries;
    const parts = partsOf(own, whole.quantity, true);
    if (!parts || wholes.some(({ quantity }) => addsUp(parts, quantity)) || wholes.length > 1) return [];
    const ratio = ratioOf(parts, whole.quantity);
    const mayBePartial = PARTIAL.test(sentence.prose) || (sentence !== openings[0] && sentence !== closing[0]);
    const isNear = isNamedWhole
      ? ratio > (mayBePartial ? 1 : 0.65) && ratio < 1.5
      : parts.length > 2 && ratio > (mayBePartial ? 1 : 0.8) && ratio < 1.3;
    const areParts =
      parts.every(({ high }) => high < whole.quantity.high) &&
      !entries.some(({ label }) => DEDUCTION.test(label) || /\b(?:profit|net|margin)\b/i.test(label));
    return isNear && areParts ? report(whole, parts, own, isNamedWhole ? 0.85 : 0.7) : [];
  }
  return [];
}

/** A last column headed "Total", against the cells to its left. */
function checkTotalColumn({ header, rows }: Table): Flag[] {
  const column = header.length - 1;
  if (column < 3 || !/^total\b/i.test(header[column]?.text ?? '')) return [];
  if (header.some(({ text }) => /\b(?:qty|quantity|price|rate|units?|hours|each|per|months|count)\b/i.test(text)))
    return [];
  const sums = rows.flatMap((row) => {
    const [total] = figuresOfCell(row[column]);
    const entries = row
      .slice(1, column)
      .flatMap((cell) =>
        cell.blocks[0] ? { label: '', text: cell.text, figures: figuresOfCell(cell), range: cell.blocks[0].range } : [],
      );
    const parts = total && total.quantity.kind !== 'percent' && partsOf(entries, total.quantity, false);
    return parts ? { total, parts, entries } : [];
  });
  const wrong = sums.filter(({ total, parts }) => !addsUp(parts, total.quantity));
  const isSure = /^total\W*$/i.test(header[column]?.text ?? '') || sums.length > 2 * wrong.length;
  return isSure && wrong.length <= Math.max(1, sums.length / 3)
    ? wrong.flatMap(({ total, parts, entries }) => report(total, parts, entries, 0.9))
    : [];
}

/** A budget's lines, against the sum that is asked for in another section. */
function checkFarTotal({ parts, sums, wholes }: FarTotal): Flag[] {
  const amounts = parts.map(({ quantity }) => quantity);
  const [whole] = wholes;
  if (!whole || wholes.some(({ quantity }) => quantity.value !== whole.quantity.value)) return [];
  const ratio = ratioOf(amounts, whole.quantity);
  const isNear = ratio > 0.75 && ratio < 1.35 && amounts.every(({ high }) => high < whole.quantity.high);
  if (!isNear || sums.some(({ quantity }) => addsUp(amounts, quantity))) return [];
  return report(
    whole,
    amounts,
    parts.map(({ sentence }) => sentence),
    0.72,
  );
}

function checkSentence(sentence: Sentence): Flag[] {
  const sum = sumInSentence(sentence) ?? sumInParagraph(sentence);
  if (!sum) return [];
  const parts = sum.parts.map(({ quantity }) => quantity);
  const ratio = ratioOf(parts, sum.total.quantity);
  return addsUp(parts, sum.total.quantity) || ratio < 0.65 || ratio > 1.5
    ? []
    : report(
        sum.total,
        parts,
        sum.parts.map((part) => part.sentence),
        0.82,
      );
}

function check(document: Document): Flag[] {
  const series = seriesIn(document).filter(({ after }) => !EXPLANATION.test(after?.prose ?? ''));
  return [
    ...series.flatMap(checkTotals),
    ...series.flatMap(checkWhole),
    ...farTotalsIn(document, series).flatMap(checkFarTotal),
    ...document.tables.flatMap(checkTotalColumn),
    ...document.sentences.flatMap(checkSentence),
  ];
}

export const wrongTotal: Rule = {
  code: 'E-VP53',
  rule: 'total-mismatch',
  point: 5,
  summary: 'A total is not the sum of its rows or items, even allowing for rounding.',
  why: 'The total and its parts are quoted separately, and one of them is wrong.',
  mend: 'Correct the total or the part, or say what else the total holds.',
  evidence: 'the sum',
  examples: [
    'The campaign costs $12,000: $7,000 for print and $3,000 for radio.',
    '| Item | Cost |\n|---|---|\n| Venue | $4,000 |\n| Food | $2,500 |\n| Total | $7,500 |',
    '- Hosting: $200/month\n- Email: $50/month\n- Total: $300/month',
    'The budget is $90k:\n\n- Design: $30k\n- Build: $50k\n- Launch: $25k',
    '| Region | H1 | H2 | Total |\n|---|---|---|---|\n| North | 12 | 15 | 27 |\n| South | 10 | 11 | 24 |',
  ],
  nearMisses: [
    '| Item | Cost |\n|---|---|\n| Venue | $1.24M |\n| Food | $2.33M |\n| Total | $3.6M |',
    '| Shop | Margin |\n|---|---|\n| Leeds | 20% |\n| Hull | 30% |\n| Total | 26% |',
    '- Seats: $500\n- Support: $100\n- Discount: $50\n- Total: $550',
    'The budget is $90k, including:\n\n- Design: $30k\n- Build: $40k',
    '- Hosting: $100/month\n- Domain: $120/year\n- Total: $110/month',
  ],
  check: ({ document }) => check(document),
};
