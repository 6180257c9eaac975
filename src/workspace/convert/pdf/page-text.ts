import type { getDocumentProxy } from 'unpdf';
import { superscript } from '../passage.js';
import { LIST_LABEL, linkToken, TOKEN_CHARACTERS, type Line, type Page } from './line.js';

export type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;
export type PdfPage = Awaited<ReturnType<Pdf['getPage']>>;

interface Link {
  url: string;
  /** Left, bottom, right and top, in the page's own space. */
  rect: [number, number, number, number];
}

/** Gaps, over the font's size. */
const WORD_GAP = 0.15;
const COLUMN_GAP = 0.9;
const LABEL_GAP = 3;

export async function readPage(page: PdfPage): Promise<Page> {
  const viewport = page.getViewport({ scale: 1 });
  const { items, styles } = await page.getTextContent();
  const annotations = (await page.getAnnotations()) as Partial<Link>[];
  const links = annotations.filter((link): link is Link => /^(?:https?|mailto):/.test(link.url ?? ''));
  const lines: Line[] = [];
  for (const item of items) {
    if (!('str' in item) || item.str.trim() === '') continue;
    const [, , skew = 0, scale = 0, x = 0, y = 0] = item.transform as number[];
    const [left = 0, baseline = 0] = viewport.convertToViewportPoint(x, y) as number[];
    const onLine = links.filter(({ rect }) => rect[1] <= y + 2 && y + 2 <= rect[3]);
    const run: Line = {
      page: page.pageNumber,
      left,
      right: left + item.width,
      baseline,
      size: Math.hypot(skew, scale),
      font: item.fontName,
      monospaced: styles[item.fontName]?.fontFamily === 'monospace',
      text: withLinks(item.str.replace(TOKEN_CHARACTERS, ''), x, item.width, onLine),
    };
    const last = lines.at(-1);
    if (last && continues(last, run)) extend(last, run);
    else lines.push(run);
  }
  for (const line of lines) line.text = line.text.trim();
  return { number: page.pageNumber, height: viewport.height, lines };
}

/** A run has no position for each letter, so a word is linked when its estimated middle is. */
function withLinks(text: string, x: number, width: number, links: Link[]): string {
  if (links.length === 0) return text;
  return text.replace(/\S*[^\s.,;:]/g, (word, index: number) => {
    const middle = x + (width * (index + word.length / 2)) / text.length;
    const link = links.find(({ rect }) => rect[0] <= middle && middle <= rect[2]);
    return link ? linkToken(word, link.url) : word;
  });
}

function isLabel({ text }: Line): boolean {
  return text.length < 8 && LIST_LABEL.exec(text.trim())?.[0] === text.trim();
}

function continues(line: Line, run: Line): boolean {
  const size = Math.max(line.size, run.size);
  const gap = (run.left - line.right) / size;
  return (
    Math.abs(run.baseline - line.baseline) < size * 0.6 && gap > -1 && gap < (isLabel(line) ? LABEL_GAP : COLUMN_GAP)
  );
}

function extend(line: Line, run: Line): void {
  const isRaised = (small: Line, large: Line): boolean =>
    small.size < large.size * 0.9 && large.baseline - small.baseline > large.size * 0.15;
  const space = run.left - line.right > run.size * WORD_GAP ? ' ' : '';
  if (isRaised(run, line)) {
    line.text += superscript(run.text.trim());
  } else {
    const { font, monospaced, size, baseline } = run;
    if (isRaised(line, run)) line.text = superscript(line.text.trim());
    if (isLabel(line)) Object.assign(line, { font, monospaced, size, baseline });
    else if (size > line.size) Object.assign(line, { size, baseline });
    line.text += space + run.text;
    if (font !== line.font) line.font = undefined;
    line.monospaced &&= monospaced;
  }
  line.right = run.right;
}
