import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { ClarityGateError } from './errors.js';

export type Charset = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

/** How a file was stored, so that an edit can store it the same way. */
export interface Encoding {
  charset: Charset;
  bom: boolean;
}

export interface DecodedText {
  /** Without the BOM. */
  text: string;
  encoding: Encoding;
}

export const UTF8: Encoding = { charset: 'utf-8', bom: false };

// UTF-32LE comes before UTF-16LE, whose mark starts the same way.
const BYTE_ORDER_MARKS: [Charset, Buffer][] = [
  ['utf-8', Buffer.of(0xef, 0xbb, 0xbf)],
  ['utf-32le', Buffer.of(0xff, 0xfe, 0, 0)],
  ['utf-32be', Buffer.of(0, 0, 0xfe, 0xff)],
  ['utf-16le', Buffer.of(0xff, 0xfe)],
  ['utf-16be', Buffer.of(0xfe, 0xff)],
];

const SAMPLE_BYTES = 8192;
const SAVE_AS_UTF8 = 'Save it as UTF-8 and run again.';

const iconv = (): typeof import('iconv-lite') =>
  createRequire(import.meta.url)('iconv-lite') as typeof import('iconv-lite');

export function decodeText(input: Uint8Array): DecodedText {
  const all = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const marked = BYTE_ORDER_MARKS.find((entry) => entry[1].every((byte, index) => all[index] === byte));
  const bytes = marked ? all.subarray(marked[1].length) : all;
  const charset = marked?.[0] ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  const text = charset === 'utf-8' ? bytes.toString() : iconv().decode(bytes, charset, { stripBOM: false });

  if (looksBinary(text)) throw unreadable('This is a binary file, not text. Give a text file, or leave this one out.');
  if (charset === 'windows-1252') assertWesternCodePage(bytes, text);
  else if (charset === 'utf-8' ? marked && !isUtf8(bytes) : !iconv().encode(text, charset).equals(bytes)) {
    throw unreadable(
      `Some bytes are not valid ${charset.toUpperCase()}. ${SAVE_AS_UTF8}`,
      text,
      text.indexOf('\ufffd'),
    );
  }
  return { text, encoding: { charset, bom: marked !== undefined } };
}

export function encodeText(text: string, { charset, bom }: Encoding): Buffer {
  const whole = bom ? `\ufeff${text}` : text;
  if (charset === 'utf-8') return Buffer.from(whole);
  if (!canEncode(text, charset))
    throw new ClarityGateError(`The new text does not fit the file's Windows-1252. ${SAVE_AS_UTF8}`);
  return iconv().encode(whole, charset);
}

export function canEncode(text: string, charset: Charset): boolean {
  return charset !== 'windows-1252' || iconv().decode(iconv().encode(text, charset), charset) === text;
}

/** Text that a caller decoded may still start with a BOM. */
export function withoutBom(text: string): string {
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}

/** Latin text in UTF-16 has a zero in most of its high bytes, and in next to none of its low ones. */
function unmarkedUtf16(bytes: Buffer): Charset | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;
  const zeroShare = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length / (sample.length / 2);
  const [even, odd] = [zeroShare(0), zeroShare(1)];
  if (odd > 0.6 && even < 0.05) return 'utf-16le';
  return even > 0.6 && odd < 0.05 ? 'utf-16be' : undefined;
}

function looksBinary(text: string): boolean {
  if (text.includes('\0') || text.startsWith('%PDF-')) return true;
  const sample = text.slice(0, SAMPLE_BYTES);
  // eslint-disable-next-line no-control-regex -- control characters are what is being counted
  const controls = sample.match(/[\x01-\x08\x0e-\x1a]/g)?.length ?? 0;
  return controls > 4 && controls > sample.length / 50;
}

/** Any bytes decode as Windows-1252, so look for the signs of damaged UTF-8 and of other code pages. */
function assertWesternCodePage(bytes: Buffer, text: string): void {
  const latin = bytes.toString('latin1');
  if (/[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}|\xf0\x9f[\x80-\xbf]{2}/.test(latin)) {
    const asUtf8 = bytes.toString();
    throw unreadable(`The file mixes UTF-8 with another encoding. ${SAVE_AS_UTF8}`, asUtf8, asUtf8.indexOf('\ufffd'));
  }
  const foreign = /\ufffd|[\u00c0-\u00ff]{5}/.exec(text);
  if (foreign) throw unreadable(`The file is neither Unicode nor Windows-1252. ${SAVE_AS_UTF8}`, text, foreign.index);
}

function unreadable(message: string, text = '', offset = -1): ClarityGateError {
  const line = offset < 0 ? undefined : text.slice(0, offset).split(/\r\n?|\n/).length;
  return new ClarityGateError(message, { code: 'E-RD01', line });
}
