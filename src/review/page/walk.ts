import { isAnswered, type Answer } from '../../workflow/queue/model.js';
import { ROUND_A_LENGTH } from '../answering.js';
import type { ClaimView, DocumentSummary, Overview, RenderedDocument } from '../api.js';
import { server } from './client.js';

type Answers = (Answer & { id: string })[];

/** Where the reviewer is, and how answering, skipping and undoing move that place. It draws nothing. */
export class Walk {
  overview: Overview = { reviewer: '', queue: '', documents: [] };
  /** The document on show. It has no `view` when it cannot be reviewed. */
  summary: DocumentSummary | undefined;
  view: RenderedDocument | undefined;
  /** Undefined when there is nothing to ask. */
  claim: ClaimView | undefined;
  /** A claim of round A was picked out of its list. */
  #alone = false;
  #skipped = new Map<string, Set<string>>();
  #history: { path: string; version: string; before: Answers }[] = [];

  get canUndo(): boolean {
    return this.#history.length > 0;
  }

  get totals(): { pending: number; answered: number } {
    const sum = (key: 'pending' | 'answered'): number =>
      this.overview.documents.reduce((total, summary) => total + summary[key], 0);
    return { pending: sum('pending'), answered: sum('answered') };
  }

  /** The claims being asked: one, or a short list of round A. */
  get asked(): ClaimView[] {
    const { claim, view } = this;
    if (!claim || !view) return [];
    if (this.#alone || claim.round === 'B' || isAnswered(claim.answer)) return [claim];
    const quick = view.claims.filter(({ round }) => round === 'A');
    const start = Math.floor(quick.indexOf(claim) / ROUND_A_LENGTH) * ROUND_A_LENGTH;
    return quick.slice(start, start + ROUND_A_LENGTH).filter(({ answer }) => !isAnswered(answer));
  }

  /** Reads everything afresh, and goes to the first open claim. */
  async restart(): Promise<void> {
    this.overview = await server.overview();
    this.#skipped.clear();
    const { documents } = this.overview;
    const first =
      documents.find((summary) => this.#hasWork(summary)) ??
      documents.find(({ path }) => path === this.summary?.path) ??
      documents[0];
    if (first) await this.open(first.path);
  }

  /** Takes in what has changed on disk. Says whether that touched the document on show. */
  async refresh(): Promise<boolean> {
    const before = this.summary;
    this.overview = await server.overview();
    this.summary = this.overview.documents.find(({ path }) => path === before?.path);
    if (!this.summary || JSON.stringify(this.summary) === JSON.stringify(before)) return false;
    await this.open(this.summary.path, this.claim?.id);
    return true;
  }

  async open(path: string, claimId?: string): Promise<void> {
    const listed = this.overview.documents.find((summary) => summary.path === path);
    this.view = listed?.problem === undefined ? await server.document(path) : undefined;
    this.summary = listed;
    if (this.view) this.#update(this.view.summary);
    const claims = this.view?.claims ?? [];
    this.show(claims.find(({ id }) => id === claimId) ?? claims.find((claim) => this.#isOpen(claim)));
  }

  show(claim: ClaimView | undefined, alone = false): void {
    this.claim = claim;
    this.#alone = alone;
  }

  /** The claim before or after those being asked, whether it is answered or not. */
  neighbour(direction: 1 | -1): ClaimView | undefined {
    const claims = this.view?.claims ?? [];
    const edge = this.asked.at(direction > 0 ? -1 : 0);
    return claims[(edge ? claims.indexOf(edge) : claims.length) + direction];
  }

  async answer(answers: Answers): Promise<void> {
    if (!this.view) return;
    const { path, version } = this.view.summary;
    const claims = this.view.claims.filter(({ id }) => answers.some((answer) => answer.id === id));
    const before = claims.map(({ id, answer }) => ({ ...answer, id }));
    await this.#save(path, version, answers);
    this.#history.push({ path, version, before });
    if (answers.some(isAnswered)) await this.#advance();
  }

  async skip(): Promise<void> {
    const path = this.summary?.path ?? '';
    const skipped = this.#skipped.get(path) ?? new Set();
    for (const { id, answer } of this.asked) if (!isAnswered(answer)) skipped.add(id);
    this.#skipped.set(path, skipped);
    await this.#advance();
  }

  async undo(): Promise<void> {
    const last = this.#history.at(-1);
    if (!last) return;
    await this.#save(last.path, last.version, last.before);
    this.#history.pop();
    const id = last.before[0]?.id;
    if (last.path !== this.summary?.path) await this.open(last.path, id);
    this.show(
      this.view?.claims.find((claim) => claim.id === id),
      last.before.length === 1,
    );
  }

  async #save(path: string, version: string, answers: Answers): Promise<void> {
    this.#update(await server.answer({ path, version, answers }));
    for (const { id, ...answer } of answers) {
      this.#skipped.get(path)?.delete(id);
      const claim = path === this.summary?.path ? this.view?.claims.find((one) => one.id === id) : undefined;
      if (claim) claim.answer = answer;
    }
  }

  #update(summary: DocumentSummary): void {
    this.overview.documents = this.overview.documents.map((one) => (one.path === summary.path ? summary : one));
    if (summary.path === this.summary?.path) this.summary = summary;
    // An answer to an earlier text cannot be taken back.
    this.#history = this.#history.filter(({ path, version }) => path !== summary.path || version === summary.version);
  }

  async #advance(): Promise<void> {
    const claims = this.view?.claims ?? [];
    const at = this.claim ? claims.indexOf(this.claim) : -1;
    const next = [...claims.slice(at + 1), ...claims].find((claim) => this.#isOpen(claim));
    const other = next ? undefined : this.overview.documents.find((one) => one !== this.summary && this.#hasWork(one));
    if (other) await this.open(other.path);
    else this.show(next);
  }

  #isOpen({ id, answer }: ClaimView): boolean {
    return !isAnswered(answer) && !this.#skipped.get(this.summary?.path ?? '')?.has(id);
  }

  #hasWork({ path, pending, answered }: DocumentSummary): boolean {
    return pending > answered + (this.#skipped.get(path)?.size ?? 0);
  }

  /** After applying, the answers are part of the documents. */
  forgetHistory(): void {
    this.#history = [];
  }
}
