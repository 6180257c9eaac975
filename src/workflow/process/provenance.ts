import { applyEdits } from '../../document/edits.js';
import { ClarityGateError } from '../../document/errors.js';
import { lineEndOf } from '../../document/lines.js';
import { withoutMarkers } from '../../document/markers.js';
import { sha256 } from '../../format/hash.js';
import { claimId } from '../../format/ids.js';
import type { Cgd, Claim } from '../../format/model.js';
import { ownFrontmatter } from '../../format/own-text.js';
import { recordEntries } from '../prose.js';

/**
 * What `process` must remember and the format has no key for. It is one comment line in the frontmatter, so other tools
 * ignore it and the hash covers it. If it is lost, every choice that rests on it falls to the side that loses nothing.
 */
export interface Provenance {
  /** Digests of the draft that the CGD was made from: as it was, and without any markers. */
  draft?: string;
  wording?: string;
  /** Claims from other tools whose ids look like ours. */
  adopted: string[];
}

const VERSION = 1;
const LINE = /^# clarity-gate-ts\/(\d+)\b(.*)(?:\r\n?|\n|$)/m;

function frontmatterOf({ text, layout }: Cgd): string {
  return text.slice(0, layout.frontmatter?.content.end ?? 0);
}

export function readProvenance(cgd: Cgd): Provenance | undefined {
  const [, version, fields = ''] = LINE.exec(frontmatterOf(cgd)) ?? [];
  if (version === undefined) return undefined;
  if (Number(version) > VERSION)
    throw new ClarityGateError('A newer release of clarity-gate-ts processed this file. Upgrade, and run again.');
  const field = (name: string): string | undefined => new RegExp(` ${name}=(\\S+)`).exec(fields)?.[1];
  const draft = field('draft');
  return { draft, wording: field('wording') ?? draft, adopted: field('adopted')?.split(',') ?? [] };
}

/** The text with this provenance, on the line where it was or else on the first. */
export function withProvenance(
  text: string,
  frontmatter: { start: number; end: number },
  { draft, wording, adopted }: Provenance,
): string {
  const fields = [
    draft && ` draft=${draft}`,
    wording !== draft && ` wording=${wording}`,
    adopted.length > 0 && ` adopted=${adopted.join(',')}`,
  ]
    .filter(Boolean)
    .join('');
  const found = LINE.exec(text.slice(0, frontmatter.end));
  const start = found?.index ?? frontmatter.start;
  const line = `# clarity-gate-ts/${VERSION}${fields}${lineEndOf(text)}`;
  return applyEdits(text, [{ start, end: start + (found?.[0].length ?? 0), text: line }]);
}

export function hasDerivedId({ id, text, location }: Claim): boolean {
  return id.length >= 'claim-'.length + 8 && claimId(text, location, 12).startsWith(id);
}

/** Other tools paraphrase, so only a claim of ours can be known to have lost its sentence. */
export function isOurs(claim: Claim, provenance: Provenance | undefined): boolean {
  return provenance !== undefined && hasDerivedId(claim) && !provenance.adopted.includes(claim.id);
}

/** A digest of what a CGD says, without what the commands derive. `wording` also leaves out the markers. */
export function contentDigest(cgd: Cgd, of: 'wording' | 'wording and markers'): string {
  const { text, layout } = cgd;
  const record = recordEntries(text, layout).map((range) => ({ ...range, text: '\n' }));
  const body = applyEdits(text.slice(0, layout.body.end), record).slice(layout.body.start);
  const content = `${ownFrontmatter(cgd).replace(LINE, '')}\n---\n${of === 'wording' ? withoutMarkers(body) : body}`;
  const lines = content.split(/\r\n?|\n/).map((line) => line.trimEnd());
  return sha256(
    lines
      .join('\n')
      .replace(/\n{2,}/g, '\n')
      .trim()
      .normalize(),
  ).slice(0, 16);
}
