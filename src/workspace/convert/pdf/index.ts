import { getDocumentProxy } from 'unpdf';
import { damaged, unreadable, type Passage } from '../passage.js';
import { bodyStyleOf, CAPTION, isLarge, type BodyStyle, type Line, type Page } from './line.js';
import { dropRunningText, takeFootnotes } from './margins.js';
import { writeMarkdown } from './markdown.js';
import { readPage, type Pdf } from './page-text.js';
import { pictureShare } from './pictures.js';
import { checkStreams } from './streams.js';

const RUN_OCR = 'Run OCR on the file, or use the document that it was made from.';
/** A page with less text than this may be a scan with a stamp on it. */
const FEW_CHARACTERS = 200;
/** Shares of a page: pictures from which it is taken for a scan, and from which they are worth a note. */
const SCAN_SHARE = 0.4;
const NOTED_SHARE = 0.05;
const MAX_LISTED_PAGES = 10;

export async function convertPdf(bytes: Buffer): Promise<Passage[]> {
  let pdf: Pdf | undefined;
  try {
    checkStreams(bytes);
    pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0, stopAtErrors: true });
    return await passagesOf(pdf);
  } catch (error) {
    if ((error as Error).name !== 'PasswordException') throw damaged('a PDF', error);
    throw unreadable('The PDF is encrypted. Save a copy without a password and run again.');
  } finally {
    await pdf?.destroy();
  }
}

async function passagesOf(pdf: Pdf): Promise<Passage[]> {
  const pages: Page[] = [];
  for (let number = 1; number <= pdf.numPages; number += 1) pages.push(await readPage(await pdf.getPage(number)));
  const linesOf = (): Line[] => pages.flatMap(({ lines }) => lines);
  if (linesOf().length === 0) throw unreadable(`The PDF has no text; it is scanned or empty. ${RUN_OCR}`);
  refusePages(pages.filter(isGarbled), 'has a font whose letters cannot be read');

  const body = bodyStyleOf(linesOf());
  dropRunningText(pages, body);
  await accountForPictures(pdf, pages, body);
  const footnotes: Line[][] = [];
  for (const page of pages) takeFootnotes(page, body, footnotes);
  return writeMarkdown(linesOf(), footnotes, body);
}

function textOf({ lines }: Page): string {
  return lines.map(({ text }) => text).join('');
}

function isGarbled(page: Page): boolean {
  const text = textOf(page);
  return (text.match(/[\p{Cc}\p{Co}\ufffd]/gu)?.length ?? 0) > Math.max(10, text.length / 4);
}

function refusePages(pages: Page[], fault: string): void {
  if (pages.length === 0) return;
  const listed = pages
    .slice(0, MAX_LISTED_PAGES)
    .map(({ number }) => number)
    .join(', ');
  const more = pages.length > MAX_LISTED_PAGES ? ' and more' : '';
  throw unreadable(`${pages.length === 1 ? 'Page' : 'Each of pages'} ${listed}${more} ${fault}. ${RUN_OCR}`);
}

/** Refuses scanned pages. A cover or a figure, known by its title or caption, gets a note in the text instead. */
async function accountForPictures(pdf: Pdf, pages: Page[], body: BodyStyle): Promise<void> {
  const scanned: Page[] = [];
  for (const page of pages.filter((page) => textOf(page).length < FEW_CHARACTERS)) {
    const share = await pictureShare(await pdf.getPage(page.number));
    const isTitled = page.lines.some((line) => isLarge(line, body) || CAPTION.test(line.text));
    if (share >= SCAN_SHARE && !isTitled) scanned.push(page);
    else if (share >= SCAN_SHARE || (share >= NOTED_SHARE && page.lines.length === 0)) {
      const text = `(A picture on page ${page.number} was not read.)`;
      page.lines.push({ ...body, text, page: page.number, left: 0, right: 0, baseline: page.height });
    }
    if (scanned.length > MAX_LISTED_PAGES) break;
  }
  refusePages(scanned, 'is scanned, so its text cannot be checked');
}
