import { createRequire } from 'node:module';
import type nlp from 'compromise/two';
import type { Reading } from './reading.js';

/** The part of speech of a word shows in this many characters on either side of it. */
const CONTEXT = 80;

let tagger: typeof nlp | undefined;

/**
 * compromise is slow to load, so callers ask only when the word lists cannot tell and a finding hangs on the answer.
 * A manual is never worth it: there the answer is unknown.
 */
function tagsAt({ wording, genre }: Reading, index: number, from: number): ReadonlySet<string> | undefined {
  if (genre.manual) return undefined;
  tagger ??= createRequire(import.meta.url)('compromise/two') as typeof nlp;
  const { start, end } = wording.span(index);
  const first = Math.max(wording.span(from).start, start - CONTEXT);
  const [before, text] = [wording.prose.slice(first, start), wording.prose.slice(first, end + CONTEXT)];
  let offset = 0;
  for (const term of tagger(text).docs.flat()) {
    offset += term.pre.length + term.text.length;
    if (offset > before.length) return term.tags;
    offset += term.post.length;
  }
  return undefined;
}

/** Tells "Priya will…" from "Lithium will…". */
export function isPerson(reading: Reading, index: number): boolean {
  return tagsAt(reading, index, index)?.has('Person') ?? false;
}

/** Tells "Noise limits learning" from "Rate limits per plan". */
export function isVerb(reading: Reading, index: number): boolean {
  return tagsAt(reading, index, reading.shape.body)?.has('Verb') ?? false;
}

/** Tells "Attain 95% uptime", a task, from "Nearly 95% uptime". */
export function isCommand(reading: Reading, index: number): boolean {
  return tagsAt(reading, index, index)?.has('Infinitive') ?? false;
}
