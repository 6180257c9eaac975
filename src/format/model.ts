import type { Range } from '../document/range.js';
import type { ParsedYaml } from './yaml/nodes.js';

export type ClarityStatus = 'CLEAR' | 'UNCLEAR';
export type HitlStatus = 'PENDING' | 'REVIEWED' | 'REVIEWED_WITH_EXCEPTIONS';

/** An entry of `hitl-claims`. A key that is missing, null or blank is undefined here. */
export interface Claim {
  id: string;
  text: string;
  value?: string;
  source: string;
  location: string;
  round: 'A' | 'B';
  confirmedBy?: string;
  confirmedDate?: string;
  /** The entry of the file's list that it was read from. A writer changes only what differs from that entry. */
  entry?: number;
}

export interface Exclusion {
  id: string;
  /** Whole lines, the two marker lines included. */
  range: Range;
}

/** A comment that is, or tries to be, an exclusion marker. Its range is its whole line. */
export type ExclusionMarker =
  { edge: 'BEGIN' | 'END'; id: string; range: Range } | { edge: 'malformed'; id: string | undefined; range: Range };

export interface Fence extends Range {
  /** The backticks or tildes that open it. */
  run: string;
  closed: boolean;
}

/** Where the parts of a CGD are. Ranges are whole lines of a text without a BOM. */
export interface Layout {
  frontmatter: { range: Range; content: Range } | undefined;
  /** From the frontmatter to the end marker, or to the end of the text. */
  body: Range;
  /** From the record's heading to the next heading of its level or above, or to the end marker. */
  record: Range | undefined;
  /** The end marker and all that follows it. */
  tail: Range | undefined;
  exclusions: Exclusion[];
  exclusionMarkers: ExclusionMarker[];
  /** By the hash's rule. */
  fences: Fence[];
  /** Every one outside those fences, the frontmatter's too. */
  endMarkers: Range[];
}

/** A CGD as read, valid or not. A field that is missing or malformed is undefined. */
export interface Cgd {
  text: string;
  layout: Layout;
  /** False when the frontmatter is missing or cannot be parsed. */
  readable: boolean;
  /** Undefined when there is no frontmatter. */
  yaml: ParsedYaml | undefined;
  version: string | undefined;
  processedDate: string | undefined;
  processedBy: string | undefined;
  clarityStatus: ClarityStatus | undefined;
  hitlStatus: HitlStatus | undefined;
  pointsPassed: number[] | undefined;
  storedHash: string | undefined;
  /** Whether the stored hash covers this content, by today's method or the older whole-file one. */
  unchanged: boolean;
  /** The method by which it does. */
  hashMethod: 'current' | 'whole-file' | undefined;
  claims: Claim[];
  tier: Tier | undefined;
}

export interface Tier {
  owner: string;
  version: string;
  promotedDate: string;
  promotedBy: string;
}

/** What a command decides. The count, computed fields, record, status line and hash follow from it. */
export interface CgdState {
  processedDate: string;
  processedBy: string;
  clarityStatus: ClarityStatus;
  hitlStatus: HitlStatus;
  pointsPassed: number[];
  claims: Claim[];
  /** Left as it is when undefined. */
  chunkContext?: { advice: 'advisable' | 'optional'; sections: string[] };
}

/** The gate's verdict, with a sentence for each reason that holds a document back. */
export interface Verdict {
  ingestable: boolean;
  reasons: string[];
}
