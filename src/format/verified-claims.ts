import type { Layout } from './model.js';
import { findHeadings, headingPattern, sectionAt, structuralLines, type Section } from './sections.js';
import { cellsOf, tablesIn, type Table } from './tables.js';

export const VERIFIED_TITLE = 'Verified Claims';
export const VERIFIED_COLUMNS = ['Claim', 'Value', 'Source', 'Verified'] as const;
const VERIFIED_HEADING = headingPattern(VERIFIED_TITLE);

/** The Verified Claims section of a Source of Truth. */
export function verifiedSection(text: string, layout: Layout): Section | undefined {
  const [start] = findHeadings(text, layout, VERIFIED_HEADING);
  return start === undefined ? undefined : sectionAt(text, layout, start);
}

/** A section's table of claims: the first with a Claim column, or else its first. */
export function claimsTable(text: string, layout: Layout, section: Section): Table | undefined {
  const tables = tablesIn(structuralLines(text, layout, section));
  return tables.find((table) => columnsOf(table).includes('claim')) ?? tables[0];
}

/** In lower case, without emphasis. */
export function columnsOf({ header }: Table): string[] {
  return cellsOf(header.text).map((cell) => cell.replace(/[*_`]/g, '').toLowerCase());
}
