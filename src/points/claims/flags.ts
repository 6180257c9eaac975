import type { Analysis, Assertion, AssertionType, TableClaim } from '../../claims/analysis.js';
import type { Sentence } from '../../document/model.js';
import type { Flag } from '../rule.js';

const MAX_QUOTED = 60;

/** A bare assertion, with the words that make it. */
export interface Finding {
  sentence: Sentence;
  assertion: Assertion;
  /** In quotation marks. */
  words: string;
}

type Advice = Pick<Flag, 'message' | 'suggestion' | 'marker' | 'related'>;

/** A flag for each sentence that holds a bare assertion of this type. A flagged table speaks for its cells. */
export function flagSentences(
  analysis: Analysis,
  type: AssertionType,
  advise: (finding: Finding) => Advice | undefined,
): Flag[] {
  const flags: Flag[] = [];
  for (const { sentence, bare } of analysis.statements) {
    let assertion: Assertion | undefined;
    for (const other of bare)
      if (other.type === type && other.confidence > (assertion?.confidence ?? 0)) assertion = other;
    if (!assertion || (sentence.block.cell && analysis.bareTables.has(sentence.block.cell.table))) continue;
    const advice = advise({ sentence, assertion, words: quote(sentence.text.slice(assertion.start, assertion.end)) });
    const { confidence, value } = assertion;
    if (advice) flags.push({ passage: sentence, confidence, ...(value !== undefined && { value }), ...advice });
  }
  return flags;
}

export function flagTables(
  analysis: Analysis,
  type: TableClaim['type'],
  advise: (claim: TableClaim) => Pick<Flag, 'message' | 'suggestion'>,
): Flag[] {
  return [...analysis.bareTables.values()]
    .filter((claim) => claim.type === type)
    .map((claim) => ({
      passage: claim.table,
      confidence: claim.confidence,
      marker: { kind: 'figures' },
      ...(claim.value !== undefined && { value: claim.value }),
      ...advise(claim),
    }));
}

function quote(words: string): string {
  return `"${words.length > MAX_QUOTED ? `${words.slice(0, MAX_QUOTED).replace(/ ?\S*$/, '')}…` : words}"`;
}
