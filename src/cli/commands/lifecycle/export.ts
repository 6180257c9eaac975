import { ClarityGateError } from '../../../document/errors.js';
import type { ProjectOptions } from '../../../workspace/project.js';
import type { ChunkOptions } from './chunk-options.js';

export type ExportOptions = ProjectOptions & ChunkOptions & { redactExclusions?: boolean; output?: string };

export async function run(paths: string[], options: ExportOptions): Promise<void> {
  if (Boolean(options.chunks) === Boolean(options.redactExclusions)) {
    throw new ClarityGateError('Say what to export: give either --chunks or --redact-exclusions.');
  }
  if (options.chunks) return (await import('./export-chunks.js')).runChunks(paths, options);
  if (options.since !== undefined || options.maxChars !== undefined) {
    throw new ClarityGateError('--since and --max-chars go with --chunks. Leave them out.');
  }
  return (await import('./export-redacted.js')).exportRedacted(paths, options);
}
