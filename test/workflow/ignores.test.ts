import { expect, it } from 'vitest';
import { verifyDocument } from '../../src/workflow/verify.js';
import { context } from '../support/core.js';

const CLAIM = 'Revenue will reach $50M by 2031.';
const OTHER = 'Churn will halve by 2030.';
const ignore = (form = '', rest = ' unmarked-projection: a slogan') => `<!-- clarity-gate-ignore${form}${rest} -->`;

function check(text: string, settings = {}, path = 'a.md') {
  const { findings, silenced } = verifyDocument(
    { path, text },
    { ...context, settings: { ...context.settings, ...settings } },
  );
  return { found: findings.map(({ code, line }) => `${code}:${line}`), silenced: silenced.map(({ line }) => line) };
}

it.each([
  ['the next paragraph', `${ignore()}\n${CLAIM}\n\n${OTHER}`, ['E-VP21:4'], [2]],
  ['the paragraph that it ends', `${CLAIM} ${ignore()}\n\n${OTHER}`, ['E-VP21:3'], [1]],
  ['the next list', `${ignore()}\n\n- ${CLAIM}\n- ${OTHER}`, [], [3, 4]],
  ['the next bullet', `- Hello\n${ignore()}\n- ${CLAIM}\n- ${OTHER}`, ['E-VP21:4'], [3]],
  ['a range', `${ignore('-start')}\n\n${CLAIM}\n\n${ignore('-end', '')}\n\n${OTHER}`, ['E-VP21:7'], [3]],
  ['the file', `${CLAIM}\n\n${ignore('-file', ' W-VP21: all slogans')}`, [], [1]],
  ['the next paragraph, in MDX', `{/* clarity-gate-ignore E-VP21: a slogan */}\n\n${CLAIM}`, [], [3]],
])('silences %s', (_, text, found, silenced) => expect(check(text)).toEqual({ found, silenced }));

it.each([
  ['no reason', ignore('', ' E-VP21')],
  ['no rule', ignore('', ': because')],
  ['an unknown rule', ignore('', ' projections: because')],
  ['a format code', ignore('', ' E-VP21, W-HS01: because')],
  ['no end', ignore('-start')],
])('reports a comment with %s, which silences nothing', (_, comment) => {
  expect(check(`${comment}\n\n${CLAIM}`)).toEqual({ found: ['W-IG02:1', 'E-VP21:3'], silenced: [] });
});

it('reports an unused comment, and takes one in code for text', () => {
  expect(check(`${ignore()}\n\nHello.`).found).toEqual(['W-IG01:1']);
  expect(check(`\`${ignore()}\`\n\n${CLAIM}`).found).toEqual(['E-VP21:3']);
});

it('follows the levels, the confidence line and the allow list', () => {
  expect(check(CLAIM, { rules: { 'unmarked-projection': 'warning' } }).found).toEqual(['W-VP21:1']);
  expect(check(OTHER, { rules: { 'E-VP21': 'off' } }).found).toEqual([]);
  expect(check(CLAIM, { minConfidence: 1 }).found).toEqual(['W-VP21:1']);
  expect(check(CLAIM, { allow: ['reach $50m'] }).found).toEqual([]);
});

it.each([
  'Der Umsatz wird bis 2031 auf 50 Millionen Euro steigen.\n\nWir sind die Besten in der Stadt.',
  "Le chiffre d'affaires atteindra 50 M€ en 2031, et nous serons les premiers.",
  'Los ingresos llegarán a 50 millones en 2031 para la empresa.',
  'Выручка достигнет 50 млн долларов к 2031 году.',
  '到2031年，收入将达到5000万美元。',
])('gives one notice for %j', (text) => expect(check(text).found).toEqual(['W-RD03:1']));

it('takes English with foreign names for English', () => {
  expect(check('# Café plan\n\nMet José de la Cruz in São Paulo.\n\n- Crème brûlée\n- Price list').found).toEqual([]);
});
