import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { ClarityGateError } from '../../document/errors.js';
import { explainFileError } from '../../workspace/system-errors.js';
import type { Ruling } from '../work/task.js';

export const AUDIT_VERSION = 1;

/** Who asked, and in which request. */
export interface Origin {
  caller: string | null;
  requestId: string;
  requestHash: string;
}

export type AuditRecord = Origin & Ruling & { job?: string; item?: number };

/** An entry's place in the chain. */
export interface Link {
  entry: number;
  hash: string;
}

export const START: Link = { entry: 0, hash: '0'.repeat(64) };

const SEAL = /^,"hash":"([0-9a-f]{64})"\}$/;
const SEAL_BYTES = ',"hash":""}'.length + 64;

function hashOf(open: string | Buffer): string {
  return createHash('sha256').update(open).update('}').digest('hex');
}

/** The line that follows `last`. Its hash covers its own bytes, so no rule for ordering JSON is needed to check it. */
export function lineAfter(last: Link, record: AuditRecord, time: Date): Link & { line: string } {
  const entry = last.entry + 1;
  const open = JSON.stringify({ version: AUDIT_VERSION, entry, time, ...record, previous: last.hash }).slice(0, -1);
  const hash = hashOf(open);
  return { entry, hash, line: `${open},"hash":"${hash}"}\n` };
}

/** Reads a line without its line end, or says what is wrong with it. */
export function readEntry(line: Buffer): (Link & { previous: string }) | { fault: string } {
  let fields: { version?: unknown; entry?: unknown; previous?: unknown } | null;
  try {
    fields = JSON.parse(line.toString()) as typeof fields;
  } catch {
    return { fault: 'This is not a whole entry: it was cut off or changed, or the file is no audit log.' };
  }
  const { version, entry, previous } = fields ?? {};
  if (typeof version === 'number' && version > AUDIT_VERSION)
    return { fault: `This entry is of version ${version}: it was changed, or needs a newer clarity-gate.` };
  const hash = SEAL.exec(line.subarray(-SEAL_BYTES).toString())?.[1];
  if (hash !== hashOf(line.subarray(0, -SEAL_BYTES)) || typeof entry !== 'number' || typeof previous !== 'string')
    return { fault: 'This entry was changed: it does not match its hash.' };
  return { entry, hash, previous };
}

/** A chain cannot show that its last entries are gone, so its end is also noted in a file beside it. */
export function headPathOf(log: string): string {
  return `${log}.head`;
}

export function headText({ entry, hash }: Link): string {
  return `${JSON.stringify({ version: AUDIT_VERSION, entry, hash })}\n`;
}

export function readHead(log: string): Link | undefined {
  const path = headPathOf(log);
  if (!existsSync(path)) return undefined;
  let head: Partial<Link & { version: number }> | null = null;
  try {
    head = JSON.parse(readFileSync(path, 'utf8')) as Partial<Link>;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw explainFileError(error, 'read', path);
  }
  if (head?.version === AUDIT_VERSION && Number.isInteger(head.entry) && typeof head.hash === 'string')
    return { entry: Number(head.entry), hash: head.hash };
  throw new ClarityGateError('This is not the head of an audit log. Restore it, or move it away.', { path });
}
