import type { Nodes } from 'hast';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';

const UNSEEN = new Set(['script', 'style', 'template', 'noscript', 'head', 'svg']);
const INLINE = new Set(
  'a abbr b bdi cite code data em font i ins kbd mark q small span strong sub sup time u wbr'.split(' '),
);

/** The words that a browser would show, so that a change to scripts or mark-up is no drift. */
export function visibleText(html: string): string {
  const parts: string[] = [];
  const waiting: (Nodes | string)[] = [unified().use(rehypeParse).parse(html)];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (typeof node === 'string') parts.push(node);
    else if (node.type === 'text') parts.push(node.value);
    else if (node.type === 'root' || (node.type === 'element' && !UNSEEN.has(node.tagName))) {
      const gap = node.type === 'element' && INLINE.has(node.tagName) ? '' : '\n';
      parts.push(gap);
      waiting.push(gap);
      for (const child of node.children.toReversed()) waiting.push(child);
    }
  }
  return parts.join('');
}
