import type { Edit } from '../../document/edits.js';
import type { Charset } from '../../document/encoding.js';
import { markdownText } from '../../document/escaping.js';
import type { Document, Sentence, Span } from '../../document/model.js';
import { contains, overlaps, type Range } from '../../document/range.js';
import { withEntities } from '../../format/writing/charset.js';
import { removalOf } from '../process/marking.js';

/** The sentence as it will stand. It keeps the old one's closing mark, or it would run into the next. */
export function correctedText(old: string, correction: string): string {
  const text = correction.normalize();
  return /[.!?:…]["'”’)]*$/.test(text) ? text : text + (/[.!?:…]$/.exec(old)?.[0] ?? '');
}

/** Edits that make a sentence read `text`. Only the words that differ are replaced, so its links and emphasis survive. */
export function correctionEdits(
  document: Document,
  sentence: Sentence,
  text: string,
  charset: Charset = 'utf-8',
): Edit[] {
  const part = withWholeSpans(sentence.spans, differingPart(sentence.text, text));
  const range = sentence.rangeOf(part.start, part.end);
  const inner = { ...range };
  let [before, after] = ['', ''];
  const { block } = sentence;
  for (const span of block.spans) {
    const content = block.rangeOf(span.start, span.end);
    if (span.start === span.end || !overlaps(content, inner)) continue;
    if (isEmphasis(span.kind) && contains(content, inner)) continue;
    if (contains(inner, content)) {
      range.start = Math.min(range.start, span.range.start);
      range.end = Math.max(range.end, span.range.end);
    } else if (content.start < inner.start && content.end <= inner.end) {
      // Mark-up that reaches into a neighbouring sentence keeps the delimiter that is in this one.
      if (span.range.end <= inner.end) after += document.text.slice(content.end, span.range.end);
    } else if (span.range.start >= inner.start) before += document.text.slice(span.range.start, content.start);
  }
  const words = text.slice(part.start, text.length - (sentence.text.length - part.end));
  const markers = sentence.markers.filter((marker) => !overlaps(marker.range, range));
  return [{ ...range, text: before + withEntities(markdownText(words), charset) + after }, ...removalOf(markers)];
}

function isEmphasis(kind: string): boolean {
  return kind === 'strong' || kind === 'emphasis';
}

/** The run of whole words in which two texts differ, as a range of the first. Neither side of it is empty. */
function differingPart(old: string, text: string): Range {
  const wordsOf = (whole: string): string[] => whole.split(/(?= )|(?=[.!?:…]$)/);
  const [from, to] = [wordsOf(old), wordsOf(text)];
  const most = Math.min(from.length, to.length) - 1;
  let [head, tail] = [0, 0];
  while (tail < most && from.at(-1 - tail) === to.at(-1 - tail)) tail += 1;
  while (head + tail < most && from[head] === to[head]) head += 1;
  const start = from.slice(0, head).join('').length;
  const spaced = old[start] === ' ' && text[start] === ' ';
  // Escaping trims, so a part may start only where both texts have a word.
  if (start > 0 && !spaced) return { start: 0, end: old.length };
  return { start: start + Number(spaced), end: from.slice(0, from.length - tail).join('').length };
}

/** Widens a part until it cuts no mark-up in two, and lies inside none but emphasis. */
function withWholeSpans(spans: readonly Span[], part: Range): Range {
  const cut = spans.find(
    (span) => overlaps(span, part) && !contains(part, span) && !(isEmphasis(span.kind) && contains(span, part)),
  );
  return cut
    ? withWholeSpans(spans, { start: Math.min(part.start, cut.start), end: Math.max(part.end, cut.end) })
    : part;
}
