import type { Assertion, AssertionType } from './assertions/index.js';
import type { Reading } from './reading.js';

export type ClaimKind =
  'forward-looking' | 'causal' | 'statistic' | 'comparative' | 'performance' | 'price' | 'absence';

const DENIAL = /^(?:no|zero|nobody|none|nothing|never|eliminat\w+)\b|-free$/i;

/** Whether a sentence looks ahead or names a cause is a matter of its wording alone, in any kind of document. */
export function kindsOf(
  { modality, wording, quantities, sentence }: Reading,
  assertions: readonly Assertion[],
): ClaimKind[] {
  const asserts = (...types: AssertionType[]): boolean => assertions.some(({ type }) => types.includes(type));
  const isClaim = assertions.length > 0;
  const kinds: Record<ClaimKind, boolean> = {
    'forward-looking': modality.forwardLooking,
    causal: modality.causal,
    statistic: asserts('statistic') || (!asserts('measurement') && assertions.some(({ value }) => value !== undefined)),
    comparative:
      asserts('standing', 'rival') ||
      (isClaim && wording.hasAny(['better', 'best', 'beat'])) ||
      (asserts('verdict') && /\b(?:than|most|prefers?)\b/.test(sentence.prose)),
    performance: asserts('measurement', 'scaling'),
    price:
      isClaim &&
      quantities.some(
        ({ kind, per }) =>
          kind === 'money' && (per !== undefined || /\b(?:costs?|charges?|price[sd]?|fees?)\b/i.test(sentence.prose)),
      ),
    absence: assertions.some(({ start, end }) => DENIAL.test(sentence.prose.slice(start, end))),
  };
  return (Object.keys(kinds) as ClaimKind[]).filter((kind) => kinds[kind]);
}
