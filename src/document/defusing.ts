// Both parsers are quadratic on some inputs that nobody writes by hand. They get a copy of the text with an inert sign in
// place of each one too many. Offsets stay, and prose is read from the original, so no word is lost.
import type { Nodes, Root } from 'mdast';
import { applyEdits, type Edit } from './edits.js';
import { offsetsOf } from './inline.js';
import { MAX_MARKDOWN_DEPTH } from './limits.js';
import type { Parser } from './parser.js';

const INERT = '%';

/** From each of these a parser may search its whole paragraph: for the other end of a span, or for an address. */
const COSTLY_SIGN = /_|\[(?![^[\]]{1,999}\]:)|\](?!:)|@|(?<=www)\.|(?<=:)\/(?=\/)/gi;
const MAX_SIGNS_IN_BLOCK = 2000;
const BLANK_LINE = /\n[ \t]*\r?\n/;

/** Within one word, the search for an address is dearer still. */
const LONG_WORD_LENGTH = 500;
const LONG_WORD = new RegExp(String.raw`(?<![^ \t\r\n])[^ \t\r\n]{${LONG_WORD_LENGTH},}`, 'g');
const ADDRESS_SIGN = /_|(?<=www)\.|(?<=:)\/(?=\/)/gi;
const MAX_SIGNS_IN_WORD = 64;
/** What might trail an address without being part of it. */
const LONG_TRAIL = /(?:[!"'*,.:;?_~)\]]|&[a-z]{1,32};){64}/gi;

/** Enough openers on one line for the check of depth to refuse the tree, and the rest of that line. */
const DEEP_OPENING = new RegExp(
  String.raw`((?:>[ \t]{0,4}|(?:[-*+]|\d{1,9}[.)])[ \t]{1,4}){${2 * MAX_MARKDOWN_DEPTH + 4}})([^\r\n]+)`,
  'g',
);
const RULE = /^(?:[- \t]+|[* \t]+)$/;

/** At each line that might define a footnote, satteri decodes the rest of the text again. */
const FOOTNOTE_OPENING = /((?:^|\]:)[-*+>\d.) \t]*)\[\^/gm;
/** Enough for thousands of footnotes in a long book. */
const MAX_DECODED = 4e9;

/** A range or "about", never strikethrough. */
const LONE_TILDE = /(?<![~/])~(?!~)/g;
const BARE_RETURN = /\r(?!\n)/g;

/** Parses in a time that is linear in the text, as far as mark-up within blocks goes. */
export function parseDefused(markdown: string, parser: Parser): Root {
  const text = defusedWords(defusedFootnotes(markdown.replace(BARE_RETURN, '\n').replace(LONE_TILDE, INERT))).replace(
    DEEP_OPENING,
    (line, openers: string, rest: string) => (RULE.test(line) ? line : openers + INERT + rest.slice(1)),
  );
  if (!text.split(BLANK_LINE).some(isCrowded)) return parser.parse(text);
  // A long list or table has no blank line either. Only the parser can tell it from one long paragraph.
  const blocks = parser.parse(text.replace(COSTLY_SIGN, INERT));
  return parser.parse(applyEdits(text, crowdedBlocks(blocks, text)));
}

function keepFirst(count: number, sign: RegExp, text: string): string {
  let seen = 0;
  return text.replace(sign, (found) => (++seen > count ? INERT : found));
}

/** Hops from space to space, which spares most texts the slower search. */
function defusedWords(text: string): string {
  for (let start = 0; start + LONG_WORD_LENGTH <= text.length;) {
    const space = text.lastIndexOf(' ', start + LONG_WORD_LENGTH - 1);
    if (space < start) return text.replace(LONG_WORD, defusedWord);
    start = space + 1;
  }
  return text;
}

function defusedWord(word: string): string {
  if (word.search(ADDRESS_SIGN) < 0) return word;
  return keepFirst(MAX_SIGNS_IN_WORD, ADDRESS_SIGN, word).replace(LONG_TRAIL, (trail) => trail.slice(0, -1) + INERT);
}

function defusedFootnotes(text: string): string {
  if (!text.includes('[^')) return text;
  let decoded = 0;
  return text.replace(FOOTNOTE_OPENING, (opening, prefix: string, offset: number) =>
    (decoded += text.length - offset) > MAX_DECODED ? `${prefix}${INERT}^` : opening,
  );
}

function isCrowded(text: string): boolean {
  return text.length > MAX_SIGNS_IN_BLOCK && (text.match(COSTLY_SIGN)?.length ?? 0) > MAX_SIGNS_IN_BLOCK;
}

/** The edits that thin out each paragraph, heading and cell with too many costly signs. */
function crowdedBlocks(tree: Root, text: string): Edit[] {
  const edits: Edit[] = [];
  const nodes: Nodes[] = [tree];
  for (const node of nodes) {
    if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') {
      const range = offsetsOf(node);
      const source = range ? text.slice(range.start, range.end) : '';
      if (range && isCrowded(source))
        edits.push({ ...range, text: keepFirst(MAX_SIGNS_IN_BLOCK, COSTLY_SIGN, source) });
    } else if ('children' in node) for (const child of node.children) nodes.push(child);
  }
  return edits;
}
