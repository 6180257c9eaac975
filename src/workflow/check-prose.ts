import type { Statement } from '../claims/analysis.js';
import { READING_CODES } from '../document/codes.js';
import type { Coverage, Silenced } from '../document/file-report.js';
import { toFinding, type CodeInfo, type Fault, type Finding } from '../document/finding.js';
import { isConfirmed } from '../format/claims.js';
import { FORMAT_CODES } from '../format/codes.js';
import type { Cgd } from '../format/model.js';
import { isConflict } from '../points/run.js';
import { chunkContextOf } from './chunks/context.js';
import { inspect, type Inspection } from './inspect.js';
import { graded, levelOf } from './levels.js';
import { matchClaims } from './match-claims.js';
import { carrierOf, type Passage } from './passages.js';
import type { Context, Source } from './settings.js';

/** A document's prose, as the points and the further checks see it. */
export interface Reading extends Inspection {
  source: Source;
  /** Passages that a person has confirmed. */
  confirmed: Set<Passage>;
}

/** Its findings obey ignore comments and the config's levels, as those of the points do. */
export interface FurtherCheck {
  /** The codes that it can raise; an ignore comment for one of them is unused if it raises none there. */
  codes: readonly CodeInfo[];
  run(reading: Reading): Finding[];
}

export interface ProseReport {
  findings: Finding[];
  silenced: Silenced[];
  coverage: Coverage;
}

const MAX_ORPHAN_SHARE = 0.3;

export function readProse(source: Source, cgd: Cgd | undefined, context: Context): Reading {
  const inspection = inspect(source, cgd, context);
  const matches = matchClaims(inspection.document, cgd?.claims ?? [], (passage) => inspection.flags.has(passage));
  return {
    ...inspection,
    source,
    confirmed: new Set([...matches].flatMap(([claim, passage]) => (isConfirmed(claim) ? [passage] : []))),
  };
}

/** A marker of ours or a person's confirmation qualifies a claim, as the author's own hedge or source does. */
export function isQualified({ sentence, qualified }: Statement, { confirmed }: Reading): boolean {
  const table = sentence.block.cell?.table;
  const passages = table ? [sentence, table] : [sentence];
  return qualified || passages.some((passage) => confirmed.has(passage) || isMarked(passage));
}

export function isClaim({ isClaim, sentence }: Statement, { flags }: Reading): boolean {
  return isClaim || flags.has(sentence);
}

export function coverageOf(reading: Reading): Coverage {
  const claims = reading.analysis.statements.filter((statement) => isClaim(statement, reading));
  return { claims: claims.length, qualified: claims.filter((statement) => isQualified(statement, reading)).length };
}

export function isMarked(passage: Passage): boolean {
  return Boolean(carrierOf(passage)?.markers.length);
}

export function checkProse(
  source: Source,
  cgd: Cgd | undefined,
  context: Context,
  { only, checks = [] }: { only?: string; checks?: readonly FurtherCheck[] },
): ProseReport {
  const { settings } = context;
  const reading = readProse(source, cgd, context);
  const { document, flags, confirmed, ignores, foreign } = reading;
  const silenced = [...reading.silenced];
  const located = (fault: Fault): Finding => toFinding(fault, document.text, document.lines);

  const findings = [...flags.values()]
    // No marker makes two figures agree, so a conflict stands until a person settles it.
    .filter((flag) => !confirmed.has(flag.passage) && (isConflict(flag) || !isMarked(flag.passage)))
    .map((flag) => ({
      ...located({ ...flag, info: flag.rule, range: flag.passage.range }),
      confidence: flag.confidence,
    }));

  for (const finding of checks.flatMap((check) => check.run(reading))) {
    const reason = ignores.reasonFor(finding.rule, document.lines.offsetOf(finding.line, finding.column));
    if (reason === undefined) findings.push(finding);
    else silenced.push({ rule: finding.rule, line: finding.line, text: finding.text, reason });
  }

  const didRun = (rule: CodeInfo): boolean =>
    levelOf(rule, settings) !== 'off' && (rule.point !== undefined || checks.some(({ codes }) => codes.includes(rule)));
  const notices = ignores.faults(didRun);
  if (foreign) {
    const message = `${foreign.prevails ? 'This document' : 'Part of this document'} is not in English. The nine points read English only, so that prose was not checked.`;
    notices.push({
      info: READING_CODES['W-RD03'],
      range: foreign.first.sentences[0]?.range ?? foreign.first.range,
      message,
    });
  }
  const tunable = [...findings, ...notices.map(located)].filter((finding) => levelOf(finding, settings) !== 'off');
  const advice = cgd && only !== 'points' ? orphanAdvice(reading).map(located) : [];
  return {
    findings: [...tunable.map((finding) => graded(finding, settings)), ...advice],
    silenced,
    coverage: coverageOf(reading),
  };
}

function orphanAdvice({ document }: Reading): Fault[] {
  const { orphanShare } = chunkContextOf(document);
  if (orphanShare <= MAX_ORPHAN_SHARE) return [];
  const message = `${Math.round(orphanShare * 100)}% of the references to other sections do not repeat the value that they refer to.`;
  return [{ info: FORMAT_CODES['W-CC02'], range: { start: 0, end: 3 }, message }];
}
