import type { Line } from '../document/lines.js';

export interface Table {
  header: Line;
  rule: Line;
  rows: Line[];
}

/** A row's cells, trimmed. A pipe splits them when an even number of backslashes stands before it. */
export function cellsOf(line: string): string[] {
  const row = line.trim();
  const cells: string[] = [];
  let start = row.startsWith('|') ? 1 : 0;
  for (let at = start; at < row.length; at += row[at] === '\\' ? 2 : 1) {
    if (row[at] !== '|') continue;
    cells.push(row.slice(start, at).trim());
    start = at + 1;
  }
  if (start < row.length) cells.push(row.slice(start).trim());
  return cells;
}

function isRule(line: string): boolean {
  return /^[ \t|:-]+$/.test(line) && line.includes('|') && cellsOf(line).every((cell) => /^:?-+:?$/.test(cell));
}

/** The tables among these lines. A table ends at a line without a pipe. */
export function tablesIn(lines: Iterable<Line>): Table[] {
  const tables: Table[] = [];
  let table: Table | undefined;
  let previous: Line | undefined;
  for (const line of lines) {
    if (!line.text.includes('|')) table = undefined;
    else if (table) table.rows.push(line);
    else if (previous?.next === line.start && previous.text.includes('|') && isRule(line.text)) {
      table = { header: previous, rule: line, rows: [] };
      tables.push(table);
    }
    previous = line;
  }
  return tables;
}
