import type { Nodes, PhrasingContent, RootContent } from 'mdast';
import { parseDefused } from './defusing.js';
import type { Edit } from './edits.js';
import { htmlTokens } from './html-tokens.js';
import { InlineReader, offsetsOf, type InlineText } from './inline.js';
import { assertFewMarks, MAX_MARKDOWN_DEPTH, tooDeep } from './limits.js';
import { eachLine } from './lines.js';
import { rewrite, type Excerpt } from './mapped-text.js';
import type { Cell, Table } from './model.js';
import type { Outline, Surroundings } from './outline.js';
import type { Parser } from './parser.js';
import type { Range } from './range.js';

const ALERT = /\[![A-Za-z-]{2,20}\][+-]?/y;
/** HTML and indented prose are parsed again, and may hold more of the same. */
const MAX_REPARSES = 8;
/** A list and its item are two nodes for one level; the root, a paragraph and its text are no levels at all. */
const MAX_TREE_DEPTH = 2 * MAX_MARKDOWN_DEPTH + 3;

interface OpenTable {
  table: Table;
  row: number;
  cell: Cell | undefined;
}

/** Parses Markdown and fills an outline from the tree. */
export class TreeReader {
  readonly #parser: Parser;
  readonly #outline: Outline;
  readonly #indentsAreProse: boolean;
  readonly #htmlTables: OpenTable[] = [];
  #htmlHeading: number | undefined;
  #reparses = 0;

  constructor(parser: Parser, outline: Outline, indentsAreProse: boolean) {
    this.#parser = parser;
    this.#outline = outline;
    this.#indentsAreProse = indentsAreProse;
  }

  read(source: Excerpt, around: Surroundings = {}): void {
    assertFewMarks(source.text);
    const tree = parseDefused(source.text, this.#parser);
    this.#assertDepth(tree, source);
    this.#readAll(tree.children, source, around);
  }

  /** Checked without recursion, so that the readers below may recurse. */
  #assertDepth(tree: Nodes, source: Excerpt): void {
    let level: Nodes[] = [tree];
    for (let depth = 1; level[0]; depth += 1) {
      if (depth > MAX_TREE_DEPTH) {
        const start = offsetsOf(level[0])?.start ?? 0;
        throw tooDeep(this.#outline.document.lines.lineOf(source.rangeOf(start, start).start));
      }
      const next: Nodes[] = [];
      for (const node of level) if ('children' in node) for (const child of node.children) next.push(child);
      level = next;
    }
  }

  #readAll(nodes: readonly RootContent[], source: Excerpt, around: Surroundings): void {
    for (const node of nodes) {
      const offsets = offsetsOf(node);
      if (offsets) this.#readNode(node, offsets, source, around);
    }
  }

  #readNode(node: RootContent, offsets: Range, source: Excerpt, around: Surroundings): void {
    const outline = this.#outline;
    const rangeOf = ({ start, end }: Range = offsets): Range => source.rangeOf(start, end);
    switch (node.type) {
      case 'heading':
        return outline.addHeading(this.#inline(node.children, offsets, source), node.depth, rangeOf(), around);
      case 'paragraph':
        return this.#addText(this.#inline(node.children, offsets, source), rangeOf(), around);
      case 'blockquote': {
        const [first] = node.children;
        const isAlert = first?.type === 'paragraph' && dropAlertLabel(first.children, source.text);
        return this.#readAll(node.children, source, { ...around, quoted: around.quoted === true || !isAlert });
      }
      case 'footnoteDefinition':
        return this.#readAll(node.children, source, { footnote: node.identifier });
      case 'list': {
        const list = outline.addList(node.ordered ?? false, rangeOf(), around.item);
        for (const child of node.children) {
          const item = {
            list,
            blocks: [],
            lists: [],
            checked: child.checked ?? undefined,
            range: rangeOf(offsetsOf(child)),
          };
          list.items.push(item);
          this.#readAll(child.children, source, { ...around, item });
        }
        return;
      }
      case 'table': {
        const table = outline.addTable(rangeOf());
        node.children.forEach((row, index) => {
          for (const child of row.children) {
            const inline = this.#inline(child.children, insideCell(source.text, offsetsOf(child) ?? offsets), source);
            outline.addText(inline, { ...around, cell: outline.addCell(table, index - 1) });
          }
        });
        return;
      }
      case 'code':
        if (this.#indentsAreProse && !/^ {0,3}(?:```|~~~)/.test(source.text.slice(offsets.start, offsets.start + 6))) {
          return this.#readIndentedProse(offsets, source, around);
        }
        return outline.addCode(node.lang ?? undefined, rangeOf());
      case 'html':
        return this.#readHtml(offsets, source, around);
      default:
    }
  }

