import { ClarityGateError } from '../../document/errors.js';
import { oneLine } from '../../document/escaping.js';
import type { MarkerChoice } from '../../document/markers.js';
import type { Document, Sentence } from '../../document/model.js';
import { lastAtOrBefore, overlaps } from '../../document/range.js';

/** What a reader other than our rules found: a model, an agent or a person. It can add a pending claim, and nothing else. */
export interface OutsideFinding {
  /** Words that stand in the document. */
  quote: string;
  /** Which of the nine points. */
  point: number;
  reason: string;
  /** A source that bears the claim out. With one, the claim goes to round A. */
  source?: string;
}

const MARKER_OF_POINT: Record<number, MarkerChoice> = {
  1: { kind: 'hypothesis' },
  2: { kind: 'projection' },
  3: { kind: 'conditions' },
  4: { kind: 'source' },
  6: { kind: 'cause' },
  7: { kind: 'planned' },
  9: { kind: 'source' },
};

/** The marker comes from the point alone, so that none of the reader's words reach the author's text. */
export function markerOf({ point }: OutsideFinding): MarkerChoice {
  return MARKER_OF_POINT[point] ?? { kind: 'unverified' };
}

const straighten = (text: string): string => text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');

/**
 * The sentences that each finding quotes, as plain text or as Markdown. A quote that is a whole sentence takes that
 * sentence alone; any other takes every sentence that it is in. Throws if a quote is not in the prose.
 */
export function locateFindings(document: Document, findings: readonly OutsideFinding[]): Map<Sentence, OutsideFinding> {
  const located = new Map<Sentence, OutsideFinding>();
  if (findings.length === 0) return located;
  const find = quoteFinder(document);
  findings.forEach((finding, index) => {
    const sentences = find(finding.quote);
    if (sentences.length === 0) {
      throw new ClarityGateError(
        `The quote of finding ${index + 1} is not in the document's prose: "${oneLine(finding.quote).slice(0, 120)}". Copy it word for word.`,
      );
    }
    for (const sentence of sentences) if (!located.get(sentence)?.source) located.set(sentence, finding);
  });
  return located;
}

function quoteFinder({ sentences, text }: Document): (quote: string) => Sentence[] {
  const starts: number[] = [];
  let prose = '';
  for (const sentence of sentences) {
    starts.push(prose.length);
    prose += `${straighten(sentence.text)} `;
  }
  return (quote) => {
    const wanted = straighten(oneLine(quote).normalize());
    if (!/[\p{L}\p{N}]/u.test(wanted)) return [];
    const found = new Set<Sentence>();
    for (let at = prose.indexOf(wanted); at >= 0; at = prose.indexOf(wanted, at + wanted.length)) {
      const quoted = sentences.slice(lastAtOrBefore(starts, at), lastAtOrBefore(starts, at + wanted.length - 1) + 1);
      for (const sentence of quoted) found.add(sentence);
    }
    const whole = [...found].filter((sentence) => straighten(sentence.text) === wanted);
    if (found.size > 0) return whole.length > 0 ? whole : [...found];
    const start = text.indexOf(quote.trim());
    return start < 0
      ? []
      : sentences.filter(({ range }) => overlaps(range, { start, end: start + quote.trim().length }));
  };
}
