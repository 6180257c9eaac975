import { mentionsIn } from '../../claims/quantities/mentions.js';
import type { Flag, Rule } from '../rule.js';
import { clash, whereIs } from './clash.js';
import { conflictingPairs, type Pair } from './repeats/index.js';

const CLEAR = 1.5;

function toFlag({ earlier, later, score, isPlain }: Pair): Flag {
  const [here, there] = [later.quantity.text, earlier.quantity.text];
  const place = whereIs(earlier.sentence.block);
  return clash({
    passage: later.sentence,
    confidence: isPlain ? 0.88 : score >= CLEAR ? 0.72 : 0.55,
    value: here,
    message: `This says ${here}, but ${isPlain ? 'the' : 'what may be the'} same quantity is ${there} ${place}.`,
    suggestion: 'Correct one of the two, or say which period or subject each belongs to.',
    detail: `${there} ${place}`,
    other: { range: earlier.sentence.range, message: `Here it is ${there}.` },
  });
}

export const twoValues: Rule = {
  code: 'E-VP51',
  rule: 'conflicting-values',
  point: 5,
  summary: 'One quantity has two values, in prose or in tables, for the same thing and period.',
  why: 'Each passage is retrieved alone, so the answer depends on which of the two is found.',
  mend: 'Correct one of the values, or name the period, subject or scenario that sets them apart.',
  evidence: 'the right value',
  examples: [
    '## Summary\n\nWe have 500 customers.\n\n## Support\n\nOur 750 customers can reach us by phone.',
    'Revenue was $4.2M in 2025.\n\n| Year | Revenue |\n|---|---|\n| 2024 | $3.1M |\n| 2025 | $4.8M |',
    'The Studio plan costs $49 per month.\n\n## Pricing\n\n- Studio plan: $59/month',
    'Gross margin is 62%.\n\nWith a gross margin of 71%, the shop pays for itself.',
    'We are a team of 14 people.\n\n## People\n\nHeadcount: 19',
  ],
  nearMisses: [
    'We had 500 customers in 2024. We had 750 customers in 2025.',
    'Revenue was $1.2M.\n\n## Details\n\nRevenue: $1,180,000',
    'We have 500 customers. We added 40 customers through referrals.',
    '## Kestrel\n\n- Price: $20\n\n## Osprey\n\n- Price: $35',
    'Before the change, latency was 300 ms. After the change, latency was 120 ms.',
    'We have 500 customers. Our 40 enterprise customers pay by invoice.',
    'The export takes 2 minutes.\n\nThe export takes 120 seconds.',
  ],
  check: ({ document }) => conflictingPairs(mentionsIn(document)).map(toFlag),
};
