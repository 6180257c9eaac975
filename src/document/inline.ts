import { createRequire } from 'node:module';
import type { Nodes, PhrasingContent } from 'mdast';
import { MappedText, type Excerpt } from './mapped-text.js';
import { markerKindOf, type Marker } from './markers.js';
import type { Comment, Span, SpanKind } from './model.js';
import type { Range } from './range.js';

/** The plain text of one block, with what was taken out of it. */
export interface InlineText {
  plain: Excerpt;
  spans: Span[];
  markers: Marker[];
  /** Offsets in the plain text where a new line of the source starts. */
  lineStarts: { offset: number; hard: boolean }[];
}

const SPAN_OF_NODE: Partial<Record<PhrasingContent['type'], SpanKind>> = {
  strong: 'strong',
  emphasis: 'emphasis',
  delete: 'struck',
  link: 'link',
  linkReference: 'link',
};

const SPAN_OF_TAG = new Map<string, SpanKind>([
  ...['code', 'kbd', 'samp', 'tt', 'var'].map((tag) => [tag, 'code'] as const),
  ...['del', 's', 'strike'].map((tag) => [tag, 'struck'] as const),
  ...['b', 'strong'].map((tag) => [tag, 'strong'] as const),
  ...['i', 'em'].map((tag) => [tag, 'emphasis'] as const),
  ['a', 'link'],
]);

const LINE_BREAKING_TAGS = new Set(['br', 'p', 'div', 'li', 'ul', 'ol', 'td', 'th', 'tr', 'summary', 'details', 'hr']);

