import { type Quantity, quantitiesIn } from '../../claims/quantities/index.js';
import type { Sentence } from '../../document/model.js';
import type { Flag, Rule } from '../rule.js';
import { clash, spanning, writtenLike } from './clash.js';
import { seriesIn } from './figures/entries.js';
import { type WrongResult, wrongResultsIn } from './figures/named-results.js';
import { type Interval, meet, middle, minus, operand, over, plus, scaled, stated, times } from './figures/intervals.js';

type Operator = '+' | '-' | '*' | '/' | '=';

const MAX_FIGURES = 24;
/** A monthly sum above this is a cost or an income, not a subscription. */
const LARGEST_PRICE = 1000;
/** Working is often carried on with rounded intermediate results. */
const TOLERANCE = 0.015;
/** Words that may follow an operand, and then one operator. */
const GAP =
  /^(?:\/?[\p{L}' -]{0,30}?(?:\/\p{L}+){0,2})? ?(?<![\p{L}-])([+×*÷/=≈@]|[-–x](?= )|plus|minus|times|equals|divided by) ?~?$/u;
const OPERATORS: Record<string, Operator> = {
  '+': '+',
  plus: '+',
  '-': '-',
  '–': '-',
  minus: '-',
  '×': '*',
  x: '*',
  '*': '*',
  '@': '*',
  times: '*',
  '÷': '/',
  '/': '/',
  'divided by': '/',
  '=': '=',
  '≈': '=',
  equals: '=',
};
/** A change of period that the working leaves unsaid: months, weeks or days in a year, days in a month, hours in a day. */
const PERIOD_FACTORS = [12, 52, 365, 30, 24, 60, 3600, 4];

function operatorBetween(prose: string, left: Quantity, right: Quantity): Operator | undefined {
  // A note in brackets may follow an operand: "$4k (2025) + $6k".
  const gap = prose.slice(left.end, right.start).replace(/^ \([\w ]{1,25}\)/, '');
  if (/^ (?:of|[\p{L} ]{2,25} at) $/u.test(gap) && (left.unit === '%' ? gap === ' of ' : right.kind === 'money'))
    return '*';
  return OPERATORS[(gap.length < 50 && GAP.exec(gap)?.[1]) || ''];
}

function evaluate(values: readonly Interval[], operators: readonly Operator[]): Interval {
  let sum: Interval = [0, 0];
  let product = values[0] ?? sum;
  let add = plus;
  values.slice(1).forEach((value, index) => {
    const operator = operators[index];
    if (operator === '*' || operator === '/') product = (operator === '*' ? times : over)(product, value);
    else [sum, product, add] = [add(sum, product), value, operator === '+' ? plus : minus];
  });
  return add(sum, product);
}

/** In base units, and as written: "3 hours × $50" means 3, not 10,800 seconds. */
function readings(
  operands: readonly Quantity[],
  operators: readonly Operator[],
  result: Quantity,
  read: (quantity: Quantity) => Interval,
): Interval[] {
  const hasUnit = ({ kind }: Quantity): boolean => kind === 'duration' || kind === 'data' || kind === 'measure';
  const allPercent = operands.every(({ unit }) => unit === '%') && !operators.includes('*');
  const value = (quantity: Quantity, asWritten: boolean): Interval =>
    scaled(
      read(quantity),
      quantity.unit === '%' && !allPercent ? 0.01 : asWritten && hasUnit(quantity) ? 1 / quantity.scale : 1,
    );
  const toResult = result.unit === '%' && !allPercent && operands.at(-1)?.value !== 100 ? 100 : 1;
  const inBase = scaled(
    evaluate(
      operands.map((quantity) => value(quantity, false)),
      operators,
    ),
    toResult,
  );
  const written = scaled(
    evaluate(
      operands.map((quantity) => value(quantity, true)),
      operators,
    ),
    toResult * (hasUnit(result) ? result.scale : 1),
  );
  const mixed = evaluate(
    operands.map((quantity) => value(quantity, quantity.unit !== result.unit)),
    operators,
  );
  return hasUnit(result) && operands.some(({ unit }) => unit === result.unit)
    ? [mixed, written, inBase]
    : [written, inBase];
}

function judge(
  sentence: Sentence,
  operands: readonly Quantity[],
  operators: readonly Operator[],
  result: Quantity,
): Flag[] {
  const [first] = operands;
  const adds = operators.every((operator) => operator === '+' || operator === '-');
  if (!first || (adds && operands.some(({ unit }) => unit !== result.unit && unit !== ''))) return [];
  if (result.kind === 'money' && !operands.some(({ unit }) => unit === result.unit)) return [];
  // An operator before the first figure or after the result means that part of the working is in words or brackets.
  if (
    /[+×*÷/)] ?$/.test(sentence.prose.slice(Math.max(0, first.start - 2), first.start)) ||
    /^ ?[+×*÷]|^ [/x] /.test(sentence.prose.slice(result.phraseEnd, result.phraseEnd + 3))
  )
    return [];
  const possible = readings(operands, operators, result, operand);
  const changesPeriod =
    result.per !== undefined && !operands.every(({ per }) => per === undefined || per === result.per);
  const factors = [
    1,
    ...(changesPeriod || (result.per && !operands.some(({ per }) => per))
      ? PERIOD_FACTORS.flatMap((factor) => [factor, 1 / factor])
      : []),
  ];
  const tolerance = adds ? undefined : result.kind === 'data' ? 0.08 : TOLERANCE;
  if (possible.some((reading) => factors.some((factor) => meet(scaled(reading, factor), stated(result), tolerance))))
    return [];
  const exact = readings(operands, operators, result, ({ value, high }) => [value, high])[0] ?? [NaN, NaN];
  const ratio = middle(exact) / result.high;
  if (!(ratio > 0.09 && ratio < 11)) return [];
  const right = writtenLike(result, ...exact);
  const working = sentence.text.slice(first.start, operands.at(-1)?.phraseEnd);
  return [
    clash({
      passage: sentence,
      confidence: ratio > 0.4 && ratio < 2.5 ? 0.9 : 0.75,
      value: result.text,
      message: `${working} comes to ${right}, not ${result.text}.`,
      suggestion: `Make the result ${right}, or correct the working.`,
      detail: `its own working, which gives ${right}`,
    }),
  ];
}

function check(sentence: Sentence): Flag[] {
  const quantities = quantitiesIn(sentence);
  if (quantities.length < 3 || quantities.length > MAX_FIGURES || !/[=≈]|equals/.test(sentence.prose)) return [];
  const links = quantities
    .slice(1)
    .map((right, index) => operatorBetween(sentence.prose, quantities[index] ?? right, right));
  return links.flatMap((link, index) => {
    const start = links.slice(0, index).findLastIndex((other) => other === undefined || other === '=') + 1;
    const result = quantities[index + 1];
    const goesOn = links[index + 1] !== undefined && links[index + 1] !== '=';
    if (link !== '=' || start === index || !result || goesOn) return [];
    return judge(
      sentence,
      quantities.slice(start, index + 1),
      links.slice(start, index).flatMap((other) => other ?? []),
      result,
    );
  });
}

/** The result comes first, and its working in brackets: "$350 (7 × $50)". */
function checkBracketed(sentence: Sentence): Flag[] {
  const { prose } = sentence;
  const quantities = quantitiesIn(sentence);
  if (quantities.length < 3 || quantities.length > MAX_FIGURES) return [];
  return quantities.flatMap((result, index) => {
    const [a, b, more] = quantities.slice(index + 1, index + 4);
    if (!a || !b || operatorBetween(prose, a, b) !== '*' || result.kind === 'percent') return [];
    const close = prose.indexOf(')', b.end);
    const isWorking =
      /^(?: \S{1,12})? \($/.test(prose.slice(result.phraseEnd, a.start)) &&
      close >= 0 &&
      close - b.phraseEnd < 10 &&
      (more?.start ?? Infinity) > close;
    const isSize = [a, b].every(({ kind }) => kind === 'number') && result.kind !== 'number' && result.kind !== 'count';
    return isWorking && !isSize
      ? judge(sentence, [a, b], ['*'], result).filter(({ confidence }) => confidence > 0.8)
      : [];
  });
}

function periodOf({ prose }: Sentence, { per, end, start }: Quantity): string | undefined {
  const name =
    /^ (?:in )?([MA])RR\b/.exec(prose.slice(end, end + 8)) ??
    /\b([MA])RR(?::| of| is) ~?$/.exec(prose.slice(Math.max(0, start - 9), start));
  return name ? (name[1] === 'M' ? 'month' : 'year') : per;
}

/** A monthly figure that is restated by the year: "$5k MRR ($60k ARR)". A yearly price may be discounted, but never dearer. */
function checkYearly(sentence: Sentence): Flag[] {
  const quantities = quantitiesIn(sentence);
  return quantities.length > MAX_FIGURES
    ? []
    : quantities.flatMap((first, index) => {
        const second = quantities[index + 1];
        if (!second || first.kind !== 'money' || second.unit !== first.unit) return [];
        const [month, year] = ['month', 'year'].map((period) =>
          [first, second].find((one) => periodOf(sentence, one) === period),
        );
        const isRestated =
          /^(?: (?:in )?[MA]RR)?(?: \(|,? or |,? (?:for )?a total of |,? totall?ing | [=≈→] |, | \/ )(?:about |roughly |~|[MA]RR:? )?$/.test(
            sentence.prose.slice(first.phraseEnd, second.start),
          );
        if (!month || !year || !isRestated || /[+×*x@] ?$/.test(sentence.prose.slice(0, first.start))) return [];
        const [low, high] = scaled(stated(month), 12);
        const mayBeDiscounted = month.per !== undefined && month.value < LARGEST_PRICE;
        const ratio = year.high / high;
        if (meet([mayBeDiscounted ? 0 : low, high], stated(year), TOLERANCE) || ratio < 0.4 || ratio > 2.5) return [];
        const right = writtenLike(year, month.value * 12, month.high * 12);
        return clash({
          passage: sentence,
          confidence: 0.85,
          value: year.text,
          message: `${month.text} a month comes to ${right} a year, not ${year.text}.`,
          suggestion: `Make the yearly figure ${right}, or correct the monthly one.`,
          detail: `12 times ${month.text}, which is ${right}`,
        });
      });
}

function toFlag({ result, operands: [first = result, last = first], working, value }: WrongResult): Flag {
  const right = writtenLike(result.quantity, value);
  return clash({
    passage: result.sentence,
    confidence: 0.85,
    value: result.quantity.text,
    message: `This says ${result.quantity.text}, but ${working} comes to ${right}.`,
    suggestion: `Make it ${right}, or correct the figures that it comes from.`,
    detail: `${working}, which is ${right}`,
    other: { range: spanning(first.sentence, last.sentence), message: `This gives ${right}.` },
  });
}

export const wrongArithmetic: Rule = {
  code: 'E-VP56',
  rule: 'wrong-arithmetic',
  point: 5,
  summary: 'A written calculation does not give its stated result.',
  why: 'Working that is shown looks checked, so its result is trusted all the more.',
  mend: 'Correct the result, or the figure in the working that is wrong.',
  evidence: 'the calculation',
  examples: [
    'We closed the year at $40k MRR ($600k ARR).',
    'Income: 40 desks × $250/month = $12,000/month',
    'Cost: €1,200 + €450 travel = €1,850',
    'The fee is 15% of $2,000 = $350.',
  ],
  nearMisses: [
    'The plan is $10/month or $96/year.',
    'Income: 40 desks × $250/month = $10,000/month',
    'Income: 40 desks × $250/month = $120,000/year',
    'Labour: 3 hours × $50 + $20 = $170',
    'Each gets $100 / 3 = $33.33.',
  ],
  check: ({ document }) => [
    ...document.sentences.flatMap((sentence) => [
      ...check(sentence),
      ...checkBracketed(sentence),
      ...checkYearly(sentence),
    ]),
    ...seriesIn(document).flatMap(wrongResultsIn).map(toFlag),
  ],
};
