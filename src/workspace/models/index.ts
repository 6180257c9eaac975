import { join } from 'node:path';
import { ClarityGateError } from '../../document/errors.js';
import type { FurtherCheck } from '../../workflow/check-prose.js';
import { modelCheck, modelFindings } from '../../workflow/outside/model-reading.js';
import type { PlacedFinding } from '../../workflow/process/outside-findings.js';
import type { Source } from '../../workflow/settings.js';
import { Cache } from '../cache.js';
import { DEFAULT_CACHE_FOLDER, type Project } from '../project.js';
import { displayPath } from '../read.js';
import { endpointOf, type ModelOptions } from './endpoint.js';
import { ModelReader } from './reader.js';

export interface Model {
  /** What it finds beyond the rules. Throws unless all of the document was read. */
  findingsIn(source: Source): Promise<PlacedFinding[]>;
  checkOf(source: Source): Promise<FurtherCheck>;
}

/** Checks the flags. Nothing is sent until a document is read. */
export function openModel(project: Project, options: ModelOptions, onHint: (message: string) => void): Model {
  const endpoint = endpointOf(options, process.env);
  const cache = new Cache(project.cacheLocation ?? join(project.root, DEFAULT_CACHE_FOLDER));
  if (!cache.prepare()) onHint(`Cannot write the cache in ${displayPath(cache.location)}, so no reply is kept.`);
  onHint(`The prose goes to ${new URL(endpoint.baseUrl).origin}, for a second reading by ${endpoint.label}.`);
  const reader = new ModelReader(endpoint, cache);

  async function findingsIn(source: Source): Promise<PlacedFinding[]> {
    try {
      return await modelFindings(source, await project.contextFor(source.path), reader);
    } catch (error) {
      throw error instanceof ClarityGateError ? error.inFile(source.path) : error;
    }
  }
  return { findingsIn, checkOf: async (source) => modelCheck(await findingsIn(source)) };
}
