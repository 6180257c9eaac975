import { randomUUID } from 'node:crypto';
import { ClarityGateError } from '../document/errors.js';
import { oneLine } from '../document/escaping.js';
import { isAnswered, type Answer, type QueueClaim } from '../workflow/queue/model.js';
import type { Evidence } from '../workspace/evidence/index.js';
import type { Project } from '../workspace/project.js';
import type { AppliedFile } from '../workspace/queue/apply-queue.js';
import { nowOf } from '../workspace/queue/queue-file.js';
import { AnswerStore } from './answer-store.js';
import { actionOf, correctionFault, wordingOf } from './answering.js';
import type { AnswerRequest, DocumentSummary, DocumentView, Overview } from './api.js';
import { planChange, writeChange, type Change } from './changes.js';
import { questionsOf, type Question } from './claim-views.js';
import { isOpen, openDocument, summaryOf, type ListedDocument, type OpenDocument } from './open-document.js';
import type { Scope } from './scope.js';

export interface SessionOptions {
  project: Project;
  reviewer: string;
  today?: string;
  evidence?: Evidence;
  onApplied(applied: AppliedFile): Promise<void>;
}

interface PlannedChanges {
  id: string;
  changes: Change[];
}

/** One person's review of some CGDs. The page and the terminal prompt are two views of it. */
export class Session {
  readonly queuePath: string;
  readonly #options: SessionOptions;
  readonly #store: AnswerStore;
  readonly #questions = new WeakMap<OpenDocument, Question[]>();
  #documents = new Map<string, ListedDocument>();
  #plan: PlannedChanges | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();

  private constructor(scope: Scope, options: SessionOptions) {
    this.queuePath = scope.queue;
    this.#options = options;
    this.#store = new AnswerStore(scope);
  }

  static async open(scope: Scope, options: SessionOptions): Promise<Session> {
    const session = new Session(scope, options);
    const documents: ListedDocument[] = [];
    for (const path of scope.paths) documents.push(await openDocument(path, scope.queue, options.project));
    const riskOf = (document: ListedDocument): number => (isOpen(document) ? (document.part.risk ?? -2) : -1);
    session.#documents = new Map(documents.sort((a, b) => riskOf(b) - riskOf(a)).map((one) => [one.path, one]));
    if (documents.some((one) => isOpen(one) && one.part.claims.length > 0)) await session.#renewQueue();
    return session;
  }

