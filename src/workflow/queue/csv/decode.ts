import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { decodeText } from '../../../document/encoding.js';
import { ClarityGateError } from '../../../document/errors.js';
import { KEY_START, PROBE } from './key.js';

/** What "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)" mean in one country or another. */
const CODE_PAGES = [
  ...['windows-1252', 'windows-1250', 'windows-1251', 'windows-1253', 'windows-1254', 'windows-1257'],
  ...['iso-8859-1', 'iso-8859-2', 'iso-8859-15', 'macintosh', 'cp850', 'cp858', 'cp437', 'cp852', 'cp866'],
  ...['shift_jis', 'gbk', 'big5', 'euc-kr'],
];

/** Whether these bytes hold a row of a CSV queue, in any encoding. */
export function hasQueueRow(bytes: Buffer): boolean {
  return KEY_START.test(bytes.toString('latin1', 0, 65_536).replaceAll('\0', ''));
}

/** Unicode as it is marked; a code page only when the file proves which one it is. */
export function decodeSheet(bytes: Buffer): string {
  const start = KEY_START.exec(bytes.toString('latin1'));
  if (!start || isUtf8(bytes) || bytes.includes(PROBE)) return decodeText(bytes).text;

  const saved = Buffer.from(start[2] ?? '', 'latin1');
  const keptBy = (probe: Buffer, codePage: string): string => decode(probe, codePage).replace(/[ -~]/g, '');
  const codePage = CODE_PAGES.find((one) => keptBy(saved, one) === keptBy(encode(PROBE, one), one));
  if (codePage === undefined)
    throw new ClarityGateError('The file is in a code page that cannot be told for sure. Save it as "CSV UTF-8".');
  return decode(bytes, codePage);
}

const iconv = (): typeof import('iconv-lite') =>
  createRequire(import.meta.url)('iconv-lite') as typeof import('iconv-lite');

// The library's table for the Macintosh is from before the euro took the place of "¤".
function decode(bytes: Buffer, codePage: string): string {
  const text = iconv().decode(bytes, codePage);
  return codePage === 'macintosh' ? text.replaceAll('¤', '€') : text;
}

function encode(text: string, codePage: string): Buffer {
  return iconv().encode(codePage === 'macintosh' ? text.replaceAll('€', '¤') : text, codePage);
}
