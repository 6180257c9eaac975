import { terminalText } from '../../document/escaping.js';
import type { WordChange } from '../api.js';

export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | boolean | undefined>;

/** Makes an element. Strings only ever become text, without the marks that could reorder it on the screen. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined && value !== false) element.setAttribute(name, String(value));
  return fill(element, children);
}

/** Replaces what an element holds. */
export function fill<T extends Element>(element: T, children: readonly Child[]): T {
  const content = document.createDocumentFragment();
  for (const child of children) if (child) content.append(typeof child === 'string' ? terminalText(child) : child);
  element.replaceChildren(content);
  return element;
}

export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

export function keyCap(key: string): HTMLElement {
  return h('kbd', { 'aria-hidden': true }, key.length === 1 ? key.toUpperCase() : key);
}

/** A button that shows its key. Pressing a key clicks the button that has it, so the two cannot disagree. */
export function button(label: string, key: string, onClick: () => void, attributes: Attributes = {}): HTMLElement {
  const shortcut = { 'data-key': key, 'aria-keyshortcuts': key === 'Esc' ? 'Escape' : key };
  const element = h('button', { type: 'button', ...shortcut, ...attributes }, h('span', {}, label), keyCap(key));
  element.addEventListener('click', onClick);
  return element;
}

export function changedWords(words: readonly WordChange[]): Child[] {
  return words.map(({ text, change }) => (change === 'kept' ? text : h(change === 'added' ? 'ins' : 'del', {}, text)));
}
