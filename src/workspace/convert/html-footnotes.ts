import type { Element, Root } from 'hast';
import { attribute, descendants, element, has, isHeading, rewrite, textOf, type Parent } from './html-tree.js';

const NOTE_TAGS = new Set(['li', 'p', 'div', 'aside']);
const LABEL = /^[[(]?(?:\d{1,4}|[a-z]|[ivx]{1,5}|[*†‡]{1,3})[\])]?$/;
const BACK_LINK = /^(?:[↑↩^]|$)/u;

function isNoteLink(node: Element, parent: Parent): boolean {
  if (node.tagName !== 'a' || !attribute(node, 'href').startsWith('#')) return false;
  if (attribute(node, 'role') === 'doc-noteref') return true;
  const raised = ('tagName' in parent && parent.tagName === 'sup') || has(node, ({ tagName }) => tagName === 'sup');
  return raised && LABEL.test(textOf(node));
}

/** Moves footnotes to the end as `note` elements, and puts a `note-mark` where each is called. */
export function gatherFootnotes(tree: Root): void {
  const parents = new Map(descendants(tree));
  const targets = new Map<string, Element>();
  for (const node of parents.keys()) {
    for (const key of ['id', 'name']) if (node.properties[key]) targets.set(`#${attribute(node, key)}`, node);
  }
  const targetOf = (link: Element): Element | undefined => targets.get(attribute(link, 'href'));
  const around = (start: Parent | undefined, test: (node: Element) => boolean): Element | undefined => {
    let node = start;
    while (node?.type === 'element' && !test(node)) node = parents.get(node);
    return node?.type === 'element' ? node : undefined;
  };

  const notes = new Map<Element, string>();
  const marks = new Map<Element, string>();
  for (const [link, parent] of parents) {
    if (!isNoteLink(link, parent) || around(link, (node) => notes.has(node))) continue;
    const note = around(targetOf(link), ({ tagName }) => NOTE_TAGS.has(tagName));
    if (!note || around(link, (node) => node === note)) continue;
    if (!notes.has(note) && has(note, isHeading)) continue;
    if (!notes.has(note)) notes.set(note, String(notes.size + 1));
    marks.set(link, notes.get(note) ?? '');
  }

  const leadsBack = (node: Element): boolean =>
    node.tagName === 'a' &&
    attribute(node, 'href').startsWith('#') &&
    (BACK_LINK.test(textOf(node)) || LABEL.test(textOf(node))) &&
    around(node, (outer) => notes.has(outer)) !== undefined;
  rewrite(tree, (node) => {
    if (marks.has(node)) return [element('note-mark', [], { label: marks.get(node) })];
    if (notes.has(node) || leadsBack(node)) return [];
    return node.tagName === 'sup' && has(node, ({ tagName }) => tagName === 'note-mark') ? node.children : undefined;
  });
  for (const [note, label] of notes) tree.children.push(element('note', [element('div', note.children)], { label }));
}
