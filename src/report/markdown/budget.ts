/** No comment has room for more entries than this, so later ones are only counted. */
const MOST_KEPT = 400;

/** Entries that compete for room in a comment. */
export class Entries {
  readonly #kept: string[] = [];
  #total = 0;
  #admitted = 0;

  add(render: (number: number) => string): void {
    this.#total++;
    if (this.#kept.length < MOST_KEPT) this.#kept.push(render(this.#total));
  }

  get total(): number {
    return this.#total;
  }

  get shown(): string[] {
    return this.#kept.slice(0, this.#admitted);
  }

  /** Shows one more entry if it fits, and returns the bytes that it takes. */
  admit(room: number): number {
    const next = this.#kept[this.#admitted];
    const size = next === undefined ? Infinity : Buffer.byteLength(next) + 1;
    if (size > room) return 0;
    this.#admitted++;
    return size;
  }
}

/** Lets the lists take turns until the room is used up, and returns how much they took. */
export function share(lists: readonly Entries[], room: number): number {
  let used = 0;
  for (let before = -1; used > before;) {
    before = used;
    for (const list of lists) used += list.admit(room - used);
  }
  return used;
}
