import { readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { assertSize, MAX_BYTES } from '../../document/limits.js';
import { lastAtOrBefore } from '../../document/range.js';
import { explainFileError } from '../system-errors.js';
import { tooLarge, unreadable, type Passage } from './passage.js';

export interface ConvertedFile {
  path: string;
  /** Markdown. */
  text: string;
  /** Where a line of `text` is in the original: `page 3`, `pages 3-4` or `section "Fares"`. */
  locate(line: number): string;
}

type Converter = (bytes: Buffer) => Promise<Passage[]>;

const fromHtml: Converter = async (bytes) => (await import('./html.js')).convertHtmlFile(bytes);
const CONVERTERS = new Map<string, Converter>([
  ['.docx', async (bytes) => (await import('./docx.js')).convertDocx(bytes)],
  ['.pdf', async (bytes) => (await import('./pdf/index.js')).convertPdf(bytes)],
  ['.html', fromHtml],
  ['.htm', fromHtml],
]);

export function isConvertible(path: string): boolean {
  return CONVERTERS.has(extname(path).toLowerCase());
}

/** Throws a ClarityGateError (E-RD01 or E-PL06) for a file whose text cannot be read in full. */
export async function convertFile(path: string): Promise<ConvertedFile> {
  try {
    const convert = CONVERTERS.get(extname(path).toLowerCase());
    if (!convert) throw unreadable('Only .docx, .html and .pdf files can be converted. Save it as one of them.');
    assertSize(statSync(path).size);
    return assemble(path, await convert(readFileSync(path)));
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}

function assemble(path: string, passages: Passage[]): ConvertedFile {
  if (passages.length === 0) {
    throw unreadable('The file holds no text. If its words are in pictures or drawn by a script, export them as text.');
  }
  let line = 1;
  let text = '';
  const firstLines = passages.map(({ markdown, tight }, index) => {
    const gap = index === 0 || tight ? '' : '\n';
    const first = line + gap.length;
    text += `${gap}${markdown}\n`;
    line = first + markdown.split('\n').length;
    return first;
  });
  if (Buffer.byteLength(text) > MAX_BYTES) throw tooLarge('Its text', MAX_BYTES);
  return { path, text, locate: (line) => passages[Math.max(0, lastAtOrBefore(firstLines, line))]?.place ?? '' };
}
