import { expect, it } from 'vitest';
import { listClaims, verify, type Connector } from '../../src/index.js';

const today = '2026-12-21';
const evidence = [
  { path: 'ledger.csv', text: 'metric,period,value\nRevenue,Q3 2026,$4.2M\n' },
  { path: 'chunk-17', text: 'Churn stood at 3.1% in Q3 2026.' },
];
const ANSWER = 'Revenue was $5M in Q3 2026. Churn was 3.1% in Q3 2026.';
const findings = async (text, options) =>
  (await verify(text, { today, ...options })).findings.filter(({ code }) => code.includes('EV'));

it('holds a text against sources in memory', async () => {
  expect(await findings(ANSWER, { evidence })).toMatchObject([
    { code: 'E-EV10', suggestion: 'Write: Revenue was $4.2M in Q3 2026.', related: [{ path: 'ledger.csv', line: 2 }] },
  ]);
  expect(
    (await listClaims(ANSWER, { today, evidence, all: true })).claims.map((claim) => claim.evidence),
  ).toMatchObject([{ verdict: 'contradicted' }, { verdict: 'supported', passages: [{ path: 'chunk-17', line: 1 }] }]);
});

it('takes a number of sources, and levels for the evidence rules', async () => {
  const settings = { rules: { 'E-EV10': 'off', 'too-few-sources': 'error' } };
  expect(await findings(ANSWER, { evidence, minSources: 2, settings })).toMatchObject([
    { rule: 'too-few-sources', severity: 'error' },
  ]);
});

it('asks a connector only what it can check', async () => {
  const asked = [];
  const stock: Connector = {
    name: 'stock',
    canCheck: (claim) => claim.includes('in stock'),
    async check(claim) {
      asked.push(claim);
      return { verdict: 'contradicted', origin: 'stock', passages: [{ path: 'stock', line: 1, text: '12 pumps' }] };
    },
  };
  expect(await findings('We have 40 pumps in stock. Call us.', { connectors: [stock] })).toMatchObject([
    { code: 'E-EV10', message: 'stock:1 says "12 pumps"' },
  ]);
  expect(asked).toEqual(['We have 40 pumps in stock.']);
});

it.each([
  [{ evidence: ['ledger.csv'] }, '{ path, text }'],
  [{ evidence: [{ text: 'Churn is 3%.' }] }, '{ path, text }'],
  [{ evidence, minSources: 0 }, 'whole number'],
  [{ evidence: [{ path: 'a.json', text: '[' }] }, 'not valid JSON'],
])('refuses %j', (options, message) => expect(verify(ANSWER, options)).rejects.toThrow(message));
