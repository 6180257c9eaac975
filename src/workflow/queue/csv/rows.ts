import { createRequire } from 'node:module';
import { ClarityGateError } from '../../../document/errors.js';
import type { Separator } from '../model.js';
import { COLUMNS, fromCell } from './cells.js';

const SEPARATORS: Separator[] = [',', ';', '\t', '|'];
const NEEDED = ['text', 'response', 'notes', 'correction', 'file', 'key'];
/** How far down the header may be, under titles and notes. */
const HEADER_WITHIN = 50;

export interface SheetRow {
  /** As the spreadsheet numbers it. */
  line: number;
  /** By the name of their column. A reviewer's own columns are left out. */
  cells: Record<string, string | undefined>;
}

/** Finds the header, in whatever order its columns now are, and reads the rows under it. */
export function sheetRows(text: string): { rows: SheetRow[]; separator: Separator } {
  const lines = text.split(/\r\n?|\n/);
  for (const [index, line] of lines.slice(0, HEADER_WITHIN).entries()) {
    const namesBy = (separator: string): string[] =>
      line.split(separator).map((name) => name.replaceAll('"', '').trim().toLowerCase());
    const separator = SEPARATORS.find((one) => namesBy(one).filter((name) => COLUMNS.includes(name)).length > 3);
    if (separator === undefined) continue;
    const [header = [], ...records] = parse(lines.slice(index).join('\n'), separator, index);
    const names = header.map((name) => fromCell(name).toLowerCase());
    assertColumns(names, index + 1);
    const rows = records.map((record, position) => ({
      line: index + position + 2,
      cells: Object.fromEntries(names.map((name, column) => [name, fromCell(record[column] ?? '')])),
    }));
    return { rows: rows.filter(({ cells }) => cells.key?.toLowerCase() !== 'key'), separator };
  }
  throw new ClarityGateError(
    `This is not a review queue: no row names the columns ${NEEDED.join(', ')}. Restore that row, or make a queue with \`clarity-gate queue -o queue.csv\`.`,
  );
}

function assertColumns(names: readonly string[], line: number): void {
  if (names.some((name) => name.includes('response,notes') || name.includes('response;notes'))) {
    throw new ClarityGateError(
      'The spreadsheet put each row into one cell, since it expects another separator. Make the queue again, under another name, with --separator.',
      { line },
    );
  }
  const missing = NEEDED.find((name) => !names.includes(name));
  if (missing) throw new ClarityGateError(`The column "${missing}" is missing. Restore it, or its name.`, { line });
  const repeated = COLUMNS.find((name) => names.indexOf(name) !== names.lastIndexOf(name));
  if (repeated) throw new ClarityGateError(`Two columns are named "${repeated}". Rename one of them.`, { line });
}

function parse(text: string, delimiter: string, linesAbove: number): string[][] {
  const csv = createRequire(import.meta.url)('csv-parse/sync') as typeof import('csv-parse/sync');
  try {
    return csv.parse(text, { delimiter, relax_column_count: true, relax_quotes: true, ltrim: delimiter !== '\t' });
  } catch (error) {
    const { records = 0 } = error as { records?: number };
    throw new ClarityGateError('This is not valid CSV: a quote mark is never closed. Close it, or remove it.', {
      line: linesAbove + records + 1,
    });
  }
}