  get problems(): ClarityGateError[] {
    return [...this.#documents.values()].flatMap((document) => (isOpen(document) ? [] : [document.problem]));
  }

  get counts(): { pending: number; answered: number } {
    const claims = [...this.#documents.values()].flatMap((document) => this.#claimsOf(document));
    return { pending: claims.length, answered: claims.filter(isAnswered).length };
  }

  /** Takes in what has changed on disk, and lists the documents. */
  overview(): Promise<Overview> {
    return this.#inTurn(async () => {
      await this.#refresh();
      const documents = Array.from(this.#documents.values(), (one) => summaryOf(one, this.#claimsOf(one)));
      return { reviewer: this.#options.reviewer, queue: this.queuePath, documents };
    });
  }

  view(path: string): Promise<{ document: OpenDocument; view: DocumentView }> {
    return this.#inTurn(async () => {
      const document = this.#opened(path);
      const entries = new Map(this.#claimsOf(document).map((claim) => [claim.id, claim]));
      const claims = (await this.#questionsOf(document)).map((question) => {
        const { response = null, notes, correction } = entries.get(question.id) ?? {};
        return { ...question, answer: { response, notes, correction } };
      });
      const summary = summaryOf(document, this.#claimsOf(document));
      return { document, view: { summary, claims, silenced: document.part.silenced } };
    });
  }

  /** Resolves when the answers are on disk. */
  answer({ path, version, answers }: AnswerRequest): Promise<DocumentSummary> {
    return this.#inTurn(async () => {
      if (this.#store.changedOutside) await this.#refresh();
      const document = this.#opened(path);
      if (document.part.fileHash !== version)
        throw new ClarityGateError('The document has changed, so the answer was not saved. Look at it again.', {
          path,
        });
      const questions = await this.#questionsOf(document);
      const checked = answers.map(({ id, ...answer }): [string, Answer] => {
        const question = questions.find((one) => one.id === id);
        if (!question) throw new ClarityGateError(`${id} is not a pending claim of this document.`, { path });
        if (answers.length > 1 && question.round === 'B')
          throw new ClarityGateError('Round B is answered one claim at a time.', { path });
        return [id, checkedAnswer(answer, question)];
      });
      await this.#store.save(document.part, new Map(checked));
      this.#plan = undefined;
      return summaryOf(document, this.#claimsOf(document));
    });
  }

  /** What applying would do to each document that has answers. */
  plan(): Promise<PlannedChanges> {
    return this.#inTurn(async () => {
      const changes: Change[] = [];
      const seen = new Map(this.#documents);
      await this.#refresh();
      for (const [path, now] of this.#documents) {
        const claims = this.#claimsOf(now);
        // The text that the reviewer saw is the one to plan on, so that a change since then is reported.
        if (!isOpen(now)) changes.push({ path, error: now.problem });
        else if (claims.some(isAnswered)) changes.push(await planChange(seen.get(path) ?? now, claims, this.#options));
      }
      return (this.#plan = { id: randomUUID(), changes });
    });
  }

  /** Writes exactly what the plan showed. A document that fails does not stop the others. */
  apply(planId: string): Promise<Change[]> {
    return this.#inTurn(async () => {
      const plan = this.#plan;
      if (plan?.id !== planId || this.#store.changedOutside)
        throw new ClarityGateError('The answers or the documents have changed since this diff. Look at it again.');
      this.#plan = undefined;
      const written: Change[] = [];
      for (const planned of plan.changes) {
        const change = await writeChange(planned);
        if ('applied' in change) await this.#options.onApplied(change.applied);
        written.push(change);
      }
      await this.#refresh();
      return written;
    });
  }

  /** Resolves when the work under way is on disk. */
  close(): Promise<void> {
    return this.#inTurn(() => Promise.resolve(this.#store.tidy()));
  }

  /** Requests may overlap; their work on the files must not. */
  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#lastTurn.then(work);
    this.#lastTurn = turn.catch(() => undefined);
    return turn;
  }

  async #refresh(): Promise<void> {
    let changed = this.#store.changedOutside;
    if (changed) this.#plan = undefined;
    for (const [path, known] of this.#documents) {
      const document = await openDocument(path, this.queuePath, this.#options.project, known);
      changed ||= isOpen(document) && document !== known;
      this.#documents.set(path, document);
    }
    if (changed) await this.#renewQueue();
  }

  #renewQueue(): Promise<void> {
    const parts = [...this.#documents.values()].filter(isOpen).map(({ part }) => part);
    return this.#store.renew(parts, nowOf(this.#options));
  }

  #opened(path: string): OpenDocument {
    const document = this.#documents.get(path);
    if (!document) throw new ClarityGateError('This document is not part of the review.', { path });
    if (!isOpen(document)) throw document.problem;
    return document;
  }

  #claimsOf(document: ListedDocument): QueueClaim[] {
    return isOpen(document) ? this.#store.claimsOf(document.part) : [];
  }

  async #questionsOf(document: OpenDocument): Promise<Question[]> {
    const questions = this.#questions.get(document) ?? (await questionsOf(document, this.#options.evidence));
    this.#questions.set(document, questions);
    return questions;
  }
}

/** Refuses now what `apply-hitl` would refuse later, and an approval that names no source. */
function checkedAnswer(typed: Answer, question: Question): Answer {
  const notes = oneLine(typed.notes ?? '') || undefined;
  const correction = typed.response === false && typed.correction !== undefined ? oneLine(typed.correction) : undefined;
  const answer = { response: typed.response, notes, correction };
  const action = actionOf(answer);
  if (action === undefined) return answer;
  const fault =
    (question.actions.includes(action)
      ? undefined
      : `"${wordingOf(action, question).label}" is no answer to this claim.`) ??
    (correction === undefined ? undefined : correctionFault(correction, question)) ??
    (notes === undefined ? wordingOf(action, question).missing : undefined);
  if (fault !== undefined) throw new ClarityGateError(fault);
  return answer;
}
