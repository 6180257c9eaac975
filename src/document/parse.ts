import { translateDialects } from './dialects.js';
import type { Edit } from './edits.js';
import { findFrontmatter } from './frontmatter-block.js';
import { tooDeep } from './limits.js';
import { rewrite, wholeText } from './mapped-text.js';
import type { Document, FrontmatterBlock } from './model.js';
import { Outline } from './outline.js';
import type { Parser } from './parser.js';
import type { Range } from './range.js';
import { TreeReader } from './tree-reader.js';

export interface ParseOptions {
  /** Its extension tells plain text and MDX from Markdown. */
  path?: string;
  /** Runs of whole lines to leave unread, such as exclusion blocks. */
  hidden?: readonly Range[];
}

/** Plain text and MDX have no indented code. */
export function allowsIndentedProse(path: string): boolean {
  return /\.(?:txt|text|mdx)$/i.test(path);
}

/** Reads a text without a BOM. Throws a ClarityGateError when it has too many parts (E-PL06) or is nested too deep (E-PL07). */
export function parseDocument(text: string, parser: Parser, { path = '', hidden = [] }: ParseOptions = {}): Document {
  const frontmatter = findFrontmatter(text);
  const outline = new Outline(text, frontmatter);
  const opening = openingEdits(text, frontmatter);
  const body = translateDialects(
    text,
    opening.at(-1)?.end ?? 0,
    hidden.toSorted((a, b) => a.start - b.start),
  );
  try {
    new TreeReader(parser, outline, allowsIndentedProse(path)).read(
      rewrite(wholeText(text), [...opening, ...body.edits]),
    );
  } catch (error) {
    // remark-parse recurses on nested mark-up, and can run out of stack before our own depth check sees the tree.
    throw error instanceof RangeError ? tooDeep(1) : error;
  }
  const { document } = outline;
  document.comments = [...document.comments, ...body.comments].sort((a, b) => a.range.start - b.range.start);
  return document;
}

/** Makes the parser see frontmatter exactly where we do: by its usual delimiters, and not at a leading rule. */
function openingEdits(text: string, frontmatter: FrontmatterBlock | undefined): Edit[] {
  if (!frontmatter) return /^(?:---|\+\+\+)/.test(text) ? [{ start: 0, end: 0, text: '\n' }] : [];
  const delimiter = `${text.slice(0, 3)}\n`;
  return [
    { start: 0, end: frontmatter.content.start, text: delimiter },
    { start: frontmatter.content.end, end: frontmatter.range.end, text: delimiter },
  ];
}
