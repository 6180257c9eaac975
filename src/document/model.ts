import type { LineIndex } from './lines.js';
import type { Marker } from './markers.js';
import type { Range } from './range.js';

/** A document's prose and structure. Every `range` is in `text`. */
export interface Document {
  text: string;
  lines: LineIndex;
  frontmatter: FrontmatterBlock | undefined;
  /** The first one holds what comes before any heading. */
  sections: Section[];
  blocks: Block[];
  sentences: Sentence[];
  lists: List[];
  tables: Table[];
  codeBlocks: CodeBlock[];
  /** HTML and MDX comments outside code. */
  comments: Comment[];
  /** Indents that plain text or MDX allows before prose, and that Markdown would read as code. */
  proseIndents: Range[];
}

export interface FrontmatterBlock {
  language: 'yaml' | 'toml';
  /** From the opening delimiter to the start of the line after the closing one. */
  range: Range;
  /** The lines between the delimiters. */
  content: Range;
}

export interface Section {
  index: number;
  heading: Block | undefined;
  title: string;
  /** The heading's level; 0 before any heading. */
  depth: number;
  parent: Section | undefined;
  /** Its own blocks, up to the next heading of any level, without its heading. */
  blocks: Block[];
  range: Range;
}

export type SpanKind =
  'code' | 'math' | 'template' | 'struck' | 'url' | 'link' | 'wikilink' | 'footnote' | 'image' | 'strong' | 'emphasis';

/** Inline mark-up. `start` and `end` are in the plain text; footnotes and images take no room there. */
export interface Span extends Range {
  kind: SpanKind;
  /** Where it is in the document, delimiters included. */
  range: Range;
  /** A link's address or reference, or a footnote's label. */
  target?: string;
}

export interface Prose {
  /** Plain text: no mark-up, none of our markers, single spaces, composed accents. */
  text: string;
  /** `text` for matching, of equal length: straight quotes, and backticks over code, maths, URLs and struck text. */
  prose: string;
  spans: Span[];
  markers: Marker[];
  range: Range;
  /** Where a part of `text` is in the document. */
  rangeOf(start: number, end: number): Range;
}

/** A heading, a paragraph or the text of a cell. */
export interface Block extends Prose {
  kind: 'heading' | 'paragraph' | 'cell';
  /** Its place in `Document.blocks`. */
  index: number;
  section: Section;
  sentences: Sentence[];
  /** The innermost list item around it. */
  item: ListItem | undefined;
  cell: Cell | undefined;
  /** In a block quote. Alerts and admonitions are the author's own words, and do not count. */
  quoted: boolean;
  /** The label of the footnote that it defines. */
  footnote: string | undefined;
}

/** A sentence, or a fragment that stands as one: a bullet, a "label: value" line, a heading, a cell. */
export interface Sentence extends Prose {
  /** Its place in `Document.sentences`. */
  index: number;
  block: Block;
  /** Where a marker can go without breaking mark-up: before the closing punctuation, outside links and code. */
  markAt: number;
}

export interface List {
  ordered: boolean;
  items: ListItem[];
  parent: ListItem | undefined;
  /** The block right before it: a paragraph, its heading, or its parent item's text. */
  leadIn: Block | undefined;
  section: Section;
  range: Range;
}

export interface ListItem {
  list: List;
  /** Its own blocks, without those of the lists inside it. */
  blocks: Block[];
  lists: List[];
  /** For a task, whether it is ticked. */
  checked: boolean | undefined;
  range: Range;
}

export interface Table {
  /** The first row. */
  header: Cell[];
  rows: Cell[][];
  /** The blocks right before and after it in its section, which may be its heading, caption or source. */
  before: Block | undefined;
  after: Block | undefined;
  section: Section;
  range: Range;
}

export interface Cell {
  table: Table;
  /** An index into `Table.rows`; -1 in the header. */
  row: number;
  column: number;
  text: string;
  blocks: Block[];
}

export interface CodeBlock {
  language: string | undefined;
  section: Section;
  /** The block right before it. */
  leadIn: Block | undefined;
  range: Range;
}

export interface Comment {
  /** Without its delimiters, trimmed. */
  text: string;
  range: Range;
}