  #inline(nodes: readonly PhrasingContent[], within: Range, source: Excerpt): InlineText {
    const reader = new InlineReader(source, this.#outline.document.comments);
    reader.read(nodes, within);
    return reader;
  }

  #addText(inline: InlineText, range: Range, around: Surroundings): void {
    const cell = this.#htmlTables.at(-1)?.cell;
    if (this.#htmlHeading === undefined) return this.#outline.addText(inline, cell ? { ...around, cell } : around);
    this.#outline.addHeading(inline, this.#htmlHeading, range, around);
    this.#htmlHeading = undefined;
  }

  #readIndentedProse(offsets: Range, source: Excerpt, around: Surroundings): void {
    const indents = indentsIn(source.text, offsets, /^[ \t]+/);
    for (const { start, end } of indents) this.#outline.document.proseIndents.push(source.rangeOf(start, end));
    this.#readAgain(rewrite(source, indents, offsets), around);
  }

  #readHtml(offsets: Range, source: Excerpt, around: Surroundings): void {
    for (const token of htmlTokens(source.text, offsets)) {
      const range = source.rangeOf(token.start, token.end);
      if ('name' in token) this.#readTag(token.name, token.kind === 'opening', range);
      else if (token.kind === 'code') this.#outline.addCode(undefined, range);
      else if (token.kind === 'comment') {
        this.#outline.document.comments.push({ text: source.text.slice(token.start + 4, token.end - 3).trim(), range });
      } else this.#readHtmlText(token, source, around);
    }
  }

  #readHtmlText(token: Range, source: Excerpt, around: Surroundings): void {
    const text = source.text.slice(token.start, token.end);
    if (!/[\p{L}\p{N}]/u.test(text.replace(/<[^<>]*>/g, ''))) return;
    const edits = indentsIn(source.text, token, around.quoted ? /^[ \t>]+/ : /^[ \t]+/);
    // An invisible first character keeps an inline tag, or a cell's "1." or "-", from opening a block.
    if (/^\s*</.test(text) || !/[\r\n]/.test(text)) {
      const start = token.start + text.length - text.trimStart().length;
      edits.splice(0, edits.filter((edit) => edit.start < start).length, {
        start: token.start,
        end: start,
        text: '\u200b',
      });
    }
    this.#readAgain(rewrite(source, edits, token), around);
  }

  #readAgain(part: Excerpt, around: Surroundings): void {
    if (this.#reparses < MAX_REPARSES && /[*_`[<|#~\r\n]/.test(part.text)) {
      this.#reparses += 1;
      // The leading line end keeps a rule from being taken for frontmatter.
      this.read(rewrite(part, [{ start: 0, end: 0, text: '\n' }]), around);
      this.#reparses -= 1;
      return;
    }
    const reader = new InlineReader(part, this.#outline.document.comments);
    reader.readText(0, part.text.length);
    this.#addText(reader, part.rangeOf(0, part.text.length), around);
  }

  #readTag(name: string, opening: boolean, range: Range): void {
    const open = this.#htmlTables.at(-1);
    if (/^h[1-6]$/.test(name)) this.#htmlHeading = opening && !open ? Number(name[1]) : undefined;
    else if (name === 'table' && opening) {
      this.#htmlTables.push({ table: this.#outline.addTable({ ...range }), row: -1, cell: undefined });
    } else if (open && ['table', 'tr', 'td', 'th'].includes(name)) {
      const { table } = open;
      table.range.end = range.end;
      open.cell = opening && name !== 'tr' ? this.#outline.addCell(table, open.row) : undefined;
      if (name === 'tr' && opening && table.header.length > 0) open.row = table.rows.length;
      if (name === 'table') this.#htmlTables.pop();
    }
  }
}

/** Moves the start of an alert's first text past its `[!NOTE]`, and says whether there was one. */
function dropAlertLabel([first]: readonly PhrasingContent[], text: string): boolean {
  if (first?.type !== 'text' || first.position?.start.offset === undefined) return false;
  ALERT.lastIndex = first.position.start.offset;
  if (!ALERT.test(text)) return false;
  first.position = { ...first.position, start: { ...first.position.start, offset: ALERT.lastIndex } };
  return true;
}

function insideCell(text: string, { start, end }: Range): Range {
  return { start: start + Number(text[start] === '|'), end: end - Number(end > start + 1 && text[end - 1] === '|') };
}

function indentsIn(text: string, part: Range, indent: RegExp): Edit[] {
  const edits: Edit[] = [];
  for (const line of eachLine(text.slice(part.start, part.end))) {
    const length = indent.exec(line.text)?.[0].length;
    if (length) edits.push({ start: part.start + line.start, end: part.start + line.start + length, text: '' });
  }
  return edits;
}
