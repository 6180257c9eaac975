import type { InlineText } from './inline.js';
import type { Range } from './range.js';

const words = (list: string): Set<string> => new Set(list.split(' '));

/** A full stop after these never ends a sentence. */
const NEVER_FINAL = words(
  'mr mrs ms dr prof st mt vs v cf e.g i.e eg ie approx appx ca incl excl esp viz resp avg gov sen rep gen lt col sgt capt rev hon',
);
/** These go on when a number follows. */
const BEFORE_NUMBER = words(
  'no nos fig figs eq eqn vol p pp ch sec sect art ref est min max ver rs tab op jan feb mar apr jun jul aug sep sept oct nov dec mon tue tues wed thu thur thurs fri sat sun',
);
/** These end a sentence only when a typical first word follows. */
const SELDOM_FINAL = words(
  'etc al inc ltd co corp llc bros jr sr dept univ assn misc mil bil mln yr yrs mo hr hrs sq ft lb lbs oz spp sp',
);
const FIRST_WORDS = words(
  'the a an this that these those it its we our they their he she his her i you your there in on at for but and however if when as so all each most some by with',
);

const TERMINATOR =
  /[.!?…]+["')\]]*(?: ?\[(?:\d[\d, –-]{0,20}|\^[\w-]{1,30}|(?:[sS]ource|[rR]ef): [^\]]{1,300})\]| ?\[\[vctx[^\]]{1,300}\]\])*(?= )|[。！？](?=.)/y;
const STOPS = /[.!?…。！？]+/g;
const LABEL = /^[^\p{L}\p{N}]{0,4}[\p{Lu}\p{N}][^:.,;!?]{0,40}:(?: |$)/u;
const BULLET = /^(?:[•◦▪‣·→✓✔✗✘☐☑]|\p{Extended_Pictographic}|\(?\d{1,2}[.)] |[a-z]\) )/u;
const MAX_WORD = 20;
/** No sentence is this long. A run of text that is, is read in pieces, since some rules are quadratic in a sentence. */
const MAX_SENTENCE = 4000;
/** After a space or a plain sign, so never inside a word or masked code. */
const CUT = /[ !-/:-@[-_{-~](?=[^ ])/g;

/** The sentences of a block, as ranges of its plain text. */
export function splitSentences(prose: string, inline: InlineText): Range[] {
  const starts = punctuationBreaks(prose);
  for (const start of lineBreaks(prose, inline)) starts.push(start);
  if (inline.lineStarts.length > 0) starts.sort((a, b) => a - b);
  starts.push(prose.length);
  const sentences: Range[] = [];
  let start = 0;
  for (const next of starts) {
    while (start < next) {
      const end = next - start > MAX_SENTENCE ? Math.min(next, cutAfter(prose, start + MAX_SENTENCE)) : next;
      sentences.push({ start, end: prose[end - 1] === ' ' ? end - 1 : end });
      start = end;
    }
  }
  return sentences;
}

/** Where the next piece of an overlong sentence starts: at a word, if one is near. */
function cutAfter(prose: string, from: number): number {
  const space = prose.slice(from, from + 10 * MAX_WORD).indexOf(' ');
  if (space >= 0) return from + space + 1;
  CUT.lastIndex = from;
  return CUT.test(prose) ? CUT.lastIndex : prose.length;
}

function punctuationBreaks(prose: string): number[] {
  const breaks: number[] = [];
  // Collapsing a run of stops first would move offsets, so the search steps over each run instead.
  STOPS.lastIndex = 0;
  for (let found = STOPS.exec(prose); found; found = STOPS.exec(prose)) {
    TERMINATOR.lastIndex = Math.max(found.index, STOPS.lastIndex - 3);
    if (!TERMINATOR.test(prose)) continue;
    const next = TERMINATOR.lastIndex + Number(prose[TERMINATOR.lastIndex] === ' ');
    if (endsSentence(prose, found.index, found[0], next, breaks.at(-1) ?? 0)) breaks.push(next);
    STOPS.lastIndex = TERMINATOR.lastIndex;
  }
  return breaks;
}

function endsSentence(prose: string, at: number, stop: string, next: number, sentenceStart: number): boolean {
  const following = prose.slice(next, next + MAX_WORD);
  const lowerCaseFollows = /^\p{Ll}/u.test(following);
  if (stop !== '.' || next > at + 2)
    return (
      !lowerCaseFollows && !(stop === '.' && /\b(?:al|etc)$/.test(prose.slice(at - 3, at)) && /^[(\d]/.test(following))
    );

  const before = prose.slice(Math.max(sentenceStart, at - MAX_WORD), at);
  const word = /[\p{L}\p{N}.]*$/u.exec(before)?.[0] ?? '';
  const lower = word.toLowerCase();
  if (NEVER_FINAL.has(lower) && !(lower === 'ms' && word !== 'Ms') && word !== 'V') return false;
  if (BEFORE_NUMBER.has(lower) && /^[\d$€£~(]/.test(following)) return false;
  // "1. Scope" and "A. Costs" are numbered titles.
  if (at - word.length === sentenceStart && /^(?:[\d.]+|[A-Za-z]|[IVX]+)$/.test(word)) return false;
  if (SELDOM_FINAL.has(lower) || /^(?:\p{Lu}|(?:\p{L}{1,2}\.)+\p{L})$/u.test(word)) {
    return !lowerCaseFollows && FIRST_WORDS.has(/^\p{L}*/u.exec(following)?.[0].toLowerCase() ?? '');
  }
  return !lowerCaseFollows || word.length > 4 || word === '';
}

/** A wrapped line goes on; a hard break, a bullet typed by hand or a "Label:" line starts anew. */
function lineBreaks(prose: string, { lineStarts, spans }: InlineText): number[] {
  if (lineStarts.length === 0) return [];
  const boldEnds = new Map(spans.filter(({ kind }) => kind === 'strong').map(({ start, end }) => [start, end]));
  const breaks: number[] = [];
  let previous = 0;
  for (const { offset, hard } of lineStarts) {
    const line = prose.slice(offset, offset + 60);
    const lastLine = prose.slice(previous, offset - 1);
    const lowerCase = /^\p{Ll}/u.test(line);
    const afterTitle =
      boldEnds.get(previous) === offset - 1 && (previous === 0 || breaks.at(-1) === previous) && !lowerCase;
    const labelled = LABEL.test(line) && (LABEL.test(lastLine) || boldEnds.has(offset)) && !goesOn(lastLine);
    if ((hard && !lowerCase) || afterTitle || labelled || (BULLET.test(line) && !goesOn(lastLine))) breaks.push(offset);
    previous = offset;
  }
  return breaks;
}

function goesOn(line: string): boolean {
  return /(?:,| (?:the|a|an|of|to|in|and|or|for|with|by|is|are))$/.test(line.slice(-6));
}
