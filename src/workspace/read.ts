import { closeSync, fstatSync, openSync, readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { decodeText, type DecodedText } from '../document/encoding.js';
import { assertSize } from '../document/limits.js';
import { explainFileError } from './system-errors.js';

export const STANDARD_INPUT = '-';

export interface TextFile extends DecodedText {
  /** As reports show it. */
  path: string;
}

/** A path as reports show it: relative to the current folder, with "/". */
export function displayPath(path: string): string {
  return path === STANDARD_INPUT ? path : relative('.', resolve(path)).split(sep).join('/') || '.';
}

/** Reads and decodes a text file. `checkSize` may refuse it before it is read; by default the limit on documents holds. */
export function readTextFile(path: string, checkSize: (bytes: number) => void = assertSize): TextFile {
  let handle: number | undefined;
  try {
    handle = openSync(path, 'r');
    checkSize(fstatSync(handle).size);
    const { text, encoding } = decodeText(readFileSync(handle));
    return { path, text, encoding };
  } catch (error) {
    throw explainFileError(error, 'read', path);
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}

/** Reads a document that a command was given: a file, or standard input for `-`. */
export async function readDocument(path: string): Promise<TextFile> {
  if (path !== STANDARD_INPUT) return readTextFile(path);
  try {
    const bytes = await buffer(process.stdin);
    assertSize(bytes.length);
    return { path, ...decodeText(bytes) };
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}
