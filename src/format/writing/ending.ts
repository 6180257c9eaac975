import { applyEdits, type Edit } from '../../document/edits.js';
import { eachLine, lineEndOf, type Line } from '../../document/lines.js';
import type { Range } from '../../document/range.js';
import { standsAlone } from '../checks/ending.js';
import { END_MARKER, nestedFences, scanFences } from '../fences.js';
import type { Cgd } from '../model.js';
import { structuralLines } from '../sections.js';
import { lineStartAt, nextLineAt, restOfLine, sliceOf, stripEnd } from '../text.js';
import { DEFUSED_END_MARKER } from './frontmatter.js';

/** A status line, also a malformed one. It is too short and bare to hold anyone's prose. */
const STATUS_LINE =
  /^[\s*_>]{0,8}clarity[ -]gate[\s*_]{0,4}:[\s*]{0,8}[a-z_]{0,30}(?:\s{0,4}[|/,-]\s{0,4}[a-z_ ]{0,30})?[\s*.]{0,8}$/i;
const SOUND_ENDING = new RegExp(`^[ \\t]*${END_MARKER}[ \\t]*(?:\\r\\n?|\\n)Clarity Gate: \\w+ \\| \\w+$`);

/** A CGD taken apart at its ending. */
export interface Unended {
  /** The frontmatter and the body, with any text from beyond the end moved into the body. */
  text: string;
  /** Whether there was such text. No hash covered it. */
  absorbed: boolean;
  /** The old end marker and status line, when nothing is wrong with them. */
  ending: string | undefined;
}

/** Takes off the end markers and status lines, and loses nothing else. A marker in prose is defused. */
export function withoutEnding(cgd: Cgd): Unended {
  const { text, layout } = cgd;
  const tail = layout.tail && sliceOf(text, layout.tail);
  if (tail !== undefined && lineStartAt(text, layout.body.end) === layout.body.end) {
    if (SOUND_ENDING.test(stripEnd(tail)))
      return { text: text.slice(0, layout.body.end), absorbed: false, ending: tail };
  }
  const edits = layout.tail ? markerEdits(cgd) : lostMarkerEdits(cgd);
  const [first] = edits;
  if (!first) return { text, absorbed: false, ending: undefined };
  const beyond = applyEdits(text, edits).slice(first.start);
  const kept = text.slice(0, first.start);
  if (stripEnd(beyond) === '') return { text: kept, absorbed: false, ending: undefined };
  // In the record, the text would never be checked.
  const { record } = layout;
  const moves = record !== undefined && first.text === '' && record.start < first.start && first.start <= record.end;
  const eol = lineEndOf(text);
  const moved = `${stripEnd(beyond).replace(/^[\r\n]+/, '')}${eol}${eol}`;
  const whole = moves
    ? withBlankLine(text.slice(0, record.start), eol) + moved + kept.slice(record.start)
    : kept + beyond;
  return { text: whole, absorbed: true, ending: undefined };
}

function markerEdits({ text, layout }: Cgd): Edit[] {
  const markers = layout.endMarkers.filter(({ start }) => start >= layout.body.start);
  return markers.map((marker, index) => {
    const alone = standsAlone(text, marker);
    const status = alone || index === markers.length - 1 ? statusAfter(text, marker) : undefined;
    if (!alone && !status) return { ...marker, text: DEFUSED_END_MARKER };
    const start = alone ? lineStartAt(text, marker.start) : marker.start;
    return { start, end: status?.next ?? nextLineAt(text, marker.end), text: '' };
  });
}

/** The status line, sound or not, that follows an end marker. */
export function statusAfter(text: string, marker: Range): Line | undefined {
  for (const line of eachLine(text, marker.end)) {
    if (stripEnd(line.text) !== '') return STATUS_LINE.test(line.text) ? line : undefined;
  }
  return undefined;
}

/** The ending that an open fence hides, or the status line whose marker is gone. A draft has neither. */
function lostMarkerEdits({ text, layout, hitlStatus }: Cgd): Edit[] {
  if (hitlStatus === undefined) return [];
  const start = text.lastIndexOf(END_MARKER);
  const fence = layout.fences.at(-1);
  if (fence?.closed === false && start > fence.start) {
    const marker = { start, end: start + END_MARKER.length };
    const end = statusAfter(text, marker)?.next ?? marker.end;
    return stripEnd(text).length <= end ? [{ start, end, text: '' }] : [];
  }
  const status = orphanedStatusLine({ text, layout });
  return status ? [{ start: status.start, end: status.next, text: '' }] : [];
}

/** Where the document ended before it lost its end marker. */
export function orphanedStatusLine({ text, layout }: Pick<Cgd, 'text' | 'layout'>): Line | undefined {
  let status: Line | undefined;
  for (const line of structuralLines(text, layout, layout.body)) {
    if (/^Clarity Gate: [A-Z]+ \| [A-Z_]+\s*$/.test(line.text)) status = line;
  }
  return status;
}

export function withBlankLine(text: string, eol: string): string {
  const breaks = text.slice(stripEnd(text).length).match(/\r\n?|\n/g)?.length ?? 0;
  const ended = /[\r\n]$/.test(text.slice(-1)) ? text : text + eol;
  return breaks + Number(ended !== text) >= 2 ? ended : ended + eol;
}

/** Closes the fence that would hide whatever is added next. */
export function withFenceClosed(text: string, body: number, eol: string): string {
  const fence = scanFences(text, body).at(-1);
  if (fence?.closed !== false) return text;
  const line = sliceOf(text, restOfLine(text, fence.start));
  // Only the hash's rule takes inline code, or the end of a list item's fence, for an opening. In a comment, the run
  // closes it for the hash and opens nothing for Markdown.
  const onlyForHash =
    /^ *`+[^`]+`/.test(line) ||
    nestedFences(text, { start: body, end: text.length }, []).some(
      (it) => it.start < fence.start && fence.start < it.end,
    );
  if (onlyForHash) return withBlankLine(text, eol) + ['<!--', fence.run, '-->', ''].join(eol);
  return `${text}${/[\r\n]/.test(text.slice(-1)) ? '' : eol}${fence.run}${eol}`;
}

/** Adds the end marker and the status line. A sound old ending keeps its white space. */
export function withEnding(text: string, status: string, old: string | undefined): string {
  const eol = lineEndOf(text);
  if (old !== undefined) return text + old.replace(/Clarity Gate: \w+ \| \w+/, status);
  return `${withBlankLine(text, eol)}${END_MARKER}${eol}${status}${eol}`;
}
