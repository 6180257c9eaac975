import { canEncode, type Charset } from '../../document/encoding.js';
import { markdownText } from '../../document/escaping.js';

const FITS_WINDOWS_1252 = new Map<string, boolean>();

/** Puts an escape in place of each character that the file cannot store. */
export function escapeUnfit(text: string, charset: Charset, escape: (codePoint: number) => string): string {
  if (charset !== 'windows-1252') return text;
  return text.replace(/\P{ASCII}/gu, (character) => {
    const fits = FITS_WINDOWS_1252.get(character) ?? (character !== '\ufffd' && canEncode(character, charset));
    FITS_WINDOWS_1252.set(character, fits);
    return fits ? character : escape(character.codePointAt(0) ?? 0);
  });
}

export function withEntities(markdown: string, charset: Charset): string {
  return escapeUnfit(markdown, charset, (codePoint) => `&#x${codePoint.toString(16).toUpperCase()};`);
}

/** A table row of users' texts. A pipe that is already escaped is not escaped again. */
export function tableRow(cells: readonly string[], charset: Charset): string {
  const texts = cells.map((cell) => markdownText(cell.replace(/\\[\\|]/g, (pair) => (pair === '\\|' ? '|' : pair))));
  return withEntities(`| ${texts.join(' | ')} |`, charset);
}
