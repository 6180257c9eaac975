import type { Claim } from '../../format/model.js';
import { claimKey, matchClaims } from '../match-claims.js';
import { isTable, sectionOf, slugsOf } from '../passages.js';
import { isSignOff } from '../process/claim-notes.js';
import type { Section } from '../../document/model.js';
import type { ChunkClaim } from './model.js';
import { ancestryOf, type Piece, type Pieces } from './pieces.js';

/** The tables that `promote` and `demote` write. */
const CLAIMS_TABLE = /^(?:verified\s*claims|claims \(archived from sot\))$/i;

/** Tells which of a document's claims a chunk holds. */
export class ClaimPlaces {
  /** A sign-off covers every chunk. */
  readonly #everywhere: Claim[];
  readonly #places = new Map<Piece | Section, Claim[]>();
  readonly #inBody = new Set<string>();

  constructor(
    readonly pieces: Pieces,
    claims: readonly Claim[],
  ) {
    const { document, bySection, all } = pieces;
    this.#everywhere = claims.filter(isSignOff);
    for (const { text } of this.#everywhere) this.#inBody.add(claimKey(text));
    const others = claims.filter((claim) => !isSignOff(claim));
    const passages = matchClaims(document, others);
    const openings = new Map(slugsOf(document).map((slug, index) => [slug, bySection[index]?.[0]]));
    for (const claim of others) {
      const passage = passages.get(claim);
      if (passage && !CLAIMS_TABLE.test(sectionOf(passage).title)) this.#inBody.add(claimKey(claim.text));
      const isHeading = passage && !isTable(passage) && passage.block.kind === 'heading';
      // Other tools paraphrase; such a claim goes with the start of the section that it names.
      const guess = openings.get(claim.location.replace(/\/[^/]*$/, '')) ?? all[0];
      const place = isHeading ? sectionOf(passage) : passage ? pieces.at(passage.range.start) : guess;
      if (place && !this.#places.get(place)?.push(claim)) this.#places.set(place, [claim]);
    }
  }

  in(section: Section, held: readonly Piece[]): ChunkClaim[] {
    const places = [...ancestryOf(section), ...held.toSorted((a, b) => a.index - b.index)];
    return [...places.flatMap((place) => this.#places.get(place) ?? []), ...this.#everywhere].map(
      ({ id, text, value, source, round, confirmedBy = '', confirmedDate = '' }) => ({
        id,
        text,
        ...(value !== undefined && { value }),
        source,
        round,
        confirmedBy,
        confirmedDate,
      }),
    );
  }

  /** The rows of a Source of Truth's table that repeat a claim of the body, without its marker and frame. */
  restatements(): Set<Piece> {
    const restating = new Set<Piece>();
    for (const table of this.pieces.document.tables.filter(({ section }) => CLAIMS_TABLE.test(section.title))) {
      const [header, ...rows] = this.pieces.of(table);
      if (!header || rows.length !== table.rows.length) continue;
      const repeats = rows.filter((_, index) => this.#inBody.has(claimKey(table.rows[index]?.[0]?.text ?? '')));
      for (const row of repeats) restating.add(row);
      if (repeats.length === rows.length) restating.add(header);
    }
    return restating;
  }
}
