import type { Document } from '../../document/model.js';
import { lastAtOrBefore, type Range } from '../../document/range.js';

/** A mention of sources in brackets, with the space before it. */
export interface Citation extends Range {
  /** As the caller spells them, where they are known. */
  ids: string[];
}

/** Square brackets, with the address when they are a link; or round ones around ids with letters and digits. */
const BRACKETS = /[[【]([^[\]【】\r\n]{1,600})[\]】](?:\([^\s()]{0,600}\))?|(?<!\])\(([a-z][\w,; -]{0,200}\d)\)/gi;
const LABEL = /^(?:\^|(?:sources?|refs?|docs?|documents?|see)\b:? *)/i;
/** Ids that writers make up, and so are citations even when no source has them. */
const USUAL_ID = /^(?:s|source|doc|ref)?[ _-]?\d{1,3}$/i;
const SPAN_OF_IDS = /^(\D*)(\d{1,3}) ?[-–] ?(?:\1)?(\d{1,3})$/;
const MOST_IN_A_SPAN = 20;

/** The citations in a document's prose, such as `[S1]`, `[S1, S2]`, `[1-3]`, `[^2]` and `[source: faq]`. */
export function findCitations(document: Document, known: readonly string[]): Citation[] {
  const { text } = document;
  const idsIn = idReader(known);
  const isCode = codeTest(document);
  const citations: Citation[] = [];
  const footnotes = new Set(document.blocks.flatMap(({ footnote }) => (footnote === undefined ? [] : `^${footnote}`)));
  for (const { 0: whole, 1: square, 2: round, index } of text.matchAll(BRACKETS)) {
    const [inner, end] = [square ?? round ?? '', index + whole.length];
    const isDefinition = text[end] === ':' && /^$|[\r\n]/.test(text.charAt(index - 1));
    const ids = isDefinition || isCode(index) ? undefined : idsIn(inner.trim());
    // An aside or a footnote of the text's own is a citation only if it names the given sources.
    const mayBeOwn = round !== undefined || footnotes.has(inner);
    if (!ids || (mayBeOwn && !ids.every((id) => known.includes(id)))) continue;
    // At the start of a line or an item the space is mark-up, so the one after the citation goes in its place.
    const opens = opensLine(text, index);
    const start = !opens && text[index - 1] === ' ' ? index - 1 : index;
    citations.push({
      start: Math.max(start, citations.at(-1)?.end ?? 0),
      end: opens && text[end] === ' ' ? end + 1 : end,
      ids,
    });
  }
  return citations;
}

export function opensLine(text: string, offset: number): boolean {
  return /[\r\n][ \t>]*(?:(?:[-*+#]+|\d+[.)]) +)?$/.test(
    offset > 40 ? text.slice(offset - 40, offset) : `\n${text.slice(0, offset)}`,
  );
}

function idReader(known: readonly string[]): (inner: string) => string[] | undefined {
  const exact = new Set(known);
  const folded = new Map(known.map((id) => [id.toLowerCase(), id]));
  const shapeOf = (id: string): string => id.toLowerCase().replace(/\d+/g, '0');
  // Bare numbers are left to USUAL_ID, which takes no year for an id.
  const shapes = new Set(known.map(shapeOf).filter((shape) => shape !== '0'));
  const lookUp = (name: string): string | undefined => (exact.has(name) ? name : folded.get(name.toLowerCase()));

  const idsOf = (written: string): string[] | undefined => {
    const name = written.replace(LABEL, '');
    const id = lookUp(written) ?? lookUp(name);
    if (id !== undefined) return [id];
    const [, stem = '', from, to] = SPAN_OF_IDS.exec(name) ?? [];
    const length = Number(to) - Number(from) + 1;
    if (length > 1 && length <= MOST_IN_A_SPAN) {
      const ids = Array.from({ length }, (_, step) => lookUp(stem + String(Number(from) + step)));
      if (ids[0] !== undefined) return ids.map((one, step) => one ?? stem + String(Number(from) + step));
    }
    return USUAL_ID.test(name) || shapes.has(shapeOf(name)) ? [name] : undefined;
  };
  return (inner) => {
    const whole = idsOf(inner);
    if (whole) return whole;
    const parts = inner.split(/[,;]| and /).map((part) => idsOf(part.trim()));
    return parts.every((ids) => ids !== undefined) ? parts.flat() : undefined;
  };
}

function codeTest({ blocks, codeBlocks, comments, frontmatter }: Document): (offset: number) => boolean {
  const spans = blocks.flatMap((block) => block.spans).filter(({ kind }) => kind === 'code' || kind === 'math');
  const ranges = [...spans, ...codeBlocks, ...comments, ...(frontmatter ? [frontmatter] : [])]
    .map(({ range }) => range)
    .sort((a, b) => a.start - b.start);
  const starts = ranges.map(({ start }) => start);
  return (offset) => {
    const range = ranges[lastAtOrBefore(starts, offset)];
    return range !== undefined && range.start <= offset && offset < range.end;
  };
}
