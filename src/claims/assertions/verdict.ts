import type { Reading } from '../reading.js';
import { betterment, comparison, superlative, victory } from './comparison.js';
import { appraisal, complaint, preference, sweeping, trend } from './generalisation.js';
import { assertion, weigh, type Assertion, type Verdict } from './model.js';
import { finality, perfection } from './perfection.js';

const KINDS = [
  victory,
  comparison,
  betterment,
  superlative,
  preference,
  perfection,
  finality,
  trend,
  sweeping,
  complaint,
  appraisal,
];

/** An empirical or comparative verdict: better than, the best, what people prefer, free of faults. */
export function verdicts(reading: Reading): Assertion[] {
  return KINDS.flatMap((find) => {
    const verdict = find(reading);
    return verdict ? assertion('verdict', verdict.cue, confidenceOf(reading, verdict)) : [];
  });
}

function confidenceOf(reading: Reading, { cue, start, bold }: Verdict): number {
  const { wording, genre } = reading;
  const at = wording.indexAt(cue.start);
  return weigh(
    start,
    [wording.hasAny(['intensifier', 'certainty', 'everywhere']), 0.05],
    [reading.inManual, bold ? -0.12 : -0.32],
    [genre.technical, -0.05],
    [genre.procedural, -0.12],
    [wording.has('condition', reading.clauseStart(at), at), -0.2],
    [wording.has('condition', at), -0.08],
    [reading.hasCode && !bold, -0.08],
    [wording.has('you', 0, at), -0.08],
    [wording.hasAny(['opinion', 'illustration']), -0.4],
    [reading.inPlan, -0.12],
    [wording.prose.endsWith(':'), -0.11],
  );
}
