import { describe, expect, it } from 'vitest';
import { rulesBrokenBy } from './support.js';

const table = (...rows: string[]) =>
  [rows[0], rows[0].replace(/[^|]+/g, '---'), ...rows.slice(1)].map((row) => `|${row}|`).join('\n');

/** Each text has a slot with the right figure and a wrong one: `{right|wrong}`. */
const CASES: Record<string, string[]> = {
  'count-mismatch': [
    '## The {Two|Three} Hazards\n\nThe yard is old.\n\n- **Ice:** in winter\n- **Dust:** in summer',

    'We use {two|three} Cornish clays, each dug locally and sieved:\n\n- Ball clay\n- Kaolin',
    '## Shortlist (top {2|3})\n\n1. Leeds\n2. Hull',
    '**"We have {two|three} income streams:"**\n\n1. Rent\n2. Fees',
    '- {5|7} regional dialects: Scouse, Geordie, Brummie, Mancunian, Cockney',
    'We met {two|three} problems:\n\n1. Frost\n2. Mud and rain',

    'There are {three|four} reasons:\n\n- Rent\n- Space\n- Light',
    'We offer {3|5} plans:\n\n- Solo\n- Duo\n- Crew',
    'We keep photographs for {two|three} purposes:\n\n- Teaching\n- Publicity',
    'The audit found {three|two} urgent safety and privacy issues:\n\n1. Locks\n2. Logs\n3. Keys',
    'The nine vendors fall into {two|three} groups:\n\n- Local\n- National',
    'We run {three|four} kitchens, each led by its own chef:\n\n- Leeds\n- Hull\n- York',
    'We weighed {two|three} options. They are:\n\n- Rent\n- Buy',
    '## {Three|Four} Working Looms\n\n- Dobby\n- Jacquard\n- Rapier',
    '## {Two|Three} Field Trials\n\n### 1. Barley\n\nIt grew.\n\n### 2. Oats\n\nIt lodged.',
    '## Depots ({3|4})\n\n- Leeds\n- Hull\n- York',
    'We follow a {three|four}-step process:\n\n1. Soak\n2. Dry\n3. Press',
    'We have {50|60} staff: 30 in Leeds and 20 in Hull.',
    'We hold {two|three} drills each month:\n\n- Fire\n- Flood',
    'We use a {two|three}-tier backup plan:\n\n1. Disk\n2. Tape',
    'It has {three|four} fields: `id`, `name` and `age`.',
    `Each oven was judged on {two|three} dimensions.\n\n${table('Dimension|Gas|Coal|Wood|Oil', 'Heat|Fair|Good|Good|Fair', 'Smoke|Low|High|High|Low')}`,
    'It comes in {three|four} sizes: small, medium and large.',
    'We moved for {two|three} reasons. First, the rent rose. Second, the roof leaked.',
    `We run {three|four} depots:\n\n${table('Depot|Manager', 'Leeds|Ana', 'Hull|Bo', 'York|Cy')}`,
    'The work has {two|three} phases.\n\n## Phase 1\n\nDig.\n\n## Phase 2\n\nBuild.',
  ],
  'total-mismatch': [
    'We are requesting $9,000.\n\n## Budget\n\n- Timber: $5,000\n- Glass: {$3,000|$4,500}\n- Paint: $1,000',
    'Total requested: 900 KSM\n\n## Milestone 1\n\nBudget: {400|500} KSM\n\n## Milestone 2\n\nBudget: 500 KSM',
    table('Need|Weight|Kiln', 'Heat|5|4 (20)', 'Cost|3|2 (6)', 'Size|2|5 (10)', 'Total|10|{36|46}'),
    'Time: {30|40} minutes\n\n- Soak: 10 minutes\n- Boil: 15 minutes\n- Rest: 5 minutes',

    table('Item|Cost', 'Venue|$4,000', 'Food|$2,500', 'Total|{$6,500|$7,500}'),
    table('Team|People', 'Sales|12', 'Support|8', 'Legal|2', '**Total**|{22|25}'),
    '- Rent: $900\n- Power: $150\n- Water: variable\n- Total: {$1,050|$1,250}',
    'The budget is {$100k|$120k}:\n\n- Design: $30k\n- Build: $50k\n- Launch: $20k',
    '- Total tests: {38|44}\n- Passed tests: 28\n- Failed tests: 10',
    'We met {15|18} participants (10 guests, 5 hosts).',
    'We hold {415|465} files (113 letters + 302 maps).',
    'We spent $7,000 on print and $3,000 on radio, for a total of {$10,000|$12,000}.',
    'Design cost $5,000. Printing added $4,000, bringing the total cost to {$9,000|$11,000}.',
    table('Year|Shop|Online|Total', '2024|$40k|$10k|$50k', '2025|$45k|$20k|{$65k|$75k}'),
  ],
  'shares-not-whole': [
    'Of those asked, {60|70}% cycle, 30% walk and 10% declined to say.',
    'The till sends 90% to the grower and keeps {10|20}% for the market hall.',

    'We bill {30|40}% upfront and 70% on delivery.',
    '- Repairs ({50|60}% of revenue)\n- Hire (30% of revenue)\n- Parts (20% of revenue)',

    'Use of funds:\n\n- Engineering: {40|50}%\n- Sales: 35%\n- Legal: 25%',
    '## Seed round\n\n- Product ({40|50}%): the app\n- Growth (35%): adverts\n- Operations (25%): legal',
    '{70|80}% goes to the maker, 20% to the shop and 10% to the courier.',
    'The traffic split is {50|60}% mobile, 35% desktop and 15% tablet.',
    table('Sale|House|Maker', 'Prints|10%|90%', 'Books|15%|85%', 'Courses|5%|{95|85}%'),
  ],
  'ratio-mismatch': [
    '**Timber** - $5,000 (50%)\n\n- Oak\n\n**Glass** - {$3,000|$3,900} (30%)\n\n- Panes\n\n**Paint** - $2,000 (20%)',

    'Heating now costs $300 instead of $500, for a saving of {40|55}%.',
    '- Revenue: $800k\n- Costs: $600k\n- Profit: $200k\n- Margin: {25|35}%',

    '45 of 60 shops ({75|85}%) reordered.',
    'We asked 200 drivers. 150 ({75|60}%) agreed.',
    'Revenue grew {50|80}% from $2M to $3M.',
    'Revenue grew from $2M to $3M, an increase of {50|25}%.',
    'Members rose from 200 in 2020 to 900 in 2025 ({350|450}% in five years).',
    'The licence is {70|55}% cheaper ($300 vs $1,000).',
    'Parsing is {5|8}x faster (20 ms vs 100 ms).',
    'We bill 32 hours ({80|70}% of 40 hours).',
    'There were 927 partial ({54|64}%) and 779 complete replies (46%).',
    '## The chain\n\n- 2,000 stores\n\n## The pilot\n\n- 400 stores ({20|30}% of the chain)',
    'The trade is worth $40 billion. Even 1% of this market is {$400 million|$4 billion}.',
    table('Use|Share|Amount', 'Wages|50%|{$500k|$400k}', 'Rent|30%|$300k', 'Stock|15%|$150k', 'Fees|5%|$50k'),
    '- 800 signups\n- 15% conversion = {120|160} buyers',
    table('Shop|Visits|Sales|Conversion', 'Leeds|200|20|10%', 'Hull|400|100|25%', 'York|500|200|{40|30}%'),
  ],
  'wrong-arithmetic': [
    'Spent: $4k (spring) + $6k (autumn) = {$10k|$12k}',
    'They give {$2,000|$3,000} per month, for a total of $24,000 per year.',

    '40 desks × $250 = {$10,000|$12,000}',
    'Rent is $2,000/month ({$24,000|$30,000}/year).',
    '- Revenue: $500k\n- Costs: $350k\n- Profit: {$150k|$190k}',
    'The hall costs {$350|$450} (7 days × $50).',
    '- MRR: $20k\n- ARR: {$240k|$300k}',
  ],
  'conflicting-dates': [
    `## Phase 1 (weeks 1-2)\n\nDig.\n\n## Phase 2 (weeks 3-4)\n\nBuild.\n\n## Phase 3 (weeks 5-6)\n\nPaint.\n\n## Summary\n\n${table('Phase|When', 'Phase 1|Weeks 1-2', 'Phase 2|Weeks 3-4', 'Phase 3|Weeks {5-6|7-8}')}`,
    'The company was founded in 2016.\n\nWe were founded in {2016|2018} by two bakers.',
  ],
  'impossible-date': [
    '---\ndate: {Thu|Mon}, 08 Apr 2021 14:00:00 UTC\n---\n\nThe pond is full.',
    '- Monday 4 May: dig\n- Wednesday 6 May: pour\n- {Tuesday|Thursday} 12 May: cure',
  ],
  'past-tense-future-date': [
    '---\ndate: 2021-01-21\n---\n\nIn late {2020|2021}, we repainted the barn.',
    '---\ndate: 2018-09-11\n---\n\nThe dairy was founded in April {2015|2019}.',
  ],
  'dates-out-of-order': [
    '- Phase 1: dig (months 4-6)\n- Phase 2: build (months {7-9|1-3})',
    '## Phase 1 (months 7-{12|4})\n\nDig.',
    '## Growth (Q4 2027-Q1 {2028|2027})\n\nWe hire.',
    'It covers those born between 1 January 1965, and 31 December {1965|1964}.',
    '---\ncreated: 2026-03-02\napproved: 2026-{04|02}-06\n---\n\nThe rule stands.',
    'Date: 2026-04-11\n\nUpdate, July {2026|2025}: the pond has since been dredged.',
    'Last updated: November 2026\n\nTarget launch: Q1 {2027|2026}',

    '## 1.1.0 ({2026|2025}-05-04)\n\nAdds export.\n\n## 1.0.0 (2026-02-10)\n\nFirst release.',
    table('Version|Date', 'v1.0|2025-03-01', 'v2.0|{2025|2024}-09-01'),
    '- Phase 1: March 2027\n- Phase 2: {June|January} 2027',
    'The trial ran from June 2025 to February {2026|2025}.',
    'Entries opened on 15 December 2024 and closed on 18 January {2025|2024}.',
    'The mill was founded in 1902. It was later sold in {1931|1901}.',
    '## History\n\n- In early 2017, we opened.\n- In late 2018, we moved.\n- In mid {2019|2015}, we merged.\n- In 2021, we split.',
    'Created: 2026-09-14\n\nLast updated: 2026-{10|08}-02',
    '## Roadmap\n\n2027: Pilot\n\n2028: Expansion\n\n{2029|2025}: Export',
    '- Start: 3 May 2027\n- End: 1 {June|April} 2027',
  ],
};

