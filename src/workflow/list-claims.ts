import { analyse, type ClaimKind } from '../claims/analysis.js';
import type { Coverage } from '../document/file-report.js';
import type { Place } from '../document/lines.js';
import { parseDocument } from '../document/parse.js';
import type { Context, Source } from './settings.js';

export interface ListedClaim extends Place {
  text: string;
  kinds: ClaimKind[];
  hedged: boolean;
  sourced: boolean;
  /** By a hedge, source, frame, marker or a person's confirmation. */
  qualified: boolean;
}

export interface ClaimList {
  path: string;
  coverage: Coverage;
  claims: ListedClaim[];
}

/** The claims of a document, or with `all` every sentence. */
export function listClaims(
  { path, text }: Source,
  { parser, settings }: Context,
  { all = false }: { all?: boolean } = {},
): ClaimList {
  const document = parseDocument(text, parser, { path });
  const { statements } = analyse(document, settings);
  const claims = statements.filter(({ isClaim }) => isClaim);
  return {
    path,
    coverage: { claims: claims.length, qualified: claims.filter(({ qualified }) => qualified).length },
    claims: (all ? statements : claims).map(({ sentence, kinds, hedged, sourced, qualified }) => ({
      ...document.lines.placeOf(sentence.range),
      text: sentence.text,
      kinds,
      hedged,
      sourced,
      qualified,
    })),
  };
}
