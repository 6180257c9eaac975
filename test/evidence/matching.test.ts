import { describe, expect, it } from 'vitest';
import { createMatcher } from '../../src/evidence/matcher.js';
import { context, parse } from '../support/core.js';

const matcherOf = (files: Record<string, string>) =>
  createMatcher(
    Object.entries(files).map(([path, text]) => ({ path, text })),
    context,
  );
const verdictOf = (source: string, claim: string, path = 'source.md') =>
  matcherOf({ [path]: source }).judge(claim).verdict;

const FACTS = [
  ['Revenue', 'Q3 2026', '$4.2M', 'Revenue was $4.2M in Q3 2026.'],
  ['Revenue', 'Q2 2026', '$3.8M', 'In Q2 2026, revenue came to $3.8M.'],
  ['Operating costs', 'Q3 2026', '$2.9M', 'Operating costs were $2.9M in Q3 2026.'],
  ['Churn', 'Q3 2026', '3.1%', 'Churn stood at 3.1% in Q3 2026.'],
  ['Enterprise churn', 'Q3 2026', '1.4%', 'Enterprise churn was 1.4% in Q3 2026.'],
  ['Customers', 'Q3 2026', '1,240', 'We had 1,240 customers in Q3 2026.'],
  ['Headcount', 'Q3 2026', '85', 'Headcount was 85 in Q3 2026.'],
  ['Median latency', 'Q3 2026', '120 ms', 'Median latency was 120 ms in Q3 2026.'],
  ['Revenue growth', 'Q3 2026', '10.5%', 'Revenue grew 10.5% in Q3 2026.'],
];
const rows = (format: (fact: string[]) => string) => FACTS.map(format).join('\n');
const entry = ([name, period, value]: string[]) => ({
  claim: `${period} ${name}`,
  value,
  source: 'Ledger',
  date: '2026-10-05',
  verified: true,
});
const SOURCES = {
  'report.md': `# Report\n\n${FACTS.map((fact) => fact[3]).join(' ')}\n`,
  'notes.txt': rows(([name, period, value]) => `${name} (${period}): ${value}`),
  'sections.md': rows(([name, period, value]) => `## ${period}\n\n- ${name}: ${value}\n`),
  'table.md': `| Metric | Q2 2026 | Q3 2026 |\n|-|-|-|\n${rows(([name, period, value]) => (period === 'Q2 2026' ? `| ${name} | ${value} | |` : `| ${name} | | ${value} |`))}`,
  'long.csv': `metric,period,value\n${rows(([name, period, value]) => `${name},${period},"${value}"`)}`,
  'wide.csv':
    'year,quarter,revenue_usd,Operating costs ($M),churn_pct,Enterprise churn (%),customers,headcount,median_latency_ms,revenue growth %\n' +
    '2026,Q2,3800000,,,,,,,\n2026,Q3,4200000,2.9,3.1,1.4,1240,85,120,10.5\n',
  'records.jsonl': rows(([metric, period, value]) => JSON.stringify({ metric, period, value })),
  'chunks.jsonl': rows((fact) => JSON.stringify({ id: 1, text: fact[3] })),
  'list.json': JSON.stringify(FACTS.map(entry), null, 2),
  'sentences.json': JSON.stringify(FACTS.map((fact) => ({ ...entry(fact), claim: fact[3] }))),
  'truth.cgd.md': `---\nclarity-gate-version: 2.1\n---\n\n## Verified Claims\n\n| Claim | Value | Source | Verified |\n|-|-|-|-|\n${rows(([name, period, value]) => `| ${name} in ${period} | ${value} | Ledger | 2026-10-05 |`)}\n\n<!-- CLARITY_GATE_END -->\n`,
};

