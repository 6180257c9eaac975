import { answerOf } from '../answering.js';
import type { ClaimView } from '../api.js';
import { sourcePassage } from './claim-card.js';
import type { Controls } from './controls.js';
import { button, h, type Child } from './dom.js';

/** The padding at the end of the list, in pixels, which need not have been in sight. */
const SLACK = 24;

/** A few claims that have a source already, each with what that source says. */
export function roundACard(claims: readonly ClaimView[], position: string, controls: Controls): Child[] {
  const list = h(
    'div',
    { class: 'details' },
    h('p', { class: 'position' }, `Round A · ${position}`),
    h('h2', { tabindex: -1 }, 'Do the sources say so?'),
    h('ol', { class: 'quick' }, ...claims.map((claim, index) => item(claim, String(index + 1), controls))),
  );
  // Nothing is confirmed that was never on the screen: until the list's end has been, the button scrolls.
  let seenToEnd = false;
  const look = (): void => {
    seenToEnd ||= list.scrollTop + list.clientHeight >= list.scrollHeight - SLACK;
    confirm.firstElementChild?.replaceChildren(seenToEnd ? `Confirm these ${claims.length}` : 'Show the rest');
  };
  const press = (): void => {
    if (!seenToEnd) return list.scrollBy({ top: list.clientHeight * 0.8 });
    controls.answer(
      claims.map(({ id, knownSource = '' }) => ({ ...answerOf('confirm', knownSource), id })),
      `Confirmed ${claims.length} claims`,
    );
  };
  const confirm = button(`Confirm these ${claims.length}`, 'c', press, { class: 'primary' });
  list.addEventListener('scroll', look);
  new ResizeObserver(() => list.isConnected && look()).observe(list);

  const advice = h('p', { class: 'quiet' }, 'In doubt about one? Press its number.');
  return [list, h('div', { class: 'answers' }, advice, confirm)];
}

function item(claim: ClaimView, key: string, controls: Controls): HTMLElement {
  const [support] = claim.evidence?.verdict === 'supported' ? claim.evidence.passages : [];
  return h(
    'li',
    {},
    button(claim.text, key, () => controls.show(claim, true), { title: 'Answer this claim by itself' }),
    support ? sourcePassage(support) : h('blockquote', { class: 'source' }, h('p', {}, claim.knownSource)),
  );
}
