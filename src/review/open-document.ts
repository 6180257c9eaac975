import { ClarityGateError } from '../document/errors.js';
import { countOf, shellWord } from '../document/escaping.js';
import { isPending } from '../format/claims.js';
import { gateVerdict } from '../format/gate.js';
import { isCgd } from '../format/kind.js';
import type { Cgd, Verdict } from '../format/model.js';
import { validateCgd } from '../format/validate.js';
import { isRefuted } from '../workflow/process/claim-notes.js';
import { queueDocumentOf, type RankedDocument } from '../workflow/queue/build.js';
import { isAnswered, type QueueClaim } from '../workflow/queue/model.js';
import { reviewOf, type DocumentReview } from '../workflow/queue/review.js';
import type { Project } from '../workspace/project.js';
import { fileInQueue } from '../workspace/queue/queue-file.js';
import { readTextFile, type TextFile } from '../workspace/read.js';
import { actionOf } from './answering.js';
import type { DocumentSummary } from './api.js';

/** A CGD as it was when the review read it. */
export interface OpenDocument {
  path: string;
  file: TextFile;
  review: DocumentReview;
  verdict: Verdict;
  /** Its part of the queue, without answers. */
  part: RankedDocument;
}

export interface UnusableDocument {
  path: string;
  problem: ClarityGateError;
}

export type ListedDocument = OpenDocument | UnusableDocument;

export function isOpen(document: ListedDocument): document is OpenDocument {
  return !('problem' in document);
}

/** Reads a document. `known` is handed back if its file has not changed. */
export async function openDocument(
  path: string,
  queuePath: string,
  project: Project,
  known?: ListedDocument,
): Promise<ListedDocument> {
  try {
    const file = readTextFile(path);
    if (known && isOpen(known) && known.file.text === file.text) return known;
    const next = `Run: clarity-gate process ${shellWord(path)}`;
    if (!isCgd(file)) throw new ClarityGateError(`This is a draft, and a review takes its CGD. ${next}`);
    const review = reviewOf(file, await project.contextFor(path));
    const { cgd } = review;
    if (!isSealed(cgd)) {
      const message = `It changed after it was sealed, and is left as it is. Answers to unchanged claims are kept. ${next}`;
      throw new ClarityGateError(message, { code: 'E-QU03' });
    }
    const verdict = gateVerdict(cgd, validateCgd(cgd, project.today));
    return { path, file, review, verdict, part: queueDocumentOf(fileInQueue(queuePath, path), review) };
  } catch (error) {
    if (!(error instanceof ClarityGateError)) throw error;
    return { path, problem: error.inFile(path) };
  }
}

/** A CGD with a placeholder for a hash, and nothing confirmed, has no seal that could be broken. */
function isSealed({ unchanged, storedHash, claims }: Cgd): boolean {
  return unchanged || (storedHash === undefined && claims.every(isPending));
}

export function summaryOf(document: ListedDocument, claims: readonly QueueClaim[]): DocumentSummary {
  const { path } = document;
  if (!isOpen(document)) {
    const problem = document.problem.message;
    return { path, version: '', pending: 0, answered: 0, state: 'held', needs: 'Cannot be reviewed', problem };
  }
  const answered = claims.filter(isAnswered).length;
  return { path, version: document.part.fileHash, pending: claims.length, answered, ...needsOf(document, claims) };
}

function needsOf(
  { verdict, review }: OpenDocument,
  claims: readonly QueueClaim[],
): Pick<DocumentSummary, 'state' | 'needs'> {
  if (verdict.ingestable) return { state: 'passes', needs: 'Passes the gate' };
  if (claims.length === 0) return { state: 'held', needs: verdict.reasons.join(' ') };
  const stands = (claim: QueueClaim): boolean =>
    isAnswered(claim) ? actionOf(claim) === 'refute' : isRefuted({ source: claim.source ?? '' });
  const refuted = claims.filter(stands).length;
  const open = claims.filter((claim) => !isAnswered(claim) && !stands(claim)).length;
  const excluded = review.cgd.layout.exclusions.length;
  const needs = [
    open > 0 && countOf(open, 'answer'),
    refuted > 0 && `${countOf(refuted, 'refuted claim')} changed`,
    excluded > 0 && `${countOf(excluded, 'exclusion')} resolved`,
  ].filter(Boolean);
  if (needs.length === 0) return { state: 'ready', needs: 'Ready to apply' };
  return { state: open > 0 ? 'open' : 'held', needs: `Needs ${needs.join(', ')}` };
}
