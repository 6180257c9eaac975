import type { Element, ElementContent, Properties } from 'hast';
import type { Block, Sentence, Span, SpanKind } from '../../document/model.js';
import type { Range } from '../../document/range.js';
import { placeOf } from './places.js';

export interface InlineContext {
  source: string;
  /** The places to highlight. */
  places: ReadonlySet<string>;
  /** The addresses of reference links, by label in lower case. */
  definitions: ReadonlyMap<string, string>;
}

/** An element around a part of a block's plain text. */
interface Wrapper extends Range {
  tagName: string;
  properties?: Properties;
}

/** A node that takes no room in the plain text. */
interface Point {
  offset: number;
  node: Element;
}

const TAG_OF_SPAN: Partial<Record<SpanKind, string>> = {
  strong: 'strong',
  emphasis: 'em',
  struck: 'del',
  code: 'code',
  math: 'code',
  template: 'code',
};

/** Marks that reorder text on a screen could make a claim read as something else. */
const REORDERING = /[\u202a-\u202e\u2066-\u2069]/g;

export function element(tagName: string, properties: Properties = {}, children: ElementContent[] = []): Element {
  return { type: 'element', tagName, properties, children };
}

export function text(value: string): ElementContent {
  return { type: 'text', value: value.replace(REORDERING, '\ufffd') };
}

export function imageStandIn(description: string | undefined): Element {
  return element('span', { className: ['image'] }, [text(`Image not loaded${description ? `: ${description}` : ''}`)]);
}

/** A block's text with its mark-up. A highlight is always one outermost element, whatever mark-up it crosses. */
export function inlineContent(block: Block, context: InlineContext): ElementContent[] {
  const highlights = block.sentences
    .filter((sentence) => context.places.has(placeOf(sentence)))
    .map((one): Wrapper => ({ ...within(block, one), tagName: 'mark', properties: { dataPlace: placeOf(one) } }));
  const wrappers = [...highlights, ...block.spans.flatMap((span) => wrapperOf(span, context))];
  const starting = groupBy(wrappers, ({ start }) => start);
  const points = groupBy(pointsOf(block, context.source), ({ offset }) => offset);
  const cuts = new Set([0, block.text.length, ...points.keys(), ...wrappers.flatMap(({ start, end }) => [start, end])]);
  const offsets = [...cuts].sort((a, b) => a - b);

  const root = element('div');
  let open: { wrapper: Wrapper; node: Element }[] = [];
  const innermost = (): Element => open.at(-1)?.node ?? root;
  offsets.forEach((offset, index) => {
    const active = [...open.map(({ wrapper }) => wrapper), ...(starting.get(offset) ?? [])]
      .filter(({ end }) => end > offset)
      .sort((a, b) => Number(b.tagName === 'mark') - Number(a.tagName === 'mark'));
    const firstChanged = open.findIndex(({ wrapper }, depth) => wrapper !== active[depth]);
    if (firstChanged >= 0) open = open.slice(0, firstChanged);
    for (const { node } of points.get(offset) ?? []) innermost().children.push(node);
    for (const wrapper of active.slice(open.length)) {
      const node = element(wrapper.tagName, wrapper.properties);
      innermost().children.push(node);
      open.push({ wrapper, node });
    }
    innermost().children.push(text(block.text.slice(offset, offsets[index + 1])));
  });
  return root.children;
}

/** Where a sentence is in its block's plain text, found by its offset in the source. */
function within(block: Block, sentence: Sentence): Range {
  const wanted = sentence.rangeOf(0, 1).start;
  let [low, high] = [0, block.text.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (block.rangeOf(middle, middle + 1).start < wanted) low = middle + 1;
    else high = middle;
  }
  return { start: low, end: low + sentence.text.length };
}

function wrapperOf({ kind, start, end, target = '' }: Span, { definitions }: InlineContext): Wrapper[] {
  const tagName = TAG_OF_SPAN[kind];
  if (tagName) return [{ start, end, tagName }];
  if (kind !== 'link' && kind !== 'url') return [];
  const address = definitions.get(target.toLowerCase()) ?? target;
  const link = /^(?:https?:\/\/|mailto:)/i.test(address)
    ? { tagName: 'a', properties: { href: address, title: address, target: '_blank', rel: ['noopener', 'noreferrer'] } }
    : { tagName: 'span', properties: { className: ['local-link'], title: address } };
  return [{ start, end, ...link }];
}

function pointsOf(block: Block, source: string): Point[] {
  const markers = block.markers.map(({ offset, words }) => ({
    offset,
    node: element('span', { className: ['marker'] }, [text(` (${words})`)]),
  }));
  const notes = block.spans.flatMap(({ kind, start: offset, target = '' }) => {
    if (kind === 'image') return [{ offset, node: imageStandIn(target) }];
    return kind === 'footnote' ? [{ offset, node: element('sup', {}, [text(`[${target}]`)]) }] : [];
  });
  const lineBreaks = block.sentences.flatMap((sentence, index) => {
    const before = block.sentences[index - 1];
    if (!before) return [];
    const between = source.slice(before.range.end, sentence.range.start);
    const isOwnLine =
      /<br| {2}[\r\n]|\\[\r\n]/i.test(between) || (/[\r\n]/.test(between) && !/[.!?]\W*$/.test(before.text.slice(-4)));
    return isOwnLine ? [{ offset: within(block, sentence).start, node: element('br') }] : [];
  });
  return [...markers, ...notes, ...lineBreaks];
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => number): Map<number, T[]> {
  const groups = new Map<number, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
