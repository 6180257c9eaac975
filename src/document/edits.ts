import type { Range } from './range.js';

/** Puts `text` in place of a range. An empty range inserts. */
export interface Edit extends Range {
  text: string;
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Applies edits that were all computed on `text`. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const parts: string[] = [];
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done) throw new Error(`Two edits overlap at offset ${edit.start}.`);
    parts.push(text.slice(done, edit.start), edit.text);
    done = edit.end;
  }
  parts.push(text.slice(done));
  return parts.join('');
}
