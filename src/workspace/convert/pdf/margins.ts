import { superscript } from '../passage.js';
import { isLarge, noteToken, sameBaseline, type BodyStyle, type Line, type Page } from './line.js';

/** The share of a page's height, at the top and at the bottom, in which running text is looked for. */
const MARGIN = 0.15;
const PAGE_NUMBER = /^[-–— ]*(?:page )?(?:\d{1,3}|[ivx]{1,5})(?: ?(?:of|\/) ?\d{1,4})?[-–— ]*$/i;
const NOTE_LABEL = /^([\d⁰¹²³⁴-⁹]{1,3})[.)]? ?(?=[^\d\s.,%]|(?<= )\d)/u;

/** The lines of a page by baseline, from the top down. */
function bandsOf({ lines }: Page): Line[][] {
  const bands: Line[][] = [];
  for (const line of lines.toSorted((a, b) => a.baseline - b.baseline)) {
    const band = bands.at(-1);
    if (band?.[0] && sameBaseline(band[0], line)) band.push(line);
    else bands.push([line]);
  }
  return bands;
}

/** Up to two outermost bands, where they lie in the margin and stand apart from the rest. */
function outerBands(bands: Line[][], inMargin: (line: Line) => boolean, body: BodyStyle): Line[][] {
  const outer: Line[][] = [];
  for (const band of bands.slice(0, 2)) {
    if (band.every((line) => inMargin(line) && !isLarge(line, body))) outer.push(band);
    else break;
  }
  const standsApart = (count: number): boolean => {
    const [band = [], next = []] = bands.slice(count - 1, count + 1);
    const gap = Math.abs((band[0]?.baseline ?? 0) - (next[0]?.baseline ?? Infinity)) / body.size;
    // A table's header row is repeated on each page as well.
    return gap > (band.length > 1 && band.length === next.length ? 3 : body.leading * 1.05);
  };
  while (outer.length > 0 && !standsApart(outer.length)) outer.pop();
  return outer;
}

/** A band is the same on another page if its text is, or differs only in a number that counts the pages. */
function keysOf(band: Line[]): string[] {
  const { page = 0, baseline = 0 } = band[0] ?? {};
  const text = band.map((line) => line.text).join(' ');
  const counted = Array.from(text.matchAll(/\d+/g), ({ 0: number, index }) =>
    [text.slice(0, index), Number(number) - page, text.slice(index + number.length)].join('\n'),
  );
  return [text, ...counted].map((key) => `${Math.round(baseline / 4)} ${key}`);
}

/** Takes running headers, footers and page numbers off the pages. */
export function dropRunningText(pages: Page[], body: BodyStyle): void {
  const candidates = pages.flatMap((page) => {
    const bands = bandsOf(page);
    return [
      ...outerBands(bands, ({ baseline }) => baseline < page.height * MARGIN, body),
      ...outerBands(bands.toReversed(), ({ baseline }) => baseline > page.height * (1 - MARGIN), body),
    ];
  });
  const counts = new Map<string, number>();
  for (const key of candidates.flatMap(keysOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const isRunning = (band: Line[]): boolean =>
    (band.length === 1 && PAGE_NUMBER.test(band[0]?.text ?? '')) ||
    keysOf(band).some((key) => (counts.get(key) ?? 0) >= Math.max(2, Math.min(pages.length * 0.3, 4)));
  const running = new Set(candidates.filter(isRunning).flat());
  for (const page of pages) page.lines = page.lines.filter((line) => !running.has(line));
}

/** Takes the footnotes off a page, adds them to `notes`, and leaves a token where each is called. */
export function takeFootnotes(page: Page, body: BodyStyle, notes: Line[][]): void {
  const lowest = page.lines.reduce(
    (most, line) => (line.size < body.size * 0.95 ? most : Math.max(most, line.baseline)),
    0,
  );
  const above = page.lines.filter(({ baseline }) => baseline <= lowest);
  const foot = page.lines.filter(({ baseline }) => baseline > lowest);
  const taken = new Set<Line>();
  let note: Line[] | undefined;
  for (const [index, line] of foot.entries()) {
    const next = foot[index + 1];
    const standsAlone = /^\d{1,3}$/.test(line.text) && next && sameBaseline(line, next);
    const [label = '', number = ''] = standsAlone ? [line.text, line.text] : (NOTE_LABEL.exec(line.text) ?? []);
    const call = new RegExp(`(?<![⁰¹²³⁴-⁹])${superscript(number)}(?![⁰¹²³⁴-⁹])`, 'u');
    const caller = number === '' ? undefined : above.find(({ text }) => call.test(text));
    if (caller) {
      notes.push((note = []));
      caller.text = caller.text.replace(call, noteToken(notes.length));
    }
    note?.push(caller ? { ...line, text: line.text.slice(label.length) } : line);
    if (note) taken.add(line);
  }
  page.lines = page.lines.filter((line) => !taken.has(line));
}