/** What does not pass from the source into plain text as it is. */
const SPECIAL =
  /\\[!-/:-@[-`{-~]|&#?\w{1,32};|[^\S ]\s*| \s+|[\u00ad\u200b\u2060]|[^\u0300-\u036f\s\\;][\u0300-\u036f]+/g;
const CODE_SPECIAL = /[^\S ]\s*| \s+/g;
const MAX_MARKER_LENGTH = 300;

export function offsetsOf(node: Nodes): Range | undefined {
  const start = node.position?.start.offset;
  const end = node.position?.end.offset;
  return start === undefined || end === undefined ? undefined : { start, end };
}

/** Reads inline nodes from the source and not from their values, so that every character keeps its offset. */
export class InlineReader implements InlineText {
  readonly plain: MappedText;
  readonly spans: Span[] = [];
  readonly markers: Marker[] = [];
  readonly lineStarts: InlineText['lineStarts'] = [];
  readonly #source: Excerpt;
  readonly #comments: Comment[];
  readonly #openTags: { name: string; span: Span }[] = [];
  /** White space that is written only if more text follows. */
  #space: Range | undefined;
  #lineStart: 'soft' | 'hard' | undefined;

  constructor(source: Excerpt, comments: Comment[]) {
    this.#source = source;
    this.#comments = comments;
    this.plain = new MappedText(source);
  }

  /** The caller has checked the depth of `nodes`. */
  read(nodes: readonly PhrasingContent[], within: Range): void {
    let done = within.start;
    let unplaced = false;
    for (const node of nodes) {
      const range = offsetsOf(node);
      // remark gives no positions to the pieces of a text in which it found an address late.
      if (!range) unplaced = true;
      else {
        if (unplaced) this.readText(done, range.start);
        this.#readNode(node, range);
        [done, unplaced] = [range.end, false];
      }
    }
    if (unplaced) this.readText(done, within.end);
  }

  readText(start: number, end: number, special = SPECIAL): void {
    const raw = this.#source.text.slice(start, end);
    let done = 0;
    special.lastIndex = 0;
    for (let found = special.exec(raw); found; found = special.exec(raw)) {
      this.#write(raw.slice(done, found.index), start + done);
      done = special.lastIndex;
      const at = start + found.index;
      const plain = plainFormOf(found[0]);
      if (plain.trim() !== '') this.#write(plain, at, start + done);
      else if (plain !== '') {
        this.#space ??= { start: at, end: start + done };
        if (!/[\r\n]/.test(found[0])) continue;
        if (special === SPECIAL) this.#lineStart ??= 'soft';
        while (done < raw.length && '> \t'.includes(raw.charAt(done))) done += 1;
        special.lastIndex = done;
      }
    }
    this.#write(raw.slice(done), start + done);
  }

  #readNode(node: PhrasingContent, range: Range): void {
    const { text } = this.#source;
    switch (node.type) {
      case 'text':
        // After a hard break in a quote, a text may start with the quote's own prefix.
        return this.readText(this.#lineStart ? skip(text, range, '> \t') : range.start, range.end);
      case 'break':
        return this.#breakLine(range);
      case 'html':
        return this.#readTag(node.value, range);
      case 'inlineCode': {
        const ticks = skip(text, range, '`') - range.start;
        return this.#readSpan('code', range, undefined, () =>
          this.readText(range.start + ticks, range.end - ticks, CODE_SPECIAL),
        );
      }
      case 'footnoteReference':
        return this.#addPoint('footnote', range, node.identifier);
      case 'image':
      case 'imageReference':
        return this.#addPoint('image', range, node.alt ?? '');
      default:
    }
    if (node.type === 'emphasis' && this.#readMarker(range)) return;
    if (node.type === 'link' && text[range.start] !== '[') {
      const brackets = Number(text[range.start] === '<');
      if (brackets === 0) return this.readText(range.start, range.end);
      return this.#readSpan('url', range, node.url, () => this.readText(range.start + 1, range.end - 1));
    }
    const kind = SPAN_OF_NODE[node.type];
    if (!kind || !('children' in node)) return this.readText(range.start, range.end);
    const target = node.type === 'link' ? node.url : node.type === 'linkReference' ? node.identifier : undefined;
    const delimiter = kind === 'strong' || kind === 'struck' ? 2 : 1;
    const inner = { start: range.start + delimiter, end: range.end - delimiter };
    this.#readSpan(kind, range, target, () => this.read(node.children, inner));
  }

  #readSpan(kind: SpanKind, range: Range, target: string | undefined, readContent: () => void): void {
    const span = this.#openSpan(kind, range, target);
    readContent();
    this.#closeSpan(span);
  }

  #openSpan(kind: SpanKind, range: Range, target: string | undefined): Span {
    const start = this.plain.text.length + (this.#space && this.plain.text !== '' ? 1 : 0);
    return { kind, start, end: start, range: this.#source.rangeOf(range.start, range.end), target };
  }

  #closeSpan(span: Span): void {
    span.end = this.plain.text.length;
    span.start = Math.min(span.start, span.end);
    this.spans.push(span);
  }

  #addPoint(kind: SpanKind, range: Range, target: string): void {
    this.#closeSpan(this.#openSpan(kind, range, target));
  }

  #readMarker({ start, end }: Range): boolean {
    const { text } = this.#source;
    if (text[start + 1] !== '(' || text[end - 2] !== ')' || end - start > MAX_MARKER_LENGTH) return false;
    const words = text.slice(start + 2, end - 2).replace(/\s[\s>]*/g, ' ');
    const kind = markerKindOf(words);
    if (!kind) return false;
    const spaced = this.#space?.end === start && text[start - 1] === ' ' && !this.#lineStart;
    const range = this.#source.rangeOf(spaced ? start - 1 : start, end);
    this.markers.push({ kind, words, range, offset: this.plain.text.length });
    if (this.#space?.end === start || this.#lineStart === 'soft')
      [this.#space, this.#lineStart] = [undefined, undefined];
    return true;
  }

  #readTag(html: string, range: Range): void {
    if (html.startsWith('<!--')) {
      this.#comments.push({ text: html.slice(4, -3).trim(), range: this.#source.rangeOf(range.start, range.end) });
      return;
    }
    const name = /^<\/?([a-z][a-z0-9]*)/i.exec(html)?.[1]?.toLowerCase() ?? '';
    const kind = SPAN_OF_TAG.get(name);
    if (LINE_BREAKING_TAGS.has(name)) this.#breakLine(range);
    else if (name === 'img') this.#addPoint('image', range, '');
    else if (kind && !html.startsWith('</')) {
      const target = /\shref\s*=\s*["']?([^"'\s>]+)/i.exec(html)?.[1];
      if (kind !== 'link' || target) this.#openTags.push({ name, span: this.#openSpan(kind, range, target) });
    } else if (this.#openTags.at(-1)?.name === name) {
      const { span } = this.#openTags.pop() as { span: Span };
      span.range.end = this.#source.rangeOf(range.start, range.end).end;
      this.#closeSpan(span);
    }
  }

  #breakLine(range: Range): void {
    this.#space ??= range;
    this.#lineStart = 'hard';
  }

  /** Writes text that has no white space but single spaces. */
  #write(text: string, start: number, end = start + text.length): void {
    if (text === '') return;
    if (text.startsWith(' ')) {
      this.#space ??= { start, end: start + 1 };
      return this.#write(text.slice(1), start + 1, end);
    }
    if (this.plain.text !== '') {
      if (this.#space) this.plain.put(' ', this.#space.start, this.#space.end);
      if (this.#lineStart) this.lineStarts.push({ offset: this.plain.text.length, hard: this.#lineStart === 'hard' });
    }
    const spaced = text.endsWith(' ');
    this.plain.put(spaced ? text.slice(0, -1) : text, start, spaced ? end - 1 : end);
    this.#space = spaced ? { start: end - 1, end } : undefined;
    this.#lineStart = undefined;
  }
}

function plainFormOf(special: string): string {
  if (special.startsWith('\\')) return special.slice(1);
  if (special.startsWith('&') && special.endsWith(';'))
    return decodeEntity(special).replace(/[\u00ad\u200b\u2060]/, '');
  return /^[\u00ad\u200b\u2060]$/.test(special) ? '' : special.normalize();
}

const COMMON_ENTITIES: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&nbsp;': ' ',
};

function decodeEntity(entity: string): string {
  type Decoder = typeof import('entities/decode');
  return (
    COMMON_ENTITIES[entity] ?? (createRequire(import.meta.url)('entities/decode') as Decoder).decodeHTMLStrict(entity)
  );
}

function skip(text: string, { start, end }: Range, characters: string): number {
  let offset = start;
  while (offset < end && characters.includes(text.charAt(offset))) offset += 1;
  return offset;
}
