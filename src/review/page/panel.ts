import { countOf } from '../../document/escaping.js';
import { claimCard } from './claim-card.js';
import type { Controls } from './controls.js';
import { button, byId, fill, h, type Child } from './dom.js';
import { roundACard } from './round-a-card.js';
import type { Walk } from './walk.js';

/** Draws what is asked now, and moves the focus there so that a screen reader reads it. */
export function drawPanel(walk: Walk, controls: Controls): void {
  const card = fill(byId('card'), cardOf(walk, controls));
  const step = (label: string, key: string, direction: 1 | -1): HTMLElement => {
    const claim = walk.neighbour(direction);
    return button(label, key, () => controls.show(claim), { disabled: !claim });
  };
  fill(byId('moves'), [
    button('Skip', 's', () => controls.skip(), { disabled: !walk.claim }),
    button('Undo', 'u', () => controls.undo(), { disabled: !walk.canUndo }),
    step('Back', 'k', -1),
    step('Next', 'j', 1),
  ]);
  card.querySelector('h2')?.focus();
}

function cardOf(walk: Walk, controls: Controls): Child[] {
  const { asked, view } = walk;
  const [first] = asked;
  if (!first || !view) return restCard(walk, controls);
  const total = view.claims.length.toLocaleString('en');
  return asked.length > 1
    ? roundACard(asked, `${asked.length} of ${total} claims`, controls)
    : claimCard(first, `claim ${(view.claims.indexOf(first) + 1).toLocaleString('en')} of ${total}`, controls);
}

/** When the document on show has nothing to ask: how it stands, and what to do next. */
function restCard({ summary, totals, overview }: Walk, controls: Controls): Child[] {
  if (!summary) return [];
  const open = totals.pending - totals.answered;
  const { answered } = totals;
  const next = [
    answered > 0 && { label: 'See the diff', key: 'a', act: () => controls.showChanges() },
    open > 0 && { label: `Go to the ${countOf(open, 'open claim')}`, key: 'g', act: () => controls.restart() },
    answered === 0 && { label: 'Finish', key: 'q', act: () => controls.finish() },
  ].filter((choice) => choice !== false);
  const saved = `${countOf(answered, 'answer')} saved in ${overview.queue}. No document changes until you have seen the diff and applied it.`;
  return [
    h(
      'div',
      { class: `details rest ${summary.state}` },
      h('span', { class: 'seal', 'aria-hidden': true }),
      h('h2', { tabindex: -1 }, summary.needs),
      h('p', {}, summary.problem ?? summary.path),
      answered > 0 && h('p', { class: 'quiet' }, saved),
    ),
    h(
      'div',
      { class: 'answers' },
      ...next.map(({ label, key, act }, index) => button(label, key, act, { class: index === 0 && 'primary' })),
    ),
  ];
}
