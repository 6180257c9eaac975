import type { Document } from '../../document/model.js';
import { lastAtOrBefore, type Range } from '../../document/range.js';

/** Lines count from 1, and `last` is included. */
export interface LineSpan {
  first: number;
  last: number;
}

export type PathClaim = 'exists' | 'exists-file' | 'exists-dir' | 'missing';

export type Citation = { range: Range } & (
  | {
      kind: 'lines';
      /** What it may name, longest first: "see my notes.md" may be that file, "my notes.md" or "notes.md". */
      paths: string[];
      lines: LineSpan;
    }
  | { kind: 'pinned'; path: string; lines: LineSpan; hash: string; numbers: Range }
  | { kind: 'path'; path: string; claim: PathClaim }
  | { kind: 'anchor'; id: string }
  | { kind: 'malformed' }
);

const BRACKETED = /\[\[(vctx[:-][^\]\r\n]{0,1000})\]\]|\[(?:sources?|refs?):([^\]]{1,500})\](?!\(\w+:\/\/)/dgi;
const PINNED = /^vctx:([^#]+)#(L(\d+)-L(\d+))@([0-9a-f]{8})$/d;
const PATH_CLAIM = /^vctx-(exists|exists-file|exists-dir|missing):(.+)$/;
const LINE_NUMBERS = /(?:#L|:L?)(\d+)(?:[-–]L?(\d+)|:\d+)?(?=[`"'”*.)\\]*(?:\s|$))/g;
const ANCHOR_ID = /\banchor-[0-9a-f]{8}\b/g;
const MAX_WORDS_IN_PATH = 8;

/** The citations of a document's body, outside code and the `hidden` ranges. */
export function findCitations(document: Document, hidden: readonly Range[] = []): Citation[] {
  const isUnread = rangeTest([
    ...hidden,
    ...(document.frontmatter ? [document.frontmatter.range] : []),
    ...document.codeBlocks.map(({ range }) => range),
    ...document.blocks.flatMap(({ spans }) => spans.filter(({ kind }) => kind === 'code').map(({ range }) => range)),
  ]);
  return [...document.text.matchAll(BRACKETED)].flatMap(({ 0: whole, 1: pinned, 2: plain = '', index, indices }) => {
    if (isUnread(index)) return [];
    if (pinned !== undefined) return [readPinned(pinned, { start: index, end: index + whole.length })];
    const found = [...plain.matchAll(/[^,;]+/g)].flatMap((part) =>
      readPlain(part[0], (indices?.[2]?.[0] ?? 0) + part.index),
    );
    // A lone citation is reported with its brackets; each of several, at its own words.
    return found.length === 1
      ? found.map((one) => ({ ...one, range: { start: index, end: index + whole.length } }))
      : found;
  });
}

function readPinned(inner: string, range: Range): Citation {
  const [, claim, claimed] = PATH_CLAIM.exec(inner) ?? [];
  if (claimed) return { kind: 'path', range, path: plainPath(claimed), claim: claim as PathClaim };
  const found = PINNED.exec(inner);
  if (!found) return { kind: 'malformed', range };
  const [, path = '', , first, last, hash = ''] = found;
  const [from, to] = found.indices?.[2] ?? [0, 0];
  const numbers = { start: range.start + 2 + from, end: range.start + 2 + to };
  return {
    kind: 'pinned',
    range,
    path: plainPath(path),
    lines: { first: Number(first), last: Number(last) },
    hash,
    numbers,
  };
}

function readPlain(text: string, offset: number): Citation[] {
  const citations = [...text.matchAll(ANCHOR_ID)].map(({ 0: id, index }): Citation => {
    return { kind: 'anchor', id, range: { start: offset + index, end: offset + index + id.length } };
  });
  let done = 0;
  for (const { 0: numbers, 1: first, 2: last = first, index } of text.matchAll(LINE_NUMBERS)) {
    const before = text.slice(done, index);
    done = index + numbers.length;
    const words = before.trimStart().split(/\s+/).slice(-MAX_WORDS_IN_PATH);
    const name = words.at(-1) ?? '';
    if (name === '' || name.includes('://')) continue;
    citations.push({
      kind: 'lines',
      range: { start: offset + index - name.length, end: offset + done },
      paths: words.map((_, from) =>
        plainPath(
          words
            .slice(from)
            .join(' ')
            .replace(/^[`"'“*(]+|[`"'”*]+$/g, ''),
        ),
      ),
      lines: { first: Number(first), last: Number(last) },
    });
  }
  return citations;
}

/** Undoes Markdown's escapes, and reads any other backslash as Windows' separator. */
function plainPath(written: string): string {
  return written
    .trim()
    .replace(/\\([_*[\]()])/g, '$1')
    .replaceAll('\\', '/');
}

function rangeTest(ranges: readonly Range[]): (offset: number) => boolean {
  const sorted = ranges.toSorted((a, b) => a.start - b.start);
  const starts = sorted.map(({ start }) => start);
  let furthest = 0;
  const reach = sorted.map(({ end }) => (furthest = Math.max(furthest, end)));
  return (offset) => offset < (reach[lastAtOrBefore(starts, offset)] ?? 0);
}
