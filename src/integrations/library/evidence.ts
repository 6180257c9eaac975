import { ClarityGateError } from '../../document/errors.js';
import type { ClaimToJudge, Connector, Judgement } from '../../evidence/model.js';
import type { Context, Source } from '../../workflow/settings.js';
import { sourceOf, type NamedText, type Options } from './options.js';

export interface EvidenceOptions extends Options {
  /** Sources to hold the claims against. Each one's extension tells its format; with none it is read as Markdown. */
  evidence?: readonly NamedText[];
  /** Checks of your own, asked about each sentence. */
  connectors?: readonly Connector[];
  /** How many different sources must bear a claim out. Default: 1. */
  minSources?: number;
}

/** Judges the claims of one document. Undefined, with nothing loaded, when the options give no evidence. */
export async function judgeOf(
  source: Source,
  { evidence = [], connectors = [], minSources = 1 }: EvidenceOptions,
  { parser, today }: Context,
): Promise<((claim: ClaimToJudge) => Judgement) | undefined> {
  if (!Array.isArray(evidence) || !evidence.every(isNamedText))
    throw new TypeError('"evidence" is a list of { path, text }, where both are strings.');
  if (!Number.isInteger(minSources) || minSources < 1)
    throw new ClarityGateError(`"minSources" is ${minSources}. Give a whole number from 1.`);
  if (evidence.length === 0 && connectors.length === 0) return undefined;
  const [{ createMatcher }, { judgeOfDocument }] = await Promise.all([
    import('../../evidence/matcher.js'),
    import('../../evidence/connectors/ask.js'),
  ]);
  const sources = evidence.map((named) => sourceOf(named.text, named));
  return judgeOfDocument(source, {
    matcher: createMatcher(sources, { parser, today, minSources }),
    connectors,
    parser,
  });
}

function isNamedText(value: Partial<NamedText> | null | undefined): value is NamedText {
  return typeof value?.path === 'string' && typeof value.text === 'string';
}
