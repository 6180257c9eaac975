/** A claim that a person confirmed. */
export interface ChunkClaim {
  id: string;
  text: string;
  value?: string;
  source: string;
  round: 'A' | 'B';
  confirmedBy: string;
  confirmedDate: string;
}

/** Definitions or values from another section that a chunk refers to. */
export interface ChunkReference {
  headings: string[];
  text: string;
}

/** One line of `export --chunks`; schemas/chunk.schema.json describes each field. */
export interface Chunk {
  schemaVersion: 1;
  id: string;
  text: string;
  path: string;
  headings: string[];
  line: number;
  endLine: number;
  documentHash: string;
  tier: { level: 'SOT'; owner: string; version: string; promotedDate: string; promotedBy: string } | null;
  claims: ChunkClaim[];
  context: ChunkReference[];
}

/** A document that the gate did not let through. */
export interface HeldDocument {
  path: string;
  reasons: string[];
}

export const DEFAULT_MAX_CHARS = 2000;
export const LEAST_MAX_CHARS = 100;
