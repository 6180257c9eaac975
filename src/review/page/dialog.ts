import { byId, fill, h, type Child } from './dom.js';

export const dialog = byId('dialog') as HTMLDialogElement;

interface DialogContent {
  title: string;
  lead?: string;
  body: Child[];
  buttons: Child[];
  wide?: boolean;
}

export function showDialog({ title, lead, body, buttons, wide = false }: DialogContent): void {
  const content = h('div', { class: 'content', tabindex: 0, role: 'group', 'aria-labelledby': 'dialog-title' });
  fill(dialog, [
    h('div', { class: 'head' }, h('h2', { id: 'dialog-title' }, title), lead && h('p', { class: 'quiet' }, lead)),
    fill(content, body),
    h('div', { class: 'foot' }, h('p', { id: 'dialog-alert', class: 'fault', role: 'alert' }), ...buttons),
  ]);
  dialog.classList.toggle('wide', wide);
  if (!dialog.open) dialog.showModal();
  // Not a button, so that a stray Enter writes nothing, and the arrow keys scroll.
  content.focus();
}
