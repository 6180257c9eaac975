import { actionOf, answerOf, correctionFault, wordingOf } from '../answering.js';
import type { Action, ClaimView } from '../api.js';
import { server } from './client.js';
import type { Controls } from './controls.js';
import { button, changedWords, fill, h, keyCap } from './dom.js';

const RECENT_SOURCES = 20;
/** One report often settles several claims, so the sources named so far are offered again. */
let recentSources: string[] = [];

/** Asks for what an answer needs: a source or a note, and for a correction the new sentence. */
export function answerForm(action: Action, claim: ClaimView, controls: Controls, cancel: () => void): HTMLFormElement {
  const { label, done, question, example, effect, missing } = wordingOf(action, claim);
  const earlier = actionOf(claim.answer) === action || claim.answer.response === null ? claim.answer : undefined;
  const notes = h('input', {
    id: 'notes',
    placeholder: example,
    value: earlier?.notes ?? (action === 'confirm' ? claim.knownSource : undefined),
    list: action !== 'refute' && 'recent-sources',
    autocomplete: 'off',
    'aria-describedby': 'effect',
  });
  const sentence = action === 'correct' ? sentenceField(claim, notes) : undefined;
  const fault = h('p', { class: 'fault', role: 'alert' });
  const form = h(
    'form',
    { class: 'answer', 'aria-label': label },
    ...(sentence?.parts ?? []),
    h('label', { for: 'notes' }, question),
    notes,
    h('datalist', { id: 'recent-sources' }, ...recentSources.map((value) => h('option', { value }))),
    fault,
    h('p', { id: 'effect', class: 'quiet' }, effect),
    h(
      'div',
      { class: 'row' },
      h(
        'button',
        { type: 'submit', class: action === 'refute' ? 'danger' : 'primary' },
        h('span', {}, label),
        keyCap('Enter'),
      ),
      button('Cancel', 'Esc', cancel),
    ),
  );

  const refuse = (field: HTMLElement, message: string): void => {
    fill(fault, [message]);
    field.setAttribute('aria-invalid', 'true');
    field.focus();
  };
  form.addEventListener('input', ({ target }) => {
    fill(fault, []);
    if (target instanceof Element) target.removeAttribute('aria-invalid');
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const wrong = sentence && correctionFault(sentence.field.value, claim);
    if (sentence && wrong) return refuse(sentence.field, wrong);
    const answer = answerOf(action, notes.value, sentence?.field.value);
    if (answer.notes === undefined && missing) return refuse(notes, missing);
    if (answer.notes && action !== 'refute')
      recentSources = [...new Set([answer.notes, ...recentSources])].slice(0, RECENT_SOURCES);
    controls.answer([{ ...answer, id: claim.id }], done);
  });
  return form;
}

function sentenceField(claim: ClaimView, next: HTMLElement): { field: HTMLTextAreaElement; parts: HTMLElement[] } {
  const field = h('textarea', { id: 'sentence', rows: 3, 'aria-describedby': 'preview' });
  field.value = claim.answer.correction ?? claim.evidence?.correction ?? claim.text;
  const preview = h('p', { id: 'preview', class: 'preview' }, claim.text);
  const update = async (): Promise<void> => {
    const typed = field.value;
    // If the server is gone, saving will say so.
    const words = await server.correction(claim.text, typed).catch(() => undefined);
    if (words && typed === field.value) fill(preview, changedWords(words));
  };
  field.addEventListener('input', () => void update());
  field.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    next.focus();
  });
  void update();
  return { field, parts: [h('label', { for: 'sentence' }, 'The right sentence'), field, preview] };
}
