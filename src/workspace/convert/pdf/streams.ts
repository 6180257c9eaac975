import { constants, inflateSync } from 'node:zlib';
import { tooLarge } from '../passage.js';

const MAX_UNPACKED_BYTES = 128 * 2 ** 20;
const DICTIONARY_BYTES = 1000;

/** PDF.js unpacks without limit, and reads a broken stream as an empty page. This throws for both. */
export function checkStreams(bytes: Buffer): void {
  const file = bytes.toString('latin1');
  if (/\/Encrypt\s{0,9}[\d<]/.test(file)) return;
  let room = MAX_UNPACKED_BYTES;
  const opening = />>\s{0,9}stream\r?\n/g;
  while (opening.test(file)) {
    const start = opening.lastIndex;
    const end = file.indexOf('endstream', start);
    if (end < 0) throw new Error('A stream does not end.');
    opening.lastIndex = end;
    const before = file.slice(Math.max(0, start - DICTIONARY_BYTES), start);
    const dictionary = before.slice(Math.max(0, before.lastIndexOf(' obj')));
    const isPacked = /\/Filter\s*\[?\s*\/FlateDecode/.test(dictionary) && end - start > 2;
    if (!isPacked || /\/Subtype\s*\/Image/.test(dictionary)) continue;
    try {
      const options = { maxOutputLength: Math.max(room, 1), finishFlush: constants.Z_SYNC_FLUSH };
      room -= inflateSync(bytes.subarray(start, end), options).length;
    } catch (error) {
      throw error instanceof RangeError ? tooLarge('Unpacked, the file', MAX_UNPACKED_BYTES) : error;
    }
  }
}
