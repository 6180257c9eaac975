import { lastAtOrBefore, type Range } from './range.js';

/** Lines and columns count from 1, in UTF-16 units; `endColumn` is exclusive. */
export interface Place {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** A line without its line end; `next` is where the following line starts. */
export interface Line extends Range {
  text: string;
  next: number;
}

/** The lines from `from` on. LF, CRLF and a bare CR all end a line. */
export function* eachLine(text: string, from = 0): Generator<Line> {
  const lineEnd = /\r\n?|\n/g;
  for (let start = from; start < text.length;) {
    lineEnd.lastIndex = start;
    const isEnded = lineEnd.test(text);
    const next = isEnded ? lineEnd.lastIndex : text.length;
    const end = isEnded ? next - (next - 2 >= start && text.startsWith('\r\n', next - 2) ? 2 : 1) : next;
    yield { text: text.slice(start, end), start, end, next };
    start = next;
  }
}

/** The line end that new lines in this text should use: that of its first line. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** Turns offsets into lines and columns, and back. It reads the text only when first asked. */
export class LineIndex {
  readonly #text: string;
  #starts: number[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  get #lineStarts(): number[] {
    if (this.#starts) return this.#starts;
    const starts = [0];
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(this.#text)) starts.push(lineEnd.lastIndex);
    return (this.#starts = starts);
  }

  lineOf(offset: number): number {
    return lastAtOrBefore(this.#lineStarts, offset) + 1;
  }

  offsetOf(line: number, column = 1): number {
    return (this.#lineStarts[line - 1] ?? this.#text.length) + column - 1;
  }

  /** A line's text, without its line end. */
  textOf(line: number): string {
    return this.#text.slice(this.offsetOf(line), this.offsetOf(line + 1)).replace(/\r?\n$|\r$/, '');
  }

  placeOf({ start, end }: Range): Place {
    const line = this.lineOf(start);
    const endLine = this.lineOf(end);
    return { line, column: start - this.offsetOf(line) + 1, endLine, endColumn: end - this.offsetOf(endLine) + 1 };
  }
}
