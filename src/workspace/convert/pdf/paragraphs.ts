import {
  BULLET,
  followsClosely,
  isLarge,
  LIST_LABEL,
  SENTENCE_END,
  withoutLinks,
  type BodyStyle,
  type Line,
} from './line.js';

/** How many lines on each side tell where the column ends. */
const NEIGHBOURS = 4;
/** First parts that keep their hyphen at the end of a line. */
const HYPHENATED_OPENINGS = new Set(
  'all best cross end full half high long low multi non one open real self short third two three well year'.split(' '),
);

export type JoinLines = (lines: readonly Line[]) => string;

/** Joins lines. The document's own spelling of a word elsewhere tells whether a hyphen at a line's end belongs to it. */
export function lineJoiner(all: readonly Line[]): JoinLines {
  const words = new Set(all.flatMap(({ text }) => text.toLowerCase().match(/[\p{L}-]+/gu) ?? []));
  const isBrokenWord = (head: string, tail: string): boolean => {
    if (words.has(head + tail)) return true;
    if (words.has(`${head}-${tail}`) || `${head}${tail}`.includes('-')) return false;
    return !HYPHENATED_OPENINGS.has(head) && !/^(?:based|free|driven|wide|term|up|off|to)$/.test(tail);
  };
  return (lines) =>
    lines
      .map(({ text }, index) => {
        const next = lines[index + 1]?.text;
        if (next === undefined || text.endsWith('\u00ad')) return text;
        if (!/\S[-‐–—]$/.test(text.slice(-2)) || /^(?:and|or) /.test(next)) return `${text} `;
        const head = /([\p{L}-]+)[-‐]$/u.exec(text.slice(-40))?.[1]?.toLowerCase();
        const tail = /^\p{Ll}[\p{L}-]*/u.exec(next)?.[0];
        return head && tail && isBrokenWord(head, tail) ? text.slice(0, -1) : text;
      })
      .join('');
}

export function isCode(line: Line, body: BodyStyle): boolean {
  return line.monospaced && !body.monospaced;
}

/** Whether the first word of `next` would not have fitted on the line before it. */
function wasWrapped(last: Line, next: Line, around: readonly Line[]): boolean {
  const inColumn = around.filter(({ left, right }) => left < last.right && right > last.left);
  const edge = Math.max(last.right, ...inColumn.map(({ right }) => right));
  const text = withoutLinks(next.text);
  const firstWord = ((next.right - next.left) * `${text} `.indexOf(' ')) / text.length;
  return last.right + firstWord + last.size * 2 > edge && last.right - last.left > last.size * 10;
}

function goesOn(paragraph: Line[], line: Line, around: readonly Line[], body: BodyStyle): boolean {
  const last = paragraph.at(-1);
  if (!last || Math.abs(last.size - line.size) > line.size * 0.08) return false;
  const turns = line.page !== last.page || line.baseline < last.baseline;
  if (!turns && !followsClosely(last, line, body)) return false;
  const [lastText, text] = [withoutLinks(last.text), withoutLinks(line.text)];
  const unfinished = !SENTENCE_END.test(lastText.slice(-12));
  const wrapped = wasWrapped(last, line, around);
  if (isCode(last, body) && isCode(line, body)) return true;
  if (LIST_LABEL.test(text)) {
    // Prose can wrap before a dash, or before a number that ends its sentence.
    const couldBeProse = /^[-–]/.test(text) || !(BULLET.test(text) || /^\(?[1a][.)]/.test(text));
    const opening = paragraph[0] ?? last;
    return couldBeProse && unfinished && wrapped && !LIST_LABEL.test(opening.text) && line.left <= last.left + 1;
  }
  if (unfinished && /^\p{Ll}/u.test(text)) return true;
  if (last.font && line.font && last.font !== line.font) return false;
  if (turns) return unfinished && wrapped && !isLarge(line, body);
  const indent = (line.left - last.left) / line.size;
  const shifts = LIST_LABEL.test(last.text) ? indent < -0.5 : indent > 0.8 || (paragraph.length > 1 && indent < -0.8);
  return wrapped && (unfinished || !shifts);
}

/** Groups lines into paragraphs, headings and list items, also across columns and pages. */
export function paragraphsOf(lines: readonly Line[], body: BodyStyle): Line[][] {
  const paragraphs: Line[][] = [];
  lines.forEach((line, index) => {
    const open = paragraphs.at(-1);
    const around = lines.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS);
    if (open && goesOn(open, line, around, body)) open.push(line);
    else paragraphs.push([line]);
  });
  return paragraphs;
}
