import type { Range } from './range.js';

/** Markers that say a claim is still open. Rules read through them, so a marked document yields the same claims. */
const OPEN_MARKERS = {
  projection: 'unverified projection',
  hypothesis: 'hypothesis, not validated',
  conditions: 'conditions not stated',
  figures: 'unverified figures, source needed',
  cause: 'cause not shown',
  planned: 'may be planned, not yet built',
  undated: 'date not stated',
  outdated: 'may be out of date',
  source: 'source needed',
  unverified: 'unverified',
  refuted: 'refuted in review',
} as const;

/** Markers that qualify a claim for good. */
const SETTLED_MARKERS = {
  estimated: 'estimated',
  'confirmed-projection': 'projection',
} as const;

/** Markers that go on with a detail. */
const MARKER_OPENINGS = {
  conflict: 'conflicts with ',
  'as-of': 'as of ',
} as const;

type FixedKind = keyof typeof OPEN_MARKERS | keyof typeof SETTLED_MARKERS;
type DetailedKind = keyof typeof MARKER_OPENINGS;
export type MarkerKind = FixedKind | DetailedKind;

/** A marker to write. A conflict's detail is the other value and its place; an `as-of` detail is a date. */
export type MarkerChoice = { kind: FixedKind } | { kind: DetailedKind; detail: string };

/** A marker in a document. */
export interface Marker {
  kind: MarkerKind;
  /** The words between its brackets. */
  words: string;
  /** With its emphasis, and the space before it. */
  range: Range;
  /** Where it would stand in the plain text. */
  offset: number;
}

const FIXED_WORDS: Record<FixedKind, string> = { ...OPEN_MARKERS, ...SETTLED_MARKERS };
const KIND_OF_WORDS = new Map(Object.entries(FIXED_WORDS).map(([kind, words]) => [words, kind as FixedKind]));

export function markerKindOf(words: string): MarkerKind | undefined {
  if (words.startsWith(MARKER_OPENINGS.conflict)) return 'conflict';
  if (words.startsWith(MARKER_OPENINGS['as-of']) && /^as of \d{4}-\d\d-\d\d$/.test(words)) return 'as-of';
  return KIND_OF_WORDS.get(words);
}

export function isOpenMarker({ kind }: { kind: MarkerKind }): boolean {
  return kind === 'conflict' || kind in OPEN_MARKERS;
}

export function markerWords(choice: MarkerChoice): string {
  if (!('detail' in choice)) return FIXED_WORDS[choice.kind];
  // A detail quotes the author, so drop whatever could act as mark-up or end the marker early.
  const detail = choice.detail.replace(/[*_`|\\<>[\]{}~\p{Cc}]|&(?=#?\w+;)|:\/\//gu, ' ');
  return MARKER_OPENINGS[choice.kind] + detail.replace(/\s+/g, ' ').trim();
}

/** The Markdown to insert at a sentence's `markAt`. */
export function markerText(choice: MarkerChoice): string {
  return ` *(${markerWords(choice)})*`;
}

/** Markdown without any text in the shape of our markers. */
export function withoutMarkers(markdown: string): string {
  return markdown.replace(/ ?([*_])\(([^*_\r\n]{1,300})\)\1/g, (whole, _, words: string) =>
    markerKindOf(words) ? '' : whole,
  );
}
