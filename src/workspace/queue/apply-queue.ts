import { ClarityGateError } from '../../document/errors.js';
import { documentHash } from '../../format/hash.js';
import { applyAnswers, assertNotExpired, type Applied } from '../../workflow/apply/index.js';
import type { QueueDocument, ShortResponse } from '../../workflow/queue/model.js';
import type { Project } from '../project.js';
import { readTextFile } from '../read.js';
import { replaceIfUnchanged } from '../replace.js';
import { explainFileError } from '../system-errors.js';
import { followLinks } from '../write.js';
import { Checkpoint } from './checkpoint.js';
import { documentLocator } from './locate.js';
import { fileInQueue, nowOf, readQueueFile } from './queue-file.js';

export interface ApplyQueueOptions {
  reviewer: string;
  /** Apply only the answers for this CGD. */
  document?: string;
  force?: boolean;
  dryRun?: boolean;
  root?: string;
  today?: string;
}

export interface AppliedFile extends Applied {
  path: string;
  before: string;
}

interface Job {
  path: string;
  part: QueueDocument | ShortResponse[];
}

/** Applies a queue document by document, each all or nothing. It throws at the first that fails; a rerun goes on from there. */
export async function* applyQueue(
  queuePath: string,
  project: Project,
  options: ApplyQueueOptions,
): AsyncGenerator<AppliedFile> {
  const jobs = jobsOf(queuePath, options);
  const checkpoint = new Checkpoint(queuePath);
  let finished = options.document === undefined;
  for (const job of jobs) {
    const applied = await applyJob(job, project, checkpoint, options).catch(async (error: unknown) => {
      // Another run may have applied the same answers just now; a second look tells that from a real failure.
      if (!(error instanceof ClarityGateError)) throw error;
      checkpoint.reload();
      return applyJob(job, project, checkpoint, options);
    });
    finished &&= applied.pending === 0;
    yield applied;
  }
  if (finished && !options.dryRun) checkpoint.remove();
}

async function applyJob(
  { path, part }: Job,
  project: Project,
  checkpoint: Checkpoint,
  options: ApplyQueueOptions,
): Promise<AppliedFile> {
  try {
    const file = readTextFile(path);
    const listed = Array.isArray(part) ? undefined : part;
    const applied = applyAnswers(file, part, await project.contextFor(path), {
      ...options,
      successors: listed && checkpoint.successorsOf(listed),
      charset: file.encoding.charset,
    });
    if (!options.dryRun && applied.text !== file.text) {
      // A document with nothing left pending takes no further answers, and a rerun knows it by its claims.
      if (listed && applied.pending > 0) checkpoint.record(listed, applied.text);
      await replaceIfUnchanged(path, file.text, applied.text, file.encoding);
    }
    return { ...applied, path, before: file.text };
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}

function jobsOf(queuePath: string, options: ApplyQueueOptions): Job[] {
  const queue = readQueueFile(queuePath);
  const { document } = options;
  if (Array.isArray(queue)) {
    if (document !== undefined) return [{ path: document, part: queue }];
    throw new ClarityGateError(
      'These responses name no document. Run `clarity-gate apply-hitl <cgd> --responses <this file>`.',
      { path: queuePath },
    );
  }
  try {
    if (!options.force) assertNotExpired(queue, nowOf(options));
  } catch (error) {
    throw explainFileError(error, 'read', queuePath);
  }
  if (document === undefined) {
    const locate = documentLocator(queuePath, options.root);
    return queue.documents.map((part) => ({ path: locate(part.file), part }));
  }

  const hash = documentHash(readTextFile(document).text);
  const names = [document, followLinks(document)].map((path) => fileInQueue(queuePath, path));
  const part =
    queue.documents.find(({ file }) => names.includes(file)) ??
    queue.documents.find(({ fileHash }) => fileHash === hash);
  if (!part)
    throw new ClarityGateError(`The queue has no claims for ${document}. Check the two paths.`, { path: queuePath });
  return [{ path: document, part }];
}
