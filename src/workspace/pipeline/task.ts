import type { ClarityGateError } from '../../document/errors.js';
import type { LoadedDocument } from '../load.js';
import type { Project } from '../project.js';

/**
 * Work that is done on each document alone, on any thread. Its options and results are plain data. A task's module is
 * light: it loads the rules only when `run` is called, since a cached run needs none.
 */
export interface Task<Options, Result> {
  run(document: LoadedDocument, project: Project, options: Options): Promise<Result>;
  /** The result for a file that could not be read or checked. */
  failed(path: string, error: ClarityGateError): Promise<Result>;
  /** Whether the result rests on nothing but this document, so that it may be cached. */
  isSelfContained(document: LoadedDocument, options: Options): boolean;
  /** Whether a result from the cache may stand. The key covers the file and its settings; anything else is asked here. */
  stillHolds(cached: Result, load: () => Promise<LoadedDocument>, project: Project, options: Options): Promise<boolean>;
  /** The cost of a byte, where that of a full check is 1. */
  effort(options: Options): number;
}
