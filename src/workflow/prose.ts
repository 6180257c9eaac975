import { eachLine } from '../document/lines.js';
import type { Document } from '../document/model.js';
import { parseDocument } from '../document/parse.js';
import type { Parser } from '../document/parser.js';
import type { Range } from '../document/range.js';
import type { Layout } from '../format/model.js';
import type { Source } from './settings.js';

const RECORD_LINE = /^\s*(?:$|\||[-*+] |\d+[.)] |#+ +(?:HITL|Round)\b)/i;

/** The record's headings and entries. Other prose may have been typed under them, and that is the author's. */
export function recordEntries(text: string, { record }: Layout): Range[] {
  const entries: Range[] = [];
  if (!record) return entries;
  for (const line of eachLine(text, record.start)) {
    if (line.start >= record.end) break;
    if (!RECORD_LINE.test(line.text)) continue;
    const last = entries.at(-1);
    if (last?.end === line.start) last.end = line.next;
    else entries.push({ start: line.start, end: line.next });
  }
  return entries;
}

/** Until its keys are written, a new CGD's frontmatter can be comments alone, which would read as headings. */
function commentsOnlyFrontmatter(text: string, { frontmatter }: Layout): Range[] {
  const content = frontmatter ? text.slice(frontmatter.content.start, frontmatter.content.end) : '';
  return frontmatter && content !== '' && !/^[^#\r\n]/m.test(content) ? [frontmatter.range] : [];
}

/** Parses what can hold claims: all of a draft, or a CGD without its record, exclusion blocks and end. */
export function parseProse({ path, text }: Source, layout: Layout | undefined, parser: Parser): Document {
  if (!layout) return parseDocument(text, parser, { path });
  const hidden = [
    ...commentsOnlyFrontmatter(text, layout),
    ...recordEntries(text, layout),
    ...layout.exclusions.map(({ range }) => range),
    ...(layout.tail ? [layout.tail] : []),
  ];
  return parseDocument(text, parser, { hidden });
}
