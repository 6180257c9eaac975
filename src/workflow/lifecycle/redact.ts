import { applyEdits } from '../../document/edits.js';
import { lineEndOf } from '../../document/lines.js';
import { scanLayout } from '../../format/layout.js';
import { lineStartAt, nextLineAt, stripEnd } from '../../format/text.js';
import { validateCgd } from '../../format/validate.js';
import { sealed, withKeys } from '../../format/writing/frontmatter.js';
import { coverageSetting } from '../../format/writing/state.js';
import { pairOf } from '../../format/yaml/nodes.js';
import type { Source } from '../settings.js';
import { heldBy, requireCgd } from './held-back.js';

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
