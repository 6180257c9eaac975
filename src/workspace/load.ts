import type { Finding } from '../document/finding.js';
import { UTF8 } from '../document/encoding.js';
import { convertFile, isConvertible } from './convert/index.js';
import { readDocument, STANDARD_INPUT, type TextFile } from './read.js';

export interface LoadedDocument extends TextFile {
  /** Only for a converted file, whose `text` is Markdown that is not on disk: where a line is in the original. */
  locate?: (line: number) => string;
}

/** Reads any document that a command takes: text, standard input under a name, or a Word, HTML or PDF file. */
export async function loadDocument(path: string, stdinName?: string): Promise<LoadedDocument> {
  if (isConvertible(path)) return { ...(await convertFile(path)), encoding: UTF8 };
  const { text, encoding } = await readDocument(path);
  return { path: reportedPath(path, stdinName), text, encoding };
}

export function reportedPath(path: string, stdinName: string | undefined): string {
  return path === STANDARD_INPUT ? (stdinName ?? path) : path;
}

/** In a converted file, adds the section or page to findings or claims. */
export function located<T extends Pick<Finding, 'line' | 'where'>>(items: T[], { locate }: LoadedDocument): T[] {
  return locate ? items.map((item) => ({ ...item, where: locate(item.line) })) : items;
}
