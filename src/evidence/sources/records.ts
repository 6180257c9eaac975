import type { Fact } from '../matching/fact.js';
import type { Statement } from '../matching/reading.js';
import { datedEvent, isPeriod, isValue, moveUnit, wordsOfHeader } from './cells.js';
import { recordDate } from './dates.js';
import { entryFacts } from './entries.js';

/** Rows under a header, from a Markdown table, a CSV file or JSON objects. */
export interface Grid {
  header: readonly string[];
  rows: readonly { cells: readonly string[]; line: number }[];
  context: readonly string[];
}

/** A claim must name a row's `label`s, and may name its `detail`s. */
type Role = 'label' | 'detail' | 'period' | 'date' | 'unit' | 'value' | 'remark';

const OWNER_HEADER = /^(?:company|organi[sz]ation|entity)$/;
const ROLE_OF_HEADER: [RegExp, Role][] = [
  [/^(?:date|as ?of(?: date)?|(?:last )?updated|verified|checked|measured|timestamp|recorded)(?: at| on)?$/, 'date'],
  [/^(?:(?:fiscal )?(?:period|year|quarter|month)|fy)$/, 'period'],
  [/^(?:units?|currency)$/, 'unit'],
  [/^(?:#|no\.?|(?:\w+ )?id|sources?|url|link|notes?|comments?|remarks?|ref(?:erence)?)$/, 'remark'],
  [OWNER_HEADER, 'detail'],
];
/** Labels that change what a figure is, also when every row has the same one. */
const TELLING_HEADER = /^(?:metric|measure|kpi|indicator|item|name|scenario|type|basis|segment|region)$/;
/** A claim names a thing by its name, if the row has one, and seldom by its code. */
const CODE_HEADER = /^(?:sku|isbn|ean|ticker|key|slug|(?:\w+ )?(?:code|number|no))$/;
const SAMPLE_ROWS = 50;

export function gridFacts(grid: Grid, path: string, date?: string): Fact[] {
  const names = grid.header.map((name) => wordsOfHeader(name).toLowerCase());
  if (names.includes('claim') && (names.includes('value') || names.includes('verified'))) {
    return grid.rows.flatMap(({ cells, line }) => {
      const [claim = '', value, source, written, verified] = ['claim', 'value', 'source', 'date', 'verified'].map(
        (name) => (names.includes(name) ? (cells[names.indexOf(name)] ?? '') : undefined),
      );
      return entryFacts({ claim, value, source, date: written, verified }, path, line, grid.context);
    });
  }
  const table = new Records(grid);
  return grid.rows.flatMap(({ cells, line }, row) => {
    if (/^(?:false|no|pending)$/i.test(cells[names.indexOf('verified')] ?? '')) return [];
    const text = cells
      .flatMap((cell, column) => (cell === '' ? [] : grid.header[column] ? `${grid.header[column]}: ${cell}` : cell))
      .join(', ');
    const statements = cells.flatMap((_, column) => table.statementAt(row, column) ?? []);
    const written = table.dateCell(row);
    const shared = {
      passage: { path, line, text },
      origin: path,
      date: written && /\d/.test(written) ? recordDate(written, line) : date,
    };
    return statements.map((statement) => ({ ...statement, ...shared }));
  });
}

/** Reads each cell of a grid as a statement: its row's labels, its column's name, its period and its value. */
export class Records {
  readonly #grid: Grid;
  readonly #names: string[];
  readonly #roles: Role[];

  constructor(grid: Grid) {
    this.#grid = grid;
    this.#names = grid.header.map(wordsOfHeader);
    this.#roles = this.#withDetails(this.#names.map((name, column) => this.#roleOf(name.toLowerCase(), column)));
  }

  dateCell(row: number): string | undefined {
    return this.#cells(row, 'date')[0];
  }

  /** Undefined for a cell that only labels others. */
  statementAt(row: number, column: number): Statement | undefined {
    const cell = this.#grid.rows[row]?.cells[column] ?? '';
    const role = this.#roles[column];
    if (cell === '') return undefined;
    if (
      role === 'label' &&
      this.#roles.every((other, index) => index === column || other === 'remark' || other === 'date')
    ) {
      return { text: cell, context: this.#grid.context };
    }
    if (role !== 'value' && role !== 'detail') return undefined;

    const name = this.#names[column] ?? '';
    let value: string | undefined;
    const withoutUnit = (label: string, isUnitColumn = false): string => {
      const moved = moveUnit(label, cell, isUnitColumn);
      value ??= moved.value;
      return moved.name;
    };
    const unit = withoutUnit(this.#cells(row, 'unit').join(' '), true);
    const heading = isPeriod(name) ? '' : withoutUnit(name);
    const labels = this.#cells(row, 'label').map((label) => withoutUnit(wordsOfHeader(label)));
    withoutUnit(/\(.*\)/.exec(this.#grid.context[0] ?? '')?.[0] ?? '');

    const periods = [...this.#cells(row, 'period'), ...(isPeriod(name) ? [name] : [])];
    const date = this.dateCell(row);
    const time = periods.length > 0 ? ` in ${periods.join(' of ')}` : date ? ` as of ${date}` : '';
    const labelNames = this.#names.filter((_, index) => this.#roles[index] === 'label');
    const details = role === 'value' ? this.#cells(row, 'detail') : [];
    const subject = [...labels, heading].join(' ').trim();
    const datesAnEvent = role === 'detail' && isPeriod(cell);
    return {
      text: datesAnEvent
        ? datedEvent([...this.#owners(row), subject].join(' '), cell)
        : `${subject}${time} = ${value ?? cell}${unit && ` ${unit}`}`,
      context: [...this.#grid.context, ...details, ...labelNames],
      record: true,
    };
  }

  #cells(row: number, role: Role): string[] {
    return (this.#grid.rows[row]?.cells ?? []).filter((cell, column) => this.#roles[column] === role && cell !== '');
  }

  /** The company that all rows are about, and which is therefore no label. */
  #owners(row: number): string[] {
    const isOwner = (column: number): boolean =>
      this.#roles[column] === 'detail' && OWNER_HEADER.test(this.#names[column]?.toLowerCase() ?? '');
    return (this.#grid.rows[row]?.cells ?? []).filter((_, column) => isOwner(column));
  }

  #roleOf(name: string, column: number): Role {
    const sample = this.#grid.rows.slice(0, SAMPLE_ROWS).flatMap(({ cells }) => cells[column] || []);
    const mostly = (test: (cell: string) => boolean): boolean => sample.filter(test).length > sample.length / 2;
    const named = ROLE_OF_HEADER.find(([pattern]) => pattern.test(name))?.[1];
    if (named === 'date' || named === 'period')
      return mostly(isPeriod) ? named : name === 'verified' ? 'remark' : 'label';
    if (named && !(named === 'unit' && mostly(isValue))) return named;
    if (name === 'value') return 'value';
    // 2024 may as well be a count, so outside the first column only the header makes it a year.
    const holdsYears =
      column === 0 || /^(?:founded|launched|released|opened|built|incorporated|established|since)$|\byear$/.test(name);
    if (mostly((cell) => isPeriod(cell) && (holdsYears || !/^\d+$/.test(cell))))
      return column === 0 || !name ? 'period' : 'detail';
    return (column > 0 ? sample.some(isValue) : mostly(isValue)) ? 'value' : 'label';
  }

  /** A claim need not repeat a label that tells no rows apart, or that comes after those which already do. */
  #withDetails(roles: Role[]): Role[] {
    const { rows } = this.#grid;
    let keys = rows.map(({ cells }) => cells.filter((_, column) => roles[column] === 'period').join('\n'));
    const isShared = (column: number): boolean => rows.every(({ cells }) => cells[column] === rows[0]?.cells[column]);
    let hasLabel = false;
    return roles.map((role, column) => {
      const name = this.#names[column]?.toLowerCase() ?? '';
      if (role !== 'label' && (!OWNER_HEADER.test(name) || isShared(column))) return role;
      if (CODE_HEADER.test(name) && roles.includes('label', column + 1)) return 'detail';
      const isNeeded =
        !hasLabel || TELLING_HEADER.test(name) || (new Set(keys).size < rows.length && !isShared(column));
      if (!isNeeded) return 'detail';
      hasLabel = true;
      keys = keys.map((key, row) => `${key}\n${rows[row]?.cells[column]}`);
      return 'label';
    });
  }
}
