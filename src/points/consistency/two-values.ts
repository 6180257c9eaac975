import { amountsAgree } from '../../claims/quantities/index.js';
import { type Mention, mentionsIn } from '../../claims/quantities/mentions.js';
import { sameness } from '../../claims/quantities/sameness.js';
import { EXPLANATION } from '../../claims/quantities/vocabulary.js';
import type { Flag, Rule } from '../rule.js';
import { clash, whereIs } from './clash.js';

interface Pair {
  earlier: Mention;
  later: Mention;
  score: number;
}

const LIKELY = 2.4;
const CLEAR = 3;
/** How many earlier figures are kept for each term: the first ones, where a summary is, and the latest. */
const KEPT = 8;
/** A term with more figures than this tells none of them apart. */
const COMMON = 200;
/** Further apart than this, two figures are more likely two things than one slip. */
const [NEAR_RATIO, FAR_RATIO] = [2.5, 8];
/** What a shared term is worth, by how many different values stand beside it. */
const RARITIES = [1, 1, 1, 0.75, 0.6];
const COMMONPLACE = 0.45;

function keysOf({ quantity: { unit }, name, words, periods, tags }: Mention): string[] {
  return [
    `${unit}|${name.toSorted().join()}|${periods.join()}|${tags.join()}`,
    ...[...name, ...words.slice(0, KEPT)].map((term) => `${unit}|${term}`),
  ];
}

/** Each figure with the earlier ones that share a term of its name. */
function* candidatePairs(mentions: readonly Mention[]): Generator<[Mention, Mention]> {
  const index = new Map<string, Mention[]>();
  for (const later of mentions) {
    if (later.name.length === 0) continue;
    const candidates = new Set<Mention>();
    keysOf(later).forEach((key, position) => {
      const bucket = index.get(key) ?? [];
      const kept = bucket.length <= COMMON ? KEPT : Number(position === 0);
      for (let at = 0; at < Math.min(kept, bucket.length); at += 1)
        candidates.add(bucket[at] ?? later).add(bucket.at(-1 - at) ?? later);
      if (bucket.push(later) === 1) index.set(key, bucket);
    });
    for (const earlier of candidates) if (earlier.sentence !== later.sentence) yield [earlier, later];
  }
}

/** The different values of each unit, and of each term within a unit. */
function valuesByTerm(mentions: readonly Mention[]): Map<string, Set<number>> {
  const values = new Map<string, Set<number>>();
  for (const {
    quantity: { unit, value },
    name,
    words,
  } of mentions) {
    for (const term of ['', ...name, ...words]) {
      const key = `${unit}|${term}`;
      values.set(key, (values.get(key) ?? new Set<number>()).add(value));
    }
  }
  return values;
}

/** One digit differs, or two have changed places. */
function looksMistyped(a: number, b: number): boolean {
  const [one, other] = [a, b].map((value) => String(value).replace(/0+$/, ''));
  if (!one || one.length !== other?.length || one.replace('.', '').length < 3 || Math.max(a / b, b / a) >= 10)
    return false;
  const places = [...one].flatMap((digit, index) => (digit === other[index] ? [] : index));
  return places.length === 1 || (places.length === 2 && [...one].sort().join() === [...other].sort().join());
}

function scoreOf(earlier: Mention, later: Mention, values: Map<string, Set<number>>): number {
  const [a, b] = [earlier.quantity, later.quantity];
  const rarity = (term: string): number => RARITIES[values.get(`${a.unit}|${term}`)?.size ?? 0] ?? COMMONPLACE;
  const ratio = Math.max(a.high / b.high, b.high / a.high);
  const distance = ratio <= NEAR_RATIO ? 0 : ratio <= FAR_RATIO ? 0.7 : 2;
  const isOne = a.unit === '' && Math.min(a.high, b.high) <= 1;
  const isRareUnit = a.unit !== '' && rarity('') > COMMONPLACE;
  return (
    sameness(earlier, later, rarity) -
    distance -
    Number(isOne) * 3 +
    Number(isRareUnit) * rarity('') +
    Number(looksMistyped(a.value, b.value))
  );
}

/** A ceiling or a range that is restated with another figure differs, although both could be true. */
function agree({ quantity: a }: Mention, { quantity: b }: Mention): boolean {
  if (a.value < a.high && b.value < b.high) return a.value === b.value && a.high === b.high;
  return a.bound === 'max' && b.bound === 'max' && Math.max(a.high / b.high, b.high / a.high) <= FAR_RATIO
    ? amountsAgree({ ...a, bound: undefined }, { ...b, bound: undefined })
    : amountsAgree(a, b);
}

function clashingPairs(mentions: readonly Mention[]): Pair[] {
  const values = valuesByTerm(mentions);
  const best = new Map<Mention, Pair>();
  const rivals = new Map<Mention, Set<number>>();
  for (const [earlier, later] of candidatePairs(mentions)) {
    if (agree(earlier, later)) continue;
    const score = scoreOf(earlier, later, values);
    if (score < LIKELY - 1) continue;
    rivals.set(earlier, (rivals.get(earlier) ?? new Set<number>()).add(later.quantity.value));
    rivals.set(later, (rivals.get(later) ?? new Set<number>()).add(earlier.quantity.value));
    if (score >= LIKELY && score > (best.get(later)?.score ?? 0)) best.set(later, { earlier, later, score });
  }
  // What takes a new value at every turn is an attribute of several things.
  const varies = ({ earlier, later }: Pair): boolean =>
    (rivals.get(earlier)?.size ?? 0) + (rivals.get(later)?.size ?? 0) > 3;
  const isExplained = ({ earlier, later }: Pair): boolean =>
    [earlier, later].some(({ sentence }) => EXPLANATION.test(sentence.prose));
  return [...best.values()].filter((pair) => !varies(pair) && !isExplained(pair));
}

function toFlag({ earlier, later, score }: Pair): Flag {
  const [here, there] = [later.quantity.text, earlier.quantity.text];
  const place = whereIs(earlier.sentence.block);
  return clash({
    passage: later.sentence,
    confidence: score >= CLEAR ? 0.85 : 0.65,
    value: here,
    message: `This says ${here}, but the same quantity is ${there} ${place}.`,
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
  check: ({ document }) => clashingPairs(mentionsIn(document)).map(toFlag),
};
