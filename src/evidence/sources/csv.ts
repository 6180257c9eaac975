import { parse, type Info } from 'csv-parse/sync';
import { ClarityGateError } from '../../document/errors.js';
import { oneLine } from '../../document/escaping.js';
import { isPeriod, isValue } from './cells.js';
import type { Grid } from './records.js';

type Row = { cells: string[]; line: number };

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_ROWS = 30;
const NUMBER_CELL = /^[^\p{L}\d]{0,3}\d[\d.,' ]*(?:\p{Sc}|%|[A-Za-z]{1,3}|\))?$/u;
const DECIMAL_COMMA = /\d,(?:\d{1,2}|\d{4,})(?![\d,.])|\d\.\d{3}[.,]\d|(?<![\d,.])0,\d/;
const DECIMAL_POINT = /\d\.(?:\d{1,2}|\d{4,})(?![\d,.])|\d,\d{3}[.,]\d|(?<![\d,.])0\.\d/;
const EXPONENT = /^-?\d(?:[.,]\d+e[-+]?|e[-+])\d\d?$/i;
const NUMERIC_DATE = /^(\d\d?)([./-])(\d\d?)\2(\d{4})\b/;

/** Reads CSV as spreadsheets save it: any usual delimiter, titles above the header, either decimal sign. */
export function csvGrid(original: string): Grid {
  const text = original.replace(/\r\n?/g, '\n').replace(/^"?sep=.?"?$/im, '');
  const delimiter = delimiterOf(text);
  const rows = rowsOf(text, delimiter);
  const width = Math.max(...rows.slice(0, SAMPLE_ROWS).map(filledCells));
  const start = rows.findIndex((row) => filledCells(row) > width / 2 || row.cells[0] === '');
  const [first, ...rest] = rows.slice(start);
  const context = rows
    .slice(0, start)
    .map(({ cells }) => cells.join(' ').trim())
    .reverse();
  if (!first) return { header: [], rows: [], context };

  const hasHeader = !first.cells.some((cell) => isValue(cell) && isNumber(cell));
  const body = hasHeader ? rest.filter(({ cells }) => cells.join() !== first.cells.join()) : [first, ...rest];
  const overlong = body.find(({ cells }) => cells.findLastIndex(Boolean) >= first.cells.length);
  if (overlong) {
    throw new ClarityGateError(
      `This row has more cells than the header. Put quote marks around any value that holds "${delimiter}".`,
      { line: overlong.line },
    );
  }
  respellDates(body);
  respellNumbers(body, delimiter);
  return { header: hasHeader ? first.cells : first.cells.map(() => ''), rows: body, context };
}

function filledCells({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

function isNumber(cell: string): boolean {
  return NUMBER_CELL.test(cell) && !isPeriod(cell);
}

/** The one that splits the most lines into the same number of cells. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, 65_536)
    .replace(/"[^"]*"/g, '')
    .split('\n', SAMPLE_ROWS);
  const scores = DELIMITERS.map((delimiter) => {
    const counts = lines.map((line) => line.split(delimiter).length).filter((count) => count > 1);
    return Math.max(0, ...counts.map((count) => counts.filter((other) => other === count).length));
  });
  // Commas also stand inside numbers, so they lose a tie.
  return DELIMITERS[scores.lastIndexOf(Math.max(...scores))] ?? ',';
}

function rowsOf(text: string, delimiter: string): Row[] {
  try {
    const options = { delimiter, info: true, relax_column_count: true, relax_quotes: true, ltrim: delimiter !== '\t' };
    return (parse(text, options) as unknown as { record: string[]; info: Info }[])
      .map(({ record, info }) => ({
        cells: record.map(plainCell),
        line: info.lines - (record.join('').split('\n').length - 1),
      }))
      .filter((row) => filledCells(row) > 0);
  } catch (error) {
    const { message, lines } = error as Error & { lines?: number };
    throw new ClarityGateError(`This is not valid CSV: ${message}. Mend its quote marks.`, { line: lines });
  }
}

/** Undoes what spreadsheets do to a value: ="007", 4.2E+06 and full-width digits. */
function plainCell(written: string): string {
  const cell = oneLine(written.normalize())
    .replace(/^="(.*)"$/, '$1')
    .replace(/[０-９．％]/g, (wide) => wide.normalize('NFKC'));
  if (!EXPONENT.test(cell)) return cell;
  const plain = Number(cell.replace(',', '.')).toLocaleString('en-US', {
    useGrouping: false,
    maximumFractionDigits: 20,
  });
  return cell.includes(',') ? plain.replace('.', ',') : plain;
}

/** 03/04/2026 is read in the order that another date of the file shows. */
function respellDates(rows: readonly Row[]): void {
  const dates = rows.flatMap(({ cells }) =>
    cells.map((cell) => NUMERIC_DATE.exec(cell)).filter((found) => found !== null),
  );
  const dayFirst = dates.some(([, first, sign]) => Number(first) > 12 || sign === '.');
  if (dayFirst === dates.some(([, , , second]) => Number(second) > 12)) return;
  const iso = (_: string, first: string, _sign: string, second: string, year: string): string =>
    [year, ...(dayFirst ? [second, first] : [first, second]).map((part) => part.padStart(2, '0'))].join('-');
  for (const row of rows) row.cells = row.cells.map((cell) => cell.replace(NUMERIC_DATE, iso));
}

function respellNumbers(rows: readonly Row[], delimiter: string): void {
  const showing = (pattern: RegExp): Row | undefined =>
    rows.find(({ cells }) => cells.some((cell) => pattern.test(cell) && isNumber(cell)));
  const [comma, point] = [showing(DECIMAL_COMMA), showing(DECIMAL_POINT)];
  const unclear = comma && point ? comma : !comma && !point && delimiter === ';' ? showing(/\d[.,]\d{3}/) : undefined;
  if (unclear) {
    const cell = unclear.cells.find((candidate) => isNumber(candidate) && /\d[.,]\d/.test(candidate));
    throw new ClarityGateError(
      `It is unclear which sign marks decimals in this file, as in "${cell}". Write numbers with a decimal point and no thousands separator.`,
      { line: unclear.line },
    );
  }
  for (const row of rows) {
    row.cells = row.cells.map((cell) => {
      if (!isNumber(cell)) return cell;
      const plain = cell
        .replace(/(?<=\d)[ '](?=\d{3})/g, '')
        .replace(/^\((.*)\)$/, '-$1')
        .replace(/^−/, '-');
      return comma ? plain.replaceAll('.', '').replace(',', '.') : plain;
    });
  }
}
