import type { FileReport } from '../../document/file-report.js';
import type { Matcher } from '../../evidence/matcher.js';
import type { Judgement } from '../../evidence/model.js';
import { documentStatus, type DocumentStatus } from '../../workflow/lifecycle/status.js';
import { listClaims as list, type ClaimList } from '../../workflow/list-claims.js';
import type { Context } from '../../workflow/settings.js';
import { verifyDocument } from '../../workflow/verify.js';
import { contextOf, sourceOf, todayOf, type NamedText, type Options } from './options.js';

export interface EvidenceOptions extends Options {
  /** Sources to hold the claims against. Each one's extension tells its format. */
  evidence?: readonly NamedText[];
}

export interface VerifyOptions extends Options {
  only?: 'format' | 'points';
  /** A finding of the nine points then also makes a CGD not `ingestable`. */
  strict?: boolean;
}

export interface ListClaimsOptions extends EvidenceOptions {
  /** List every sentence. */
  all?: boolean;
}

/** Checks a document: the nine points, and the format if it is a CGD. */
export async function verify(text: string, options: VerifyOptions = {}): Promise<FileReport> {
  return verifyDocument(sourceOf(text, options), await contextOf(options), {
    only: options.only,
    strict: options.strict,
  });
}

export async function listClaims(text: string, options: ListClaimsOptions = {}): Promise<ClaimList<Judgement>> {
  const source = sourceOf(text, options);
  const context = await contextOf(options);
  const matcher = await matcherOf(options, context);
  return list(source, context, {
    all: options.all,
    evidenceFor: matcher && ((sentence, document) => matcher.judge({ sentence, document, path: source.path })),
  });
}

/** Where a document stands, with the gate's verdict and its reasons. */
export function status(text: string, options: Options = {}): DocumentStatus {
  return documentStatus(sourceOf(text, options), todayOf(options));
}

/** The gate: true only for a valid CGD that a person has reviewed, and that has not changed since. */
export function isIngestable(text: string, options: Options = {}): boolean {
  return status(text, options).ingestable;
}

export async function matcherOf({ evidence = [] }: EvidenceOptions, context: Context): Promise<Matcher | undefined> {
  if (evidence.length === 0) return undefined;
  const { createMatcher } = await import('../../evidence/matcher.js');
  return createMatcher(
    evidence.map((source) => sourceOf(source.text, source)),
    context,
  );
}
