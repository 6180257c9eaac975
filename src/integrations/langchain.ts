export { ClarityGateLoader, type ChunkMetadata, type ClarityGateLoaderOptions } from './langchain/loader.js';
export { createVerifyTool, type VerifyToolOptions } from './langchain/verify-tool.js';
export type { HeldDocument } from '../workflow/chunks/model.js';
