import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decodeText } from '../../document/encoding.js';
import { ClarityGateError } from '../../document/errors.js';
import { readCgd } from '../../format/read.js';
import { queueOf, withEarlierAnswers, type RankedDocument } from '../../workflow/queue/build.js';
import { hasQueueRow } from '../../workflow/queue/csv/decode.js';
import { readQueueCsv } from '../../workflow/queue/csv/read.js';
import { queueToCsv } from '../../workflow/queue/csv/write.js';
import {
  hasInput,
  type Queue,
  type QueueDocument,
  type Separator,
  type ShortResponse,
} from '../../workflow/queue/model.js';
import { readQueueYaml } from '../../workflow/queue/read-yaml.js';
import { queueToYaml } from '../../workflow/queue/write-yaml.js';
import { withLock } from '../lock.js';
import { pathFrom } from '../paths.js';
import { readTextFile } from '../read.js';
import { explainFileError } from '../system-errors.js';
import { writeTextFile } from '../write.js';

const MAX_QUEUE_BYTES = 200 * 1024 * 1024;
const YAML = /\.ya?ml$/i;
const SHEET = /\.[ct]sv$/i;
const WORKBOOK = /\.(?:xlsx?|ods|numbers)$/i;

/** The instant that a run takes as now: the clock's, or with `--today` the start of that day. */
export function nowOf({ today }: { today?: string }): Date {
  return today === undefined ? new Date() : new Date(`${today}T00:00:00Z`);
}

/** How a queue names a document. */
export function fileInQueue(queuePath: string, path: string): string {
  return pathFrom(dirname(resolve(queuePath)), resolve(path));
}

export function readQueueFile(path: string): Queue | ShortResponse[] {
  try {
    assertNoWorkbook(path);
    if (statSync(path).size > MAX_QUEUE_BYTES)
      throw new ClarityGateError('The queue is over 200 MB. Make one for each part of the corpus.');
    const bytes = readFileSync(path);
    // Excel names its UTF-16 form .txt.
    const isSheet = SHEET.test(path) || (!YAML.test(path) && hasQueueRow(bytes));
    return isSheet ? readQueueCsv(bytes) : readQueueYaml(decodeText(bytes).text);
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}

/** The file's ending chooses the form. */
export function writeQueueFile(path: string, queue: Queue): Promise<void> {
  if (!SHEET.test(path)) return writeTextFile(path, queueToYaml(queue));
  const separator = queue.separator ?? (/\.tsv$/i.test(path) ? '\t' : ',');
  // Without the mark, Excel reads the file in the machine's code page.
  return writeTextFile(path, queueToCsv({ ...queue, separator }), { charset: 'utf-8', bom: true });
}

export function isQueueName(path: string): boolean {
  return [YAML, SHEET, WORKBOOK].some((ending) => ending.test(path));
}

function assertNoWorkbook(path: string): void {
  if (WORKBOOK.test(path))
    throw new ClarityGateError('A queue cannot be a workbook. Use a .csv file, and save it as "CSV UTF-8".', { path });
}

/** The queue that a new one would replace. Any other file at that path is an error, since it would be lost. */
export function earlierQueueAt(path: string): Queue | undefined {
  assertNoWorkbook(path);
  if (!existsSync(path) || !statSync(path).isFile() || statSync(path).size === 0) return undefined;
  try {
    const queue = readQueueFile(path);
    if (!Array.isArray(queue)) return queue;
    throw new ClarityGateError('It holds responses.', { path });
  } catch (error) {
    if (!(error instanceof ClarityGateError)) throw error;
    throw new ClarityGateError(
      `This file was not overwritten, since answers in it could be lost: ${error.message} Or name another file.`,
      error,
    );
  }
}

/** Writes a new queue of these documents. Answers that the old one holds, and that are not applied yet, are kept. */
export function saveQueue(
  path: string,
  documents: readonly RankedDocument[],
  now: Date,
  separator?: Separator,
): Promise<Queue> {
  return withLock(path, () => renewQueue(path, documents, now, separator));
}

/** As `saveQueue`, for a caller that holds the file's lock. */
export async function renewQueue(
  path: string,
  documents: readonly RankedDocument[],
  now: Date,
  separator?: Separator,
): Promise<Queue> {
  const old = earlierQueueAt(path);
  const earlier = new Map(old?.documents.map((document) => [document.file, document]));
  const listed = new Set(documents.map(({ file }) => file));
  const isUnfinished = (document: QueueDocument): boolean =>
    document.claims.some(hasInput) && isStillPending(resolve(dirname(path), document.file));
  const others = [...earlier.values()].filter((document) => !listed.has(document.file) && isUnfinished(document));
  const queue = queueOf(
    [...documents.map((document) => withEarlierAnswers(document, earlier.get(document.file))), ...others],
    now,
  );
  queue.separator = separator ?? old?.separator;
  await writeQueueFile(path, queue);
  return queue;
}

function isStillPending(path: string): boolean {
  try {
    return readCgd(readTextFile(path).text).hitlStatus === 'PENDING';
  } catch {
    return false;
  }
}
