import type { Fault } from '../../document/finding.js';
import { eachLine, type Line } from '../../document/lines.js';
import type { Range } from '../../document/range.js';
import { statusLine } from '../computed.js';
import { END_MARKER } from '../fences.js';
import type { Cgd } from '../model.js';
import { lineStartAt, nextLineAt, quoted, restOfLine, stripEnd } from '../text.js';
import { fault } from './fault.js';

const STATUS_LINE = /^Clarity Gate: (CLEAR|UNCLEAR) \| (PENDING|REVIEWED|REVIEWED_WITH_EXCEPTIONS)$/;

/** The end marker, the status line, and what follows them. */
export function* checkEnding(cgd: Cgd): Generator<Fault> {
  const { text, layout } = cgd;
  const last = layout.endMarkers.at(-1);
  const fence = layout.fences.at(-1);
  const hidden = fence?.closed === false && text.includes(END_MARKER, fence.start);
  const alone = layout.endMarkers.findLast((marker) => standsAlone(text, marker));
  if (!alone && hidden) {
    yield fault('E-PL01', restOfLine(text, fence.start), 'This fence is never closed, so it hides the end marker.');
  } else if (!last) {
    const end = stripEnd(text).length;
    yield fault('E-ST06', { start: lineStartAt(text, end), end }, `The file does not end with ${END_MARKER}.`);
  }
  if (!last) return;
  const marker = alone ?? last;
  for (const other of layout.endMarkers) {
    if (other === marker) continue;
    const related = [{ range: marker, message: 'The document ends here.' }];
    const message = 'This is a second end marker. It counts even in inline code, and the hash stops at the first.';
    yield { ...fault('E-ST08', other, message), related };
  }
  if (alone) yield* checkAfterMarker(cgd, alone);
  else if (!hidden) {
    const mend = 'Put it on a line of its own at the end. To show it in prose, drop its inner spaces.';
    yield fault('E-ST06', last, 'The end marker shares its line with other text.', mend);
  }
}

export function standsAlone(text: string, { start, end }: Range): boolean {
  let from = start;
  while (text[from - 1] === ' ' || text[from - 1] === '\t') from -= 1;
  const startsLine = from === 0 || text[from - 1] === '\n' || text[from - 1] === '\r';
  return startsLine && stripEnd(text.slice(end, nextLineAt(text, end))) === '';
}

function* checkAfterMarker({ text, clarityStatus, hitlStatus }: Cgd, marker: Range): Generator<Fault> {
  const from = nextLineAt(text, marker.end);
  const first = firstVisibleLine(text, from);
  if (!first) {
    yield fault('E-ST07', marker, 'No status line follows the end marker.');
    return;
  }
  const [, clarity, hitl] = STATUS_LINE.exec(stripEnd(first.text)) ?? [];
  if (clarity === undefined) {
    yield fault('E-ST07', first, `${quoted(first.text)} is not "Clarity Gate: <clarity-status> | <hitl-status>".`);
  } else if (first.start > from)
    yield fault('E-ST07', first, 'A blank line parts the status line from the end marker.');
  if (clarity !== undefined && clarityStatus && hitlStatus && (clarity !== clarityStatus || hitl !== hitlStatus)) {
    yield fault('E-SC05', first, `By the YAML, this line should be "${statusLine(clarityStatus, hitlStatus)}".`);
  }
  const extra = firstVisibleLine(text, first.next);
  if (extra) yield fault('E-ST09', extra, 'Text follows the status line, outside the hash and the review.');
}

function firstVisibleLine(text: string, from: number): Line | undefined {
  for (const line of eachLine(text, from)) if (stripEnd(line.text) !== '') return line;
  return undefined;
}
