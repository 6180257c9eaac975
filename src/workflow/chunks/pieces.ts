import type { Document, Section } from '../../document/model.js';
import { lastAtOrBefore, type Range } from '../../document/range.js';
import { bodyOf, unitsOf, type Unit } from './cuts.js';
import type { VisibleText } from './visible-text.js';

/** The least that a chunk can hold: a sentence, a table's row or header, a code block. */
export interface Piece {
  /** Its place among the document's pieces. */
  index: number;
  section: Section;
  /** Undefined for mark-up that comes before a section's first unit. */
  unit: Unit | undefined;
  /** Without the white space around it. */
  range: Range;
  /** With the white space that follows it. */
  text: string;
  /** What goes wherever it goes: its lead-in, header, caption, source line and footnotes. */
  frame: Piece[];
}

/** A document's body, cut at every place where a chunk may end. */
export class Pieces {
  readonly all: Piece[] = [];
  readonly bySection: Piece[][];
  readonly #byOwner = new Map<Unit['owner'], Piece[]>();
  readonly #starts: number[] = [];

  constructor(
    readonly document: Document,
    readonly visible: VisibleText,
  ) {
    const units = unitsOf(document);
    this.bySection = document.sections.map((section) => this.#cut(section, units[section.index] ?? []));
  }

  of(owner: Unit['owner'] | undefined): Piece[] {
    return (owner && this.#byOwner.get(owner)) ?? [];
  }

  at(offset: number): Piece | undefined {
    return this.all[lastAtOrBefore(this.#starts, offset)];
  }

  /** A section's headings as Markdown, outermost first, with their markers. */
  trailOf(section: Section): string[] {
    return ancestryOf(section).map(({ depth, heading }) => {
      const source = heading ? this.visible.slice(heading.range) : '';
      return `${'#'.repeat(depth)} ${source.replaceAll('\n', ' ')}`;
    });
  }

  #cut(section: Section, units: Unit[]): Piece[] {
    const body = bodyOf(this.document, section);
    const cuts = [
      { start: body.start, unit: undefined },
      ...units.flatMap((unit) => unit.cuts.map((start) => ({ start, unit }))),
    ];
    const first = this.all.length;
    cuts.forEach(({ start, unit }, position) => {
      const whole = { start, end: cuts[position + 1]?.start ?? body.end };
      const range = this.visible.trim(whole);
      const text = this.visible.slice(whole);
      if (!range || (!unit && /^[\s>*_-]*$/.test(text))) return;
      const piece: Piece = { index: this.all.length, section, unit, range, text, frame: [] };
      this.all.push(piece);
      this.#starts.push(start);
      if (unit && !this.#byOwner.get(unit.owner)?.push(piece)) this.#byOwner.set(unit.owner, [piece]);
    });
    return this.all.slice(first);
  }
}

/** The sections with a heading from the outermost down to this one. */
export function ancestryOf(section: Section | undefined): Section[] {
  return section ? [...ancestryOf(section.parent), ...(section.heading ? [section] : [])] : [];
}

/** The pieces with their frames, and those frames' own, but for any in `known`. */
export function framed(pieces: readonly Piece[], known: ReadonlySet<Piece> = new Set()): Piece[] {
  const found = new Set(pieces.filter((piece) => !known.has(piece)));
  for (const piece of found) for (const part of piece.frame) if (!known.has(part)) found.add(part);
  return [...found];
}

/** What a piece adds to a chunk at most: itself, a blank line, and a quote mark. */
export function sizeOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { text }) => sum + text.length + 4, 0);
}

/** Joins pieces in reading order. Neighbours stay as they were written. */
export function markdownOf(pieces: Iterable<Piece>): string {
  const sorted = [...pieces].sort((a, b) => a.index - b.index);
  const parts = sorted.map((piece, position) => {
    const { unit, index, text } = piece;
    const [before, next] = [sorted[position - 1], sorted[position + 1]];
    const resumesQuote =
      unit && 'quoted' in unit.owner && unit.owner.quoted && before?.unit !== unit && !/^\s*>/.test(text);
    const quote = resumesQuote ? '> ' : '';
    if (next?.index === index + 1 && next.section === piece.section) return quote + text;
    const staysTogether = unit && (next?.unit === unit || (unit.list && next?.unit?.list === unit.list));
    return `${quote}${text.trimEnd()}${staysTogether ? '\n' : '\n\n'}`;
  });
  return parts.join('').replace(/^\n+/, '').trimEnd();
}
