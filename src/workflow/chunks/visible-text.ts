import type { Document } from '../../document/model.js';
import { lastAtOrBefore, type Range } from '../../document/range.js';

/** A document's text without its hidden ranges and comments, which no check has read. */
export class VisibleText {
  readonly #text: string;
  readonly #gaps: Range[] = [];
  readonly #gapStarts: number[];

  constructor(document: Document, hidden: readonly Range[]) {
    this.#text = document.text;
    const gaps = [...hidden, ...document.comments.map(({ range }) => withItsSpace(document.text, range))];
    for (const gap of gaps.sort((a, b) => a.start - b.start)) {
      const last = this.#gaps.at(-1);
      if (last && gap.start <= last.end) last.end = Math.max(last.end, gap.end);
      else this.#gaps.push({ ...gap });
    }
    this.#gapStarts = this.#gaps.map(({ start }) => start);
  }

  /** With LF for every line end. */
  slice(range: Range): string {
    return this.#partsOf(range)
      .map(({ start, end }) => this.#text.slice(start, end))
      .join('')
      .replace(/\r\n?/g, '\n');
  }

  /** From its first visible character to its last. Undefined when it shows nothing. */
  trim(range: Range): Range | undefined {
    const parts = this.#partsOf(range).flatMap(({ start, end }) => {
      const text = this.#text.slice(start, end);
      return text.trim() === '' ? [] : { start: end - text.trimStart().length, end: start + text.trimEnd().length };
    });
    return parts[0] && { start: parts[0].start, end: parts.at(-1)?.end ?? range.end };
  }

  #partsOf({ start, end }: Range): Range[] {
    const parts: Range[] = [];
    let from = start;
    let index = Math.max(0, lastAtOrBefore(this.#gapStarts, start));
    for (let gap = this.#gaps[index]; gap && gap.start < end; gap = this.#gaps[(index += 1)]) {
      if (gap.start > from) parts.push({ start: from, end: gap.start });
      from = Math.max(from, gap.end);
    }
    return from < end ? [...parts, { start: from, end }] : parts;
  }
}

/** A comment that has its lines to itself takes them along, so that it leaves no hole in a list or table. */
function withItsSpace(text: string, { start, end }: Range): Range {
  const before = text.slice(Math.max(0, start - 40), start);
  const indent = /(?<=[\r\n])[ \t>]*$/.exec(before)?.[0];
  const isAfterBlank = /(?:\n\r?\n|\r\r)[ \t]*$/.test(before);
  const lineEnd = (isAfterBlank ? /^[ \t]*(?:\r\n?|\n){1,2}/ : /^[ \t]*(?:\r\n?|\n)/).exec(
    text.slice(end, end + 40),
  )?.[0];
  if (indent !== undefined && lineEnd !== undefined) return { start: start - indent.length, end: end + lineEnd.length };
  return { start: start - Number(/\S $/.test(before) && /[\s.,;]/.test(text.charAt(end))), end };
}
