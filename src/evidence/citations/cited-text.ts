import { createHash } from 'node:crypto';
import type { LineSpan } from './find.js';

/** The search for moved lines hashes every run of their length, so it stops at about a second's work. */
const MAX_SEARCHED_CHARACTERS = 300_000_000;

/** A cited file's lines, counted and hashed as VeriContext does. */
export class CitedText {
  readonly text: string;
  /** Lines as an editor shows them: a final line end starts no new one. */
  readonly lineCount: number;
  readonly #starts = [0];
  readonly #runsByLength = new Map<number, Map<string, number[]>>();

  constructor(text: string) {
    this.text = text.replace(/\r\n?/g, '\n');
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) this.#starts.push(at + 1);
    this.lineCount = this.#starts.length - Number(this.#starts.at(-1) === this.text.length);
  }

  has({ first, last }: LineSpan): boolean {
    return first >= 1 && first <= last && last <= this.lineCount;
  }

  /** VeriContext also lets a citation take in the empty line after a final line end. */
  hashOf(span: LineSpan): string | undefined {
    if (span.first < 1 || span.first > span.last || span.last > this.#starts.length) return undefined;
    return createHash('sha256').update(this.#textOf(span)).digest('hex').slice(0, 8);
  }

  /** The runs of `length` lines that have this hash. Blank ones prove nothing, and are left out. */
  find(hash: string, length: number): LineSpan[] {
    let runs = this.#runsByLength.get(length);
    if (!runs) this.#runsByLength.set(length, (runs = this.#hashRuns(length)));
    const spans = (runs.get(hash) ?? []).map((first) => ({ first, last: first + length - 1 }));
    return spans[0] && this.#textOf(spans[0]).trim() !== '' ? spans : [];
  }

  #hashRuns(length: number): Map<string, number[]> {
    const runs = new Map<string, number[]>();
    const count = this.#starts.length - length + 1;
    if (count * length * (this.text.length / this.#starts.length) > MAX_SEARCHED_CHARACTERS) return runs;
    for (let first = 1; first <= count; first += 1) {
      const hash = this.hashOf({ first, last: first + length - 1 }) ?? '';
      const same = runs.get(hash);
      if (same) same.push(first);
      else runs.set(hash, [first]);
    }
    return runs;
  }

  #textOf({ first, last }: LineSpan): string {
    return this.text.slice(this.#starts[first - 1], (this.#starts[last] ?? this.text.length + 1) - 1);
  }
}

export function lineLabel({ first, last }: LineSpan): string {
  return `L${first}-L${last}`;
}

export function pinnedCitation(path: string, lines: LineSpan, hash: string): string {
  return `[[vctx:${path}#${lineLabel(lines)}@${hash}]]`;
}
