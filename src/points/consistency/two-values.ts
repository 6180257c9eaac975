import { amountsAgree } from '../../claims/quantities/index.js';
import { type Mention, mentionsIn } from '../../claims/quantities/mentions.js';
import { sameness } from '../../claims/quantities/sameness.js';
import { EXPLANATION, OPTIONAL_TERMS } from '../../claims/quantities/vocabulary.js';
import type { Flag, Rule } from '../rule.js';
import { clash, whereIs } from './clash.js';

interface Pair {
  earlier: Mention;
  later: Mention;
  score: number;
}

const LIKELY = 2.3;
/** How much likelier than any other a pairing must be. */
const MARGIN = 0.7;
const CLEAR = 3;
/** How many earlier figures are kept for each term: the first ones, where a summary is, and the latest. */
const KEPT = 8;
/** A term with more figures than this tells none of them apart. */
const COMMON = 200;
/** Further apart than this, two figures are more likely two things than one slip. */
const [CLOSE_RATIO, NEAR_RATIO, FAR_RATIO] = [1.8, 2.5, 8];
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

/** How often each value stands beside each term of a unit. The empty term stands beside all. */
type Tally = Map<string, Map<number, number>>;

function valuesByTerm(mentions: readonly Mention[]): Tally {
  const tally: Tally = new Map();
  for (const {
    quantity: { unit, value },
    name,
    words,
  } of mentions) {
    for (const term of ['', ...name, ...words]) {
      const key = `${unit}|${term}`;
      const counts = tally.get(key) ?? new Map<number, number>();
      tally.set(key, counts.set(value, (counts.get(value) ?? 0) + 1));
    }
  }
  return tally;
}

/** A slip is made once, against a value that is repeated; two values that are both repeated are two things. */
function byRepetition(a: Mention, b: Mention, tally: Tally): number {
  const shared = a.name.filter((term) => b.name.includes(term));
  const repeated = [a, b].filter(({ quantity: { unit, value } }) =>
    shared.some((term) => (tally.get(`${unit}|${term}`)?.get(value) ?? 0) > 1),
  );
  const isLone = ({ quantity: { unit, value } }: Mention): boolean =>
    unit === '' || tally.get(`${unit}|`)?.get(value) === 1;
  if (repeated.length === 2) return -1;
  return repeated.length === 1 && [a, b].some(isLone) ? 0.6 : Number(isLone(a) || isLone(b)) * 0.5 - 0.5;
}

/** One digit differs, or two have changed places. */
function looksMistyped(a: number, b: number): boolean {
  const [one, other] = [a, b].map((value) => String(value).replace(/0+$/, ''));
  if (!one || one.length !== other?.length || one.replace('.', '').length < 3 || Math.max(a / b, b / a) >= 10)
    return false;
  const places = [...one].flatMap((digit, index) => (digit === other[index] ? [] : index));
  return places.length === 1 || (places.length === 2 && [...one].sort().join() === [...other].sort().join());
}

function scoreOf(earlier: Mention, later: Mention, values: Tally): number {
  const [a, b] = [earlier.quantity, later.quantity];
  const rarity = (term: string): number => RARITIES[values.get(`${a.unit}|${term}`)?.size ?? 0] ?? COMMONPLACE;
  const ratio = Math.max(a.high / b.high, b.high / a.high);
  const distance = ratio <= CLOSE_RATIO ? -0.3 : ratio <= NEAR_RATIO ? 0 : ratio <= FAR_RATIO ? 0.7 : 2;
  const isOne = a.unit === '' && Math.min(a.high, b.high) <= 1;
  const isRareUnit = a.unit !== '' && rarity('') > COMMONPLACE;
  return (
    sameness(earlier, later, rarity) +
    byRepetition(earlier, later, values) -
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
  const rivals = new Map<Mention, Map<number, number>>();
  const note = (one: Mention, { quantity: { value } }: Mention, score: number): void => {
    const scores = rivals.get(one) ?? new Map<number, number>();
    rivals.set(one, scores.set(value, Math.max(score, scores.get(value) ?? 0)));
  };
  for (const [earlier, later] of candidatePairs(mentions)) {
    const score = agree(earlier, later) ? 0 : scoreOf(earlier, later, values);
    if (score < LIKELY - MARGIN) continue;
    note(earlier, later, score);
    note(later, earlier, score);
    if (score >= LIKELY && score > (best.get(later)?.score ?? 0)) best.set(later, { earlier, later, score });
  }
  // What takes a new value at every turn is an attribute of several things.
  const varies = ({ earlier, later, score }: Pair): boolean =>
    [earlier, later].some(
      (one) => [...(rivals.get(one)?.values() ?? [])].filter((other) => other > score - MARGIN).length > 1,
    );
  const isExplained = ({ earlier, later }: Pair): boolean =>
    [earlier, later].some(({ sentence }) => EXPLANATION.test(sentence.prose));
  return [...best.values()].filter((pair) => !varies(pair) && !isExplained(pair));
}

function areNamedAlike(a: Mention, b: Mention): boolean {
  const [nameA, nameB] = [a, b].map(({ name, tags }) =>
    [...name.filter((term) => !OPTIONAL_TERMS.has(term)), ...tags].sort().join(),
  );
  const isUnderSubject = ({ scopes, isLabelled }: Mention): boolean =>
    isLabelled && scopes.some(({ isTitle, isSummary, subjects }) => !isTitle && !isSummary && subjects.length > 0);
  return nameA === nameB && !(isUnderSubject(a) && isUnderSubject(b));
}

function toFlag({ earlier, later, score }: Pair): Flag {
  const [here, there] = [later.quantity.text, earlier.quantity.text];
  const isPlain = earlier.outright && later.outright && areNamedAlike(earlier, later);
  const place = whereIs(earlier.sentence.block);
  return clash({
    passage: later.sentence,
    confidence: isPlain ? 0.88 : score >= CLEAR ? 0.72 : 0.55,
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
