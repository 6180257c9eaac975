import { applyEdits, insertion } from '../../document/edits.js';
import { findFrontmatter } from '../../document/frontmatter-block.js';
import { lineEndOf } from '../../document/lines.js';
import { allowsIndentedProse, parseDocument } from '../../document/parse.js';
import type { Parser } from '../../document/parser.js';
import { scanLayout } from '../../format/layout.js';
import { readCgd } from '../../format/read.js';
import { withFenceClosed, withoutEnding } from '../../format/writing/ending.js';
import type { Source } from '../settings.js';
import { carriedFrontmatter } from './draft-frontmatter.js';

/** A draft in the shape of a CGD: YAML frontmatter with the author's keys alone, and a Markdown body that is safe to seal. */
export function scaffoldOf(source: Source, parser: Parser, notices: string[]): string {
  const indents = allowsIndentedProse(source.path) ? parseDocument(source.text, parser, source).proseIndents : [];
  const text = applyEdits(
    source.text,
    indents.map((range) => ({ ...range, text: '' })),
  );
  const lineEnd = lineEndOf(text);
  const block = findFrontmatter(text);
  const head = `---${lineEnd}${block ? carriedFrontmatter(text, block, notices) : ''}---${lineEnd}`;
  const body = block ? text.slice(block.range.end) : lineEnd + text;
  return withFenceClosed(withoutEnding(readCgd(withoutRecord(head + body, notices))).text, head.length, lineEnd);
}

/** The record is rewritten by every command, so a section of the author's must not pass for it. */
function withoutRecord(text: string, notices: string[]): string {
  const { record } = scanLayout(text);
  if (!record) return text;
  notices.push(
    'The draft has a section named like the verification record; in the CGD its title starts with "Earlier".',
  );
  const title = record.start + text.slice(record.start).search(/hitl/i);
  return withoutRecord(applyEdits(text, [insertion(title, 'Earlier ')]), notices);
}
