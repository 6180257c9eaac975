/** The format's keys, in the order of a new file. */
export const FORMAT_KEYS: readonly string[] = [
  'clarity-gate-version',
  'processed-date',
  'processed-by',
  'clarity-status',
  'hitl-status',
  'hitl-pending-count',
  'points-passed',
  'document-sha256',
  'hitl-claims',
  'rag-ingestable',
  'exclusions-coverage',
  'exceptions-reason',
  'exceptions-ids',
  'chunk-context',
  'chunk-context-sections',
  'tier',
];

export const CLAIM_KEYS: readonly string[] = [
  'id',
  'text',
  'value',
  'source',
  'location',
  'round',
  'confirmed-by',
  'confirmed-date',
];

export const FORMAT_VERSION = '2.1';
export const KNOWN_MAJOR = 2;

export function isNewerVersion(version: string | undefined): boolean {
  return version !== undefined && Number.parseInt(version, 10) > KNOWN_MAJOR;
}
