import type { Charset } from '../../document/encoding.js';
import { ClarityGateError } from '../../document/errors.js';
import { oneLine } from '../../document/escaping.js';
import { isPending } from '../../format/claims.js';
import { gateVerdict } from '../../format/gate.js';
import { documentHash } from '../../format/hash.js';
import type { Cgd, ClarityStatus, HitlStatus, Verdict } from '../../format/model.js';
import { readCgd } from '../../format/read.js';
import { validateCgd } from '../../format/validate.js';
import { writeCgd } from '../../format/write.js';
import { readReviewable } from '../queue/review.js';
import {
  QUEUE_DAYS,
  QUEUE_LIFE_MS,
  type Answer,
  type Queue,
  type QueueDocument,
  type ShortResponse,
} from '../queue/model.js';
import { assertNoFault, isError, isMendable } from '../refusal.js';
import type { Context, Source } from '../settings.js';
import { expandResponses, matchAnswers, outstanding } from './match-answers.js';
import { settle } from './settle.js';

export interface ApplyOptions {
  reviewer: string;
  /** Lets a yes overrule an earlier refutation. */
  force?: boolean;
  /** The hashes that earlier applications of this same queue gave the document. */
  successors?: ReadonlySet<string>;
  charset?: Charset;
}

export interface Tally {
  confirmed: number;
  estimated: number;
  corrected: number;
  refuted: number;
}

export interface Applied extends Verdict {
  text: string;
  /** The answers that took effect now. */
  tally: Tally;
  pending: number;
  clarityStatus: ClarityStatus | undefined;
  hitlStatus: HitlStatus | undefined;
  notices: string[];
}

/** Applies one document's answers, all or none. Answers that it already reflects are passed over, so a rerun is safe. */
export function applyAnswers(
  source: Source,
  part: QueueDocument | ShortResponse[],
  context: Context,
  options: ApplyOptions,
): Applied {
  const reviewer = reviewerName(options.reviewer);
  const cgd = readReviewable(source, context.today);
  const hash = documentHash(cgd.text);
  const entries = Array.isArray(part) ? expandResponses(cgd, part) : part.claims;
  const isFresh = Array.isArray(part) || part.fileHash === hash;
  const waiting = outstanding(cgd, entries);
  const notices: string[] = [];

  if (waiting.length > 0) {
    if (!isFresh && !options.successors?.has(hash)) {
      throw new ClarityGateError(
        'The document changed after the queue was made. Process it again with --hitl-queue; answers to unchanged claims are kept.',
        { code: 'E-QU03' },
      );
    }
    assertSealed(cgd, context.today);
  }
  const stillWaiting = new Set(waiting);
  const asked =
    isFresh && !Array.isArray(part)
      ? entries.filter((entry) => entry.response === null || stillWaiting.has(entry))
      : waiting;
  const answers = matchAnswers(cgd, asked, isFresh, notices);
  if (answers.size === 0) return resultOf(cgd, [], notices, context.today);

  const { text, ...state } = settle(
    cgd,
    answers,
    { name: reviewer, force: options.force ?? false, charset: options.charset ?? 'utf-8' },
    context,
  );
  const sealed = writeCgd(
    readCgd(text),
    { ...state, processedDate: context.today, processedBy: cgd.processedBy ?? 'automated' },
    options.charset,
  );
  return resultOf(readCgd(sealed), [...answers.values()], notices, context.today);
}

export function reviewerName(typed: string): string {
  const name = oneLine(typed);
  if (name === '')
    throw new ClarityGateError("The reviewer's name is blank. A confirmation is recorded under a person's name.");
  return name;
}

/** Sealing must not take in an edit that was never processed. A placeholder hash seals nothing, so nothing is lost by it. */
function assertSealed(cgd: Cgd, today: string): void {
  const faults = validateCgd(cgd, today);
  const neverSealed = faults.some(({ info }) => info.code === 'E-HS01') && cgd.claims.every(isPending);
  if (!cgd.unchanged && !neverSealed) {
    throw new ClarityGateError(
      'The document was edited after it was sealed. Process it again with --hitl-queue; answers to unchanged claims are kept.',
      { code: 'E-QU03' },
    );
  }
  assertNoFault(
    cgd.text,
    faults.filter((fault) => (isError(fault) && !isMendable(fault)) || fault.info.code === 'W-FC01'),
  );
}

function resultOf(cgd: Cgd, answers: readonly Answer[], notices: string[], today: string): Applied {
  const tally = { confirmed: 0, estimated: 0, corrected: 0, refuted: 0 };
  for (const { response, correction } of answers) {
    if (response === false) tally[correction === undefined ? 'refuted' : 'corrected'] += 1;
    else tally[response === true ? 'confirmed' : 'estimated'] += 1;
  }
  const { text, clarityStatus, hitlStatus, claims } = cgd;
  return {
    text,
    tally,
    pending: claims.filter(isPending).length,
    clarityStatus,
    hitlStatus,
    notices,
    ...gateVerdict(cgd, validateCgd(cgd, today)),
  };
}

/** Old answers may rest on sources that have moved on, so an expired queue is applied only on request. */
export function assertNotExpired({ generated, expires }: Queue, now: Date): void {
  if (Date.parse(expires) < now.getTime()) {
    throw new ClarityGateError(
      `The queue expired on ${expires.slice(0, 10)}. Apply it with --force if its answers still hold, or make a new one.`,
      { code: 'W-QU02' },
    );
  }
  if (Date.parse(generated) + QUEUE_LIFE_MS < now.getTime()) {
    throw new ClarityGateError(
      `"expires" is read-only, and is more than ${QUEUE_DAYS} days after "generated". Restore it, and apply the queue with --force.`,
      { code: 'E-QU02' },
    );
  }
}
