import type { Element, ElementContent, Root } from 'hast';
import { MAX_BYTES } from '../../document/limits.js';
import { startsWithHeader } from './header-row.js';
import { attribute, childElements, descendants, element, has, isHeading, rewrite, textOf } from './html-tree.js';
import { tooLarge } from './passage.js';

const BLOCK_TAGS = /^(?:p|div|br|hr|h\d|ul|ol|li|dl|dt|dd|blockquote|section|figure|figcaption|details|summary)$/;
const SPACE: ElementContent = { type: 'text', value: ' ' };
/** As browsers limit it. */
const MAX_COLUMN_SPAN = 1000;
/** The least room that a cell takes in Markdown. */
const CELL_BYTES = 4;

/** A merged cell stands in every place that it covers. */
type Grid = (Element | undefined)[][];

/** Makes every table a plain grid with one header row, as Markdown needs; one that only lays out a page is opened up. */
export function straightenTables(tree: Root): void {
  let bytes = 0;
  const spend = (more: number): void => {
    bytes += more;
    if (bytes > MAX_BYTES) throw tooLarge('With merged cells written out, its text', MAX_BYTES);
  };
  rewrite(tree, (table) => {
    if (table.tagName !== 'table') return undefined;
    const parts = childElements(table);
    const rowsOf = (tag: string): Element[] => parts.filter(({ tagName }) => tagName === tag).flatMap(childElements);
    const rows = ['thead', 'tbody', 'tfoot'].flatMap(rowsOf).filter((row) => childElements(row).length > 0);
    const captions = parts.filter(({ tagName }) => tagName === 'caption').map(({ children }) => element('p', children));
    if (isLayout(table, rows)) {
      return [...captions, ...rows.flatMap(childElements).map(({ children }) => element('div', children))];
    }
    const grid = gridOf(rows, spend);
    const width = grid.reduce((most, row) => Math.max(most, row.length), 0);
    spend(width * grid.length);
    return [...captions, tableOf(grid, width, countHeaderRows(grid, rowsOf('thead').length))];
  });
}

function isLayout(table: Element, rows: Element[]): boolean {
  if (/^(?:presentation|none)$/.test(attribute(table, 'role'))) return true;
  if (rows.every((row) => childElements(row).length === 1)) return true;
  const holdsPage = has(table, (node) => isHeading(node) || node.tagName === 'pre');
  return (
    has(table, ({ tagName }) => tagName === 'table') || (holdsPage && !has(table, ({ tagName }) => tagName === 'th'))
  );
}

function gridOf(rows: Element[], spend: (bytes: number) => void): Grid {
  const grid: Grid = rows.map(() => []);
  rows.forEach((row, top) => {
    let left = 0;
    for (const cell of childElements(row)) {
      rewrite(cell, (node) => {
        if (node.tagName === 'pre') return [element('code', [{ type: 'text', value: textOf(node) }])];
        return BLOCK_TAGS.test(node.tagName) ? [SPACE, ...node.children, SPACE] : undefined;
      });
      while (grid[top]?.[left]) left += 1;
      const across = Math.min(Math.max(parseInt(attribute(cell, 'colSpan')) || 1, 1), MAX_COLUMN_SPAN);
      const down = attribute(cell, 'rowSpan') === '0' ? rows.length : parseInt(attribute(cell, 'rowSpan')) || 1;
      const covered = grid.slice(top, top + Math.max(down, 1));
      spend(covered.length * (across * CELL_BYTES + textOf(cell).length));
      for (const line of covered) for (let column = left; column < left + across; column += 1) line[column] = cell;
      left += across;
    }
  });
  return grid;
}

function isBold(cell: Element): boolean {
  return Array.from(descendants(cell)).some(
    ([node]) => /^(?:b|strong)$/.test(node.tagName) && textOf(node) === textOf(cell),
  );
}

function countHeaderRows(grid: Grid, inHead: number): number {
  const leading = (test: (cell: Element) => boolean): number =>
    grid.findIndex((row) => !row.every((cell) => !cell || textOf(cell) === '' || test(cell)));
  const marked = inHead || leading(({ tagName }) => tagName === 'th');
  if (marked !== 0) return marked > 0 && marked < grid.length ? marked : 1;
  if (leading(isBold) > 0) return 1;
  // A first cell that is set off as a label, beside one that is not, starts a row of data.
  const corner = grid[0]?.[0];
  if (corner && textOf(corner) !== '' && (corner.tagName === 'th' || isBold(corner))) return 0;
  return Number(startsWithHeader(grid.map((row) => Array.from(row, (cell) => (cell ? textOf(cell) : '')))));
}

function tableOf(grid: Grid, width: number, headerRows: number): Element {
  const row = (tag: string, content: (column: number) => ElementContent[]): Element =>
    element(
      'tr',
      Array.from({ length: width }, (_, column) => element(tag, structuredClone(content(column)))),
    );
  const header = row('th', (column) =>
    [...new Set(grid.slice(0, headerRows).map((cells) => cells[column]))].flatMap((cell) => [
      SPACE,
      ...(cell?.children ?? []),
    ]),
  );
  // A cell merged downwards holds for each of its rows; one merged across is said once.
  const body = grid
    .slice(headerRows)
    .map((cells) =>
      row('td', (column) => (cells[column] === cells[column - 1] ? [] : (cells[column]?.children ?? []))),
    );
  return element('table', [header, ...body]);
}
