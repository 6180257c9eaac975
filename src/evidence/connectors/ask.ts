import { parseDocument } from '../../document/parse.js';
import type { Parser } from '../../document/parser.js';
import type { EvidenceSource, Matcher } from '../matcher.js';
import type { ClaimToJudge, Connector, Judgement, Testimony } from '../model.js';

/** What the connectors that can check a claim say of it. */
export async function askConnectors(connectors: readonly Connector[], claim: ClaimToJudge): Promise<Testimony[]> {
  const text = textOf(claim);
  const answers = await Promise.all(connectors.filter((one) => one.canCheck(text)).map((one) => one.check(text)));
  // A verdict with no passage to show for it counts for nothing.
  return answers.filter((answer): answer is Testimony => Boolean(answer?.passages.length));
}

/** Asks the connectors about a whole document ahead of time, for a caller that cannot wait while it judges. */
export async function judgeOfDocument(
  source: EvidenceSource,
  { matcher, connectors, parser }: { matcher: Matcher; connectors: readonly Connector[]; parser: Parser },
): Promise<(claim: ClaimToJudge) => Judgement> {
  const answers = new Map<string, Testimony[]>();
  if (connectors.length > 0) {
    for (const { text } of parseDocument(source.text, parser, source).sentences) {
      if (!answers.has(text)) answers.set(text, await askConnectors(connectors, text));
    }
  }
  return (claim) => matcher.judge(claim, { testimonies: answers.get(textOf(claim)) });
}

function textOf(claim: ClaimToJudge): string {
  return typeof claim === 'string' ? claim : claim.sentence.text;
}
