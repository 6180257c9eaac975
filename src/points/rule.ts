import type { Analysis } from '../claims/analysis.js';
import type { CodeInfo } from '../document/finding.js';
import type { MarkerChoice } from '../document/markers.js';
import type { Sentence, Table } from '../document/model.js';
import type { Range } from '../document/range.js';

export interface RuleContext {
  /** `YYYY-MM-DD`. */
  today: string;
  /** How old a "last updated" date may be. */
  staleAfterDays: number;
}

/** What a rule says of one sentence or table. */
export interface Flag {
  passage: Sentence | Table;
  /** From 0 to 1: the share of flags like this one that a careful reader would agree with. */
  confidence: number;
  /** What is wrong with this passage. */
  message: string;
  /** A concrete way to mend it. */
  suggestion: string;
  /** What `process` writes. A `conflict` marker keeps the document UNCLEAR. */
  marker: MarkerChoice;
  /** The figure or date at stake, as the author wrote it. */
  value?: string;
  related?: { range: Range; message: string }[];
}

/**
 * A rule's code is `E-VP<point><n>`, or `W-VP<point><n>` if it never blocks. A finding that is only a warning is reported
 * under the `W-` form of the code.
 */
export interface Rule extends CodeInfo {
  point: number;
  /** What a reviewer should look for, as a short noun phrase: "the forecast", "the benchmark run". */
  evidence: string;
  /** Markdown documents that it flags, and near misses that it leaves alone, as of `EXAMPLE_DAY`. Its page and its tests. */
  examples: string[];
  nearMisses: string[];
  check(analysis: Analysis, context: RuleContext): Flag[];
}

export const EXAMPLE_DAY = '2026-12-21';