const BORNE_OUT = [
  'Revenue was $4.2M in Q3 2026.',
  'Our Q3 2026 revenue reached $4.2 million.',
  'Sales totalled $4,200,000 in the third quarter of 2026.',
  'Q2 2026 revenue: $3.8M',
  'Revenue was about $4M in Q3 2026.',
  'Revenue exceeded $4M in Q3 2026.',
  'Quarterly revenue hit $4.2M in Q3 2026 [source: ledger.csv:2].',
  'Revenue was $3.8M in Q2 2026 and $4.2M in Q3 2026.',
  'In Q3 2026, revenue was $4.2M and operating expenses were $2.9M.',
  'Revenue rose 10.5% in Q3 2026.',
  'Revenue grew 10.5% to $4.2M in Q3 2026.',
  'The churn rate was 3.1 percent in Q3 2026.',
  'Churn among enterprises was 1.4% in Q3 2026.',
  'We serve 1,240 customers.',
  'The company has 85 employees.',
  'We employ 85 people.',
  'Median latency is 0.12 seconds.',
];
const CONTRADICTED = [
  'Revenue was $5.1M in Q3 2026.',
  'Revenue was $4.2B in Q3 2026.',
  'Revenue was $4.2M in Q2 2026.',
  'Revenue was over $6M in Q3 2026.',
  'Revenue was not $4.2M in Q3 2026.',
  'Revenue fell 10.5% in Q3 2026.',
  'Operating costs were $4.2M in Q3 2026.',
  'Churn was 1.4% in Q3 2026.',
  'We had 1,420 customers in Q3 2026.',
  'Median latency was 120 seconds in Q3 2026.',
];
const NEITHER = [
  'Revenue was €4.2M in Q3 2026.',
  'Revenue was $4.2M in Q3 2025.',
  'Revenue was $4.2M in 2026.',
  'Revenue was $4.2M in Q4 2026.',
  'Revenue was $4.2M per month in Q3 2026.',
  'Revenue is $3.8M.',
  'Profit was $4.2M in Q3 2026.',
  'Net revenue was $4.2M in Q3 2026.',
  'Revenue in Europe was $4.2M in Q3 2026.',
  "Globex's revenue was $4.2M in Q3 2026.",
  'Revenue grew by $4.2M in Q3 2026.',
  'Revenue will be $4.2M in Q3 2026.',
  'Our revenue target for Q3 2026 is $5M.',
  'Revenue was a record $4.2M in Q3 2026.',
  'Churn rose 3.1% in Q3 2026.',
  'Conversion was 3.1% in Q3 2026.',
  'We lost 1,240 customers in Q3 2026.',
  'We had 1,240 partners in Q3 2026.',
  'We had 85 offices in Q3 2026.',
  'Latency was 120 ms in Q3 2026.',
  'Peak latency was 120 ms in Q3 2026.',
];

describe.each(Object.entries(SOURCES))('business figures against %s', (path, text) => {
  const matcher = matcherOf({ [path]: text });
  const misjudged = (claims: string[], ...verdicts: string[]) =>
    claims.map((claim) => [claim, matcher.judge(claim).verdict]).filter(([, verdict]) => !verdicts.includes(verdict));

  it('supports what the record says', () => expect(misjudged(BORNE_OUT, 'supported')).toEqual([]));
  it('contradicts another value for the same thing', () => expect(misjudged(CONTRADICTED, 'contradicted')).toEqual([]));
  it('does neither for another thing', () => expect(misjudged(NEITHER, 'partial', 'unverified')).toEqual([]));
});

