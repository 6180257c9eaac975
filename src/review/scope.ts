import { join } from 'node:path';
import { ClarityGateError } from '../document/errors.js';
import type { Project } from '../workspace/project.js';
import { documentLocator } from '../workspace/queue/locate.js';
import { isQueueName, readQueueFile } from '../workspace/queue/queue-file.js';
import { displayPath, STANDARD_INPUT } from '../workspace/read.js';

const DEFAULT_QUEUE = 'clarity-gate-queue.yaml';

/** The documents of a review, and the queue that takes its answers. */
export interface Scope {
  paths: string[];
  queue: string;
  /** The user did not name the queue, so it is removed when it holds nothing. */
  isOwnQueue: boolean;
}

export async function reviewScope(
  inputs: readonly string[],
  project: Project,
  options: { queue?: string; root?: string },
): Promise<Scope> {
  if (inputs.includes(STANDARD_INPUT) || options.queue === STANDARD_INPUT)
    throw new ClarityGateError('A review writes to files, so it cannot take "-". Name the file.');
  const ownQueue = displayPath(join(project.root, DEFAULT_QUEUE));
  const named = inputs.find(isQueueName);
  const queue = displayPath(named ?? options.queue ?? ownQueue);
  if (named !== undefined && (inputs.length > 1 || options.queue !== undefined))
    throw new ClarityGateError('Name one queue alone, or name CGDs and give the queue with --queue.', { path: named });
  const paths = named === undefined ? await project.find(inputs, 'cgd') : pathsInQueue(named, options.root);
  return { paths, queue, isOwnQueue: queue === ownQueue };
}

function pathsInQueue(path: string, root: string | undefined): string[] {
  const queue = readQueueFile(path);
  if (Array.isArray(queue))
    throw new ClarityGateError('These responses name no document. Give the CGD to review instead.', { path });
  const locate = documentLocator(path, root);
  return [...new Set(queue.documents.map(({ file }) => locate(file)))];
}
