import { countOf } from '../../document/escaping.js';
import type { DiffLine, DocumentSummary, Outcome, Plan } from '../api.js';
import type { Controls } from './controls.js';
import { dialog, showDialog } from './dialog.js';
import { button, changedWords, fill, h } from './dom.js';
import type { Walk } from './walk.js';

const LINES_AT_ONCE = 400;
const SIGNS = { removed: '−', added: '+' };

export function showPlan({ outcomes }: Plan, reviewer: string, apply: () => void): void {
  const writable = outcomes.filter(({ diff }) => diff).length;
  showDialog({
    title: 'What applying will change',
    lead: `Nothing is written yet. The answers will be recorded under the name ${reviewer}.`,
    wide: true,
    body: outcomes.map((outcome) =>
      h(
        'section',
        { class: 'outcome' },
        verdictRow('h3', outcome.path, outcome.passes ? 'Will pass the gate' : outcome.message, toneOf(outcome)),
        outcome.diff && outcome.diff.text.length > 0 && diffLines(outcome.diff.text),
        outcome.diff && bookkeeping(outcome.diff.bookkeeping),
      ),
    ),
    buttons: [
      button('Not now', 'Esc', () => dialog.close()),
      writable > 0 && button(`Apply to ${countOf(writable, 'document')}`, 'y', apply, { class: 'primary' }),
    ],
  });
}

/** How every document of the review stands after applying. */
export function showResult(outcomes: readonly Outcome[], { overview, totals }: Walk, controls: Controls): void {
  const { documents } = overview;
  const failures = new Map(outcomes.filter(({ failed }) => failed).map(({ path, message }) => [path, message]));
  const passing = documents.filter(({ state }) => state === 'passes').length;
  const row = ({ path, state, needs }: DocumentSummary): HTMLElement => {
    const tone = failures.has(path) ? 'failed' : state === 'passes' ? 'passes' : 'held';
    return verdictRow('li', path, failures.get(path) ?? needs, tone);
  };
  const isOver = totals.pending === 0;
  showDialog({
    title:
      documents.length === 1
        ? `The document ${passing === 1 ? 'passes the gate' : 'is still held'}`
        : `${passing} of ${documents.length} documents ${passing === 1 ? 'passes' : 'pass'} the gate`,
    lead: `Answers were applied to ${countOf(outcomes.length - failures.size, 'document')}.`,
    body: [fill(h('ul', { class: 'verdicts' }), documents.map(row))],
    buttons: [
      button(isOver ? 'Close' : 'Go on', 'Esc', () => dialog.close(), { class: !isOver && 'primary' }),
      button('Finish', 'q', () => controls.finish(), { class: isOver && 'primary' }),
    ],
  });
}

function toneOf({ failed, passes }: Outcome): string {
  return failed ? 'failed' : passes ? 'passes' : 'held';
}

function verdictRow(tag: 'h3' | 'li', path: string, verdict: string, tone: string): HTMLElement {
  return h(
    tag,
    { class: `verdict ${tone}` },
    h('span', { class: 'name' }, path),
    ' ',
    h('span', { class: 'tag' }, verdict),
  );
}

/** It is longer than the change to the text, and is drawn only on request. */
function bookkeeping(hunks: readonly DiffLine[][]): HTMLElement {
  const details = h('details', {}, h('summary', {}, 'Frontmatter, verification record and status line'));
  details.addEventListener('toggle', () => details.append(diffLines(hunks)), { once: true });
  return details;
}

function diffLines(hunks: readonly DiffLine[][]): HTMLElement {
  const line = ({ number, change, words }: DiffLine, startsHunk: boolean): HTMLElement =>
    h(
      'div',
      { class: `line ${change}${startsHunk ? ' first' : ''}` },
      h('span', { class: 'number' }, String(number)),
      h('span', { class: 'sign' }, SIGNS[change]),
      h('span', {}, ...changedWords(words)),
    );
  const diff = h('div', { class: 'diff' });
  const lines = hunks.flatMap((hunk) => hunk.map((one, index) => ({ one, startsHunk: index === 0 })));
  const drawFrom = (start: number): void => {
    const end = start + LINES_AT_ONCE;
    diff.append(...lines.slice(start, end).map(({ one, startsHunk }) => line(one, startsHunk)));
    if (end >= lines.length) return;
    const more = h('button', { type: 'button' }, `Show more (${countOf(lines.length - end, 'line')} left)`);
    more.addEventListener('click', () => {
      more.remove();
      drawFrom(end);
      diff.querySelector('button')?.focus({ preventScroll: true });
    });
    diff.append(more);
  };
  drawFrom(0);
  return diff;
}