describe('prose', () => {
  it.each([
    ['Acme had 240 employees at the end of 2025.', 'Acme employed 240 people in 2025.'],
    ["Acme's revenue was $4.2M in 2025, according to the audited accounts.", 'Revenue was $4.2M in 2025.'],
    ['Revenue rose to $4.2M in Q3, up 12% from $3.75M in Q2.', 'Revenue was $4.2M in Q3.'],
    ['Revenue rose to $4.2M in Q3, up 12% from $3.75M in Q2.', 'Revenue grew 12% in Q3.'],
    ['Revenue was $4.2M in Q3, up 12% year over year.', 'Q3 revenue increased by 12% year on year.'],
    ['Our survey of 400 clinics found that 61% still use fax.', '61% of clinics still use fax.'],
    ['The Pro plan is priced at $49 per month.', 'The Pro plan costs $49/mo.'],
    ['Annual recurring revenue reached $12M.', 'ARR is $12M.'],
    ['The API handled 9,000 requests per second.', 'The API handles 9,000 requests a second.'],
    ['Uptime was 99.95% in November 2026.', 'We achieved 99.95% uptime in November 2026.'],
    ['Customer churn fell to 2.1% in 2025.', 'Customer churn was 2.1% in 2025.'],
    ['Acme was founded on 4 May 2019. It is based in Leeds.', 'Acme was founded in 2019.'],
    ['Acme was founded on 4 May 2019. It is based in Leeds.', 'Acme is based in Leeds.'],
    ['Globex was acquired by Acme.', 'Acme bought Globex.'],
    ['The service does not store card numbers.', "The service doesn't store card numbers."],
    ['The platform is SOC 2 certified.', 'Our platform has SOC 2 certification.'],
    ['Revenue is expected to reach $9M in 2027.', 'Revenue will reach $9M in 2027.'],
  ])('%s bears out: %s', (source, claim) => expect(verdictOf(source, claim)).toBe('supported'));

  it.each([
    ['Revenue was $4M and costs were $3M.', 'Revenue was $3M.'],
    ['Revenue and costs were $4M and $3M respectively.', 'Revenue was $3M.'],
    ['Revenue rose from $3M to $4M.', 'Revenue is $3M.'],
    ['Revenue rose from $3M to $4M.', 'Revenue rose from $4M to $3M.'],
    ['Revenue was $4M, compared with $3M a year earlier.', 'Revenue was $3M.'],
    ['Berlin revenue was $4M and Paris revenue was $5M.', 'Berlin revenue was $5M.'],
    ['Enterprise churn was 2% and overall churn was 5%.', 'Enterprise churn was 5%.'],
    ['Churn was 3% among small accounts.', 'Churn was 3%.'],
    ['Revenue was $4M, excluding refunds.', 'Revenue was $4M.'],
    ['Revenue was $4.2M.', 'Revenue was $4.23M.'],
    ['The API handled 9,000 requests per second in the load test.', 'The API handles 9,000 requests a second.'],
    ['Revenue was over $4M.', 'Revenue was $4M.'],
    ['Globex has 500 customers.', 'We have 500 customers.'],
    ['Globex has 500 customers. Acme is its rival.', 'Acme has 500 customers.'],
    ['We expect revenue of $9M in 2027.', 'Revenue was $9M in 2027.'],
    ['## Targets\n\nRevenue: $9M', 'Revenue is $9M.'],
    ['Was revenue $9M?', 'Revenue was $9M.'],
    ['It is false that revenue was $9M.', 'Revenue was $9M.'],
    ['Revenue was ~~$9M~~ $7M.', 'Revenue was $9M.'],
    ['Revenue was $9M *(source needed)*.', 'Revenue was $9M.'],
    ['Revenue was $9M *(estimated)*.', 'Revenue was $9M.'],
    ['The plan costs $49 a year.', 'The plan costs $49 a month.'],
    ['The margin rose 3 percentage points.', 'The margin rose 3%.'],
    ['40% of customers did not renew.', '40% of customers renewed.'],
    ['40% of customers churned.', '40% of customers renewed.'],
    ['Acme bought Globex.', 'Globex bought Acme.'],
    ['Search is faster than browsing.', 'Browsing is faster than search.'],
    ['The platform is ISO 9001 certified.', 'The platform is ISO 27001 certified.'],
    ['Acme opened an office in Berlin. Globex opened an office in Paris.', 'Acme opened an office in Paris.'],
    ['Acme holds a SOC 2 certification for its hosted platform.', "Acme's mobile app holds a SOC 2 certification."],
    [
      'Acme plans to start selling the heat pump to builders in northern Germany and Austria.',
      'Acme sells the heat pump to builders in northern Germany and Austria.',
    ],
    [
      '# Acme opens a second warehouse in Leeds\n\nThe weather was fine.',
      'Acme never opened a second warehouse in Leeds.',
    ],
  ])('%s does not bear out: %s', (source, claim) => expect(verdictOf(source, claim)).not.toBe('supported'));

  describe('a long sentence', () => {
    const claim =
      'The Leeds warehouse shipped 9,400 frozen orders to independent grocers across Scotland during the strike in March 2026.';
    const source = `${claim}\n\nThe Bristol depot returned 7,100 chilled pallets to national chains across Wales after the flood in April 2025.`;
    const changes =
      'Leeds>Bristol warehouse>depot shipped>returned shipped>never_shipped 9,400>7,100 frozen>chilled orders>pallets independent>national grocers>chains Scotland>Wales strike>flood March>April 2026>2025 during>after';

    it('is borne out with a few other words', () => {
      expect(
        verdictOf(
          source,
          'In March 2026 the Leeds warehouse shipped 9,400 frozen orders to independent Scotland grocers.',
        ),
      ).toBe('supported');
    });
    it.each(changes.split(' '))('is not with %s', (change) => {
      const [from, to] = change.split('>');
      expect(verdictOf(source, claim.replace(from, to.replace('_', ' ')))).not.toBe('supported');
    });
  });

  it.each([
    ['We have 1,240 customers.', 'We have 1,500 customers.', 'We have 1,240 customers.'],
    [
      'Revenue was $4,200,000 in 2025, according to the audit.',
      'In 2025 revenue hit $5 million.',
      'In 2025 revenue hit $4.2 million.',
    ],
    ['Acme was founded in 2019.', 'Acme was founded in 2016.', 'Acme was founded in 2019.'],
    [
      'The service does not store card numbers.',
      'The service stores card numbers.',
      'The service does not store card numbers.',
    ],
    ['Support tickets fell in March.', 'Support tickets rose in March.', 'Support tickets fell in March.'],
  ])('%s corrects: %s', (source, claim, correction) => {
    expect(matcherOf({ 'a.md': source }).judge(claim)).toMatchObject({ verdict: 'contradicted', correction });
  });

  it.each([
    ['We lost 12 customers.', 'We have 500 customers.'],
    ['Revenue was $1M in Europe.', 'Revenue was $4M.'],
    ['Revenue was $4M in 2024.', 'Revenue was $6M.'],
    ['Revenue was $4.2M.', 'Revenue will reach $9M.'],
    ['## Europe\n\nRevenue was $1M.\n\n## Asia\n\nRevenue was $2M.', 'Revenue was $3M.'],
    ['The board met in March.', 'The board met in May.'],
    ['We have 1,204 customers.', 'We have 1,200 customers.'],
    ['The service does not store card numbers in logs.', 'The service stores card numbers.'],
  ])('%s does not contradict: %s', (source, claim) => expect(verdictOf(source, claim)).not.toBe('contradicted'));
});

