import type { InlineText } from './inline.js';
import type { Block, Sentence, Span } from './model.js';
import type { Range } from './range.js';
import { splitSentences } from './sentence-breaks.js';

const EMPHASES = new Set<Span['kind']>(['strong', 'emphasis']);
const CLOSING_PUNCTUATION = '.!?…:;,。';

/** Cuts a block into sentences, each with its own spans and markers. `index` numbers the first. */
export function sentencesOf(block: Block, inline: InlineText, index: number): Sentence[] {
  const parts = splitSentences(block.prose, inline);
  let nextSpan = 0;
  let nextMarker = 0;
  let reaching: Span[] = [];

  return parts.map((part, position) => {
    // What takes no room (a footnote, a marker) belongs to the sentence before it.
    const limit = parts[position + 1]?.start ?? Infinity;
    const spans = reaching;
    for (let span = block.spans[nextSpan]; span && span.start < limit; span = block.spans[++nextSpan]) spans.push(span);
    reaching = spans.filter((span) => span.end > limit);
    const firstMarker = nextMarker;
    while ((block.markers[nextMarker]?.offset ?? Infinity) < limit) nextMarker += 1;
    const length = part.end - part.start;
    const within = (offset: number): number => Math.min(Math.max(offset - part.start, 0), length);
    const markers = block.markers
      .slice(firstMarker, nextMarker)
      .map((marker) => ({ ...marker, offset: within(marker.offset) }));

    const range = block.rangeOf(part.start, part.end);
    for (const span of spans) {
      if (span.start >= part.start && span.end <= part.end) widen(range, span.range);
    }
    for (const marker of markers) widen(range, marker.range);
    const markAt = markerOffset(block, part, spans);
    range.end = Math.max(range.end, markAt);

    return {
      index: index + position,
      block,
      text: block.text.slice(part.start, part.end),
      prose: block.prose.slice(part.start, part.end),
      spans: spans.map(({ kind, start, end, range, target }) => ({
        kind,
        start: within(start),
        end: within(end),
        range,
        target,
      })),
      markers,
      range,
      rangeOf: (start, end) => block.rangeOf(part.start + start, part.start + end),
      markAt,
    };
  });
}

function widen(range: Range, other: Range): void {
  range.start = Math.min(range.start, other.start);
  range.end = Math.max(range.end, other.end);
}

function markerOffset(block: Block, part: Range, spans: readonly Span[]): number {
  const { prose } = block;
  let end = part.end;
  // A heading's `{#id}` has to stay last.
  const attributes = spans.find(
    (span) => span.kind === 'template' && span.end === end && block.text[span.start + 1] !== '{',
  );
  if (attributes && attributes.start > part.start + 1)
    end = attributes.start - Number(prose[attributes.start - 1] === ' ');
  const keepsItsStop =
    prose[end - 1] === '.' &&
    /\b(?:etc|Inc|Ltd|Corp|\p{L}\.\p{L})\.$/u.test(prose.slice(Math.max(part.start, end - 6), end));
  while (!keepsItsStop && end > part.start + 1 && CLOSING_PUNCTUATION.includes(prose.charAt(end - 1))) end -= 1;
  if (end > part.start + 1 && prose[end - 1] === ' ') end -= 1;

  // Step out of links and code, and out of emphasis that closes right here.
  for (const span of spans) {
    if (!EMPHASES.has(span.kind) && span.start < end && end < span.end && span.end <= part.end) end = span.end;
  }
  let offset = block.rangeOf(end - 1, end).end;
  for (const span of spans) {
    if (span.end === end && (span.start < end || span.kind === 'footnote')) offset = Math.max(offset, span.range.end);
  }
  return offset;
}
