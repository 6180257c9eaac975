import type { Element, ElementContent, Nodes, Root } from 'hast';

export type Parent = Root | Element;

export function element(tagName: string, children: ElementContent[], properties: Element['properties'] = {}): Element {
  return { type: 'element', tagName, properties, children };
}

export function childElements({ children }: Parent): Element[] {
  return children.flatMap((child) => (child.type === 'element' ? child : []));
}

/** Every element under `top` with its parent, in reading order. */
export function* descendants(top: Parent): Generator<[Element, Parent]> {
  const stack: [Element, Parent][] = [];
  const open = (parent: Parent): void => {
    for (const child of childElements(parent).reverse()) stack.push([child, parent]);
  };
  open(top);
  for (let next = stack.pop(); next; next = stack.pop()) {
    yield next;
    open(next[0]);
  }
}

export function has(top: Parent, test: (node: Element) => boolean): boolean {
  for (const [node] of descendants(top)) if (test(node)) return true;
  return false;
}

/** Replaces each element under `parent`, innermost first, with what `change` gives; undefined keeps it. */
export function rewrite(parent: Parent, change: (node: Element) => ElementContent[] | undefined): void {
  parent.children = parent.children.flatMap((child) => {
    if (child.type !== 'element') return child.type === 'text' ? [child] : [];
    rewrite(child, change);
    return change(child) ?? [child];
  });
}

function rawText(node: Nodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(rawText).join('') : '';
}

export function textOf(node: Nodes): string {
  return rawText(node).replace(/\s+/g, ' ').trim();
}

export function attribute({ properties }: Element, name: string): string {
  const value = properties[name] ?? '';
  return Array.isArray(value) ? value.join(' ') : String(value);
}

export function isHeading({ tagName }: Element): boolean {
  return /^h[1-6]$/.test(tagName);
}
