import { closeGaps, mendGaps } from './gaps.js';
import { followsClosely, isLarge, sameBaseline, type BodyStyle, type Line } from './line.js';

/** Lines above one another. Writers draw a table cell by cell, so a cell's lines come together. */
interface Cell {
  left: number;
  right: number;
  lines: Line[];
}

/** The cells side by side in `lines[start]` up to, and without, `lines[end]`. */
interface Row {
  cells: Cell[];
  start: number;
  end: number;
}

/** The lines of each cell, row by row. */
export interface PdfTable {
  rows: Line[][][];
}

/** More lines than this above one another are a column of the page. */
const MAX_CELL_LINES = 12;

function cellOf(lines: Line[]): Cell {
  const left = Math.min(...lines.map((line) => line.left));
  return { left, right: Math.max(...lines.map((line) => line.right)), lines };
}

/** The row whose second cell starts at `lines[second]`, if there is one; it takes no line before `floor`. */
function rowAt(lines: readonly Line[], second: number, floor: number, body: BodyStyle): Row | undefined {
  const [last, head] = [lines[second - 1], lines[second]];
  if (!last || !head || second <= floor || last.page !== head.page || isLarge(head, body)) return undefined;
  if (head.left <= last.right || head.baseline > last.baseline + head.size * 0.8) return undefined;
  let start = second - 1;
  for (let [above, top] = [lines[start - 1], last]; above && start > floor; [above, top] = [lines[start - 1], above]) {
    if (above.right >= head.left || !followsClosely(above, top, body) || sameBaseline(top, head)) break;
    start -= 1;
    if (second - start > MAX_CELL_LINES) return undefined;
  }
  if ((lines[start]?.baseline ?? 0) - head.baseline > head.size * MAX_CELL_LINES) return undefined;

  const cells = [cellOf(lines.slice(start, second)), cellOf([head])];
  let end = second + 1;
  for (let line = lines[end]; line?.page === head.page; line = lines[(end += 1)]) {
    const [before, cell] = cells.slice(-2) as [Cell, Cell];
    const bottom = cell.lines.at(-1) ?? head;
    if (line.left > cell.right && line.baseline < bottom.baseline + line.size * 1.5) cells.push(cellOf([line]));
    else if (line.left > before.right && followsClosely(bottom, line, body))
      cells[cells.length - 1] = cellOf([...cell.lines, line]);
    else break;
    if (cell.lines.length > MAX_CELL_LINES) return undefined;
  }
  return { cells, start, end };
}

/** Puts each cell under the cell of the fullest row that it is nearest to. Undefined when the rows do not line up. */
function tableOf(rows: Row[]): PdfTable | undefined {
  const columns = rows.reduce<Cell[]>((most, { cells }) => (cells.length > most.length ? cells : most), []);
  const overlap = (a: Cell, b: Cell): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const linesUp = (a: Cell, b: Cell): boolean =>
    [a.left - b.left, a.right - b.right, (a.left + a.right - b.left - b.right) / 2].some((off) => Math.abs(off) < 2);
  const grid = rows.map(({ cells }) => {
    const row = columns.map((): Cell | undefined => undefined);
    let column = -1;
    cells.forEach((cell, index) => {
      const lastFree = columns.length - (cells.length - index);
      const fit = (at: number): number => overlap(cell, columns[at] ?? cell);
      for (column += 1; column < lastFree && fit(column + 1) > fit(column);) column += 1;
      row[column] = cell;
    });
    return row;
  });
  // Wide gaps in justified prose fall anywhere; a table's fall in line.
  const inLine = grid.some((row, index) =>
    row.some((cell, column) => {
      const above = grid[index - 1]?.[column];
      return column > 0 && cell && above && (linesUp(cell, above) || cell.left - (row[column - 1]?.right ?? 0) > 24);
    }),
  );
  return inLine ? { rows: grid.map((row) => row.map((cell) => cell?.lines ?? [])) } : undefined;
}

/** The lines in order, with those that make up a table replaced by it. */
export function findTables(drawn: readonly Line[], body: BodyStyle): (Line | PdfTable)[] {
  const lines = mendGaps(drawn);
  const runs: Row[][] = [];
  for (let index = 1, floor = 0; index < lines.length; index += 1) {
    const row = rowAt(lines, index, floor, body);
    if (!row) continue;
    if (row.start === floor && floor > 0) runs.at(-1)?.push(row);
    else runs.push([row]);
    index = floor = row.end;
  }

  const parts: (Line | PdfTable)[][] = [];
  let done = 0;
  for (const rows of runs) {
    const table = tableOf(rows);
    if (!table) continue;
    parts.push(closeGaps(lines.slice(done, rows[0]?.start)), [table]);
    done = rows.at(-1)?.end ?? done;
  }
  return [...parts, closeGaps(lines.slice(done))].flat();
}
