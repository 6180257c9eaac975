import type { Section } from '../../document/model.js';
import { parseDocument } from '../../document/parse.js';
import type { Parser } from '../../document/parser.js';
import { gateVerdict } from '../../format/gate.js';
import { sha256 } from '../../format/hash.js';
import { isCgd } from '../../format/kind.js';
import { hiddenRanges } from '../../format/layout.js';
import type { Cgd } from '../../format/model.js';
import { readCgd } from '../../format/read.js';
import { validateCgd } from '../../format/validate.js';
import type { Context, Source } from '../settings.js';
import { ClaimPlaces } from './claims.js';
import { attachFrames } from './frames.js';
import { lookupsOf } from './lookups.js';
import { DEFAULT_MAX_CHARS, type Chunk, type HeldDocument } from './model.js';
import { pack } from './packing.js';
import { Pieces, type Piece } from './pieces.js';
import { render, titlesOf } from './render.js';
import { VisibleText } from './visible-text.js';

export const NOT_A_CGD = 'It is a draft, not a CGD; `clarity-gate process` makes one.';

/** The CGD in a source, if the gate lets it through. */
export function admit(source: Source, today: string): Cgd | HeldDocument {
  if (!isCgd(source)) return { path: source.path, reasons: [NOT_A_CGD] };
  const cgd = readCgd(source.text);
  const { ingestable, reasons } = gateVerdict(cgd, validateCgd(cgd, today));
  return ingestable ? cgd : { path: source.path, reasons };
}

/** A document's chunks, or why the gate holds it. Throws a ClarityGateError (E-PL07) when it is nested too deep. */
export function chunkDocument(
  source: Source,
  { parser, today }: Context,
  maxChars = DEFAULT_MAX_CHARS,
): Chunk[] | HeldDocument {
  const cgd = admit(source, today);
  return 'reasons' in cgd ? cgd : chunksOf(source.path, cgd, parser, maxChars);
}

function chunksOf(path: string, cgd: Cgd, parser: Parser, maxChars: number): Chunk[] {
  const hidden = hiddenRanges(cgd.layout);
  const document = parseDocument(cgd.text, parser, { hidden });
  const pieces = new Pieces(document, new VisibleText(document, hidden));
  const claims = new ClaimPlaces(pieces, cgd.claims);
  const leftOut = new Set([...attachFrames(pieces), ...claims.restatements()]);
  const lookups = lookupsOf(pieces);
  const idOf = idMaker(path);

  const loadsOf = (section: Section): Piece[][] => {
    const all = pieces.bySection[section.index] ?? [];
    // A heading can be a claim by itself, so one that no other chunk's trail would carry gets its own.
    const isBare = all.length === 0 && section.heading && document.sections[section.index + 1]?.parent !== section;
    const room = maxChars - pieces.trailOf(section).join('\n\n').length;
    return isBare
      ? [[]]
      : pack(
          all.filter((piece) => !leftOut.has(piece)),
          room,
          lookups,
        );
  };
  return document.sections.flatMap((section) =>
    loadsOf(section).map((own, position): Chunk => {
      const { body, text, held, context } = render(pieces, section, own, lookups, maxChars);
      const heading = section.heading?.range;
      return {
        schemaVersion: 1,
        id: idOf(body),
        text,
        path,
        headings: titlesOf(section),
        line: document.lines.lineOf(((position === 0 ? heading : undefined) ?? own[0]?.range)?.start ?? 0),
        endLine: document.lines.lineOf((own.at(-1)?.range ?? heading)?.end ?? 0),
        documentHash: cgd.storedHash ?? '',
        tier: cgd.tier ? { level: 'SOT', ...cgd.tier } : null,
        claims: claims.in(section, held),
        context,
      };
    }),
  );
}

/** Ids come from content, not position. They are UUIDs (version 8), since some vector stores take no other kind. */
function idMaker(path: string): (body: string) => string {
  const seen = new Map<string, number>();
  return (body) => {
    const repeat = seen.get(body) ?? 0;
    seen.set(body, repeat + 1);
    return sha256(JSON.stringify([path, body, repeat])).replace(
      /^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/,
      '$1-$2-8$3-8$4-$5',
    );
  };
}
