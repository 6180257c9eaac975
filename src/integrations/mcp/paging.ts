import { z } from 'zod';
import { oneLine } from '../../document/escaping.js';
import { shortened } from '../../report/wording.js';

/** An agent's context is small. */
const PAGE = 20;
const MAX_TEXT = 240;

export const OFFSET = z.int().min(0).optional().describe("The last result's nextOffset");
export const NEXT_OFFSET = z.number().optional();

/** One page of a list that is too long to hold whole. */
export class Page<Item> {
  readonly items: Item[] = [];
  total = 0;
  readonly #offset: number;

  constructor(offset = 0) {
    this.#offset = offset;
  }

  add(item: Item): void {
    if (this.total++ >= this.#offset && this.items.length < PAGE) this.items.push(item);
  }

  get nextOffset(): number | undefined {
    return this.total > this.#offset + PAGE ? this.#offset + PAGE : undefined;
  }
}

export function brief(text: string): string {
  return shortened(oneLine(text), MAX_TEXT);
}
