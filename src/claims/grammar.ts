import { createRequire } from 'node:module';
import type nlp from 'compromise/two';

/** Enough of a sentence to tell the part of speech of its first words. */
const OPENING_LENGTH = 120;

let tagger: typeof nlp | undefined;

/** compromise is slow to load, so callers ask only when the word lists cannot tell and a finding hangs on the answer. */
function tagsOfFirstWord(text: string): ReadonlySet<string> {
  tagger ??= createRequire(import.meta.url)('compromise/two') as typeof nlp;
  return tagger(text.slice(0, OPENING_LENGTH)).docs[0]?.[0]?.tags ?? new Set();
}

/** Tells "Priya will…" from "Lithium will…". */
export function opensWithPerson(text: string): boolean {
  return tagsOfFirstWord(text).has('Person');
}
