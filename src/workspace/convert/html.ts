import type { Element } from 'hast';
import type { Nodes, Root, RootContent } from 'mdast';
import rehypeParse from 'rehype-parse';
import rehypeRemark, { type Options as ToMarkdownOptions } from 'rehype-remark';
import remarkGfm from 'remark-gfm';
import remarkStringify, { type Options as WritingOptions } from 'remark-stringify';
import { unified } from 'unified';
import { oneLine } from '../../document/escaping.js';
import { decodeHtml } from './html-charset.js';
import { dropClutter, simplify } from './html-clutter.js';
import { gatherFootnotes } from './html-footnotes.js';
import { straightenTables } from './html-tables.js';
import { attribute } from './html-tree.js';
import { unreadable, type Passage } from './passage.js';

const identifierOf = (node: Element): string => attribute(node, 'label');

const NOTES: ToMarkdownOptions['handlers'] = {
  'note-mark': (_, node) => ({ type: 'footnoteReference', identifier: identifierOf(node) }),
  note: (state, node) => ({
    type: 'footnoteDefinition',
    identifier: identifierOf(node),
    children: state.toFlow(state.all(node)),
  }),
};

const WRITING: WritingOptions = {
  bullet: '-',
  // What would open a template tag, an admonition or a formula in the dialects that we read.
  unsafe: [
    { character: '{', after: '[{%/]', inConstruct: 'phrasing' },
    { character: '$', after: '\\$', inConstruct: 'phrasing' },
    ...[...'!?:/'].map((character) => ({ character, after: `[${character}]{2}`, atBreak: true })),
  ],
  handlers: {
    // A backslash is not enough before a comment, since the end marker is found wherever its letters stand.
    text: ({ value }: { value: string }, _, state, info) =>
      state.safe(value.replace(/[\u00ad\u200b]/g, ''), info).replaceAll('\\<', '&lt;'),
  },
  join: [
    (_, next, parent) => {
      const isSublist = parent.type === 'listItem' && next.type === 'list' && (next.start ?? 1) === 1;
      return isSublist || parent.type === 'list' ? 0 : undefined;
    },
  ],
};

const reader = unified().use(rehypeParse).use(rehypeRemark, { handlers: NOTES });
const writer = unified().use(remarkGfm, { tablePipeAlign: false }).use(remarkStringify, WRITING);

export function convertHtmlFile(bytes: Buffer): Passage[] {
  return convertHtml(decodeHtml(bytes));
}

export function convertHtml(html: string): Passage[] {
  try {
    const tree = reader.parse(html);
    for (const step of [dropClutter, gatherFootnotes, simplify, straightenTables]) step(tree);
    return passagesOf(reader.runSync(tree));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw unreadable('Its elements are nested too deep to read. Close the tags that are left open.');
  }
}

function plainText(node: Nodes): string {
  if ('value' in node) return node.value;
  return 'children' in node ? node.children.map(plainText).join('') : '';
}

function passagesOf({ children }: Root): Passage[] {
  // Pictures alone may be scanned pages, and their labels are not their words.
  if (children.every((node) => plainText(node).trim() === '')) return [];
  let section = 'the opening';
  return children.flatMap((node: RootContent) => {
    if (node.type !== 'footnoteDefinition' && plainText(node).trim() === '' && !showsImage(node)) return [];
    if (node.type === 'heading') section = `section "${oneLine(plainText(node))}"`;
    const place = node.type === 'footnoteDefinition' ? `footnote ${node.identifier}` : section;
    return { markdown: writer.stringify({ type: 'root', children: [node] }).trimEnd(), place };
  });
}

function showsImage(node: Nodes): boolean {
  return node.type === 'image' || ('children' in node && node.children.some(showsImage));
}
