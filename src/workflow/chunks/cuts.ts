import { eachLine } from '../../document/lines.js';
import type { Block, CodeBlock, Document, List, Section, Sentence, Table } from '../../document/model.js';
import { lastAtOrBefore, type Range } from '../../document/range.js';

/** A link's or footnote's definition, by the label that calls it. */
export interface Definition {
  label: string;
  range: Range;
}

/** A part of a section that is kept whole when it fits. */
export interface Unit {
  owner: Block | Table | CodeBlock | Definition;
  /** The outermost list around it. */
  list: List | undefined;
  /** Where it starts, and each later place at which it may be cut. */
  cuts: number[];
}

const LINK_DEFINITION = /^ {0,3}\[([^\]^\r\n][^\]\r\n]{0,200})\]:[ \t]*\S/gm;
/** A sentence that only qualifies the one before it. */
const QUALIFYING =
  /^(?:[[(]|(?:sources?|note|assum\w+|as of|based on|according to|see|per|these (?:figures|numbers))\b)/i;

/** The start of the line, when only list, quote or tag marks stand between it and `offset`. */
export function withLineMarks({ lines, text }: Document, offset: number): number {
  const start = lines.offsetOf(lines.lineOf(offset));
  if (offset - start > 300) return offset;
  const words = text.slice(start, offset).replace(/<[^<>]*>|\[[ xX]\]|\[[!^][^\]]*\]|\d+[.)]/g, '');
  return /[\p{L}\p{N}]/u.test(words) ? offset : start;
}

/** What lies between a section's heading and the next. */
export function bodyOf(document: Document, { heading, range, depth, blocks }: Section): Range {
  const { lines, text } = document;
  const end = range.end < text.length ? withLineMarks(document, range.end) : range.end;
  if (depth === 0) return { start: range.start, end };
  const line = lines.lineOf(heading?.range.end ?? range.start);
  const isUnderlined = text[range.start] !== '#' && /^[ >]*(?:=+|-+)[ \t]*$/.test(lines.textOf(line + 1));
  const start = Math.min(lines.offsetOf(line + (isUnderlined ? 2 : 1)), blocks[0]?.range.start ?? end, end);
  return { start, end };
}

function sentenceCuts({ sentences }: Block): number[] {
  // A span that goes on into the next sentence has mark-up at both ends.
  const opensSpan = ({ spans, range }: Sentence): boolean => spans.some((span) => span.range.end > range.end);
  return sentences.flatMap((sentence, index) => {
    const before = sentences[index - 1];
    return before && !opensSpan(before) && !QUALIFYING.test(sentence.text) ? sentence.range.start : [];
  });
}

export function isHtmlTable({ text }: Document, { range }: Table): boolean {
  return /^<table\b/i.test(text.slice(range.start, range.start + 7));
}

/** Before each row, and in HTML also before the closing tag. */
function rowCuts(document: Document, table: Table): number[] {
  const { start, end } = table.range;
  const source = document.text.slice(start, end);
  if (!isHtmlTable(document, table)) return Array.from(eachLine(source), (line) => start + line.start).slice(2);
  if (/\browspan\b|.<table\b/is.test(source)) return [];
  const rows = Array.from(source.matchAll(/<tr\b|<\/table>/gi), ({ index }) => start + index);
  const headEnd = start + source.search(/<\/thead>/i);
  return rows.slice(1).filter((cut) => cut > headEnd);
}

function outermostList(block: Block): List | undefined {
  let list = block.item?.list;
  while (list?.parent) list = list.parent.list;
  return list;
}

/** The units of each section, by its index, in reading order. */
export function unitsOf(document: Document): Unit[][] {
  const definitions = Array.from(document.text.matchAll(LINK_DEFINITION), ({ 0: found, 1: label = '', index }) => ({
    label,
    range: { start: index, end: index + found.length },
  }));
  const paragraphs = document.blocks.filter(({ kind }) => kind === 'paragraph');
  const owners = [...paragraphs, ...document.tables, ...document.codeBlocks, ...definitions];
  const sectionStarts = document.sections.map(({ range }) => range.start);
  const units = document.sections.map((): Unit[] => []);
  let done = 0;
  for (const owner of owners.sort((a, b) => a.range.start - b.range.start)) {
    if (owner.range.start < done) continue;
    const start = Math.max(done, withLineMarks(document, owner.range.start));
    const inner = 'sentences' in owner ? sentenceCuts(owner) : 'rows' in owner ? rowCuts(document, owner) : [];
    const list = 'sentences' in owner ? outermostList(owner) : undefined;
    units[lastAtOrBefore(sectionStarts, owner.range.start)]?.push({ owner, list, cuts: [start, ...inner] });
    done = owner.range.end;
  }
  return units;
}
