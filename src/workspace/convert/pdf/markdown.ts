import { startsWithHeader } from '../header-row.js';
import type { Passage } from '../passage.js';
import {
  CAPTION,
  isLarge,
  LIST_LABEL,
  SENTENCE_END,
  toMarkdown,
  withoutLinks,
  type BodyStyle,
  type Line,
} from './line.js';
import { isCode, lineJoiner, paragraphsOf, type JoinLines } from './paragraphs.js';
import { findTables, type PdfTable } from './tables.js';

const MAX_HEADING_LENGTH = 200;
/** For a heading that only its font tells from the text. */
const MAX_PLAIN_HEADING_LENGTH = 80;
const MAX_LIST_DEPTH = 8;

function placeOf(lines: readonly Line[]): string {
  const [first, last] = [lines[0]?.page, lines.at(-1)?.page];
  return first === last ? `page ${first}` : `pages ${first}-${last}`;
}

/** Writes a PDF's lines as Markdown, with the structure that their layout shows. */
class Writer {
  readonly passages: Passage[] = [];
  readonly #body: BodyStyle;
  readonly #join: JoinLines;
  /** Largest first. */
  readonly #headingSizes: number[];
  /** The list items that are open: where each starts on the page, and the indent of what it holds. */
  #items: { left: number; indent: number }[] = [];

  constructor(lines: Line[], body: BodyStyle) {
    this.#body = body;
    this.#join = lineJoiner(lines);
    const sizes = lines.filter((line) => isLarge(line, body)).map(({ size }) => Math.round(size));
    this.#headingSizes = [...new Set(sizes)].sort((a, b) => b - a);
  }

  addProse(lines: Line[]): void {
    for (const paragraph of paragraphsOf(lines, this.#body)) {
      const [first] = paragraph as [Line];
      const text = this.#join(paragraph);
      const depth = this.#headingDepth(paragraph, withoutLinks(text));
      const label = LIST_LABEL.exec(text);
      if (paragraph.every((line) => isCode(line, this.#body))) this.#addCode(paragraph);
      else if (depth) this.#add(`${'#'.repeat(depth)} ${toMarkdown(text).replace(/#$/, '\\#')}`, paragraph);
      else if (label) this.#addItem(label, first.left, paragraph);
      else this.#add(toMarkdown(text), paragraph);
    }
  }

  addTable({ rows }: PdfTable): void {
    const texts = rows.map((row) => row.map(this.#join));
    const [head = [], second = []] = rows;
    const isSetOff =
      head.every(([line]) => !line || line.font !== this.#body.font) &&
      second.some(([line]) => line?.font === this.#body.font);
    const header = isSetOff || startsWithHeader(texts) ? texts[0] : undefined;
    const rowOf = (cells: string[]): string => `| ${cells.join(' | ')} |`;
    const top = (header ?? head.map(() => '')).map(toMarkdown);
    this.#add(`${rowOf(top)}\n${rowOf(top.map(() => '-'))}`, head.flat());
    texts.forEach((cells, index) => {
      if (header?.every((text, column) => text === cells[column])) return;
      this.passages.push({
        markdown: rowOf(cells.map(toMarkdown)),
        place: placeOf(rows[index]?.flat() ?? []),
        tight: true,
      });
    });
  }

  addFootnote(lines: Line[], label: number): void {
    this.#add(`[^${label}]: ${toMarkdown(this.#join(lines))}`, lines);
  }

  #add(markdown: string, lines: Line[]): void {
    this.#items = [];
    this.passages.push({ markdown, place: placeOf(lines) });
  }

  #addCode(lines: Line[]): void {
    const margin = lines.reduce((least, { left }) => Math.min(least, left), Infinity);
    const indentOf = ({ left, size }: Line): string =>
      ' '.repeat(Math.min(80, Math.round((left - margin) / (size * 0.6))));
    const code = lines.map((line) => indentOf(line) + withoutLinks(line.text)).join('\n');
    const fence = '`'.repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3));
    this.#add(`${fence}\n${code}\n${fence}`, lines);
  }

  #addItem({ 0: label, 1: number, 2: letter, input }: RegExpExecArray, left: number, lines: Line[]): void {
    const tight = this.#items.length > 0;
    this.#items = this.#items.filter((item) => item.left < left - this.#body.size * 0.7).slice(0, MAX_LIST_DEPTH);
    const opening = `${' '.repeat(this.#items.at(-1)?.indent ?? 0)}${number ? `${number}.` : '-'} `;
    this.#items.push({ left, indent: opening.length });
    const text = toMarkdown(letter ? input : input.slice(label.length));
    this.passages.push({ markdown: opening + text, place: placeOf(lines), tight });
  }

  #headingDepth(lines: Line[], text: string): number | undefined {
    const [first] = lines as [Line];
    if (text.length > MAX_HEADING_LENGTH || /[.,;]$/.test(text) || !/\p{L}/u.test(text)) return undefined;
    const label = LIST_LABEL.exec(text);
    if (label && !label[1]) return undefined;
    if (isLarge(first, this.#body)) return Math.min(this.#headingSizes.indexOf(Math.round(first.size)) + 1, 6);
    const isSetOff = first.font !== undefined && first.font !== this.#body.font && first.size > this.#body.size * 0.95;
    const isTitle =
      lines.length === 1 && text.length <= MAX_PLAIN_HEADING_LENGTH && !SENTENCE_END.test(text) && !CAPTION.test(text);
    return isSetOff && isTitle ? Math.min(this.#headingSizes.length + 1, 6) : undefined;
  }
}

export function writeMarkdown(lines: Line[], footnotes: Line[][], body: BodyStyle): Passage[] {
  const writer = new Writer(lines, body);
  let prose: Line[] = [];
  for (const part of findTables(lines, body)) {
    if ('rows' in part) {
      writer.addProse(prose);
      writer.addTable(part);
      prose = [];
    } else prose.push(part);
  }
  writer.addProse(prose);
  footnotes.forEach((note, index) => writer.addFootnote(note, index + 1));
  return writer.passages;
}
