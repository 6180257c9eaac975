import type { Judgement, Passage } from '../../evidence/model.js';
import { actionOf, evidenceHeading, wordingOf } from '../answering.js';
import type { Action, ClaimView, Quotation } from '../api.js';
import { answerForm } from './answer-form.js';
import type { Controls } from './controls.js';
import { button, fill, h, keyCap, type Child } from './dom.js';

/** One claim: what it says, why it is asked, and the answers to it. */
export function claimCard(claim: ClaimView, position: string, controls: Controls): Child[] {
  const { at, evidence, isConflict, isDisputed, round, knownSource } = claim;
  const tone = isDisputed ? 'bad' : 'doubt';
  const details = h(
    'div',
    { class: 'details', tabindex: 0, role: 'group', 'aria-label': 'About this claim' },
    h('p', { class: 'position' }, `Round ${round} · ${position}`),
    h('h2', { tabindex: -1, 'aria-describedby': 'claim-text why' }, claim.label),
    quotation(claim.text, at, { id: 'claim-text', class: `claim ${tone}` }, controls, 'l'),
    ...claim.related.flatMap((other, index) => [
      index === 0 && h('h3', {}, isConflict ? 'Conflicts with' : 'See also'),
      quotation(other.text, other, { class: `other ${tone}` }, controls, index === 0 ? 'o' : undefined),
    ]),
    h('h3', {}, 'Why it was flagged'),
    h('p', { id: 'why' }, claim.why),
    ...(evidence ? evidenceParts(evidence) : []),
    ...(round === 'A' && evidence?.verdict === 'supported'
      ? []
      : [
          h('h3', {}, round === 'A' ? 'Source' : 'Where to check'),
          h('p', {}, (round === 'A' && knownSource) || claim.whereToCheck),
        ]),
  );
  return [details, answerArea(claim, controls)];
}

function quotation(
  text: string,
  at: Quotation | undefined,
  attributes: Record<string, string>,
  controls: Controls,
  key?: string,
): HTMLElement {
  const caption = at && `Line ${at.line}${at.section && ` · ${at.section}`}`;
  const jump = h(
    'button',
    { type: 'button', class: 'place', 'data-key': key },
    h('span', {}, caption),
    key && keyCap(key),
  );
  jump.addEventListener('click', () => at && controls.reveal(at.place));
  return h('blockquote', attributes, h('p', {}, text), at && jump);
}

function evidenceParts(evidence: Judgement): Child[] {
  const { verdict, reason, passages, dissent = [] } = evidence;
  return [
    h('h3', { class: verdict }, evidenceHeading(evidence)),
    reason && h('p', {}, reason),
    ...passages.map(sourcePassage),
    dissent.length > 0 && h('h3', {}, 'Other sources disagree'),
    ...dissent.map(sourcePassage),
  ];
}

export function sourcePassage({ path, line, text }: Passage): HTMLElement {
  return h('blockquote', { class: 'source' }, h('p', {}, text), h('cite', {}, `${path}:${line}`));
}

function answerArea(claim: ClaimView, controls: Controls): HTMLElement {
  const area = h('div', { class: 'answers' });
  const ask = (action: Action): void => {
    const form = answerForm(action, claim, controls, () => {
      offer();
      area.querySelector<HTMLElement>(`[data-key="${wordingOf(action, claim).key}"]`)?.focus();
    });
    fill(area, [form]);
    const field = form.querySelector<HTMLInputElement | HTMLTextAreaElement>('textarea, input');
    field?.focus();
    field?.setSelectionRange(field.value.length, field.value.length);
  };
  const choice = (action: Action): HTMLElement => {
    const { label, key } = wordingOf(action, claim);
    return button(label, key, () => ask(action));
  };
  const offer = (): void =>
    void fill(area, [
      givenAnswer(claim, controls),
      claim.actions.length > 0
        ? h('div', { class: 'choices', role: 'group', 'aria-label': 'Answers' }, ...claim.actions.map(choice))
        : h('p', { class: 'quiet' }, 'Only its author can settle this, by changing the document.'),
    ]);
  offer();
  return area;
}

function givenAnswer(claim: ClaimView, controls: Controls): Child {
  const action = actionOf(claim.answer);
  if (!action) return undefined;
  const { notes, correction } = claim.answer;
  return h(
    'div',
    { class: `given ${action}` },
    h('strong', {}, wordingOf(action, claim).done),
    button('Clear', 'x', () => controls.answer([{ id: claim.id, response: null }], 'Cleared'), { class: 'plain' }),
    correction && h('p', {}, correction),
    notes && h('p', { class: 'quiet' }, notes),
  );
}
