import type { ClaimKind } from '../claims/analysis.js';
import type { Coverage } from '../document/file-report.js';
import type { Place } from '../document/lines.js';
import type { Document, Sentence } from '../document/model.js';
import { isCgd } from '../format/kind.js';
import { readCgd } from '../format/read.js';
import { coverageOf, isClaim, isQualified, readProse } from './check-prose.js';
import type { Context, Source } from './settings.js';

export interface ListedClaim<Evidence = unknown> extends Place {
  text: string;
  kinds: ClaimKind[];
  hedged: boolean;
  sourced: boolean;
  /** By a hedge, source, frame, marker or a person's confirmation. */
  qualified: boolean;
  evidence?: Evidence;
}

export interface ClaimList<Evidence = never> {
  path: string;
  coverage: Coverage;
  claims: ListedClaim<Evidence>[];
}

export interface ListOptions<Evidence> {
  /** List every sentence. */
  all?: boolean;
  evidenceFor?: (sentence: Sentence, document: Document) => Evidence;
  /** Also list a sentence that is no claim, if its evidence is such. */
  alsoWhen?: (evidence: Evidence) => boolean;
}

export function listClaims<Evidence = never>(
  source: Source,
  context: Context,
  { all = false, evidenceFor, alsoWhen }: ListOptions<Evidence> = {},
): ClaimList<Evidence> {
  const reading = readProse(source, isCgd(source) ? readCgd(source.text) : undefined, context);
  const { document, analysis } = reading;
  const claims = analysis.statements.flatMap((statement) => {
    const isListed = all || isClaim(statement, reading);
    if (!isListed && (!alsoWhen || statement.sentence.block.quoted)) return [];
    const evidence = evidenceFor?.(statement.sentence, document);
    if (!isListed && (evidence === undefined || !alsoWhen?.(evidence))) return [];
    return {
      ...document.lines.placeOf(statement.sentence.range),
      text: statement.sentence.text,
      kinds: statement.kinds,
      hedged: statement.hedged,
      sourced: statement.sourced,
      qualified: isQualified(statement, reading),
      ...(evidenceFor && { evidence }),
    };
  });
  return { path: source.path, coverage: coverageOf(reading), claims };
}
