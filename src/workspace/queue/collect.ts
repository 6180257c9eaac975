import { queueDocumentOf, type RankedDocument } from '../../workflow/queue/build.js';
import { reviewOf } from '../../workflow/queue/review.js';
import type { Source } from '../../workflow/settings.js';
import type { Project } from '../project.js';
import { explainFileError } from '../system-errors.js';
import { fileInQueue } from './queue-file.js';

export interface Collected {
  document: RankedDocument;
  /** False when the CGD was edited after it was sealed. Its answers cannot be applied until it is processed again. */
  sealed: boolean;
}

/** A CGD's part of the queue that will be stored at `queuePath`. */
export async function collectPending(source: Source, queuePath: string, project: Project): Promise<Collected> {
  try {
    const review = reviewOf(source, await project.contextFor(source.path));
    return { document: queueDocumentOf(fileInQueue(queuePath, source.path), review), sealed: review.cgd.unchanged };
  } catch (error) {
    throw explainFileError(error, 'read', source.path);
  }
}
