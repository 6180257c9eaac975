import { documentHash } from '../../format/hash.js';
import { isRefuted, isSignOff } from '../process/claim-notes.js';
import { hasInput, QUEUE_LIFE_MS, type Queue, type QueueClaim, type QueueDocument } from './model.js';
import type { DocumentReview } from './review.js';

/** A document's part of a queue, with the risk of its worst claim. */
export interface RankedDocument extends QueueDocument {
  risk?: number;
}

export function queueDocumentOf(file: string, { cgd, inspection, items }: DocumentReview): RankedDocument {
  const claims = items.map(({ claim: { id, text, location, round, source }, passage, why }): QueueClaim => {
    const line = passage && inspection.document.lines.lineOf(passage.range.start);
    return { id, text, location, round, line, why, source, response: null };
  });
  return { file, fileHash: documentHash(cgd.text), silenced: inspection.silenced, claims, risk: items[0]?.risk };
}

export function instantOf(time: number): string {
  return new Date(time).toISOString().replace(/\.\d+Z$/, 'Z');
}

/** A queue of the documents that have pending claims, riskiest first. */
export function queueOf(documents: readonly RankedDocument[], now: Date): Queue {
  return {
    generated: instantOf(now.getTime()),
    expires: instantOf(now.getTime() + QUEUE_LIFE_MS),
    documents: documents
      .filter(({ claims }) => claims.length > 0)
      .sort((a, b) => (b.risk ?? 0) - (a.risk ?? 0))
      .map(({ file, fileHash, silenced, claims }) => ({ file, fileHash, silenced, claims })),
  };
}

/** Carries what a reviewer typed in an earlier queue over to the claims that have the same text. */
export function withEarlierAnswers(document: RankedDocument, earlier: QueueDocument | undefined): RankedDocument {
  if (!earlier) return document;
  const typed = earlier.claims.filter(hasInput);
  const byId = new Map(typed.map((claim) => [claim.id, claim]));
  const [idsNow, idsThen] = [document, earlier].map(({ claims }) => new Set(claims.map(({ id }) => id))) as [
    Set<string>,
    Set<string>,
  ];
  const moved = new Map(typed.filter(({ id }) => !idsNow.has(id)).map((claim) => [claim.text, claim]));

  const claims = document.claims.map((claim) => {
    const before = idsThen.has(claim.id) ? byId.get(claim.id) : moved.get(claim.text);
    if (before?.text !== claim.text) return claim;
    moved.delete(claim.text);
    // A sign-off vouches for one whole text, and a refutation that was applied is spent.
    if (isSignOff({ location: claim.location ?? '' }) && earlier.fileHash !== document.fileHash) return claim;
    if (isRefuted({ source: claim.source ?? '' }) && before.source !== claim.source && before.correction === undefined)
      return claim;
    return { ...claim, response: before.response, notes: before.notes, correction: before.correction };
  });
  return { ...document, claims };
}
