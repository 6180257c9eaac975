import type { Charset } from '../../document/encoding.js';
import { oneLine, terminalText } from '../../document/escaping.js';
import type { Line } from '../../document/lines.js';
import { sha256 } from '../../format/hash.js';
import type { Cgd } from '../../format/model.js';
import { sectionAt, structuralLines, type Section } from '../../format/sections.js';
import { stripEnd } from '../../format/text.js';
import { withEntities } from '../../format/writing/charset.js';

export const ARCHIVED_TITLE = 'Claims (Archived from SOT)';
const ARCHIVE_COMMENT = /^ {0,3}<!--[ \t]*CLARITY_GATE_ARCHIVED:[^>]*-->\s*$/;
const ENTITIES: Record<string, string> = { '"': '&quot;', '>': '&gt;', '<': '&lt;', '&': '&amp;' };

export interface Archive {
  comment: Line;
  section: Section;
}

/** The comment that marks the table of a demoted Source of Truth. */
export function archiveComment(text: string, date: string, reason: string, charset: Charset): string {
  const id = sha256(`${text}|${date}|${reason}`).slice(0, 8);
  const escaped = terminalText(oneLine(reason)).replace(/["<>]|&(?=#?\w+;)/g, (sign) => ENTITIES[sign] ?? sign);
  return `<!-- CLARITY_GATE_ARCHIVED: id=arch-${id}, date=${date}, reason="${withEntities(escaped, charset)}" -->`;
}

/** The last archive. Its comment finds it, whatever its heading now says. */
export function findArchive({ text, layout }: Cgd): Archive | undefined {
  let comment: Line | undefined;
  let found: { comment: Line; heading: Line } | undefined;
  for (const line of structuralLines(text, layout, layout.body)) {
    if (stripEnd(line.text) === '') continue;
    if (comment && /^ {0,3}#{1,6}[ \t]/.test(line.text)) found = { comment, heading: line };
    comment = ARCHIVE_COMMENT.test(line.text) ? line : undefined;
  }
  const section = found && sectionAt(text, layout, found.heading.start);
  return found && section && { comment: found.comment, section };
}
