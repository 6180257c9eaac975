import { hash } from 'node:crypto';
import { withoutBom } from '../document/encoding.js';
import { eachLine, type Line } from '../document/lines.js';
import type { Range } from '../document/range.js';
import { scanFrontmatter, unfencedEndMarkers } from './layout.js';
import type { Layout } from './model.js';
import { indentOf, isWhiteSpace, lineStartAt, nextLineAt, stripEnd } from './text.js';

export const HASH_KEY = 'document-sha256';
const HASH_LINE_START = `${HASH_KEY}:`;

export function sha256(text: string): string {
  return hash('sha256', text);
}

export function isHash(text: string | undefined): boolean {
  return text !== undefined && /^[0-9a-f]{64}$/.test(text);
}

export function documentHash(file: string): string {
  const text = withoutBom(file);
  const frontmatter = scanFrontmatter(text);
  return hashOf(text, { frontmatter, endMarkers: unfencedEndMarkers(text, frontmatter?.content.start ?? 0) });
}

/** The document hash of a text that is already scanned. */
export function hashOf(text: string, { frontmatter, endMarkers }: Pick<Layout, 'frontmatter' | 'endMarkers'>): string {
  const end = endMarkers[0]?.start ?? text.length;
  let from = frontmatter?.content.start ?? 0;
  let kept = '';
  for (const line of frontmatter ? droppedLines(text, frontmatter.content) : []) {
    if (line.start >= end) break;
    kept += withLineFeeds(text.slice(from, line.start));
    from = line.next;
  }
  return sha256(canonical(kept + withLineFeeds(text.slice(from, end))));
}

/** The frontmatter lines that the hash leaves out: each hash line, and the deeper lines after it. */
export function droppedLines(text: string, content: Range): Line[] {
  const dropped: Line[] = [];
  let from = content.start;
  for (let at = text.indexOf(HASH_LINE_START, from); at >= 0 && at < content.end;) {
    const start = lineStartAt(text, at);
    from = nextLineAt(text, at);
    let depth = stripEnd(text.slice(start, at)) === '' ? -1 : Infinity;
    for (const line of eachLine(text, start)) {
      const indent = indentOf(line.text);
      if (line.start >= content.end || indent <= depth) break;
      if (line.text.startsWith(HASH_LINE_START, indent)) depth = indent;
      dropped.push(line);
      from = line.next;
    }
    at = text.indexOf(HASH_LINE_START, from);
  }
  return dropped;
}

function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Without what an editor may change unseen: line ends, trailing white space, extra blank lines, Unicode form. */
export function canonical(source: string): string {
  const text = withLineFeeds(source);
  let stripped = '';
  let from = 0;
  for (let feed = text.indexOf('\n'); feed >= 0; feed = text.indexOf('\n', feed + 1)) {
    let end = feed;
    while (end > 0 && text[end - 1] !== '\n' && isWhiteSpace(text, end - 1)) end -= 1;
    if (end === feed) continue;
    stripped += text.slice(from, end);
    from = feed;
  }
  return `${stripEnd(stripped + text.slice(from)).replace(/\n\n\n+/g, '\n\n')}\n`.normalize('NFC');
}

/**
 * The older method. It blanks hash lines in the body too, where they could carry any text, so it vouches only for a
 * file with a single one.
 */
export function wholeFileHash(text: string): string | undefined {
  const parts = withLineFeeds(text).split(/(?<=\n)document-sha256:[^\n]*/);
  return parts.length === 2 ? sha256(parts.join('')) : undefined;
}
