import { isPending } from '../../format/claims.js';
import { isCgd } from '../../format/kind.js';
import type { ClarityStatus, HitlStatus } from '../../format/model.js';
import { applyAnswers as apply, reviewerName, type Applied } from '../../workflow/apply/index.js';
import { findingsIn } from '../../workflow/outside/findings-list.js';
import { placeFindings } from '../../workflow/outside/place.js';
import { processDocument as process } from '../../workflow/process/index.js';
import { judgeClaims } from '../../workflow/process/judge-claims.js';
import type { OutsideFinding } from '../../workflow/process/outside-findings.js';
import { readAnswer } from '../../workflow/queue/answers.js';
import { queueDocumentOf } from '../../workflow/queue/build.js';
import type { QueueDocument } from '../../workflow/queue/model.js';
import { reviewOf } from '../../workflow/queue/review.js';
import { judgeOf, type EvidenceOptions } from './evidence.js';
import { contextOf, sourceOf, withBomOf, type Options } from './options.js';

export interface ProcessOptions extends EvidenceOptions {
  /** The CGD that an earlier call made from this draft. Its confirmations are kept. */
  existing?: string;
  /** Replace `existing` even if it holds edits of its own. */
  force?: boolean;
  /** The person who answers the sign-off claim. */
  signOff?: string;
  /** What another reader found. Each becomes a pending claim. */
  findings?: readonly OutsideFinding[];
}

export interface ProcessResult {
  /** The CGD. */
  text: string;
  clarityStatus: ClarityStatus;
  hitlStatus: HitlStatus;
  pending: number;
  notices: string[];
}

export interface ApplyOptions extends Options {
  /** The person who gave the answers. */
  reviewer: string;
  /** Lets a yes overrule an earlier refutation. */
  force?: boolean;
}

/** Marks a draft, or updates a CGD, and seals it. */
export async function processDocument(text: string, options: ProcessOptions = {}): Promise<ProcessResult> {
  const source = sourceOf(text, options);
  const context = await contextOf(options);
  const judge = await judgeOf(source, options, context);
  const { claims, clarityStatus, hitlStatus, notices, ...processed } = process(source, context, {
    existing: options.existing === undefined ? undefined : sourceOf(options.existing, options).text,
    force: options.force,
    signOff: options.signOff === undefined ? undefined : reviewerName(options.signOff),
    findings: placeFindings(source, context, findingsIn(options.findings ?? []).entries()),
    judgementOf: judge && (await judgeClaims(source, context, judge)),
  });
  const cgd = withBomOf(isCgd(source) ? text : (options.existing ?? ''), processed.text);
  return { text: cgd, clarityStatus, hitlStatus, pending: claims.filter(isPending).length, notices };
}

/** A CGD's pending claims, riskiest first. Set `response`, `notes` and `correction` on them, and pass it to `applyAnswers`. */
export async function buildQueue(cgd: string, options: Options = {}): Promise<QueueDocument> {
  const source = sourceOf(cgd, options);
  const { file, fileHash, silenced, claims } = queueDocumentOf(source.path, reviewOf(source, await contextOf(options)));
  return { file, fileHash, silenced, claims };
}

/** Applies the answers in a queue from `buildQueue`, all or none, and seals the CGD again. */
export async function applyAnswers(cgd: string, queue: QueueDocument, options: ApplyOptions): Promise<Applied> {
  const claims = queue.claims.map((claim) => ({
    ...claim,
    ...readAnswer(claim.id, { ...claim, response: String(claim.response ?? '') }),
  }));
  const applied = apply(sourceOf(cgd, options), { ...queue, claims }, await contextOf(options), {
    reviewer: options.reviewer,
    force: options.force,
  });
  return { ...applied, text: withBomOf(cgd, applied.text) };
}
