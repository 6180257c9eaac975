import { oneLine, terminalText } from '../document/escaping.js';
import type { Coverage } from '../document/file-report.js';
import { labelled, styleOf, type Style, type TerminalOptions } from './text/style.js';
import { coverageText, FORM_NOT_TRUTH, shortened } from './wording.js';

interface Evidence {
  verdict: string;
  passages: readonly { path: string; line?: number; text: string }[];
  stale?: boolean;
  date?: string;
  reason?: string;
  correction?: string;
  dissent?: Evidence['passages'];
}

interface ShownClaim {
  line: number;
  where?: string;
  text: string;
  kinds: readonly string[];
  hedged: boolean;
  sourced: boolean;
  qualified: boolean;
  evidence?: Evidence;
}

interface ShownList {
  path: string;
  coverage: Coverage;
  claims: readonly ShownClaim[];
}

const MOST_PASSAGES = 2;
const MOST_QUOTED = 300;
const MOST_CLAIM = 1000;

function standing({ kinds, hedged, sourced, qualified }: ShownClaim, style: Style): string {
  const qualifiers = [hedged && 'hedged', sourced && 'sourced'].filter(Boolean).join(' and ');
  const asserted = kinds.length === 0 ? '' : style.dim(` · ${kinds.join(', ')}`);
  if (qualified) return style.green(qualifiers || 'qualified') + asserted;
  if (kinds.length === 0) return style.dim(qualifiers || 'no qualifier');
  return style.yellow(qualifiers ? `${qualifiers}, but not qualified` : 'unqualified') + asserted;
}

function evidenceLines(evidence: Evidence, indent: string, style: Style): string[] {
  const { verdict, passages, stale, date, reason, correction, dissent = [] } = evidence;
  const paint = { supported: style.green, contradicted: style.red }[verdict] ?? style.yellow;
  const quote = ({ path, line, text }: Evidence['passages'][number]): string =>
    `${line === undefined ? path : `${path}:${line}`} “${shortened(oneLine(text), MOST_QUOTED)}”`;
  const details = [
    ...(reason ? [reason] : []),
    ...passages.slice(0, MOST_PASSAGES).map(quote),
    ...dissent.slice(0, MOST_PASSAGES).map((passage) => `But ${quote(passage)}`),
    ...(correction ? [`Write: ${shortened(correction, MOST_CLAIM)}`] : []),
  ];
  return [
    `${indent}evidence: ${paint(terminalText(verdict))}${stale ? style.yellow(`, but stale (${date})`) : ''}`,
    ...details.flatMap((detail) => labelled(`${indent}  `, detail, style)),
  ];
}

/** One document's claims, each with what it asserts and how it is qualified. */
export function claimsText({ path, coverage, claims }: ShownList, options: TerminalOptions): string {
  const style = styleOf(options);
  const digits = claims.reduce((most, { line }) => Math.max(most, String(line).length), 1);
  const indent = ' '.repeat(digits + 4);
  const lines = claims.flatMap((claim) => {
    const label =
      claim.where === undefined ? `  ${String(claim.line).padStart(digits)}  ` : '  •'.padEnd(indent.length);
    const where = claim.where === undefined ? '' : style.dim(` · ${terminalText(claim.where)}`);
    return [
      ...labelled(label, shortened(claim.text, MOST_CLAIM), style, style.dim),
      indent + standing(claim, style) + where,
      ...(claim.evidence ? evidenceLines(claim.evidence, indent, style) : []),
    ];
  });
  return `${[`${style.bold(terminalText(path))}  ${style.dim(coverageText(coverage))}`, ...lines].join('\n')}\n\n`;
}

export function claimsSummaryText(coverage: Coverage, options: TerminalOptions): string {
  const style = styleOf(options);
  const total = coverage.claims === 0 ? coverageText(coverage) : `Coverage: ${coverageText(coverage)}`;
  return `${style.bold(`${total}.`)}\n${style.dim(FORM_NOT_TRUTH)}\n`;
}
