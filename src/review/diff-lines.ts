import { diffWordsWithSpace, structuredPatch, type StructuredPatchHunk } from 'diff';
import { readCgd } from '../format/read.js';
import type { Diff, DiffLine, WordChange } from './api.js';

/** The search for a smallest diff is quadratic in the number of changes. Past these, a rougher one is shown. */
const MAX_CHANGED_WORDS = 500;
const MAX_CHANGED_LINES = 1000;

interface Part {
  lines: string[];
  firstLine: number;
}

/** A CGD's change, with what a reader will see apart from the bookkeeping around it. Together they are the whole change. */
export function diffOf(before: string, after: string): Diff {
  const [from, to] = [partsOf(before), partsOf(after)];
  return {
    text: hunksOf(from.body, to.body),
    bookkeeping: [...hunksOf(from.head, to.head), ...hunksOf(from.rest, to.rest)],
  };
}

export function wordChanges(before: string, after: string): WordChange[] {
  const parts = diffWordsWithSpace(before, after, { maxEditLength: MAX_CHANGED_WORDS });
  return (
    parts?.map(({ value, added, removed }) => ({
      text: value,
      change: added ? 'added' : removed ? 'removed' : 'kept',
    })) ?? [
      { text: before, change: 'removed' },
      { text: after, change: 'added' },
    ]
  );
}

function partsOf(text: string): Record<'head' | 'body' | 'rest', Part> {
  const { frontmatter, record, tail } = readCgd(text).layout;
  const linesOf = (part: string): string[] => part.split(/\r\n?|\n/);
  const lines = linesOf(text);
  const linesBefore = (offset: number): number => linesOf(text.slice(0, offset)).length - 1;
  const bodyStart = linesBefore(frontmatter?.range.end ?? 0);
  const bodyEnd = linesBefore(record?.start ?? tail?.start ?? text.length);
  const part = (start: number, end?: number): Part => ({ lines: lines.slice(start, end), firstLine: start + 1 });
  return { head: part(0, bodyStart), body: part(bodyStart, bodyEnd), rest: part(bodyEnd) };
}

function hunksOf(from: Part, to: Part): DiffLine[][] {
  const textOf = ({ lines }: Part): string => `${lines.join('\n')}\n`;
  const options = { context: 0, maxEditLength: MAX_CHANGED_LINES };
  const hunks =
    structuredPatch('', '', textOf(from), textOf(to), undefined, undefined, options)?.hunks ?? roughHunks(from, to);
  return hunks.map(({ oldStart, oldLines, newStart, newLines }) => {
    const removed = from.lines.slice(oldStart - 1, oldStart - 1 + oldLines);
    const added = to.lines.slice(newStart - 1, newStart - 1 + newLines);
    const paired = oldLines === newLines ? removed.map((line, index) => wordChanges(line, added[index] ?? '')) : [];
    const side = (lines: string[], change: DiffLine['change'], first: number): DiffLine[] =>
      lines.map((text, index) => ({
        number: first + index,
        change,
        words: paired[index]?.filter((word) => word.change === 'kept' || word.change === change) ?? [
          { text, change: 'kept' },
        ],
      }));
    return [
      ...side(removed, 'removed', from.firstLine + oldStart - 1),
      ...side(added, 'added', to.firstLine + newStart - 1),
    ];
  });
}

/** Answers seldom add or remove a line of the text, so lines that stand at the same place belong together. */
function roughHunks({ lines: from }: Part, { lines: to }: Part): Omit<StructuredPatchHunk, 'lines'>[] {
  if (from.length !== to.length) return [{ oldStart: 1, oldLines: from.length, newStart: 1, newLines: to.length }];
  return from.flatMap((line, index) =>
    line === to[index] ? [] : [{ oldStart: index + 1, oldLines: 1, newStart: index + 1, newLines: 1 }],
  );
}
