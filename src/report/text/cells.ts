import { terminalText } from '../../document/escaping.js';

/** One character as a reader sees it, and how many columns a terminal gives it. */
export interface Cell {
  text: string;
  width: number;
  marked: boolean;
}

export type ToCells = (text: string, marked: boolean) => Cell[];

/** Anything but Latin, Greek, Cyrillic and the usual punctuation and signs, each of which fills one column. */
const MAYBE_NOT_NARROW = /[^\t -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027\u2030-\u203a€™\u2190-\u22ff✓✗]/;
/** With no variation selector after it, a terminal draws a sign such as ⚠ as narrow text. */
const TEXT_STYLE_EMOJI = /^(?!\p{Emoji_Presentation})(?=\p{Emoji})[^\u3000-\u33ff]$/u;

const printable = (text: string): string => terminalText(text.replaceAll('\t', '  '));

const narrowCells: ToCells = (text, marked) => Array.from(printable(text), (text) => ({ text, width: 1, marked }));

let measuredCells: Promise<ToCells> | undefined;

async function loadMeasuredCells(): Promise<ToCells> {
  const { default: stringWidth } = await import('string-width');
  const segmenter = new Intl.Segmenter();
  const widths = new Map<string, number>();
  const widthOf = (character: string): number => {
    const width = widths.get(character) ?? (TEXT_STYLE_EMOJI.test(character) ? 1 : stringWidth(character));
    widths.set(character, width);
    return width;
  };
  return (text, marked) =>
    MAYBE_NOT_NARROW.test(text)
      ? Array.from(segmenter.segment(printable(text)), ({ segment }) => ({
          text: segment,
          width: widthOf(segment),
          marked,
        }))
      : narrowCells(text, marked);
}

/** A way to measure this text. The width tables are slow to load, and most text does not need them. */
export function cellsFor(text: string): ToCells | Promise<ToCells> {
  return MAYBE_NOT_NARROW.test(text) ? (measuredCells ??= loadMeasuredCells()) : narrowCells;
}

/** Breaks cells into rows of at most `width` columns, at a space where there is one. */
export function rowsOf(cells: readonly Cell[], width: number): Cell[][] {
  const rows: Cell[][] = [];
  let row: Cell[] = [];
  let used = 0;
  for (const cell of cells) {
    if (used + cell.width > width) {
      const space = cell.text === ' ' ? row.length : row.findLastIndex(({ text }) => text === ' ');
      const breakAt = space > row.length / 2 ? space : row.length;
      rows.push(row.slice(0, breakAt));
      row = row.slice(breakAt + 1);
      used = row.reduce((sum, { width }) => sum + width, 0);
      if (cell.text === ' ') continue;
    }
    row.push(cell);
    used += cell.width;
  }
  return row.length > 0 || rows.length === 0 ? [...rows, row] : rows;
}
