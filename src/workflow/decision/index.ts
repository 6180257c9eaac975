import { ClarityGateError } from '../../document/errors.js';
import { lastAtOrBefore, overlaps } from '../../document/range.js';
import { isCgd } from '../../format/kind.js';
import { readCgd } from '../../format/read.js';
import { isTable } from '../passages.js';
import { processDocument } from '../process/index.js';
import { passageKeys, type PlacedFinding } from '../process/outside-findings.js';
import { parseProse } from '../prose.js';
import type { Context, Source } from '../settings.js';
import { cgdReasons } from './cgd.js';
import { groundingOf, type Grounding } from './grounding.js';
import { DECISIONS, DEFAULT_THRESHOLD, REASONS, type GateDecision, type GivenSource, type Reason } from './model.js';

export interface DecideOptions {
  /** What the text was written from. An empty list is a search that found nothing, and supports nothing. */
  sources?: readonly GivenSource[];
  threshold?: number;
}

/** The point whose marker reads "source needed". */
const NEEDS_A_SOURCE = 9;

const NOT_A_CGD: Reason = {
  code: 'not_a_cgd',
  message: 'No person has reviewed this text. Have its rewrite reviewed.',
};

/** Whether a text may go on. Sources can only make the verdict on a CGD stricter: they never stand in for its review. */
export function decide(source: Source, context: Context, options: DecideOptions = {}): GateDecision {
  const { sources, threshold = DEFAULT_THRESHOLD } = options;
  const cgd = isCgd(source) ? readCgd(source.text) : undefined;
  const kind = cgd ? (cgd.tier ? 'sot' : 'cgd') : 'draft';
  const own = cgd ? cgdReasons(cgd, context.today) : sources ? [] : [NOT_A_CGD];
  try {
    const grounding = sources && groundingOf(source.text, cgd?.layout, sources, threshold, context);
    const verdict = verdictOf([...own, ...(grounding?.reasons ?? [])]);
    const decided: GateDecision = { ...verdict, kind, support: grounding?.support, claims: grounding?.claims };
    if (cgd || verdict.decision !== 'needs_review') return decided;
    const findings = grounding && findingsOf(source, grounding, context);
    return { ...decided, rewrite: processDocument(source, context, { findings }).text };
  } catch (error) {
    if (!(error instanceof ClarityGateError)) throw error;
    return { ...verdictOf([...own, { code: 'unprocessable', message: error.describe() }]), kind };
  }
}

function verdictOf(reasons: readonly Reason[]): Pick<GateDecision, 'decision' | 'reasons'> {
  const strictness = ({ code }: Reason): number => DECISIONS.indexOf(REASONS[code]);
  const sorted = reasons.toSorted((a, b) => strictness(b) - strictness(a));
  return { decision: sorted[0] ? REASONS[sorted[0].code] : 'deny', reasons: sorted };
}

/** The unsupported sentences, as `process` divides the text into sentences. */
function findingsOf(source: Source, { wanting }: Grounding, { parser }: Context): PlacedFinding[] {
  const starts = wanting.map(({ range }) => range.start);
  return [...passageKeys(parseProse(source, undefined, parser))].flatMap(([passage, key]) => {
    const nearest = wanting[lastAtOrBefore(starts, passage.range.end - 1)];
    if (isTable(passage) || !nearest || !overlaps(nearest.range, passage.range)) return [];
    return { key, point: NEEDS_A_SOURCE, reason: nearest.reason ?? 'The sources do not bear it out as it stands.' };
  });
}
