import { oneLine } from '../../document/escaping.js';
import type { Block, Table } from '../../document/model.js';
import { isHtmlTable, type Unit } from './cuts.js';
import { sizeOf, type Piece, type Pieces } from './pieces.js';

/** Of a longer lead-in, only the last sentence is repeated. */
const MAX_LEAD_IN = 300;
const NOTE =
  /^[([*†]?(?:(?:data )?sources?|notes?|caption|assumptions?)\s?[:—–-]|^[([*†]?(?:(?:table|figure) \w+[.:]|(?:all |these )?(?:figures|numbers|values) (?:are|above)|as of |based on |assum(?:es|ing) |estimate)/i;
const LABEL = /^[^.!?:]{1,40}:/;
const CALL = /\[([^[\]]{1,200})\]/g;

function blockOf(unit: Unit | undefined): Block | undefined {
  return unit && 'sentences' in unit.owner ? unit.owner : undefined;
}

/** A bold line that serves as a heading. */
function isTitle({ text, spans, item }: Block): boolean {
  const isBold = spans.some(({ kind, start, end }) => kind === 'strong' && start === 0 && end >= text.length - 1);
  return isBold && !item && text.length < MAX_LEAD_IN && !text.endsWith('.');
}

function labelOf({ owner }: Unit): string | undefined {
  if ('label' in owner) return oneLine(owner.label).toLowerCase();
  return 'footnote' in owner && owner.footnote !== undefined ? `^${owner.footnote.toLowerCase()}` : undefined;
}

/** Gives each piece its frame. Returns the definitions of links and footnotes that now travel with their callers. */
export function attachFrames(pieces: Pieces): Set<Piece> {
  for (const inSection of pieces.bySection) {
    const units = [...new Set(inSection.flatMap(({ unit }) => unit ?? []))];
    attachLeadIns(pieces, units);
    attachNotes(pieces, units);
  }
  for (const table of pieces.document.tables) attachHeader(pieces, table);
  return attachDefinitions(pieces);
}

function attachLeadIns(pieces: Pieces, units: Unit[]): void {
  const leadIn = (block: Block | undefined): Piece[] => {
    const whole = pieces.of(block);
    return whole.length < MAX_LEAD_IN && sizeOf(whole) <= MAX_LEAD_IN ? whole : whole.slice(-1);
  };
  let title: Block | undefined;
  units.forEach((unit, index) => {
    const { owner } = unit;
    if (labelOf(unit) !== undefined) return;
    const block = blockOf(unit);
    if (block && isTitle(block)) title = block;
    const leads = [title];
    if ('rows' in owner) leads.push(owner.before);
    if ('leadIn' in owner) leads.push(owner.leadIn);
    if (block?.item) leads.push(block.item.list.leadIn, block.item.blocks[0]);
    const before = blockOf(units[index - 1]);
    if (block && !block.item && before?.text.endsWith(':')) leads.push(before);
    const frame = leads.flatMap((lead) => (lead === owner ? [] : leadIn(lead)));
    const own = pieces.of(owner);
    // "PROJECTED:" or "Targets:" covers the whole paragraph that it opens.
    const label = block && LABEL.test(block.text) ? own.slice(0, 1) : [];
    for (const piece of own) piece.frame.push(...frame, ...label);
  });
}

/** A source line or caption covers the table, list or paragraph above it. */
function attachNotes(pieces: Pieces, units: Unit[]): void {
  const isNote = (unit: Unit | undefined): boolean => {
    const block = blockOf(unit);
    return block !== undefined && !block.item && block.text.length <= MAX_LEAD_IN && NOTE.test(block.text);
  };
  let notes: Piece[] = [];
  for (let index = units.length - 1, unit = units[index]; unit; unit = units[(index -= 1)]) {
    const next = units[index + 1];
    if (!unit.list || unit.list !== next?.list) {
      notes = isNote(next) ? [next, units[index + 2]].filter(isNote).flatMap((note) => pieces.of(note?.owner)) : [];
    }
    if (!isNote(unit)) for (const piece of pieces.of(unit.owner)) piece.frame.push(...notes);
  }
}

function attachHeader(pieces: Pieces, table: Table): void {
  const [header, ...rows] = pieces.of(table);
  if (!header) return;
  const closing = isHtmlTable(pieces.document, table) ? rows.splice(-1) : [];
  // With no words in the header, the first row carries the table's marker.
  const marked = table.header.every(({ text }) => text === '') ? rows.slice(0, 1) : [];
  header.frame.push(...closing, ...marked);
  let named: Piece | undefined;
  for (const row of [...rows, ...closing]) {
    // A row with an empty first cell goes on from the last row that had one.
    if (!/^[\s>]*\|\s*\|/.test(row.text)) named = row;
    row.frame.push(header, named ?? row);
  }
}

function attachDefinitions({ all }: Pieces): Set<Piece> {
  const definitions = new Map<string, Piece[]>();
  for (const piece of all) {
    const label = piece.unit && labelOf(piece.unit);
    if (label !== undefined && !definitions.get(label)?.push(piece)) definitions.set(label, [piece]);
  }
  const called = new Set<Piece>();
  for (const piece of definitions.size > 0 ? all : []) {
    if (piece.unit && 'language' in piece.unit.owner) continue;
    for (const [, label = ''] of piece.text.matchAll(CALL)) {
      const definition = definitions.get(oneLine(label).toLowerCase()) ?? [];
      if (piece.unit && labelOf(piece.unit) === oneLine(label).toLowerCase()) continue;
      for (const part of definition) {
        piece.frame.push(part);
        if (piece.unit && labelOf(piece.unit) === undefined) called.add(part);
      }
    }
  }
  // What follows a definition in its piece, such as an image, belongs to its own section.
  return new Set([...called].filter(({ text }) => !/\n\s*\n\S/.test(text)));
}
