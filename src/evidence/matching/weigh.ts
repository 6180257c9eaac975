import type { Judgement, Passage, Testimony } from '../model.js';

export interface Standards {
  today: string;
  minSources: number;
  /** Lower is more trusted. */
  rankOf(path: string): number;
}

const MAX_PASSAGES = 5;

/** One verdict from what each source says. `nearest` fills up the passages of a claim that no source settles. */
export function weigh(testimonies: readonly Testimony[], nearest: readonly Passage[], standards: Standards): Judgement {
  const rankOf = (testimony?: Testimony): number =>
    testimony ? standards.rankOf(testimony.passages[0]?.path ?? '') : Infinity;
  const ranked = testimonies.toSorted((a, b) => rankOf(a) - rankOf(b));
  const saying = (verdict: Testimony['verdict']): Testimony[] =>
    ranked.filter((testimony) => testimony.verdict === verdict);
  const [backing, against, partial] = [saying('supported'), saying('contradicted'), saying('partial')];
  const sources = new Set(backing.map(({ origin }) => origin)).size;
  const resting = (deciding: readonly Testimony[], others: readonly Testimony[]): Omit<Judgement, 'verdict'> => {
    const dates = deciding.map(({ date }) => date);
    const date = dates.includes(undefined) ? undefined : dates.sort().at(-1);
    return {
      passages: distinct(deciding.flatMap(({ passages }) => passages)).slice(
        0,
        Math.max(MAX_PASSAGES, deciding.length),
      ),
      stale: date !== undefined && date < aYearBefore(standards.today),
      ...(date !== undefined && { date }),
      sources,
      ...(others.length > 0 && { dissent: distinct(others.flatMap(({ passages }) => passages)) }),
    };
  };

  const [denial] = against;
  if (denial && rankOf(denial) < rankOf(backing[0])) {
    const { reason, correction } = denial;
    return {
      verdict: 'contradicted',
      ...resting(against, backing),
      reason,
      ...(correction !== undefined && { correction }),
    };
  }
  if (denial && rankOf(denial) === rankOf(backing[0])) {
    return { verdict: 'partial', ...resting(backing, against), reason: 'Sources of equal rank disagree.' };
  }
  if (sources >= standards.minSources) return { verdict: 'supported', ...resting(backing, against) };
  if (sources > 0) {
    const reason = `${standards.minSources} different sources are asked for, and ${sources} ${sources === 1 ? 'bears' : 'bear'} it out.`;
    return { verdict: 'partial', ...resting(backing, against), reason };
  }
  const passages = distinct([...(partial[0]?.passages.slice(0, 1) ?? []), ...nearest]).slice(0, 3);
  if (!partial[0]) return { verdict: 'unverified', passages, stale: false, sources };
  return { verdict: 'partial', ...resting(partial.slice(0, 1), []), passages, reason: partial[0].reason };
}

function aYearBefore(today: string): string {
  return `${Number(today.slice(0, 4)) - 1}${today.slice(4)}`;
}

function distinct(passages: readonly Passage[]): Passage[] {
  return [...new Map(passages.map((passage) => [`${passage.path}:${passage.line}:${passage.text}`, passage])).values()];
}
