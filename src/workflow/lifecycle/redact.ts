import { applyEdits } from '../../document/edits.js';
import { LineIndex, lineEndOf } from '../../document/lines.js';
import { scanLayout } from '../../format/layout.js';
import type { Cgd } from '../../format/model.js';
import { lineStartAt, nextLineAt, stripEnd } from '../../format/text.js';
import { validateCgd } from '../../format/validate.js';
import { sealed, withKeys } from '../../format/writing/frontmatter.js';
import { coverageSetting } from '../../format/writing/state.js';
import { pairOf } from '../../format/yaml/nodes.js';
import type { Source } from '../settings.js';
import { HeldBack, heldBy, requireCgd } from './held-back.js';

/** A shorter claim, such as a lone figure, turns up in a block by chance. */
const LEAST_QUOTE = 12;

const lettersOf = (text: string): string => text.replace(/\]\([^()\s]*\)|[^\p{L}\p{N}]/gu, '');

/** A sentence that was excluded after its review still stands in the frontmatter and the record. */
function assertNoClaimQuotesABlock({ text, layout, claims }: Cgd): void {
  for (const { id, range } of layout.exclusions) {
    const excluded = lettersOf(text.slice(range.start, range.end));
    const leak = claims.find((claim) => {
      const quote = lettersOf(claim.text);
      return quote.length >= LEAST_QUOTE && excluded.includes(quote);
    });
    if (!leak) continue;
    throw new HeldBack(
      `${leak.id} repeats text of the exclusion block "${id}", so the copy would give it away. Remove the claim and its row in the record, and process the document again.`,
      { line: new LineIndex(text).lineOf(range.start) },
    );
  }
}

/**
 * A copy of a CGD with `[REDACTED]` in place of what its blocks exclude, and a hash of its own. A faulty file could
 * leak a block, and a changed one would come out sealed, so both are held back.
 */
export function redactExclusions(source: Source, today: string): string {
  const cgd = requireCgd(source);
  const { text, layout } = cgd;
  // E-EX05 says only that the review is not over, which is no reason to withhold the copy.
  const blocking = validateCgd(cgd, today).find(({ info: { code } }) =>
    code === 'W-HS01' ? !cgd.unchanged : code === 'W-FC01' || (code.startsWith('E') && code !== 'E-EX05'),
  );
  if (blocking) throw heldBy(text, blocking);
  if (layout.exclusions.length === 0) return text;
  assertNoClaimQuotesABlock(cgd);

  const eol = lineEndOf(text);
  const edits = layout.exclusions.map(({ range }) => ({
    start: nextLineAt(text, range.start),
    end: lineStartAt(text, range.start + stripEnd(text.slice(range.start, range.end)).length),
    // With the marker's indent or quote signs, it stays in the same list item or block quote.
    text: `${text.slice(range.start, text.indexOf('<', range.start))}[REDACTED]${eol}`,
  }));
  const redacted = applyEdits(text, edits);
  const hasCoverage = pairOf(cgd.yaml?.root, 'exclusions-coverage') !== undefined;
  return sealed(hasCoverage ? withKeys(redacted, [coverageSetting(redacted, scanLayout(redacted))]) : redacted);
}
