import { addDays, isIsoDate } from '../../document/calendar.js';
import type { Fault } from '../../document/finding.js';
import type { Line } from '../../document/lines.js';
import type { Cgd } from '../model.js';
import { cellsOf } from '../tables.js';
import { quoted } from '../text.js';
import { claimsTable, columnsOf, VERIFIED_COLUMNS, VERIFIED_TITLE, verifiedSection } from '../verified-claims.js';
import { fault, keyLine } from './fault.js';
import { isCutOff } from './record.js';

/** The Verified Claims table that a Source of Truth must have. */
export function* checkSourceOfTruth(cgd: Cgd, today: string): Generator<Fault> {
  const section = verifiedSection(cgd.text, cgd.layout);
  if (!section) {
    const message = `The document is a Source of Truth, but has no "## ${VERIFIED_TITLE}" section.`;
    if (!isCutOff(cgd)) yield fault('E-TB01', keyLine(cgd, 'tier'), message);
    return;
  }
  const table = claimsTable(cgd.text, cgd.layout, section);
  if (!table) {
    yield fault('E-TB02', section.heading, 'The section has no table.');
    return;
  }
  if (table.rows.length === 0) yield fault('E-TB02', table.header, 'The table has no data row.');
  const columns = columnsOf(table);
  const missing = VERIFIED_COLUMNS.filter((name) => !columns.includes(name.toLowerCase()));
  if (missing.length > 0) yield fault('E-TB03', table.header, `The table has no ${missing.join(' or ')} column.`);
  const misplaced = [
    columns.indexOf('claim') > 0 && 'Claim is not the first column',
    columns.includes('verified') && columns.at(-1) !== 'verified' && 'Verified is not the last column',
  ].filter(Boolean);
  if (misplaced.length > 0) yield fault('E-TB04', table.header, `${misplaced.join(', and ')}.`);
  const places = VERIFIED_COLUMNS.map((name) => [name, columns.lastIndexOf(name.toLowerCase())] as const);
  const tomorrow = addDays(today, 1);
  for (const row of table.rows) yield* checkRow(row, places, tomorrow);
}

function* checkRow(row: Line, places: (readonly [string, number])[], tomorrow: string): Generator<Fault> {
  const cells = cellsOf(row.text);
  for (const [name, place] of places) {
    if (place < 0) continue;
    const cell = cells[place] ?? '';
    if (cell === '' || cell === '-') yield fault('E-TB05', row, `The ${name} cell is empty.`);
    else if (name !== 'Verified') continue;
    else if (!isIsoDate(cell)) yield fault('E-TB06', row, `Verified is ${quoted(cell)}, which is not a real date.`);
    else if (cell > tomorrow) yield fault('E-TB07', row, `Verified is ${cell}, which is still to come.`);
  }
}
