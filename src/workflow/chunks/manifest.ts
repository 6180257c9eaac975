import { validate } from '#schemas/chunk-manifest';
import { ClarityGateError } from '../../document/errors.js';
import { sha256 } from '../../format/hash.js';
import type { Chunk } from './model.js';

/** What an index holds of one document. */
export interface ManifestEntry {
  /** Relative to the manifest. */
  file: string;
  path: string;
  /** Digests by chunk id. */
  chunks: Record<string, string>;
}

export type Change = ({ op: 'add' } & Chunk) | { op: 'delete'; schemaVersion: 1; id: string; path: string };

const VERSION = 1;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function readManifest(text: string): ManifestEntry[] {
  const data = parsed(text) as { schemaVersion?: unknown; documents: ManifestEntry[] } | undefined;
  if (typeof data?.schemaVersion === 'number' && data.schemaVersion > VERSION) {
    throw new ClarityGateError(
      `This manifest has version ${data.schemaVersion}, from a later release. Upgrade clarity-gate.`,
    );
  }
  if (data && validate(data)) return data.documents;
  throw new ClarityGateError(
    'This is not a chunk manifest, or it is damaged. Restore it, or delete it and empty the index to start afresh.',
  );
}

export function writeManifest(entries: Iterable<ManifestEntry>): string {
  const documents = [...entries].sort((a, b) => (a.file < b.file ? -1 : 1));
  return `${JSON.stringify({ schemaVersion: VERSION, documents }, undefined, 2)}\n`;
}

/** Lines and the document's hash are left out: they change with any edit, and every chunk would be embedded again. */
function digestOf({ text, headings, tier, claims, context }: Chunk): string {
  return sha256(JSON.stringify([text, headings, tier, claims, context])).slice(0, 24);
}

/** What takes an index from `before` to these chunks of one document. No id is both deleted and added. */
export function changesTo(
  chunks: readonly Chunk[],
  before: ManifestEntry | undefined,
): { changes: Change[]; digests: ManifestEntry['chunks'] } {
  const digests = Object.fromEntries(chunks.map((chunk) => [chunk.id, digestOf(chunk)]));
  const deletions = Object.keys(before?.chunks ?? {})
    .filter((id) => !Object.hasOwn(digests, id))
    .map((id): Change => ({ op: 'delete', schemaVersion: 1, id, path: before?.path ?? '' }));
  const additions = chunks
    .filter(({ id }) => before?.chunks[id] !== digests[id])
    .map((chunk): Change => ({ op: 'add', ...chunk }));
  return { changes: [...deletions, ...additions], digests };
}
