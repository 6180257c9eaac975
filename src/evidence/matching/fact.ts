import type { Passage } from '../model.js';
import type { Reading, Statement } from './reading.js';

/** One thing that a source says. */
export interface Fact extends Statement {
  passage: Passage;
  /** Whose word it is: the file, or the source that a list's entry names. */
  origin: string;
  /** When it was written or checked. */
  date?: string;
}

export interface ReadFact extends Reading {
  statement: Fact;
  /** The sentence before it, where a pronoun finds its name. */
  previous: ReadFact | undefined;
}
