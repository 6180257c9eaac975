import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeText } from '../../document/encoding.js';
import { unreadable } from './passage.js';

const DECLARATION = /<(?:meta\s[^>]{0,200}?charset|\?xml\s[^>]{0,100}?encoding)\s*=\s*["']?([\w:.-]+)/i;
const HEAD_BYTES = 8192;

export function decodeHtml(bytes: Buffer): string {
  const head = bytes.toString('latin1', 0, HEAD_BYTES).replace(/<!--[^]*?-->/g, '');
  const label = DECLARATION.exec(head)?.[1];
  // Text in another charset is almost never valid UTF-8, so then the label is left over from an earlier save.
  if (label === undefined || (isUtf8(bytes) && !/2022/.test(label))) return decodeText(bytes).text;
  const decoder = decoderFor(label);
  if (decoder.encoding.startsWith('utf-')) return decodeText(bytes).text;
  try {
    // Some releases of Node decode Windows-1252 as Latin-1, which loses the euro sign and curly quotes.
    return decoder.encoding === 'windows-1252' ? iconv.decode(bytes, decoder.encoding) : decoder.decode(bytes);
  } catch {
    throw unreadable(`Some bytes are not valid ${label}, the charset that the page declares. Save it as UTF-8.`);
  }
}

function decoderFor(label: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    throw unreadable(`The page declares the unknown charset "${label}". Save it as UTF-8.`);
  }
}
