import type { Element, ElementContent, Root } from 'hast';
import rehypeSanitize, { type Options as Schema } from 'rehype-sanitize';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import type { Block, Cell, List, ListItem, Section, Table } from '../../document/model.js';
import type { Range } from '../../document/range.js';
import { recordEntries } from '../../workflow/prose.js';
import type { DocumentReview } from '../../workflow/queue/review.js';
import { element, imageStandIn, inlineContent, text, type InlineContext } from './inline.js';
import { placeOf } from './places.js';

/** All that a rendered document can hold. None of it can load anything, take input or hide text. */
const SCHEMA: Schema = {
  tagNames:
    'a blockquote br code del div em h2 h3 h4 h5 h6 li mark ol p pre span strong sup table tbody td th thead tr ul'.split(
      ' ',
    ),
  attributes: {
    '*': ['className', 'dataPlace', 'title'],
    a: ['href', 'target', 'rel'],
    div: ['tabIndex'],
    ol: ['start'],
  },
  protocols: { href: ['http', 'https', 'mailto'] },
};
const toHtml = unified().use(rehypeSanitize, SCHEMA).use(rehypeStringify).freeze();

const DEFINITION = /^ {0,3}\[([^\]\n]{1,300})\]:[ \t]*<?([^\s>]+)/gm;
const IMAGE = /!\[([^\]\n]{0,300})\]\([^)\n]{0,2000}\)|<img\b[^<>]{0,2000}>/gi;
/** What stands between blocks and says nothing: tags, a footnote's label, a task's box, the end of a link. */
const SYNTAX = /<\/?[a-z][^<>]{0,2000}>|\[\^[^\]\n]{1,100}\]:|\[[ x]\]|\]\([^)\n]{0,2000}\)|&\w{1,32};/gi;

/** A stretch of the source, and how to show it. */
interface Piece {
  range: Range;
  show?: () => void;
}

/**
 * A CGD as HTML, built from the blocks that the rules read. None of the document's own HTML reaches the page, so it can
 * neither fake nor hide a highlight. What the rules did not read, such as comments and exclusions, is shown as source.
 */
export function renderDocument({ cgd, inspection: { document } }: DocumentReview, places: ReadonlySet<string>): string {
  const source = document.text;
  const definitions = new Map(
    Array.from(source.matchAll(DEFINITION), ([, label = '', url = '']) => [label.toLowerCase(), url]),
  );
  const page = new Page({ source, places, definitions });
  const { frontmatter, tail } = cgd.layout;
  const ours = [frontmatter?.range, tail, ...recordEntries(source, cgd.layout)].filter((range) => range !== undefined);
  const pieces: Piece[] = [
    ...ours.map((range) => ({ range })),
    ...document.tables.map((table) => ({ range: table.range, show: () => page.addTable(table) })),
    ...document.blocks
      .filter(({ cell }) => !cell)
      .map((block) => ({ range: block.range, show: () => page.addBlock(block) })),
    ...document.codeBlocks.map(({ range }) => ({ range, show: () => page.addCode(range) })),
    ...document.comments.map(({ range }) => ({ range, show: () => page.addUnread(range) })),
  ];

  let done = 0;
  for (const { range, show } of pieces.sort((a, b) => a.range.start - b.range.start)) {
    if (range.start > done) page.addUnread({ start: done, end: range.start });
    show?.();
    done = Math.max(done, range.end);
  }
  page.addUnread({ start: done, end: source.length });
  const tree: Root = { type: 'root', children: page.root.children };
  return toHtml.stringify(toHtml.runSync(tree));
}

class Page {
  readonly root = element('div');
  readonly #context: InlineContext;
  readonly #containers = new Map<List | ListItem, Element>();
  #item: ListItem | undefined;

  constructor(context: InlineContext) {
    this.#context = context;
  }

  addBlock(block: Block): void {
    const content = inlineContent(block, this.#context);
    if (block.footnote !== undefined) content.unshift(element('sup', {}, [text(`[${block.footnote}] `)]));
    if (block.item?.checked !== undefined && block.item.blocks[0] === block)
      content.unshift(text(block.item.checked ? '☑ ' : '☐ '));
    const node =
      block.kind === 'heading'
        ? element(`h${headingLevel(block.section)}`, { className: [`depth-${block.section.depth}`] }, content)
        : element('p', {}, content);
    this.#item = block.item;
    this.#containerOf(block.item).children.push(block.quoted ? element('blockquote', {}, [node]) : node);
  }

  addTable(table: Table): void {
    const row = (cells: Cell[], tagName: string): Element =>
      element(
        'tr',
        {},
        cells.map((cell) => element(tagName, {}, this.#cellContent(cell))),
      );
    const grid = element('table', {}, [
      element('thead', {}, [row(table.header, 'th')]),
      element(
        'tbody',
        {},
        table.rows.map((cells) => row(cells, 'td')),
      ),
    ]);
    const dataPlace = this.#context.places.has(placeOf(table)) ? placeOf(table) : undefined;
    this.#addAt(table.range, element('div', { className: ['table'], tabIndex: 0, dataPlace }, [grid]));
  }

  addCode(range: Range): void {
    const lines = this.#context.source
      .slice(range.start, range.end)
      .trimEnd()
      .split(/\r\n?|\n/);
    const isFence = (line = ''): boolean => /^[\s>]*(?:```|~~~)/.test(line);
    const code = isFence(lines[0]) ? lines.slice(1, lines.length > 1 && isFence(lines.at(-1)) ? -1 : undefined) : lines;
    this.#addAt(range, element('pre', {}, [text(code.join('\n'))]));
  }

  addUnread(range: Range): void {
    const raw = this.#context.source.slice(range.start, range.end);
    if (/\p{L}/u.test(raw.replace(IMAGE, '').replace(SYNTAX, '')))
      return this.#addAt(
        range,
        element('pre', { className: ['unread'] }, [text(raw.replace(/\n[\s#>*+-]{0,20}$/, '').trim())]),
      );
    for (const [, description] of raw.matchAll(IMAGE))
      this.#addAt(range, element('p', {}, [imageStandIn(description)]));
  }

  #cellContent({ blocks }: Cell): ElementContent[] {
    return blocks.map((block) => element('p', {}, inlineContent(block, this.#context)));
  }

  #addAt({ start }: Range, node: Element): void {
    while (this.#item && this.#item.range.end <= start) this.#item = this.#item.list.parent;
    this.#containerOf(this.#item).children.push(node);
  }

  #containerOf(item: ListItem | undefined): Element {
    if (!item) return this.root;
    const { list } = item;
    return this.#made(
      item,
      () => element('li'),
      () =>
        this.#made(
          list,
          () => this.#listElement(list),
          () => this.#containerOf(list.parent),
        ),
    );
  }

  #listElement({ ordered, range }: List): Element {
    const start = Number.parseInt(this.#context.source.slice(range.start, range.start + 9));
    return ordered ? element('ol', start > 1 ? { start } : {}) : element('ul');
  }

  #made(key: List | ListItem, make: () => Element, parent: () => Element): Element {
    let node = this.#containers.get(key);
    if (!node) {
      node = make();
      this.#containers.set(key, node);
      parent().children.push(node);
    }
    return node;
  }
}

/** Below the page's own heading, and without the gaps that trouble a screen reader. */
function headingLevel(section: Section): number {
  let level = 2;
  for (let above = section.parent; above?.heading; above = above.parent) level += 1;
  return Math.min(level, 6);
}
