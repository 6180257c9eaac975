import { countOf } from '../../document/escaping.js';
import type { Silenced } from '../../document/file-report.js';
import { actionOf } from '../answering.js';
import type { ClaimView, RenderedDocument } from '../api.js';
import type { Controls } from './controls.js';
import { byId, fill, h } from './dom.js';
import type { Walk } from './walk.js';

/** The room kept above and below a highlight, in pixels. */
const MARGIN = 72;

/** The rendered document, with its highlights. */
export class Paper {
  readonly #desk = byId('desk');
  readonly #sheet = byId('paper');
  #view: RenderedDocument | undefined;
  #highlights = new Map<string, HTMLElement>();
  #lit: HTMLElement[] = [];

  constructor(controls: Controls) {
    this.#sheet.addEventListener('click', ({ target }) => {
      if (!(target instanceof Element) || target.closest('a') || getSelection()?.isCollapsed === false) return;
      const place = target.closest<HTMLElement>('[data-state]')?.dataset.place;
      const claim = place && this.#view?.claims.find(({ at }) => at?.place === place);
      if (claim) controls.show(claim, true);
    });
  }

  draw({ view, summary, asked }: Walk): void {
    fill(byId('path'), [summary?.path]);
    if (view !== this.#view) this.#load(view);
    for (const { at, answer } of view?.claims ?? []) {
      const highlight = at && this.#highlights.get(at.place);
      const state = actionOf(answer) ?? 'open';
      if (highlight && highlight.dataset.state !== state) highlight.dataset.state = state;
    }
    this.#light(asked);
  }

  reveal(place: string): void {
    this.#scrollTo(this.#at([place]));
  }

  #load(view: RenderedDocument | undefined): void {
    this.#view = view;
    // The server builds this from the document's text and sanitises it; none of the document's own HTML is in it.
    this.#sheet.innerHTML = view?.html ?? '';
    const highlights = this.#sheet.querySelectorAll<HTMLElement>('[data-place]');
    this.#highlights = new Map(Array.from(highlights, (element) => [element.dataset.place ?? '', element]));
    fill(byId('silenced'), [view && view.silenced.length > 0 && silencedNotice(view.silenced)]);
    this.#desk.scrollTop = 0;
  }

  #light(asked: readonly ClaimView[]): void {
    for (const element of this.#lit) {
      element.removeAttribute('aria-current');
      element.classList.remove('disputed', 'related');
    }
    const own = this.#at(asked.map(({ at }) => at?.place));
    const others = this.#at(asked.flatMap(({ related }) => related.map(({ place }) => place)));
    this.#lit = [...own, ...others];
    for (const element of own) element.setAttribute('aria-current', 'true');
    for (const element of others) element.classList.add('related');
    if (asked.some(({ isDisputed }) => isDisputed)) for (const element of this.#lit) element.classList.add('disputed');
    if (asked[0]?.kind === 'sign-off') this.#desk.scrollTop = 0;
    else this.#scrollTo(this.#lit);
  }

  #at(places: readonly (string | undefined)[]): HTMLElement[] {
    return places.flatMap((place) => this.#highlights.get(place ?? '') ?? []);
  }

  /** Shows all of them if they fit, or else the first. What is in sight already is not moved. */
  #scrollTo(elements: readonly HTMLElement[]): void {
    const boxes = elements.map((element) => element.getBoundingClientRect());
    const [first] = boxes;
    if (!first) return;
    const frame = this.#desk.getBoundingClientRect();
    const all = {
      top: Math.min(...boxes.map(({ top }) => top)),
      bottom: Math.max(...boxes.map(({ bottom }) => bottom)),
    };
    const { top, bottom } = all.bottom - all.top < frame.height - MARGIN ? all : first;
    if (top >= frame.top + MARGIN && bottom <= frame.bottom - MARGIN) return;
    this.#desk.scrollTop += top - frame.top - Math.max(MARGIN / 2, (frame.height - (bottom - top)) / 2);
  }
}

function silencedNotice(silenced: readonly Silenced[]): HTMLElement {
  return h(
    'details',
    { class: 'silenced', open: true },
    h('summary', {}, `The author silenced ${countOf(silenced.length, 'finding')} with ignore comments`),
    fill(
      h('ul'),
      silenced.map(({ line, rule, text, reason }) =>
        h('li', {}, h('q', {}, text), h('span', { class: 'quiet' }, `Line ${line}, ${rule}. Reason: ${reason}`)),
      ),
    ),
    h('p', { class: 'quiet' }, 'These are not asked. If a reason does not hold, have its comment removed.'),
  );
}
