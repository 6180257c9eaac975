import { sameBaseline, SENTENCE_END, type Line } from './line.js';

/** Rough widths of letters in a proportional font, against 1 for the rest. */
const WIDTHS: [RegExp, number][] = [
  [/[ iljtfr.,:;'I()-]/, 0.58],
  [/[mwMW%]/, 1.65],
  [/[A-Z]/, 1.35],
];

/** Neighbours in the order of drawing that stand side by side. */
function bandsOf(lines: readonly Line[]): Line[][] {
  const bands: Line[][] = [];
  for (const line of lines) {
    const band = bands.at(-1);
    const last = band?.at(-1);
    if (band && last && sameBaseline(last, line) && line.left >= last.left) band.push(line);
    else bands.push([line]);
  }
  return bands;
}

function joined(band: Line[]): Line {
  return band.reduce((line, next) => ({
    ...line,
    right: next.right,
    font: line.font === next.font ? line.font : undefined,
    text: `${line.text} ${next.text}`,
  }));
}

/** Outside a table, a wide gap is only a space. */
export function closeGaps(lines: readonly Line[]): Line[] {
  return bandsOf(lines).map(joined);
}

/** A justified line in a narrow column is single words at equal, wide gaps. */
function isStretched(band: Line[]): boolean {
  const gaps = band.slice(1).map((line, index) => line.left - (band[index]?.right ?? 0));
  const words = band.filter(({ text }) => /^\p{Ll}\S*$/u.test(text));
  return gaps.length > 1 && words.length >= band.length / 2 && gaps.every((gap) => Math.abs(gap - (gaps[0] ?? 0)) < 1);
}

function widthOf(text: string, monospaced: boolean): number {
  if (monospaced) return text.length;
  return [...text].reduce((sum, letter) => sum + (WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? 1), 0);
}

/** Parts cells that nearly touch, where the row beside them shows a column to start at a space. */
function splitAtColumns(line: Line, row: Line[]): Line[] {
  const column = row.findIndex(({ left }) => Math.abs(left - line.left) < 0.5);
  const next = column < 0 ? undefined : row[column + 1];
  const isCellLike = line.text.length < 80 && !SENTENCE_END.test(line.text) && !line.text.includes('\ufdd2');
  if (!next || next.left >= line.right || !isCellLike) return [line];
  if (line.right > (row.at(-1)?.right ?? 0) + line.size * 3) return [line];
  const scale = (line.right - line.left) / widthOf(line.text, line.monospaced);
  const space = [...line.text.matchAll(/ /g)].find(
    ({ index }) =>
      Math.abs(line.right - widthOf(line.text.slice(index + 1), line.monospaced) * scale - next.left) < line.size * 0.6,
  );
  if (!space) return [line];
  const rest = { ...line, left: next.left, text: line.text.slice(space.index + 1) };
  return [{ ...line, right: next.left - 1, text: line.text.slice(0, space.index) }, ...splitAtColumns(rest, row)];
}

/** An entry of a table of contents repeats a heading, with a page number that would read as a figure. */
function isContentsEntry(band: Line[]): boolean {
  return /(?:\. ?){6}\d{1,4}$/.test(joined(band).text.slice(-20));
}

/** Mends the ways in which a gap misleads: wide ones in prose, narrow ones in tables, and dotted ones in contents. */
export function mendGaps(lines: readonly Line[]): Line[] {
  const bands = bandsOf(lines)
    .filter((band) => !isContentsEntry(band))
    .map((band) => (isStretched(band) ? [joined(band)] : band));
  return bands.flatMap((band, index) => {
    const isNear = ([first]: Line[]): boolean =>
      first?.page === band[0]?.page &&
      Math.abs((first?.baseline ?? 0) - (band[0]?.baseline ?? 0)) < (first?.size ?? 0) * 3;
    const rows = [bands[index - 1] ?? [], bands[index + 1] ?? []].filter(
      (row) => row.length > band.length && isNear(row),
    );
    return rows.reduce((cells, row) => cells.flatMap((cell) => splitAtColumns(cell, row)), band);
  });
}
