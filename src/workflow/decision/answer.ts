import { analyse, type Statement } from '../../claims/analysis.js';
import { quantitiesIn } from '../../claims/quantities/index.js';
import { applyEdits } from '../../document/edits.js';
import type { Document, Sentence } from '../../document/model.js';
import { lastAtOrBefore, type Range } from '../../document/range.js';
import { scanLayout } from '../../format/layout.js';
import type { Layout } from '../../format/model.js';
import { parseProse } from '../prose.js';
import type { Context } from '../settings.js';
import { findCitations, opensLine, type Citation } from './citations.js';

export interface AnswerSentence {
  /** Without its citations, which the matcher would take for words of the claim. */
  sentence: Sentence;
  /** Where it is in the text as it was given. */
  range: Range;
  cites: string[];
  /** False for a title, a label or a courtesy, which needs no source. */
  asserts: boolean;
}

export interface Answer {
  /** The text as it was given. */
  document: Document;
  sentences: AnswerSentence[];
}

/** A sentence made of these words alone speaks to the reader, and says nothing of the world. */
const COURTESY_WORDS = new Set(
  `a about above according an and answer any anything ask based below can certainly clarify course detail details do
  else for found further glad happy have hello help helpful helps here here's hi hope i i'd i'm if
  in information is know let like me more need of on please provided question questions reference references short so
  source sources summary sure thank thanks that the this to want what with would you you'd your`.split(/\s+/),
);
/** Apart, their words can assert something: "This is free." */
const COURTESY_PHRASES = /\b(?:feel free|(?:good|great) question)\b/g;
const SOURCE_LIST = /^(?:sources?|references?|citations?):?$/i;
/** A longer title or label is a sentence in disguise. */
const MOST_LABEL_WORDS = 4;
/** An opening that points at the sources as a whole, and is no part of the claim. */
const PREAMBLE =
  /^(?:based on|according to) (?:the |these |your )?(?:(?:provided|given|available|retrieved) )?(?:sources?|context|documents?|information|passages?)(?: (?:provided|given|above))?,/i;

/** Reads a text as a list of assertions. Plain description counts too: an answer can invent that as easily as a figure. */
export function readAnswer(text: string, layout: Layout | undefined, ids: readonly string[], context: Context): Answer {
  // As plain text, so that an indent hides no sentence.
  const parse = (prose: string, hidden?: Layout): Document =>
    parseProse({ path: 'answer.txt', text: prose }, hidden, context.parser);
  const document = parse(text, layout);
  const citations = findCitations(document, ids);
  const bare = applyEdits(
    text,
    citations.map((citation) => ({ ...citation, text: '' })),
  );
  const read = citations.length === 0 ? document : parse(bare, layout && scanLayout(bare));

  const givenOffset = offsetsBefore(citations);
  const sentences = analyse(read, context.settings).statements.map((statement): AnswerSentence => {
    const { start, end } = statement.sentence.range;
    const range = { start: givenOffset(start), end: givenOffset(end - 1) + 1 };
    return { sentence: withoutPreamble(statement.sentence), range, cites: [], asserts: asserts(statement) };
  });
  const starts = sentences.map(({ range }) => range.start);
  for (const { start, end, ids } of citations) {
    // A citation belongs to the sentence that it stands in or follows, unless it opens a line of text.
    const owner = sentences[Math.max(0, lastAtOrBefore(starts, opensLine(text, start) ? end : start))];
    if (owner) owner.cites = [...new Set([...owner.cites, ...ids])];
  }
  return { document, sentences };
}

function withoutPreamble(sentence: Sentence): Sentence {
  const text = sentence.text.replace(PREAMBLE, (words) => ' '.repeat(words.length));
  return text === sentence.text ? sentence : { ...sentence, text };
}

/** Maps an offset in the text without its citations to the text with them. */
function offsetsBefore(citations: readonly Citation[]): (offset: number) => number {
  const [places, shifts] = [[0], [0]];
  let removed = 0;
  for (const { start, end } of citations) {
    places.push(start - removed);
    shifts.push((removed += end - start));
  }
  return (offset) => offset + (shifts[lastAtOrBefore(places, offset)] ?? 0);
}

function asserts(statement: Statement): boolean {
  const { sentence } = statement;
  const words =
    sentence.text
      .toLowerCase()
      .replaceAll('’', "'")
      .replace(COURTESY_PHRASES, '')
      .match(/[\p{L}\p{N}']+/gu) ?? [];
  const telling = words.filter((word) => !COURTESY_WORDS.has(word));
  if (telling.length === 0) return false;
  if (!isLabel(sentence) && !isInSourceList(sentence)) return true;
  const isLong = telling.length > MOST_LABEL_WORDS * (isInSourceList(sentence) ? 3 : 1);
  return isLong || statement.isClaim || quantitiesIn(sentence).length > 0;
}

function isLabel({ block, text, spans }: Sentence): boolean {
  const { cell } = block;
  if (cell) return cell.row < 0 || (cell.column === 0 && cell.table.header.length > 1);
  const isBoldTitle =
    block.text === text &&
    !/[.!?]$/.test(text) &&
    spans.some(({ kind, start, end }) => kind === 'strong' && end - start === text.length);
  return block.kind === 'heading' || text.endsWith(':') || isBoldTitle;
}

function isInSourceList({ block: { footnote, item, section } }: Sentence): boolean {
  return (
    footnote !== undefined || [section.title, item?.list.leadIn?.text ?? ''].some((title) => SOURCE_LIST.test(title))
  );
}
