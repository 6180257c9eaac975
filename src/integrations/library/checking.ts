import type { FileReport } from '../../document/file-report.js';
import { isContradicted, type Judgement } from '../../evidence/model.js';
import { documentStatus, type DocumentStatus } from '../../workflow/lifecycle/status.js';
import { listClaims as list, type ClaimList } from '../../workflow/list-claims.js';
import { verifyDocument } from '../../workflow/verify.js';
import { judgeOf, type EvidenceOptions } from './evidence.js';
import { contextOf, sourceOf, todayOf, type Options } from './options.js';

export interface VerifyOptions extends EvidenceOptions {
  only?: 'format' | 'points';
  /** A finding of the nine points then also makes a CGD not `ingestable`. */
  strict?: boolean;
}

export interface ListClaimsOptions extends EvidenceOptions {
  /** List every sentence. */
  all?: boolean;
}

/** Checks a document: the nine points, the format if it is a CGD, and its claims against any evidence. */
export async function verify(text: string, options: VerifyOptions = {}): Promise<FileReport> {
  const source = sourceOf(text, options);
  const context = await contextOf(options);
  const judge = await judgeOf(source, options, context);
  const checks = judge && [
    (await import('../../workflow/evidence-checks.js')).evidenceCheck(judge, options.minSources ?? 1),
  ];
  return verifyDocument(source, context, { only: options.only, strict: options.strict, checks });
}

export async function listClaims(text: string, options: ListClaimsOptions = {}): Promise<ClaimList<Judgement>> {
  const source = sourceOf(text, options);
  const context = await contextOf(options);
  const judge = await judgeOf(source, options, context);
  return list(source, context, {
    all: options.all,
    alsoWhen: isContradicted,
    evidenceFor: judge && ((sentence, document) => judge({ sentence, document, path: source.path })),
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
