import { oneLine } from '../document/escaping.js';
import type { Document, Section, Sentence, Table } from '../document/model.js';
import { sha256 } from '../format/hash.js';
import { sectionSlugs } from '../format/ids.js';

/** What a claim can be about. */
export type Passage = Sentence | Table;

const MAX_TABLE_TEXT = 240;

export function isTable(passage: Passage): passage is Table {
  return 'rows' in passage;
}

export function sectionOf(passage: Passage): Section {
  return isTable(passage) ? passage.section : passage.block.section;
}

/** The sentence that carries a passage's marker. For a table it is in the header, which every chunk of it repeats. */
export function carrierOf(passage: Passage): Sentence | undefined {
  if (!isTable(passage)) return passage;
  const filled = (cells: Table['header']): Sentence | undefined =>
    cells
      .find(({ blocks }) => blocks.length > 0)
      ?.blocks.at(-1)
      ?.sentences.at(-1);
  return filled(passage.header) ?? filled(passage.rows.flat());
}

/** A claim's text. A long table is cut short, and ends in a digest so that a change to any cell makes it a new claim. */
export function claimTextOf(passage: Passage): string {
  if (!isTable(passage)) return passage.text;
  const text = oneLine(
    [passage.header, ...passage.rows].map((row) => row.map((cell) => cell.text).join(' | ')).join('; '),
  );
  if (text.length <= MAX_TABLE_TEXT) return `Table: ${text}`;
  const opening = text.slice(0, MAX_TABLE_TEXT).replace(/ \S*$|[\ud800-\udbff]$/, '');
  return `Table: ${opening} … (${passage.rows.length} rows, digest ${sha256(text).slice(0, 12)})`;
}

/** The slug of each section, by its index. */
export function slugsOf({ sections }: Document): string[] {
  return ['root', ...sectionSlugs(sections.slice(1).map(({ title }) => title))];
}
