import { countOf } from '../../document/escaping.js';
import { actionOf, wordingOf } from '../answering.js';
import type { ClaimView, DocumentSummary, RenderedDocument } from '../api.js';
import type { Controls } from './controls.js';
import { byId, fill, h } from './dom.js';
import type { Walk } from './walk.js';

/** A long list is drawn a page at a time: thousands of rows would slow every key. */
const PAGE_LENGTH = 100;

/** The documents with their progress, and the claims of the one on show. Rows are redrawn only when they change. */
export class Sidebar {
  readonly #controls: Controls;
  readonly #documents = new WeakMap<DocumentSummary, HTMLElement>();
  #claims = new Map<ClaimView, HTMLElement>();
  #view: RenderedDocument | undefined;
  #pageStart = 0;
  #current: HTMLElement[] = [];

  constructor(controls: Controls) {
    this.#controls = controls;
  }

  draw({ overview, summary, view, claim, asked }: Walk): void {
    const list = byId('documents');
    const shown = [...list.children];
    overview.documents.forEach((one, index) => {
      const row = this.#documentRow(one);
      if (!shown[index]) list.append(row);
      else if (row !== shown[index]) shown[index].replaceWith(row);
    });
    const index = claim && view ? view.claims.indexOf(claim) : 0;
    const pageStart = index - (index % PAGE_LENGTH);
    if (view !== this.#view || pageStart !== this.#pageStart) this.#listClaims(view, pageStart);
    for (const [one, row] of this.#claims) markAnswer(row, one);

    for (const row of this.#current) row.removeAttribute('aria-current');
    const documentButton = summary && this.#documentRow(summary).querySelector('button');
    this.#current = [documentButton, ...asked.map((one) => this.#claims.get(one))].filter((row) => !!row);
    for (const row of this.#current) row.setAttribute('aria-current', 'true');
    // One stop for the Tab key, however many claims there are.
    const stop = this.#current[1] ?? this.#claims.values().next().value;
    byId('claims').querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
    stop?.setAttribute('tabindex', '0');
    for (const row of this.#current) row.scrollIntoView({ block: 'nearest' });
  }

  #documentRow(summary: DocumentSummary): HTMLElement {
    const known = this.#documents.get(summary);
    if (known) return known;
    const { path, pending, answered, state, needs } = summary;
    const control = h(
      'button',
      { type: 'button', class: state, title: path },
      h('span', { class: 'name' }, path),
      pending > 0 && h('span', { class: 'count' }, `${answered}/${pending}`),
      pending > 0 && h('progress', { max: pending, value: answered, 'aria-hidden': true }),
      h('span', { class: 'needs' }, needs),
    );
    control.addEventListener('click', () => this.#controls.open(path));
    const row = h('li', {}, control);
    this.#documents.set(summary, row);
    return row;
  }

  #listClaims(view: RenderedDocument | undefined, start: number): void {
    this.#view = view;
    this.#pageStart = start;
    const claims = view?.claims ?? [];
    const end = start + PAGE_LENGTH;
    this.#claims = new Map(claims.slice(start, end).map((claim) => [claim, this.#claimButton(claim)]));
    fill(byId('claims'), [
      start > 0 && this.#moreRow(countOf(start, 'earlier claim'), claims[start - 1]),
      ...Array.from(this.#claims.values(), (control) => h('li', {}, control)),
      end < claims.length && this.#moreRow(countOf(claims.length - end, 'more claim'), claims[end]),
    ]);
    byId('claims-heading').hidden = claims.length === 0;
  }

  #moreRow(label: string, claim: ClaimView | undefined): HTMLElement {
    const control = h('button', { type: 'button', class: 'more' }, label);
    control.addEventListener('click', () => this.#controls.show(claim, true));
    return h('li', {}, control);
  }

  #claimButton(claim: ClaimView): HTMLElement {
    const control = h(
      'button',
      { type: 'button', tabindex: -1, class: claim.isDisputed && 'disputed' },
      h('span', { class: 'text' }, claim.text),
      h('span', { class: 'label' }),
    );
    control.addEventListener('click', () => this.#controls.show(claim, true));
    return control;
  }
}

function markAnswer(row: HTMLElement, claim: ClaimView): void {
  const action = actionOf(claim.answer);
  if (row.dataset.state === (action ?? 'open') || !row.lastElementChild) return;
  row.dataset.state = action ?? 'open';
  const waiting = claim.round === 'A' ? 'Round A: has a source' : claim.label;
  row.lastElementChild.textContent = action ? wordingOf(action, claim).done : waiting;
}
