import type { Document, Prose } from '../../document/model.js';
import { lastAtOrBefore, type Range } from '../../document/range.js';

const SHOUTED =
  /\b(?:PROJECTED|PROJECTION|HYPOTHESIS|UNTESTED|UNVERIFIED|TARGET|GOAL|ESTIMATED?|ASSUMPTION|PLANNED|FORECAST)(?::|\]|\))/;
const BRACKETED =
  /[([](?:[^()[\]]{0,60}[ ,;])?(?:estimated?|estimates|est\.?|guess|guesstimate|projected|projection|forecast|targets?|goal|planned|expected|assum(?:ed|es|ing|ption)|hypothe(?:sis|tical)|unverified|unvalidated|untested|unconfirmed|unproven|not (?:yet )?(?:verified|validated|tested|measured|confirmed)|illustrative|speculative|anecdotal|tb[cd]|citation needed|measured|as of)(?![\w-])(?! (?:market|audience|customer|user))/i;
const SOURCE = /[([](?:sources?|ref|src|via|data|evidence) ?:|\bvctx:|^(?:sources?|ref) ?:/i;

export type AuthorMarker = 'marker' | 'source';

/** An author's own note that a statement is a guess, or of where it comes from. */
export function authorMarkerIn(text: string): AuthorMarker | undefined {
  if (SOURCE.test(text)) return 'source';
  return SHOUTED.test(text) || BRACKETED.test(text) ? 'marker' : undefined;
}

/** The markers that authors leave in HTML comments. */
export class CommentMarkers {
  readonly #text: string;
  readonly #marked: (Range & { marker: AuthorMarker })[];
  readonly #starts: number[];

  constructor({ text, comments }: Document) {
    this.#text = text;
    this.#marked = comments.flatMap((comment) => {
      const marker = authorMarkerIn(comment.text) ?? authorMarkerIn(`(${comment.text})`);
      return marker && !/^(?:CLARITY_GATE|CG-)/.test(comment.text) ? [{ ...comment.range, marker }] : [];
    });
    this.#starts = this.#marked.map(({ start }) => start);
  }

  /** A comment inside the passage, or with nothing but space and mark-up between them. */
  beside({ range }: Pick<Prose, 'range'>): AuthorMarker | undefined {
    const index = lastAtOrBefore(this.#starts, range.end);
    const before = this.#marked[index];
    const after = this.#marked[index + 1];
    if (before && before.start >= range.start) return before.marker;
    if (
      after &&
      this.#isBlank(range.end, after.start) &&
      (this.#onOneLine(range.end, after.start) || this.#endsAlone(after))
    ) {
      return after.marker;
    }
    return before && this.#startsLine(before) && this.#isBlank(before.end, range.start) ? before.marker : undefined;
  }

  #isBlank(from: number, to: number): boolean {
    return to - from < 12 && /^[\s*_>+.-]*$/.test(this.#text.slice(from, to));
  }

  #onOneLine(from: number, to: number): boolean {
    return !/[\r\n]/.test(this.#text.slice(from, to));
  }

  #startsLine({ start }: Range): boolean {
    return /(?:^|[\r\n])[\s*>+-]*$/.test(this.#text.slice(Math.max(0, start - 12), start));
  }

  /** A comment with text right under it belongs to that text. */
  #endsAlone({ end }: Range): boolean {
    return !/^[ \t]*(?:\r\n|[\r\n])?[ \t]*[^\s*+-]/.test(this.#text.slice(end, end + 12));
  }
}
