import type { Excerpt } from './mapped-text.js';
import type { Span, SpanKind } from './model.js';

/** Spans that hold no prose. */
const MASKED = new Set<SpanKind>(['code', 'math', 'template', 'struck', 'url']);
export const MASK = '`';

/** Inline syntax that the Markdown parser leaves as text. `hint` spares the pattern on blocks that cannot match. */
const TEXT_SPANS: { kind: SpanKind; hint: string; pattern: RegExp }[] = [
  {
    kind: 'template',
    hint: '{',
    pattern: /\{\{[^{}]{1,300}\}\}|\{%[^{}]{1,300}%\}|\{\/\*[^{}]{1,300}\*\/\}|\{:? ?[#.][\w-][^{}]{0,100}\}$/g,
  },
  { kind: 'wikilink', hint: '[[', pattern: /\[\[[^[\]]{1,300}\]\]/g },
  { kind: 'url', hint: '://', pattern: /\b(?:https?|ftp|file):\/\/[^\s<>`]{0,2000}[^\s<>`.,;:!?'")\]]/g },
  { kind: 'url', hint: 'www.', pattern: /\bwww\.[^\s<>`]{0,2000}[^\s<>`.,;:!?'")\]]/g },
  // A dollar sign before a digit is money, unless TeX follows.
  {
    kind: 'math',
    hint: '$',
    pattern:
      /\$\$[^$]{1,300}\$\$|(?<![\w$])\$(?:[a-zA-Z]|(?=[^$]{0,200}[\\^_=])(?![\s\d.,])[^$]{0,200}[^\s$]|\d[^$]{0,40}\\[a-z]{2}[^$]{0,100}[^\s$])\$(?![\w$])/g,
  },
];

const LOOKALIKES: Record<string, string> = {
  '‘': "'",
  '’': "'",
  ʼ: "'",
  '“': '"',
  '”': '"',
  '„': '"',
  '‑': '-',
  '‐': '-',
  '−': '-',
};
const LOOKALIKE = new RegExp(`[${Object.keys(LOOKALIKES).join('')}]`, 'g');

const plainSignOf = (character: string): string => LOOKALIKES[character] ?? character;

export function isMasked(span: Span): boolean {
  return MASKED.has(span.kind);
}

/** The text that rules match on. It adds the spans that it finds to `spans`, and sorts them. */
export function maskProse(plain: Excerpt, spans: Span[]): string {
  const masked = spans.length === 0 ? plain.text : mask(plain.text, spans.sort(outerFirst));
  let prose = masked.replace(LOOKALIKE, plainSignOf);
  for (const { kind, hint, pattern } of TEXT_SPANS) {
    if (!prose.includes(hint)) continue;
    const found = Array.from(prose.matchAll(pattern), ({ 0: match, index }): Span => {
      const end = index + match.length;
      const target = kind === 'wikilink' ? match.slice(2, -2) : kind === 'url' ? match : undefined;
      return { kind, start: index, end, range: plain.rangeOf(index, end), target };
    });
    for (const span of found) spans.push(span);
    prose = mask(prose, found);
    spans.sort(outerFirst);
  }
  return prose;
}

function outerFirst(a: Span, b: Span): number {
  return a.start - b.start || b.end - a.end;
}

function mask(text: string, spans: readonly Span[]): string {
  let masked = '';
  let done = 0;
  for (const span of spans) {
    if (!isMasked(span) || span.end <= done) continue;
    const start = Math.max(span.start, done);
    masked += text.slice(done, start) + MASK.repeat(span.end - start);
    done = span.end;
  }
  return masked + text.slice(done);
}
