import type { Document } from '../../document/model.js';
import type { Flag, Rule } from '../rule.js';
import { clash, formatNumber, spanning } from './clash.js';
import { type Derivation, holds, workedOut } from './figures/derivations.js';
import { seriesIn } from './figures/entries.js';
import { ratiosImpliedIn } from './figures/implied-ratios.js';
import { ratiosInRun, ratiosInSeries, ratiosInTable } from './figures/listed-ratios.js';
import { ratiosStatedIn } from './figures/stated-ratios.js';

const SIGNS: Record<string, string> = { '%': '%', pp: ' points' };

function toFlag(derivation: Derivation): Flag {
  const { result, relation, a, b, years, confidence } = derivation;
  const value = workedOut(derivation);
  const right = formatNumber(value, value < 0.1 ? 4 : value < 1 ? 2 : 1) + (SIGNS[result.quantity.unit] ?? 'x');
  const joiner = relation === 'change' ? 'to' : result.quantity.unit === '%' ? 'of' : 'over';
  const working = `${a.quantity.text} ${joiner} ${b.quantity.text}`;
  const isOfSum = b.quantity.text.startsWith('the ');
  return clash({
    passage: result.sentence,
    confidence,
    value: result.quantity.text,
    message: `This says ${result.quantity.text}, but ${working} is ${right}${years ? ' a year' : ''}.`,
    suggestion: `Make it ${right}, or correct the figures that it comes from.`,
    detail: `${working}, which is ${right}`,
    other: {
      range: isOfSum
        ? a.sentence.range
        : a.sentence === result.sentence
          ? b.sentence.range
          : spanning(a.sentence, b.sentence),
      message: `These figures give ${right}.`,
    },
  });
}

function derivationsIn(document: Document): Derivation[] {
  return [
    ...document.sentences.flatMap(ratiosStatedIn),
    ...document.sentences.flatMap(ratiosImpliedIn),
    ...document.sentences.flatMap(ratiosInRun),
    ...seriesIn(document).flatMap(ratiosInSeries),
    ...document.tables.flatMap(ratiosInTable),
  ];
}

export const wrongRatio: Rule = {
  code: 'E-VP55',
  rule: 'ratio-mismatch',
  point: 5,
  summary: 'A percentage or multiple is not what its own figures give.',
  why: 'The ratio is the part that gets quoted, without the figures that would expose it.',
  mend: 'Work it out again, and correct the ratio or its figures.',
  evidence: 'the calculation',
  examples: [
    'In the pilot, 45 of 60 shops (85%) reordered.',
    'Orders rose from 200 to 300, a 75% increase.',
    'Sales were $6.0M, up 35% from $5.0M.',
    '- LTV: $900\n- CAC: $300\n- LTV/CAC: 5x',
    '| Job | Before | After | Speedup |\n|---|---|---|---|\n| Import | 80 s | 20 s | 4x |\n| Export | 90 s | 30 s | 3x |\n| Search | 60 s | 30 s | 6x |',
  ],
  nearMisses: [
    'In the pilot, 45 of 61 shops (74%) reordered.',
    'Orders rose from 200 to 300, a 50% increase.',
    'Churn fell from 8% to 6%, a 25% reduction.',
    'Orders rose from 200 to 300, and prices rose by 4%.',
  ],
  check: ({ document }) =>
    derivationsIn(document)
      .filter((derivation) => !holds(derivation))
      .map(toFlag),
};