describe('a claim in its document', () => {
  const matcher = matcherOf({ 'regions.csv': 'Region,Manager,Revenue (EUR k)\nEurope,Okafor,900\nAsia,Lind,400\n' });
  const judge = (text: string) => {
    const document = parse(text);
    return matcher.judge({ sentence: document.sentences.at(-1), document, path: 'plan.md' });
  };

  it('takes its subject from its heading', () => {
    expect(judge('## Asia\n\nRevenue was €400k.').verdict).toBe('supported');
    expect(judge('## Europe\n\nRevenue was €400k.').verdict).toBe('contradicted');
  });

  it('takes it from the row and column of a cell', () => {
    expect(judge('| Region | Revenue |\n|-|-|\n| Asia | €500k |')).toMatchObject({
      verdict: 'contradicted',
      correction: '€400k',
      passages: [{ line: 3 }],
    });
  });
});

describe('sources', () => {
  it('reads none of what a CGD excludes, records or has pending', () => {
    const cgd = `---
clarity-gate-version: 2.1
hitl-claims:
  - { id: claim-a, text: "Churn is 3%.", source: Ledger, location: root/1, round: B }
---
Churn is 3%. Headcount is 85.

<!-- CG-EXCLUSION:BEGIN id=old -->
Revenue is $4M.
<!-- CG-EXCLUSION:END id=old -->

## HITL Verification Record

- Margin is 40%.

<!-- CLARITY_GATE_END -->
`;
    const claims = ['Headcount is 85.', 'Churn is 3%.', 'Revenue is $4M.', 'Margin is 40%.'];
    expect(claims.map((claim) => verdictOf(cgd, claim, 'a.cgd.md'))).toEqual([
      'supported',
      'unverified',
      'unverified',
      'unverified',
    ]);
  });

  it('can ask one named source', () => {
    const matcher = matcherOf({ 'a.md': 'Churn is 3%.', 'b.md': 'Headcount is 85.' });
    expect(['a.md', 'b.md'].map((source) => matcher.judge('Churn is 3%.', { source }).verdict)).toEqual([
      'supported',
      'unverified',
    ]);
  });

  it('gives the line of a list entry, counts its named sources, and knows when it is stale', () => {
    const judge = (date: string) =>
      matcherOf({
        'a.json': JSON.stringify(
          [
            { claim: 'Margin', value: '9%' },
            ...['Audit', 'CRM'].map((source) => ({ claim: 'Churn', value: '3%', source, date })),
          ],
          null,
          1,
        ),
      }).judge('Churn is 3%.');
    expect(judge('2025-12-21')).toMatchObject({ sources: 2, stale: false, passages: [{ line: 6 }, { line: 12 }] });
    expect(judge('2025-12-20').stale).toBe(true);
  });

  it.each([
    'sep=;\r\nMetric;Value\r\nMargin;3,5 %\r\nRevenue;1.234,50 €\r\n',
    'Key figures,\n,\nMetric,Value\nMargin,3.5%\n\nRevenue,"€1,234.50"\n',
    'Metric,Value\nRevenue (EUR),1.2345E+03\n',
    'Metric,Value\nRevenue (EUR),１２３４．５\n',
    'Margin\t3.5%\nRevenue\t€1 234.50\n',
  ])('reads the spreadsheet %j', (csv) => {
    expect(verdictOf(csv, 'Revenue was €1,234.50.', 'a.csv')).toBe('supported');
  });

  it.each([
    ['a.csv', 'Metric;Value\nRevenue;1.234\n', /a.csv:2: .*decimals/],
    ['a.csv', 'Metric,Value\nRevenue,1,234\n', /a.csv:2: .*more cells/],
    ['a.csv', 'Metric,Value,Date\nRevenue,5,01/02/2026\n', /a.csv:2: .*YYYY-MM-DD/],
    ['a.json', '[\n{"claim": 4}]', /a.json:2: .*"claim" must be string/],
    ['a.json', '{"schemaVersion": 2, "evidence": []}', /Upgrade/],
  ])('refuses %s with %j', (path, text, message) => {
    expect(() => {
      try {
        matcherOf({ [path]: text });
      } catch (error) {
        throw new Error(error.describe());
      }
    }).toThrow(message);
  });
});
