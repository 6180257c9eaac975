import { countOf } from '../../document/escaping.js';
import type { Excerpt } from '../excerpt.js';
import { cellsFor, rowsOf, type Cell } from './cells.js';
import type { Paint, Style } from './style.js';

export interface SnippetLook {
  /** The width of the line numbers; 0 leaves them out. */
  digits: number;
  underline: string;
  paint: Paint;
}

/** The columns left for source text beside the line numbers. */
export function roomFor(digits: number, { width }: Style): number {
  return width - digits - '   │ '.length;
}

const textOf = (cells: readonly Cell[]): string => cells.map(({ text }) => text).join('');

function underlineOf(row: readonly Cell[], sign: string): string {
  return row
    .map(({ width, marked }) => (marked ? sign : ' ').repeat(width))
    .join('')
    .trimEnd();
}

/** Source lines with the passage underlined. A table gets a bar at its side instead. */
export async function snippet(excerpt: Excerpt, look: SnippetLook, style: Style): Promise<string[]> {
  const { digits, underline, paint } = look;
  const room = roomFor(digits, style);
  const bar = style.dim('│');
  const gutter = (number?: number): string => `  ${style.dim(String((digits > 0 && number) || '').padStart(digits))}`;
  const output: string[] = [];
  for (const { number, before, marked, after } of excerpt.lines) {
    const toCells = await cellsFor(before + marked + after);
    const cells = [...toCells(before, false), ...toCells(marked, true), ...toCells(after, false)];
    if (excerpt.isTable) {
      const [first = [], ...rest] = rowsOf(cells, room - 1);
      output.push(`${gutter(number)} ${paint('┃')} ${textOf(first)}${rest.length > 0 ? '…' : ''}`);
      continue;
    }
    rowsOf(cells, room).forEach((row, index) => {
      output.push(`${gutter(index === 0 ? number : undefined)} ${bar} ${textOf(row)}`.trimEnd());
      const signs = underlineOf(row, underline);
      if (signs !== '') output.push(`${gutter()} ${bar} ${paint(signs)}`);
    });
  }
  if (excerpt.omitted > 0) output.push(`${gutter()} ${style.dim(`┆ ${countOf(excerpt.omitted, 'more line')}`)}`);
  return output;
}
