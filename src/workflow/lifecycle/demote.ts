import { applyEdits } from '../../document/edits.js';
import type { Charset } from '../../document/encoding.js';
import { ClarityGateError } from '../../document/errors.js';
import { oneLine } from '../../document/escaping.js';
import { lineEndOf } from '../../document/lines.js';
import { checkSeal } from '../../format/checks/seal.js';
import { isCgd } from '../../format/kind.js';
import { readCgd } from '../../format/read.js';
import { verifiedSection } from '../../format/verified-claims.js';
import { frontmatterOf, sealed, withKeys } from '../../format/writing/frontmatter.js';
import { removal } from '../../format/writing/settings.js';
import type { Source } from '../settings.js';
import { archiveComment, ARCHIVED_TITLE } from './archive.js';

export interface Demotion {
  text: string;
  /** `unsealed`: the old hash did not cover the content, so it was left as it is, and the gate stays shut. */
  outcome: 'demoted' | 'unsealed' | 'not-promoted';
}

/** Turns a Source of Truth back into a plain CGD, and archives its table. */
export function demoteCgd(source: Source, reason: string, today: string, charset: Charset = 'utf-8'): Demotion {
  if (oneLine(reason) === '') throw new ClarityGateError('The reason is blank. Say why the document is demoted.');
  const { text } = source;
  if (!isCgd(source)) return { text, outcome: 'not-promoted' };
  const cgd = readCgd(text);
  const { root } = frontmatterOf(cgd);
  if (!cgd.tier) return { text, outcome: 'not-promoted' };

  const heading = verifiedSection(text, cgd.layout)?.heading;
  const archived = `${archiveComment(text, today, reason, charset)}${lineEndOf(text)}## ${ARCHIVED_TITLE}`;
  const body = applyEdits(text, heading ? [{ start: heading.start, end: heading.end, text: archived }] : []);
  const demoted = withKeys(body, [removal('tier')]);
  const covered = cgd.unchanged && ![...checkSeal(cgd, root)].some(({ info }) => info.code === 'E-FM10');
  return covered ? { text: sealed(demoted), outcome: 'demoted' } : { text: demoted, outcome: 'unsealed' };
}
