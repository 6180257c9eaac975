import { MAX_MARKDOWN_DEPTH } from './limits.js';

const OPENER = /[ \t]*(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])/y;

/** Counts quotes and lists inside each other, line by line, so that a parser never meets a depth that would stall it. */
export class BlockNesting {
  /** The indents of the list items that are open. */
  readonly #indents: number[] = [];

  /** `content` is a line outside code, without its indent. */
  isTooDeep(content: string, indent: number): boolean {
    let openers = 0;
    OPENER.lastIndex = 0;
    while (openers <= MAX_MARKDOWN_DEPTH && OPENER.test(content)) openers += 1;
    // An item inside another is indented by at least its parent's bullet and a space.
    while ((this.#indents.at(-1) ?? -Infinity) + 2 > indent) this.#indents.pop();
    const isRule = openers > 2 && !/[^-* \t]/.test(content);
    if (openers === 0 || isRule) return false;
    return this.#indents.push(indent) - 1 + openers > MAX_MARKDOWN_DEPTH;
  }
}
