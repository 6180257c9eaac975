import { createReadStream } from 'node:fs';
import { countOf } from '../../document/escaping.js';
import { explainFileError } from '../../workspace/system-errors.js';
import { headPathOf, readEntry, readHead, START, type Link } from './chain.js';

export type AuditVerdict = { last: Link; hasHead: boolean } | { fault: string; line?: number };

/** Far above any entry, so that a file of another kind is not read into memory. */
const LONGEST_LINE = 1024 * 1024;
const [LF, CR] = [0x0a, 0x0d];

/** Follows the chain to its first break. `anchor` is the hash of an entry that the log must still hold. */
export async function verifyLog(path: string, anchor?: string): Promise<AuditVerdict> {
  // Before the log, since a running server may add to both.
  const head = readHead(path);
  let last = START;
  let isAnchored = anchor === undefined || anchor === START.hash;
  for await (const bytes of linesOf(path)) {
    const line = last.entry + 1;
    const read = readEntry(bytes);
    if ('fault' in read) return { ...read, line };
    if (read.entry !== line)
      return { line, fault: `Entry ${read.entry} stands where entry ${line} belongs: entries were removed or moved.` };
    if (read.previous !== last.hash)
      return { line, fault: 'This entry does not follow from the one before: one of the two was replaced.' };
    if (read.entry === head?.entry && read.hash !== head.hash)
      return { line, fault: `This entry is not the one that ${headPathOf(path)} names: the log was rewritten.` };
    isAnchored ||= read.hash === anchor;
    last = read;
  }
  if (head && head.entry > last.entry) {
    const [now, then] = [countOf(last.entry, 'entry', 'entries'), countOf(head.entry, 'entry', 'entries')];
    return { fault: `The log was cut off: it has ${now}, and ${headPathOf(path)} counts ${then}.` };
  }
  if (!isAnchored) return { fault: 'No entry has the hash given with --head: the log was cut off or rewritten.' };
  return { last, hasHead: head !== undefined };
}

async function* linesOf(path: string): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  try {
    for await (const chunk of createReadStream(path)) {
      rest = Buffer.concat([rest, chunk as Buffer]);
      for (let end; (end = rest.indexOf(LF)) >= 0; rest = rest.subarray(end + 1))
        yield rest.subarray(0, rest[end - 1] === CR ? end - 1 : end);
      if (rest.length > LONGEST_LINE) break;
    }
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
  if (rest.length > 0) yield rest;
}
