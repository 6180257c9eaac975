import { ClarityGateError } from '../../document/errors.js';
import { countOf } from '../../document/escaping.js';
import type { CitedFiles } from '../../evidence/citations/check.js';
import { pinnedCitation } from '../../evidence/citations/cited-text.js';
import { RootFiles } from './cited-files.js';
import { pathInRoot } from './confine.js';

const PLACE = /^(.+?)(?::L?|#L)(\d+)(?:-L?(\d+))?$/;

/** What `checkCitations` needs for this text. It holds the files that it has read, so it serves one document. */
export async function citedFilesFor(text: string, root: string): Promise<CitedFiles> {
  const files = new RootFiles(root);
  const anchors = text.includes('anchor-') ? await import('./anchors.js') : undefined;
  const faults = await anchors?.anchorFaults(root, text);
  return {
    kindOf: (path) => files.kindOf(path),
    read: (path) => files.read(path),
    anchorFault: (id) => faults?.get(id),
  };
}

/** The pinned citation for `path:3-9`, `path:3` or `path#L3-L9`. */
export function cite(root: string, place: string): string {
  const [, given, first, last = first] = PLACE.exec(place) ?? [];
  if (given === undefined) throw new ClarityGateError(`Name a file and its lines, as in notes.md:3-9, not "${place}".`);
  const path = pathInRoot(root, given);
  if (/[#\]]/.test(path))
    throw new ClarityGateError('A pinned path cannot hold "#" or "]". Rename the file.', { path });
  const text = new RootFiles(root).read(path);
  if (typeof text === 'string') throw new ClarityGateError(text, { path });
  const lines = { first: Number(first), last: Number(last) };
  const hash = text.has(lines) ? text.hashOf(lines) : undefined;
  if (hash === undefined) {
    throw new ClarityGateError(`The file has ${countOf(text.lineCount, 'line')}. Give a rising range within them.`, {
      path,
    });
  }
  return pinnedCitation(path, lines, hash);
}
