import type { Edit } from './edits.js';
import { lastAtOrBefore, type Range } from './range.js';

/** Text that was derived from a document, and knows where each of its parts came from. */
export interface Excerpt {
  readonly text: string;
  rangeOf(start: number, end: number): Range;
}

export function wholeText(text: string): Excerpt {
  return { text, rangeOf: (start, end) => ({ start, end }) };
}

/** Builds an excerpt from pieces of another one. */
export class MappedText implements Excerpt {
  text = '';
  readonly #origin: Excerpt;
  readonly #offsets: number[] = [];
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  constructor(origin: Excerpt) {
    this.#origin = origin;
  }

  copy(start: number, end: number): void {
    this.put(this.#origin.text.slice(start, end), start, end);
  }

  /** Adds `text`, which stands for a range of the origin. */
  put(text: string, start: number, end: number): void {
    if (text === '') return;
    this.#offsets.push(this.text.length);
    this.#starts.push(start);
    this.#ends.push(end);
    this.text += text;
  }

  rangeOf(start: number, end: number): Range {
    const from = start >= this.text.length ? this.#endOf(start) : this.#startOf(start);
    return this.#origin.rangeOf(from, end > start ? this.#endOf(end) : from);
  }

  #startOf(offset: number): number {
    const piece = lastAtOrBefore(this.#offsets, offset);
    return (this.#starts[piece] ?? 0) + (this.#isOneToOne(piece) ? offset - (this.#offsets[piece] ?? 0) : 0);
  }

  #endOf(offset: number): number {
    const piece = lastAtOrBefore(this.#offsets, offset - 1);
    if (!this.#isOneToOne(piece)) return this.#ends[piece] ?? 0;
    return (this.#starts[piece] ?? 0) + offset - (this.#offsets[piece] ?? 0);
  }

  #isOneToOne(piece: number): boolean {
    const length = (this.#offsets[piece + 1] ?? this.text.length) - (this.#offsets[piece] ?? 0);
    return length === (this.#ends[piece] ?? 0) - (this.#starts[piece] ?? 0);
  }
}

/** A part of `origin` with edits applied. The edits are in order and do not overlap. */
export function rewrite(
  origin: Excerpt,
  edits: readonly Edit[],
  part: Range = { start: 0, end: origin.text.length },
): Excerpt {
  if (edits.length === 0 && part.end - part.start === origin.text.length) return origin;
  const result = new MappedText(origin);
  let done = part.start;
  for (const edit of edits) {
    result.copy(done, edit.start);
    result.put(edit.text, edit.start, edit.end);
    done = edit.end;
  }
  result.copy(done, part.end);
  return result;
}
