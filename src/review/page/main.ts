import { countOf } from '../../document/escaping.js';
import { showPlan, showResult } from './changes.js';
import { messageOf, server } from './client.js';
import type { Controls } from './controls.js';
import { dialog } from './dialog.js';
import { button, byId, fill, h } from './dom.js';
import { listenForKeys, showKeys } from './keys.js';
import { drawPanel } from './panel.js';
import { Paper } from './paper.js';
import { Sidebar } from './sidebar.js';
import { Walk } from './walk.js';

const walk = new Walk();
let busy = false;
let refreshing: Promise<unknown> = Promise.resolve();
let finished = false;

const controls: Controls = {
  answer: (answers, done) => move(() => walk.answer(answers), `${done}. Saved in ${walk.overview.queue}.`),
  show: (claim, alone) => move(() => walk.show(claim, alone)),
  open: (path) => move(() => walk.refresh().then(() => walk.open(path))),
  skip: () => move(() => walk.skip(), 'Skipped. It stays pending.'),
  undo: () => move(() => walk.undo(), 'The last answer was taken back.'),
  restart: () => move(() => walk.restart()),
  reveal: (place) => paper.reveal(place),
  showChanges: () =>
    void attempt(async () => {
      fill(byId('status'), ['Working out the diff…']);
      const plan = await server.plan().finally(() => fill(byId('status'), []));
      showPlan(plan, walk.overview.reviewer, () => void attempt(() => apply(plan.id)));
    }),
  finish: () => void attempt(finish),
};
const paper = new Paper(controls);
const sidebar = new Sidebar(controls);

/** One thing at a time: what is pressed meanwhile was meant for a claim that is not on the screen yet. */
async function attempt(work: () => Promise<void>): Promise<void> {
  if (busy) return;
  busy = true;
  document.body.setAttribute('aria-busy', 'true');
  fill(byId('alert'), []);
  try {
    await refreshing;
    await work();
  } catch (error) {
    fill(byId(dialog.open ? 'dialog-alert' : 'alert'), [messageOf(error)]);
    if (walk.summary) refresh();
    else fill(byId('card'), []);
  } finally {
    busy = false;
    document.body.removeAttribute('aria-busy');
  }
}

function move(step: () => Promise<void> | void, status?: string): void {
  void attempt(async () => {
    await step();
    draw();
    fill(byId('status'), [status]);
  });
}

/** Leaves the card alone unless its document has changed: the reviewer may have gone to look up a source mid-answer. */
function refresh(): void {
  refreshing = refreshing
    .then(async () => {
      if (!(await walk.refresh())) return drawLists();
      draw();
      fill(byId('status'), ['This document or its answers changed on disk, and were read again.']);
    })
    .catch(() => undefined);
}

function draw(): void {
  document.body.classList.remove('drawer');
  document.title = `${walk.summary?.path ?? ''} · Clarity Gate review`;
  drawLists();
  paper.draw(walk);
  drawPanel(walk, controls);
}

function drawLists(): void {
  const { pending, answered } = walk.totals;
  const progress = `${answered.toLocaleString('en')} of ${countOf(pending, 'claim')} answered`;
  fill(byId('progress'), [
    pending > 0 && h('progress', { max: pending, value: answered, 'aria-hidden': true }),
    h('span', {}, pending > 0 ? progress : 'Nothing is pending'),
  ]);
  fill(byId('tools'), [
    h('span', { class: 'reviewer' }, 'Reviewing as ', h('strong', {}, walk.overview.reviewer)),
    button('Documents', 'd', toggleDrawer, {
      id: 'drawer-button',
      class: 'plain',
      'aria-controls': 'sidebar',
      'aria-expanded': String(document.body.classList.contains('drawer')),
    }),
    button('Keys', '?', showKeys, { class: 'plain' }),
    button('Apply…', 'a', () => controls.showChanges(), { disabled: answered === 0 }),
  ]);
  sidebar.draw(walk);
}

/** In a narrow window the sidebar is a drawer. */
function toggleDrawer(): void {
  const isOpen = document.body.classList.toggle('drawer');
  byId('drawer-button').setAttribute('aria-expanded', String(isOpen));
  document.querySelector<HTMLElement>(isOpen ? '#documents [aria-current]' : '#card h2')?.focus();
}

function stepDocument(direction: 1 | -1): void {
  const { documents } = walk.overview;
  const next = documents[documents.findIndex(({ path }) => path === walk.summary?.path) + direction];
  if (next) controls.open(next.path);
}

async function apply(planId: string): Promise<void> {
  dialog.querySelector('[data-key="y"] span')?.replaceChildren('Applying…');
  const outcomes = await server.apply(planId);
  walk.forgetHistory();
  await walk.restart();
  draw();
  fill(byId('status'), []);
  showResult(outcomes, walk, controls);
}

async function finish(): Promise<void> {
  await server.finish();
  finished = true;
  dialog.close();
  const heading = h('h1', { tabindex: -1 }, 'The review is closed');
  document.body.className = 'finished';
  fill(document.body, [h('main', {}, heading, h('p', { class: 'quiet' }, 'You can close this tab.'))]);
  heading.focus();
}

function refreshIfIdle(): void {
  if (!busy && !finished && !dialog.open && walk.summary) refresh();
}

listenForKeys({
  n: () => stepDocument(1),
  p: () => stepDocument(-1),
  Esc: () => document.body.classList.contains('drawer') && toggleDrawer(),
});
window.addEventListener('focus', refreshIfIdle);
dialog.addEventListener('close', () => {
  if (document.activeElement === document.body || dialog.contains(document.activeElement))
    document.querySelector<HTMLElement>('#card h2')?.focus();
  refreshIfIdle();
});
controls.restart();
