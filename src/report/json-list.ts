/** Streams a JSON array, an item a line, inside the text that opens and closes it. */
export class JsonList {
  readonly #opening: string;
  #started = false;

  /** `opening` ends with the array's `[`. */
  constructor(opening: string) {
    this.#opening = opening;
  }

  add(item: unknown): string {
    const before = this.#started ? ',' : this.#opening;
    this.#started = true;
    return `${before}\n${JSON.stringify(item)}`;
  }

  /** `closing` follows the array's `]`. */
  end(closing = ''): string {
    return `${this.#started ? '' : this.#opening}\n]${closing}\n`;
  }
}
