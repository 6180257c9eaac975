import type { Lookups } from './lookups.js';
import { framed, sizeOf, type Piece } from './pieces.js';

/** The share of a chunk that its own text gives up, at most, to the definitions and values that it refers to. */
const CONTEXT_SHARE = 1 / 3;
/** For the line that says where a definition is from. */
const CONTEXT_LABEL_SIZE = 60;

/** From the largest parts that are best kept whole down to single pieces. */
const GROUPINGS: ((piece: Piece) => unknown)[] = [
  ({ unit }) => unit?.list ?? unit,
  ({ unit }) => unit,
  (piece) => piece,
];

function runsOf(pieces: readonly Piece[], keyOf: (piece: Piece) => unknown): Piece[][] {
  const runs: Piece[][] = [];
  for (const piece of pieces) {
    const run = runs.at(-1);
    if (run?.[0] && keyOf(run[0]) === keyOf(piece)) run.push(piece);
    else runs.push([piece]);
  }
  return runs;
}

/** A chunk while it is being filled. */
class Load {
  readonly own: Piece[] = [];
  readonly #held = new Set<Piece>();
  readonly #context = new Set<Piece>();
  #size = 0;
  #contextSize = 0;

  constructor(
    readonly room: number,
    readonly lookups: Lookups,
  ) {}

  /** Takes the pieces if they fit with their frames, or when forced. */
  take(pieces: readonly Piece[], force = false): boolean {
    const added = framed(pieces, this.#held);
    const context = framed(pieces.flatMap(this.lookups).flat(), this.#context);
    const size = this.#size + sizeOf(added);
    const contextSize = this.#contextSize + sizeOf(context) + (context.length > 0 ? CONTEXT_LABEL_SIZE : 0);
    if (!force && added.length > 0 && size + Math.min(contextSize, this.room * CONTEXT_SHARE) > this.room) return false;
    for (const piece of pieces) this.own.push(piece);
    for (const piece of added) this.#held.add(piece);
    for (const piece of context) this.#context.add(piece);
    [this.#size, this.#contextSize] = [size, contextSize];
    return true;
  }
}

/** Shares out a section's pieces among chunks of at most `room` characters. A piece that is larger stands alone. */
export function pack(pieces: readonly Piece[], room: number, lookups: Lookups): Piece[][] {
  const loads = [new Load(room, lookups)];
  const place = (run: Piece[], level: number): void => {
    const load = loads.at(-1);
    if (!load || load.take(run)) return;
    // A lead-in or header at the end of the full chunk moves on with what it introduces.
    const frame = new Set(framed(run));
    const moving = load.own.slice(load.own.findLastIndex((piece) => !frame.has(piece)) + 1);
    const next = new Load(room, lookups);
    const keyOf = GROUPINGS[level];
    if (next.take([...moving, ...run], !keyOf)) {
      load.own.length -= moving.length;
      loads.push(next);
    } else if (keyOf) for (const part of runsOf(run, keyOf)) place(part, level + 1);
  };
  place([...pieces], 0);
  return loads.map(({ own }) => own).filter((own) => own.length > 0);
}