const fill = (text: string, side: 1 | 2) => text.replace(/\{([^|}]+)\|([^}]+)\}/, `$${side}`);

describe.each(Object.entries(CASES))('%s', (rule, texts) => {
  it.each(texts)('%j', (text) => {
    expect(rulesBrokenBy(fill(text, 1))).toEqual([]);
    expect(rulesBrokenBy(fill(text, 2))).toContain(rule);
  });
});

it.each([
  'Set up two-factor sign-in:\n\n- Open the app\n- Scan the code\n- Save the key',
  '## Session 4 Changes\n\n- Locks\n- Logs\n- Keys',
  'Pick 3 metrics. For each:\n\n- Name it\n- Define it\n- Chart it\n- Review it',
  '- 6 exercises (adding, sorting, rounding, halving)',
  '- Team: $79/month (5 users)\n  - Sharing\n  - Audit log\n  - Backups',
  'For the top 5 products:\n\n- Film them\n- Post them\n- Count views\n- Repeat',
  'We run 19 agents.\n\n## More\n\nAnd 11 more agents are on call.',
  'We support 12 formats:\n\n- Images\n- Audio\n- Text',
  '- Revenue: $500k\n- Costs: $350k\n- Tax: $30k\n- Profit: $120k',
  '- List price: $100\n- 20% off = $80',
  '- Schools: $15M (60% of revenue)\n- Clubs: $8M (32% of revenue)\n- Other: $2M (8% of revenue)',
  'Siblings get 15% off ($2,975 / $3,400).',
  table('|Monthly|Annual', 'Sales|$100|$1,200', 'Costs|$40|$480', 'Margin|60%|60%'),
  table('|2024|2025|2026', 'Sales|$300|$700|$900', 'Costs|$350|$420|$510', 'Profit|($50)|$280|$390'),
  'The shop opened in 2021. It stands on the site of a mill from 1902.',
])('leaves alone %j', (text) => {
  expect(rulesBrokenBy(text)).toEqual([]);
});

it.each([
  ['There are 5 grades (Low/Fair/Good/Fine).', '5 grades', '4 grades', 'count-mismatch'],
  ['It has 6 rooms (Hall, Study, Kitchen, Pantry, Attic).', '6 rooms', '5 rooms', 'count-mismatch'],
  [
    'We see three likely causes:\n\n**1. Damp:**\nThe wall is wet.\n\n**2. Frost:**\nThe pipe split.',
    'three',
    'two',
    'count-mismatch',
  ],
  [
    '| Part | Cost per order |\n|---|---|\n| Box | $0.40 |\n| Stamp | $1.10 |\n| Total | $1.90 |',
    '$1.90',
    '$1.50',
    'total-mismatch',
  ],
  ['---\ncreated: 2026-06-31\n---\n\n# Seeds', '06-31', '06-30', 'impossible-date'],
])('%j is sound once %j is %j', (text, wrong, right, rule) => {
  expect(rulesBrokenBy(text)).toEqual([rule]);
  expect(rulesBrokenBy(text.replace(wrong, () => right))).toEqual([]);
});
