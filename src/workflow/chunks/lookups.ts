import type { Block, Section } from '../../document/model.js';
import { chunkContextOf, definesTerms } from './context.js';
import { ancestryOf, sizeOf, type Piece, type Pieces } from './pieces.js';
import { findReferences, nameOf, type Reference } from './references.js';

/** The definitions and values that each piece refers to; each inner list is one of them. */
export type Lookups = (piece: Piece) => Piece[][];

const LONGEST_TERM_IN_WORDS = 5;
const DEFINING = /^(.{1,60}?)(?::| [-–—=] |—| (?:means|refers to|stands for|is defined as) )/;
/** A section up to this size comes whole; of a longer one, the parts nearest to the referring sentence. */
const SHORT_PASSAGE = 500;
const PARTS_TAKEN = 2;
const PARTS_SEARCHED = 200;

function wordsOf(text: string): string[] {
  return (text.match(/[\p{L}\d]+/gu) ?? []).map((word) =>
    // "IT" and "ARR" are not "it" and "arr".
    /^\p{Lu}{2,3}s?$/u.test(word) ? word.replace(/s$/, '') : word.toLowerCase().replace(/(?<=..[^s])s$/, ''),
  );
}

function termOf({ text, spans }: Block): string | undefined {
  const opening = spans.find(({ kind, start }) => start === 0 && (kind === 'strong' || kind === 'code'));
  return DEFINING.exec(text)?.[1] ?? (opening && text.slice(0, opening.end));
}

/** The opening pieces that make up a short passage. */
function opening(pieces: Piece[]): Piece[] {
  let size = 0;
  return pieces
    .slice(0, PARTS_SEARCHED)
    .filter((piece, index) => (size += piece.text.length) <= SHORT_PASSAGE || index === 0);
}

function glossaryOf(pieces: Pieces): Map<string, Piece[]> {
  const glossary = new Map<string, Piece[]>();
  const define = (term: string | undefined, definition: Piece[]): void => {
    // "Daily active users (DAU)" goes by both names.
    for (const name of term?.split(/[()/]/) ?? []) {
      const key = wordsOf(name).join(' ');
      if (/\p{L}./u.test(key) && definition.length > 0 && !glossary.has(key)) glossary.set(key, opening(definition));
    }
  };
  for (const section of pieces.document.sections.filter((section) => ancestryOf(section).some(definesTerms))) {
    if (!definesTerms(section)) define(nameOf(section), pieces.bySection[section.index] ?? []);
    for (const block of section.blocks) {
      const piece = pieces.at(block.range.start);
      if (!block.cell) define(termOf(block), pieces.of(block));
      else if (piece && block.cell.row >= 0 && block.cell.column === 0) define(block.text, [piece]);
    }
  }
  return glossary;
}

function definitionsIn({ text }: Piece, glossary: Map<string, Piece[]>): Piece[][] {
  const words = glossary.size > 0 ? wordsOf(text) : [];
  return words.flatMap((_, start) => {
    for (let length = Math.min(LONGEST_TERM_IN_WORDS, words.length - start); length > 0; length -= 1) {
      const definition = glossary.get(words.slice(start, start + length).join(' '));
      if (definition) return [definition];
    }
    return [];
  });
}

/** Finds what a reference points at, within its target and that section's own subsections. */
function valueFinder(pieces: Pieces): (reference: Reference, target: Section) => Piece[][] {
  const candidates = new Map<Section, { piece: Piece; words: Set<string> }[]>();
  for (const piece of pieces.all) {
    const entry = { piece, words: new Set(wordsOf(piece.text)) };
    for (const section of ancestryOf(piece.section)) {
      const list = candidates.get(section) ?? [];
      if (list.length < PARTS_SEARCHED) list.push(entry);
      candidates.set(section, list);
    }
  }
  return ({ sentence }, target) => {
    const parts = candidates.get(target) ?? [];
    const whole = parts.map(({ piece }) => piece);
    if (sizeOf(whole) <= SHORT_PASSAGE) return whole.map((piece) => [piece]);
    const wanted = wordsOf(sentence.text).filter((word) => word.length > 3);
    return parts
      .map(({ piece, words }) => ({
        piece,
        score: wanted.filter((word) => words.has(word)).length + Number(/\d/.test(piece.text)) / 2,
      }))
      .sort((a, b) => b.score - a.score)
      .slice(0, PARTS_TAKEN)
      .map(({ piece }) => [piece]);
  };
}

/** Finds nothing unless chunk context is advisable for the document. */
export function lookupsOf(pieces: Pieces): Lookups {
  const references = findReferences(pieces.document);
  if (chunkContextOf(pieces.document, references).advice === 'optional') return () => [];
  const glossary = glossaryOf(pieces);
  const valuesFor = references.length > 0 ? valueFinder(pieces) : () => [];
  const found = pieces.all.map((): Piece[][] => []);
  for (const reference of references) {
    const { sentence, target } = reference;
    // What a sentence wants from a glossary is told by the terms that it uses.
    const piece = pieces.at(sentence.range.start);
    if (!piece || !target || (definesTerms(target) && definitionsIn(piece, glossary).length > 0)) continue;
    found[piece.index]?.push(...valuesFor(reference, target));
  }
  const all = pieces.all.map((piece) => [
    ...new Set([...(found[piece.index] ?? []), ...definitionsIn(piece, glossary)]),
  ]);
  return ({ index }) => all[index] ?? [];
}
