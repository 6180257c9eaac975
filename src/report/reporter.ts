import type { FileReport } from '../document/file-report.js';

/** A file's report, with the source lines that its findings and their related places touch, by line number. */
export interface ReportedFile extends FileReport {
  sourceLines: Record<number, string>;
  /** Why each of its codes matters. It travels with the report, so that a cached run loads no rules. */
  whys?: Record<string, string>;
}

export interface Summary {
  files: number;
  /** Files with at least one finding. */
  flagged: number;
  ingestable: number;
  errors: number;
  warnings: number;
  /** Findings kept out by ignore comments. */
  silenced: number;
  /** Findings that the baseline already knows. */
  baselined: number;
  claims: number;
  qualified: number;
  /** Whether the run exits with 0. */
  passed: boolean;
  /** Why it does not, a sentence each. */
  failures: string[];
}

export interface ReporterOptions {
  colour: boolean;
  /** The terminal's width. */
  columns: number;
  version: string;
  today: string;
}

/** Each call returns the text to write next, so a large run streams and keeps little. */
export interface Reporter {
  file(report: ReportedFile): string | Promise<string>;
  end(summary: Summary): string;
}
