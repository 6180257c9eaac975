import type { LineIndex, Place } from './lines.js';
import type { Range } from './range.js';

export type Severity = 'error' | 'warning';

/** Another place that bears on a finding, such as the other end of a conflict. */
export interface Related extends Place {
  /** Only when the place is in another file. */
  path?: string;
  text: string;
  message: string;
}

export interface Finding extends Place {
  code: string;
  rule: string;
  severity: Severity;
  /** Which of the nine points, for findings of the points. */
  point?: number;
  /** From 0 to 1. Format checks are certain. */
  confidence: number;
  /** The flagged passage. */
  text: string;
  message: string;
  suggestion: string;
  related: Related[];
  /** Who raised it, when our own rules did not: a model or another outside reader. */
  origin?: string;
  /** The section or page, in a file that was converted to Markdown. Lines then count in that Markdown. */
  where?: string;
}

/** What a code means. Reports, `explain` and the generated pages all read this. */
export interface CodeInfo {
  /** `E-` is an error by default, and `W-` a warning. */
  code: string;
  /** A readable name in kebab case. */
  rule: string;
  point?: number;
  /** When it is raised, in one sentence. */
  summary: string;
  /** Why it matters, in one sentence. */
  why: string;
  /** How to mend it, in general. */
  mend: string;
}

/** A fault at a range of a text, before it has lines and columns. */
export interface Fault {
  info: CodeInfo;
  range: Range;
  message: string;
  /** Defaults to the code's general advice. */
  suggestion?: string;
  related?: { range: Range; message: string }[];
}

const MAX_QUOTED = 1000;

function quote(text: string, { start, end }: Range): string {
  return end - start > MAX_QUOTED
    ? `${text.slice(start, start + MAX_QUOTED).replace(/[\ud800-\udbff]$/, '')}…`
    : text.slice(start, end);
}

export function toFinding(
  { info, range, message, suggestion, related = [] }: Fault,
  text: string,
  lines: LineIndex,
): Finding {
  return {
    code: info.code,
    rule: info.rule,
    severity: info.code.startsWith('E') ? 'error' : 'warning',
    ...(info.point !== undefined && { point: info.point }),
    confidence: 1,
    ...lines.placeOf(range),
    text: quote(text, range),
    message,
    suggestion: suggestion ?? info.mend,
    related: related.map((other) => ({
      ...lines.placeOf(other.range),
      text: quote(text, other.range),
      message: other.message,
    })),
  };
}

export function byPlace(a: Finding, b: Finding): number {
  return a.line - b.line || a.column - b.column || (a.code < b.code ? -1 : Number(a.code > b.code));
}
