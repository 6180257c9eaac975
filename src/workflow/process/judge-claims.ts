import type { Sentence } from '../../document/model.js';
import type { ClaimToJudge, Judgement } from '../../evidence/model.js';
import { isCgd } from '../../format/kind.js';
import { readCgd } from '../../format/read.js';
import { isClaim, readProse } from '../check-prose.js';
import type { Context, Source } from '../settings.js';

/** Holds a document's claims against the evidence ahead of `processDocument`, which cannot wait for a connector. */
export async function judgeClaims(
  source: Source,
  context: Context,
  judge: (claim: ClaimToJudge) => Judgement | Promise<Judgement>,
): Promise<(sentence: Sentence) => Judgement | undefined> {
  const reading = readProse(source, isCgd(source) ? readCgd(source.text) : undefined, context);
  const judgements = new Map<string, Judgement>();
  for (const statement of reading.analysis.statements) {
    const { sentence } = statement;
    const asserts = isClaim(statement, reading);
    if (!asserts && sentence.block.quoted) continue;
    const judgement = await judge({ sentence, document: reading.document, path: source.path });
    // Plain description needs no evidence, but what `verify` finds contradicted must reach a person.
    if (asserts || judgement.verdict === 'contradicted') judgements.set(keyOf(sentence), judgement);
  }
  return (sentence) => judgements.get(keyOf(sentence));
}

/** The same in a draft and in its CGD, where offsets differ. */
function keyOf({ index, text }: Sentence): string {
  return `${index} ${text}`;
}
