// The public API. Whatever is exported here keeps working in every later release.
export { ClarityGateError } from './document/errors.js';
export { isIngestable, listClaims, status, verify } from './integrations/library/checking.js';
export {
  claimId,
  demote,
  documentHash,
  exportChunks,
  fix,
  promote,
  redactExclusions,
} from './integrations/library/publishing.js';
export { applyAnswers, buildQueue, processDocument } from './integrations/library/reviewing.js';

export type { FileReport } from './document/file-report.js';
export type { Finding } from './document/finding.js';
export type { Connector, Judgement, Testimony } from './evidence/model.js';
export type { ListClaimsOptions, VerifyOptions } from './integrations/library/checking.js';
export type { Options } from './integrations/library/options.js';
export type { ChunkOptions } from './integrations/library/publishing.js';
export type { ApplyOptions, ProcessOptions, ProcessResult } from './integrations/library/reviewing.js';
export type { Applied } from './workflow/apply/index.js';
export type { Chunk } from './workflow/chunks/model.js';
export type { DocumentStatus } from './workflow/lifecycle/status.js';
export type { OutsideFinding } from './workflow/process/outside-findings.js';
export type { QueueClaim, QueueDocument } from './workflow/queue/model.js';
export type { Settings } from './workflow/settings.js';
