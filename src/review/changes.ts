import { ClarityGateError } from '../document/errors.js';
import { countOf, oneLine } from '../document/escaping.js';
import { correctedText } from '../workflow/apply/correction.js';
import { applyAnswers } from '../workflow/apply/index.js';
import type { QueueClaim } from '../workflow/queue/model.js';
import type { Project } from '../workspace/project.js';
import type { AppliedFile } from '../workspace/queue/apply-queue.js';
import { readTextFile } from '../workspace/read.js';
import { replaceIfUnchanged } from '../workspace/replace.js';
import type { Outcome, WordChange } from './api.js';
import { diffOf, wordChanges } from './diff-lines.js';
import { isOpen, type ListedDocument, type OpenDocument } from './open-document.js';

/** What the answers would make of one document, or why they cannot be applied. */
export type Change = { document: OpenDocument; applied: AppliedFile } | { path: string; error: ClarityGateError };

/** Works out a document's new text as `apply-hitl` does, and writes nothing. */
export function planChange(
  document: ListedDocument,
  claims: QueueClaim[],
  { project, reviewer }: { project: Project; reviewer: string },
): Promise<Change> {
  return orFailure(document.path, async () => {
    if (!isOpen(document)) throw document.problem;
    const { path, file, part } = document;
    assertUnchanged(document);
    const options = { reviewer, charset: file.encoding.charset };
    const applied = applyAnswers(file, { ...part, claims }, await project.contextFor(path), options);
    return { document, applied: { ...applied, path, before: file.text } };
  });
}

export async function writeChange(change: Change): Promise<Change> {
  if ('error' in change) return change;
  const { document, applied } = change;
  return orFailure(document.path, async () => {
    assertUnchanged(document);
    await replaceIfUnchanged(document.path, applied.before, applied.text, document.file.encoding);
    return change;
  });
}

function assertUnchanged({ path, file }: OpenDocument): void {
  if (readTextFile(path).text === file.text) return;
  throw new ClarityGateError(
    'It changed during the review, and is left as it is. Answers to unchanged claims are kept. If it was edited, run `clarity-gate process` on it; then look at it again.',
    { code: 'E-QU03' },
  );
}

async function orFailure(path: string, work: () => Promise<Change>): Promise<Change> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof ClarityGateError)) throw error;
    return { path, error: error.inFile(path) };
  }
}

export function outcomeOfChange(change: Change, withDiff: boolean): Outcome {
  if ('error' in change) return { path: change.path, passes: false, message: change.error.message, failed: true };
  const { path, before, text, ingestable, pending, reasons } = change.applied;
  const held = pending > 0 ? `${countOf(pending, 'claim')} still pending` : reasons.join(' ');
  return {
    path,
    diff: withDiff && text !== before ? diffOf(before, text) : undefined,
    passes: ingestable,
    message: ingestable ? 'Passes the gate' : `Held: ${held}`,
    failed: false,
  };
}

/** A sentence with a correction worked into it, word by word. */
export function previewCorrection(sentence: string, correction: string): WordChange[] {
  return wordChanges(sentence, correctedText(sentence, oneLine(correction)));
}
