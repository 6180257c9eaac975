import { dialog, showDialog } from './dialog.js';
import { button, h } from './dom.js';

const KEYS: [keys: string, effect: string][] = [
  ['C', 'Confirm, and name the source'],
  ['E', 'Mark as an estimate'],
  ['F', 'Fix the sentence'],
  ['R', 'Refute'],
  ['S', 'Skip for now'],
  ['U', 'Undo the last answer'],
  ['X', "Clear this claim's answer"],
  ['J K', 'Next and previous claim'],
  ['N P', 'Next and previous document'],
  ['L O', 'Scroll to the claim, or to the other passage'],
  ['1 6', 'In round A, from 1 to 6: answer that claim by itself'],
  ['A', 'See the diff, then apply'],
];

let lettersWork = true;

/** Makes each key click the button that shows it. `unshown` are the keys that have no button. */
export function listenForKeys(unshown: Record<string, () => void>): void {
  document.addEventListener('keydown', (event) => {
    const { target, ctrlKey, metaKey, altKey, isComposing, repeat } = event;
    if (ctrlKey || metaKey || altKey || isComposing || !event.key) return;
    const key = event.key === 'Escape' ? 'Esc' : event.key.toLowerCase();
    // A key that is held down may move about, but must never answer.
    if (repeat && key === 'enter') return event.preventDefault();
    if (repeat && key !== 'j' && key !== 'k') return;
    const isTyping = target instanceof Element && target.matches('textarea, input:not([type="checkbox"])');
    // While an answer is half written, a stray letter must not throw it away.
    const isAnswering = !dialog.open && document.querySelector('form') !== null;
    if (key !== 'Esc' && (isTyping || isAnswering || !lettersWork)) return;
    const control = (dialog.open ? dialog : document).querySelector<HTMLElement>(
      `${dialog.open ? '' : ':is(header, main) '}button[data-key="${CSS.escape(key)}"]`,
    );
    const act = control ? () => control.click() : dialog.open ? undefined : unshown[key];
    if (!act) return;
    event.preventDefault();
    act();
  });
}

export function showKeys(): void {
  const toggle = h('input', { type: 'checkbox', checked: lettersWork });
  toggle.addEventListener('change', () => (lettersWork = toggle.checked));
  const rows = KEYS.flatMap(([keys, effect]) => [
    h('dt', {}, ...keys.split(' ').map((key) => h('kbd', {}, key))),
    h('dd', {}, effect),
  ]);
  showDialog({
    title: 'Keys',
    body: [
      h('dl', { class: 'keys' }, ...rows),
      h('label', { class: 'toggle' }, toggle, 'Use single keys as shortcuts'),
    ],
    buttons: [button('Close', 'Esc', () => dialog.close())],
  });
}
