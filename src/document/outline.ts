import type { InlineText } from './inline.js';
import { MAX_SENTENCES, tooMany } from './limits.js';
import { LineIndex } from './lines.js';
import { maskProse } from './masking.js';
import type { Block, Cell, Document, FrontmatterBlock, List, ListItem, Section, Table } from './model.js';
import type { Range } from './range.js';
import { sentencesOf } from './sentences.js';

/** What is around a block. */
export interface Surroundings {
  item?: ListItem;
  cell?: Cell;
  quoted?: boolean;
  footnote?: string;
}

/** Collects a document's parts in reading order, and links each to its neighbours. */
export class Outline {
  readonly document: Document;
  #section: Section;
  /** The block before, unless code, a table or a list came after it. */
  #leadIn: Block | undefined;
  #lastTable: Table | undefined;

  constructor(text: string, frontmatter: FrontmatterBlock | undefined) {
    const range = { start: frontmatter?.range.end ?? 0, end: text.length };
    this.#section = { index: 0, heading: undefined, title: '', depth: 0, parent: undefined, blocks: [], range };
    this.document = {
      text,
      lines: new LineIndex(text),
      frontmatter,
      sections: [this.#section],
      blocks: [],
      sentences: [],
      lists: [],
      tables: [],
      codeBlocks: [],
      comments: [],
      proseIndents: [],
    };
  }

  addHeading(inline: InlineText, depth: number, range: Range, around: Surroundings): void {
    const { sections, text } = this.document;
    let parent: Section | undefined = this.#section;
    while (parent && parent.depth >= depth) parent = parent.parent;
    this.#section.range.end = range.start;
    const title = inline.plain.text.replace(/ ?\{:? ?[#.][\w-][^{}]{0,100}\}$/, '');
    this.#section = {
      index: sections.length,
      heading: undefined,
      title,
      depth,
      parent: parent?.depth ? parent : undefined,
      blocks: [],
      range: { start: range.start, end: text.length },
    };
    sections.push(this.#section);
    this.#lastTable = undefined;
    this.#leadIn = this.#section.heading = this.#addBlock('heading', inline, around);
  }

  addText(inline: InlineText, around: Surroundings): void {
    const { cell, item } = around;
    const block = this.#addBlock(cell ? 'cell' : 'paragraph', inline, around);
    if (!block) return;
    this.#section.blocks.push(block);
    if (cell) {
      cell.blocks.push(block);
      cell.text = cell.text === '' ? block.text : `${cell.text} ${block.text}`;
      return;
    }
    item?.blocks.push(block);
    if (this.#lastTable) this.#lastTable.after = block;
    this.#lastTable = undefined;
    this.#leadIn = block;
  }

  addCode(language: string | undefined, range: Range): void {
    this.document.codeBlocks.push({ language, section: this.#section, leadIn: this.#leadIn, range });
    this.#leadIn = undefined;
  }

  addList(ordered: boolean, range: Range, parent: ListItem | undefined): List {
    const leadIn = this.#leadIn?.item === parent ? this.#leadIn : parent?.blocks.at(-1);
    const list: List = { ordered, items: [], parent, leadIn, section: this.#section, range };
    parent?.lists.push(list);
    this.document.lists.push(list);
    return list;
  }

  addTable(range: Range): Table {
    const table: Table = {
      header: [],
      rows: [],
      before: this.#leadIn,
      after: undefined,
      section: this.#section,
      range,
    };
    this.document.tables.push(table);
    this.#leadIn = undefined;
    return (this.#lastTable = table);
  }

  /** `row` is -1 for the header. */
  addCell(table: Table, row: number): Cell {
    const cells = row < 0 ? table.header : (table.rows[row] ??= []);
    const cell: Cell = { table, row, column: cells.length, text: '', blocks: [] };
    cells.push(cell);
    return cell;
  }

  #addBlock(kind: Block['kind'], inline: InlineText, around: Surroundings): Block | undefined {
    const { plain, spans, markers } = inline;
    if (plain.text === '') return undefined;
    const { blocks, sentences } = this.document;
    const block: Block = {
      kind,
      index: blocks.length,
      section: this.#section,
      text: plain.text,
      prose: maskProse(plain, spans),
      spans,
      markers,
      range: { start: 0, end: 0 },
      rangeOf: (start, end) => plain.rangeOf(start, end),
      sentences: [],
      item: around.item,
      cell: around.cell,
      quoted: around.quoted ?? false,
      footnote: around.footnote,
    };
    block.sentences = sentencesOf(block, inline, sentences.length);
    for (const sentence of block.sentences) sentences.push(sentence);
    if (sentences.length > MAX_SENTENCES) throw tooMany(MAX_SENTENCES, 'sentences, items and cells');
    block.range = { start: block.sentences[0]?.range.start ?? 0, end: block.sentences.at(-1)?.range.end ?? 0 };
    blocks.push(block);
    return block;
  }
}
