import { describe, expect, test } from 'vitest';
import { pointsIn } from './support.js';

/** For each kind of wording: its point, what is flagged, and what looks like it and is left alone. */
const KINDS: [kind: string, point: number, claims: string[], nearMisses: string[]][] = [
  [
    'a bullet that compares, among selling points',
    1,
    ['## Advantages\n\n- Much quieter motor', '## Benefits\n\n- Fewer delays'],
    ['## Roadmap\n\n- Quieter motor', '## Goals\n\n- Fewer delays'],
  ],
  [
    'a line under a heading on unit economics',
    3,
    ['## Payback period\n\n- Basic tier: 4 months', '## Acquisition cost\n\n- Pro tier: $200'],
    ['## Pricing\n\n- Pro tier: $200', '## 200 RPS: the first run\n\nIt held.', 'Uptime: 99.9% target'],
  ],
  [
    'a gap in the market',
    9,
    [
      '## Market\n\nNo major platform serves allotment societies.',
      '## Competition\n\nZero competitors in ferry booking',
      '## Market\n\nNone offers a Welsh version.',
      '- Direct competitors: none',
      'Our glaze gives us a two-year head start.',
    ],
    ['## Market\n\nWe have no dedicated tool for this yet.', '## Features\n\n- No dedicated server needed'],
  ],
  [
    "a weakness in a rival's profile",
    9,
    ['# Wren compared with others\n\n## Osprey\n\n- Limitations: Irish ports only'],
    ['# Wren compared with others\n\n## Wren\n\n- Limitations: Irish ports only'],
  ],
  [
    'a statistic in words, or of the average person',
    9,
    [
      'Cycling to work has doubled since 2015.',
      'Trust in landlords is at a record low.',
      'The average household throws away 40 kg of bread.',
    ],
    ['If the dough has doubled, bake it.', 'We offer 10% at an $8M pre-money valuation.'],
  ],
  [
    "a spoken pitch's own lines",
    9,
    ['# Pitch script\n\n"Baking is a $4 billion industry."'],
    ['# Interview notes\n\n"Baking is a $4 billion industry."'],
  ],
  [
    'a forecast whose only link names its subject, but no decision or aside',
    2,
    ['[Osprey](https://example.com) will double its revenue by 2030.', 'Time to first revenue: 3 weeks'],
    [
      'Revenue will double by 2030, says [the audit](https://example.com).',
      '## Consequences\n\nWe will adopt a metric-first approach to our drawings.',
      'We are keen to see how customers will benefit.',
      'How does the new timetable affect attendance',
    ],
  ],
  [
    'a comparison, but no saying or advice',
    1,
    [
      'Our lens gives sharper pictures than a phone.',
      'Cork is just as good as foam.',
      'Our kiln is years ahead of the rest.',
    ],
    ['Early is better than perfect.', 'The job is better done by day than by night.', 'It is safer to ask first.'],
  ],
  [
    'what people of any kind prefer',
    1,
    ['Beekeepers prefer cedar hives.', "Village schools can't afford a lab.", 'Most revision apps are dull.'],
    ['Riders choose a bike and scan it.', 'The deposit earns interest before customers spend it.'],
  ],
  [
    'a trend or an appetite',
    1,
    [
      'There is strong demand for evening classes.',
      '## Market\n\n- Rising demand for cargo bikes',
      'Paper filing is slow and error-prone.',
    ],
    ['## Tasks\n\n- Growing the seedlings', 'Organisations face three steps:'],
  ],
  [
    'freedom from faults',
    1,
    ['The pump has no defects.'],
    ['There are no errors in the transcript.', "The layout isn't proven to scale."],
  ],
  [
    'a forecast, but no allotment, task or supposition',
    2,
    [
      'This will therefore increase ridership.',
      'The bridge will allow much faster deliveries for farmers.',
      'By 2040, most ferries are electric.',
    ],
    [
      '30% will be paid on delivery.',
      'The project team will take an active part in reducing the cost.',
      'This motion will raise the limit to $5,000.',
      "If the lease won't survive the sale, ring the agent.",
      'Members will have the choice of two dates.',
      'Maria will improve the rota.',
    ],
  ],
  [
    'time or size saved',
    3,
    [
      'Exports dropped from 6 minutes to 20 seconds.',
      'Permits arrive in hours, not weeks.',
      'A claim is settled in under 3 minutes.',
      'Hosting comes to $9 a month.',
    ],
    [
      'We cut the timeout from 60 seconds to 10 seconds.',
      'It supports Office 2019 files.',
      'This lesson takes about 25 minutes.',
    ],
  ],
  [
    'a return, even among the funds',
    3,
    ['## Seed funding\n\n- IRR: 45%'],
    ['## Seed funding\n\n- Marketing and growth (30%): posters', '## Specification\n\n- LTV: 60%'],
  ],
  [
    'a table of results, but no price list',
    4,
    ['| Source | Growth |\n|---|---|\n| Tickets | 14% |\n| Parking | 9% |'],
    [
      '| Line | Growth | Source |\n|---|---|---|\n| Tickets | 14% | Ledger |\n| Parking | 9% | Ledger |',
      '## Business model\n\n| Revenue stream | Our fee |\n|---|---|\n| Lessons | 8% |\n| Hire | 12% |',
    ],
  ],
  [
    'an outcome, but no physical action',
    6,
    [
      'The new timetable raised attendance.',
      'Lamps in the bedroom damage sleep.',
      '## Benefits\n\n- Reduces food waste',
    ],
    ['The mate raises the ramp.', 'The valve reduces the pressure.', 'The scheme raises concerns about privacy.'],
  ],
  [
    'a cause, but no rationale, duty, thanks or doubt',
    6,
    ['Our growth is the result of word of mouth.', 'The rise in asthma can be attributed to traffic.'],
    [
      'You must log these hours because they are direct costs.',
      'As a result, we share the cost among all branches.',
      "The purser is responsible for the day's sales.",
      'Thanks to everyone who worked on the sales deck.',
      'Night work can sometimes lead to fatigue.',
      'Sales rose, though we cannot say that the fair was the reason.',
    ],
  ],
  [
    'a cause whose outcome no list names',
    6,
    [
      '## Benefits\n\nCold water suppresses cravings.',
      '## Benefits\n\n- Reduces frizz',
      'Streaming has scrambled the music market.',
      'The kiosk prints its own tickets, cutting wait times.',
      'Green tea reduces inflammation, possibly by a lot.',
    ],
    ['## Benefits\n\nThe shop rolled out enhanced loyalty cards.', 'A slice of each fare contributes to a prize pool.'],
  ],
  [
    'a testable quality or a plight',
    1,
    [
      'Clay roofs are durable.',
      'Rail is by far the best solution.',
      'The routine is backed by science.',
      'Oat milk has lower emissions compared with dairy.',
      '## Problem\n\nTenants have no way to appeal.',
      'Village halls are seeing falling attendance.',
    ],
    ['Moving house is an expensive step.', '## Opportunity\n\nStudents are welcome to apply.'],
  ],
  [
    'a result to come, but no arrangement',
    2,
    ['Batteries will keep getting cheaper.', 'The tunnel will contribute to congestion.'],
    ['The grant will fund two tutors.', 'Practice will be on the north pitch.', 'Imogen will trim the backlog.'],
  ],
  [
    'a share or a count, but no repetition',
    9,
    ['Our readers report 30% of their time goes on email.', 'The clip was played 3 million times.'],
    ['The bell rings 3 times.'],
  ],
  [
    'a verb, but not the noun of the same spelling',
    6,
    ['- Setup complexity limits adoption'],
    ['- Rate limits performance settings'],
  ],
  ['a boast, but no task', 3, ['- Nearly 99% uptime'], ['- Attain 99% uptime']],
  [
    "the product's own capability in a proposal",
    7,
    ['Status: draft\n\n## Speed\n\nThe gate handles 900 scans a second.'],
    ['Status: draft\n\n## Steps\n\nThe clerk is asked to transfer 20,000 tokens.'],
  ],
  [
    "other people's money, wherever it stands",
    9,
    [
      '- Litecoin: $6B market cap',
      '## Budget\n\n### Target market\n\n- Garden centres: $40M',
      'Investors put $3.2B of funding into tutoring.',
      'While Eventbrite takes 7%, we take nothing.',
      '## Revenue sources\n\nRefunds cost retailers $90M a year.',
    ],
    ['## Budget\n\n- Garden tools: $400', 'One designer, 3 weeks, $4,000', 'We match 5% of your salary.'],
  ],
  [
    "a statistic, but no count of one's own work",
    9,
    [
      '## Market\n\n- Surgeries in the county: 2,300',
      '- Average stay: 3 nights',
      '35% are on flood plains.',
      'Polls suggest that 58% of voters walk.',
    ],
    [
      '- 6,000+ lines of code',
      'In all, 9% of the shares were allocated to the founders.',
      '- Add a helpdesk after 1,000 users',
    ],
  ],
  [
    "a rank or another's word",
    9,
    [
      'Wales ranks 12th for recycling.',
      'The method is patent-pending.',
      'The clinic is accredited by Bupa.',
      'No comparable product exists.',
    ],
    ['The first service to boot is the clock.', 'What makes it best-in-class:'],
  ],
  [
    'a degree of any quality, but not of importance',
    1,
    ['Our joinery is more elegant than theirs.', 'Linen has become the most desirable cloth.'],
    ['This is the most important step.', 'The path was more slippery than the road.'],
  ],
  [
    'evidence that is said to pile up',
    1,
    ['Trials have repeatedly borne this out.'],
    ['The tests repeatedly call the stub.'],
  ],
  ['a cause in the style of a headline', 6, ['- Cheap fuel driving demand for vans'], ['- Tips for reducing costs']],
  [
    'a first or a largest of a place',
    9,
    ["Riverlight is Kenya's first floating school.", "It is the world's largest floating school."],
    ["Let's first open the valve."],
  ],
  [
    'a figure for each head or each portion',
    9,
    [
      'The average household owns 14 mugs.',
      'A pear contains about 5 grams of fibre.',
      'The song has been played 4 million times.',
    ],
    ['You need about 5 grams of yeast.'],
  ],
  [
    'a price in a comparison',
    9,
    ['## Price comparison\n\n- Globex: $20/mo'],
    ['## Price comparison\n\n- Our plan: $20/mo'],
  ],
  [
    'a figure that only seems to be sourced or framed',
    9,
    [
      '# Notes\n\n## Habits\n\n43% of shoppers skip breakfast.\n\n## Sources\n\n- A trade magazine',
      '**Bakery Habits (2025):**\n\n- 43% of shoppers skip breakfast.',
      '## Risks\n\n- We are ISO 27001 certified.',
    ],
    ['Okafor (2025) counted:\n\n- 43% of shoppers skip breakfast.', '## Reach\n\n- Target: 500,000 users'],
  ],
  ['a unit cost with a long label', 3, ['- Cost per active rider/month: ~$4'], ['- Budget for each rider/month: ~$4']],
  [
    'a table that sets the old way against the new',
    4,
    ['| Traditional surveys | Pollbird |\n|---|---|\n| Slow | Quick |\n| Dear | Cheap |'],
    ['| Before | After |\n|---|---|\n| Open the lid | Shut the lid |'],
  ],
  ['a count in the US, which is no pronoun', 9, ['- Size: 12M US renters'], ['Send 12 of us the list.']],
  [
    "a forecast's own lines",
    9,
    ['## Market\n\n- Tolls take 20% of revenue in haulage.'],
    [
      '# Plan\n\n## Year 2 projections\n\n### Costs\n\n- Rent: $3M (20% of revenue)',
      '## Funding\n\n- Second round: ₹200M',
    ],
  ],
  [
    'a cause among risk factors',
    6,
    ['## Risk factors\n\nDamp increases the risk of asthma.'],
    ['## Risks\n\nDamp increases costs.'],
  ],
  [
    'a figure that its heading names, or that is worded as a command',
    3,
    ['## Acquisition cost\n\n- Leaflets: $40 per customer', '## Benefits\n\n- Resize any photo in under 50 ms'],
    ['## Tasks\n\n- Resize any photo in under 50 ms'],
  ],
  ['a gap in the market', 9, ['## Why now\n\n- No dedicated tool exists'], ['## Benefits\n\n- No app install needed']],
  [
    "a rival's profile as a table",
    4,
    ['## Competitors\n\n### Globex\n\n| Attribute | Value |\n|---|---|\n| Price | $12 a year |'],
    ['## Options\n\n| Attribute | Value |\n|---|---|\n| Price | $12 a year |'],
  ],
];

describe.each(KINDS)('%s', (_, point, claims, nearMisses) => {
  test.each(claims)(`point ${point}: %j`, (text) => {
    expect(pointsIn(text)).toEqual([point]);
  });

  test.each(nearMisses)('leaves %j alone', (text) => {
    expect(pointsIn(text)).toEqual([]);
  });
});
