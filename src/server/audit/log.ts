import { open, stat, writeFile, type FileHandle } from 'node:fs/promises';
import { lock } from 'proper-lockfile';
import { ClarityGateError } from '../../document/errors.js';
import { explainFileError } from '../../workspace/system-errors.js';
import { writeTextFile } from '../../workspace/write.js';
import { Refusal, type Notify } from '../faults.js';
import { headPathOf, headText, lineAfter, readEntry, readHead, START, type AuditRecord, type Link } from './chain.js';

/** A killed server leaves its lock behind, and the next one waits for it to go stale. */
const LOCKING = { stale: 5000, retries: { retries: 14, factor: 1, minTimeout: 500 } };
const TAIL_BYTES = 64 * 1024;
const LF = 0x0a;
const ENTRY_OPENING = '{"version":';

interface End extends Link {
  bytes: number;
}

/** A hash-chained file with one writer. A decision is given out only once `append` has resolved. */
export class AuditLog {
  #end: End;
  #gathering: { records: AuditRecord[]; written: Promise<void> } | undefined;
  #writing: Promise<unknown> = Promise.resolve();
  #failure: string | undefined;

  private constructor(
    readonly path: string,
    private readonly file: FileHandle,
    private readonly inode: number,
    end: End,
    private readonly unlock: () => Promise<void>,
    private readonly notify: Notify,
  ) {
    this.#end = end;
  }

  static async open(path: string, notify: Notify): Promise<AuditLog> {
    let file: FileHandle | undefined;
    let unlock: (() => Promise<void>) | undefined;
    try {
      file = await open(path, 'a+', 0o600);
      const stats = await file.stat();
      if (!stats.isFile()) throw new ClarityGateError('An audit log must be a plain file. Name one.');
      // Should the lock be lost, the check before each write still keeps a second writer from forking the chain.
      unlock = await lock(path, { ...LOCKING, onCompromised: () => undefined });
      const end = await endOf(file, path, notify);
      await writeTextFile(headPathOf(path), headText(end));
      return new AuditLog(path, file, stats.ino, end, unlock, notify);
    } catch (error) {
      await Promise.allSettled([file?.close(), unlock?.()]);
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw explainFileError(error, 'write', path);
      throw new ClarityGateError('Another server is writing this log. Give each server a log of its own.', { path });
    }
  }

  get last(): Link {
    return this.#end;
  }

  get isSound(): boolean {
    return this.#failure === undefined;
  }

  /** Resolves when the record is on the disk. Those that come during one write share the next. */
  append(record: AuditRecord): Promise<void> {
    if (!this.#gathering) {
      const records: AuditRecord[] = [];
      const written = this.#writing.then(() => {
        this.#gathering = undefined;
        return this.#write(records);
      });
      this.#gathering = { records, written };
      this.#writing = written.catch(() => undefined);
    }
    this.#gathering.records.push(record);
    return this.#gathering.written;
  }

  async close(): Promise<void> {
    await this.#writing;
    await Promise.allSettled([this.file.close(), this.unlock()]);
  }

  async #write(records: readonly AuditRecord[]): Promise<void> {
    try {
      const { ino, size } = await stat(this.path);
      if (ino !== this.inode || size !== this.#end.bytes)
        throw new ClarityGateError(
          'Something else has changed or replaced the log. Verify it, and restart the server.',
        );
      await this.#extend(records);
      // In place, since it only grows and lies within one sector. After a crash it may lag, and never leads.
      await writeFile(headPathOf(this.path), headText(this.#end), { flag: 'r+' });
      this.#failure = undefined;
    } catch (error) {
      const cause = explainFileError(error, 'write', this.path);
      const failure = cause instanceof ClarityGateError ? cause.describe() : String(cause);
      if (failure !== this.#failure) this.notify(failure);
      this.#failure = failure;
      throw new Refusal('unavailable', 'The audit log cannot be written, so no decision is given.');
    }
  }

  async #extend(records: readonly AuditRecord[]): Promise<void> {
    const now = new Date();
    let last: Link = this.#end;
    const text = records.map((record) => (last = lineAfter(last, record, now)).line).join('');
    try {
      await this.file.appendFile(text);
      await this.file.datasync();
    } catch (error) {
      await this.file.truncate(this.#end.bytes).catch(() => undefined);
      throw error;
    }
    this.#end = { entry: last.entry, hash: last.hash, bytes: this.#end.bytes + Buffer.byteLength(text) };
  }
}

/** Where the chain goes on. To write after a damaged end, or over the head of a shortened log, would hide the damage. */
async function endOf(file: FileHandle, path: string, notify: Notify): Promise<End> {
  const head = readHead(path);
  const { size } = await file.stat();
  const tail = Buffer.alloc(Math.min(size, TAIL_BYTES));
  await file.read(tail, 0, tail.length, size - tail.length);
  const whole = tail.subarray(0, tail.lastIndexOf(LF) + 1);
  const torn = tail.subarray(whole.length);
  const last = whole.length === 0 ? START : readEntry(whole.subarray(whole.lastIndexOf(LF, -2) + 1, -1));

  const isCrashed = head !== undefined && ENTRY_OPENING.startsWith(torn.toString('utf8', 0, ENTRY_OPENING.length));
  if (
    'fault' in last ||
    (torn.length > 0 && !isCrashed) ||
    (head && (head.entry > last.entry || (head.entry === last.entry && head.hash !== last.hash)))
  ) {
    throw new ClarityGateError(
      'This file does not end as a sound audit log. `clarity-gate audit verify` shows why. To start a new log, move it and its .head file away.',
    );
  }
  if (!head && size > 0)
    notify(`${headPathOf(path)} is missing, so entries that were cut from the end cannot be noticed.`);
  if (torn.length > 0) {
    await file.truncate(size - torn.length);
    notify(`${path}: dropped half an entry that a crash left at the end. Its decision was never given out.`);
  }
  return { entry: last.entry, hash: last.hash, bytes: size - torn.length };
}
