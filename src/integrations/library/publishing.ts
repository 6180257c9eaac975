import { ClarityGateError } from '../../document/errors.js';
import { claimId as idOf } from '../../format/ids.js';
import { documentHash as hashOf } from '../../format/hash.js';
import { chunkDocument } from '../../workflow/chunks/index.js';
import { LEAST_MAX_CHARS, type Chunk } from '../../workflow/chunks/model.js';
import { demoteCgd } from '../../workflow/lifecycle/demote.js';
import { fixCgd } from '../../workflow/lifecycle/fix.js';
import { promoteCgd, type Promotion } from '../../workflow/lifecycle/promote.js';
import { redactExclusions as redact } from '../../workflow/lifecycle/redact.js';
import { contextOf, sourceOf, todayOf, withBomOf, type Options } from './options.js';

export interface ChunkOptions extends Options {
  /** Default: 2,000. */
  maxChars?: number;
}

/** The chunks of a CGD that passes the gate. It rejects for one that does not, with the reasons. */
export async function exportChunks(cgd: string, options: ChunkOptions = {}): Promise<Chunk[]> {
  const { maxChars } = options;
  if (maxChars !== undefined && !(maxChars >= LEAST_MAX_CHARS))
    throw new ClarityGateError(`"maxChars" must be at least ${LEAST_MAX_CHARS}.`);
  const result = chunkDocument(sourceOf(cgd, options), await contextOf(options), maxChars);
  if (Array.isArray(result)) return result;
  throw new ClarityGateError(`The gate holds this document. ${result.reasons.join(' ')}`, { path: result.path });
}

/** Mends what can be derived in a CGD. It never makes one ingestable that no review covers. */
export function fix(cgd: string, options: Options = {}): string {
  return withBomOf(cgd, fixCgd(sourceOf(cgd, options), todayOf(options), 'utf-8'));
}

export function promote(cgd: string, options: Promotion & Options): string {
  return withBomOf(cgd, promoteCgd(sourceOf(cgd, options), options, todayOf(options)));
}

export function demote(sot: string, options: { reason: string } & Options): string {
  return withBomOf(sot, demoteCgd(sourceOf(sot, options), options.reason, todayOf(options)).text);
}

export function redactExclusions(cgd: string, options: Options = {}): string {
  return withBomOf(cgd, redact(sourceOf(cgd, options), todayOf(options)));
}

export function documentHash(cgd: string): string {
  return hashOf(sourceOf(cgd, {}).text);
}

export function claimId(text: string, location: string): string {
  return idOf(text, location);
}
