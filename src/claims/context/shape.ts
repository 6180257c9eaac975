import type { Sentence } from '../../document/model.js';
import type { Range } from '../../document/range.js';
import { wordSet, type Wording } from '../wording.js';

/** Only a statement can be a claim. */
export type Mood = 'statement' | 'question' | 'instruction' | 'definition' | 'story' | 'illustration';

/** How a sentence or fragment is built. Positions count tokens. */
export interface Shape {
  mood: Mood;
  /** The first word, after any emoji or numbering. */
  first: number;
  /** Where the text after a "Label:" starts; `first` if there is no label. */
  body: number;
  label: string;
  /** What stands in quotation marks, in characters. */
  quotations: Range[];
}

const MAX_LABEL_TOKENS = 9;
const MIN_QUOTED_WORDS = 3;
const MAX_QUOTED_SENTENCES = 8;
const UNMARKED_QUESTION = /^(?:how|why|what|when|where) (?:do|does|did|will|can|should|would) /i;
const LABEL_ENDS = wordSet(': — –');
const REQUESTS = wordSet(`please let's lets don't never always try note remember imagine suppose thank`);
const NEVER_COMMANDS = wordSet('last cost top power lead face peak boom default average');
const VERB_LISTS = ['act', 'perform', 'affect', 'move', 'succeed', 'cope'] as const;
/** After a word that could be a noun or a verb, these show that it is the noun. */
const AFTER_NOUNS = wordSet(
  ': ( - — – = of per is are was were has have had will would can and , vs rate time cost costs',
);

const CLAUSE_LINKS = wordSet(
  'to that which whichever whatever what how whether where who if when and or by with for so , (',
);

export function shapeOf(wording: Wording, opensQuoted = false): Shape {
  const { tokens, prose } = wording;
  let first = 0;
  while (first < tokens.length - 1 && isDecoration(wording, first)) first += 1;
  const labelEnd = labelEndOf(wording, first);
  const body = labelEnd === undefined ? first : skipDecoration(wording, labelEnd + 1);
  const label = labelEnd === undefined ? '' : prose.slice(tokens[first]?.start, tokens[labelEnd]?.start).trimEnd();
  const quotations = quotationsIn(prose);
  if (opensQuoted) quotations.push({ start: 0, end: prose.includes('"') ? prose.indexOf('"') : prose.length });
  return { mood: moodOf(wording, first, body), first, body, label, quotations };
}

function skipDecoration(wording: Wording, from: number): number {
  let index = from;
  while (index < wording.tokens.length && !/[\p{L}\p{N}\p{Sc}`"~<>]/u.test(wording.word(index))) index += 1;
  return index;
}

function isDecoration(wording: Wording, index: number): boolean {
  const word = wording.word(index);
  if (!/[\p{L}\p{N}\p{Sc}`"~<>]/u.test(word)) return true;
  return /^[a-z]?\d{1,2}(?:\.\d{1,2})*$/.test(word) && /^[.)]$/.test(wording.word(index + 1));
}

function labelEndOf(wording: Wording, first: number): number | undefined {
  for (let index = first + 1; index <= first + MAX_LABEL_TOKENS; index += 1) {
    const token = wording.tokens[index];
    if (!token || wording.prose[token.end] !== ' ') continue;
    const spacedHyphen = token.word === '-' && wording.prose[token.start - 1] === ' ';
    const inRange = token.word !== ':' && /\d/.test(wording.word(index - 1));
    if ((LABEL_ENDS.has(token.word) || spacedHyphen) && !inRange) return index;
  }
  return undefined;
}

function moodOf(wording: Wording, first: number, body: number): Mood {
  const { prose } = wording;
  if (/\?["')\]]*$/.test(prose.slice(-4))) return 'question';
  if (UNMARKED_QUESTION.test(prose.slice(0, 20))) return 'question';
  if (wording.word(body) === 'as' && /\bI (?:want|need|can|would|'d)\b/.test(prose)) return 'story';
  if (wording.has('definition')) return 'definition';
  if (['suppose', 'imagine'].includes(wording.word(body))) return 'illustration';
  return isCommandAt(wording, body) || (first !== body && isCommandAt(wording, first, true))
    ? 'instruction'
    : 'statement';
}

/** A label is only taken for a command when an object plainly follows its verb. */
function isCommandAt(wording: Wording, index: number, inLabel = false): boolean {
  const word = wording.word(index);
  const next = wording.word(index + 1);
  if (REQUESTS.has(word))
    return (
      !inLabel && next !== 'that' && wording.word(index + 2) !== 'that' && !next.endsWith('s') && !AFTER_NOUNS.has(next)
    );
  if (word === 'to' && !inLabel) return isPlainVerb(wording, index + 1);
  if (!isPlainVerb(wording, index) || AFTER_NOUNS.has(next) || NEVER_COMMANDS.has(word)) return false;
  if (wording.at('determiner', index + 1)) return true;
  return !inLabel && !hasFiniteVerbSoon(wording, index + 1);
}

function isPlainVerb(wording: Wording, index: number): boolean {
  return VERB_LISTS.some((list) => wording.at(list, index)?.form === 'plain');
}

/** "Support tickets fell" and "Build times are down" have a subject, though they open like commands. */
function hasFiniteVerbSoon(wording: Wording, from: number): boolean {
  for (let index = from; index < from + 4; index += 1) {
    if (CLAUSE_LINKS.has(wording.word(index))) return false;
    if (wording.at('auxiliary', index) ?? (wording.at('authority', index - 1) && wording.at('attest', index)))
      return true;
    if (index > from && wording.at('cost', index)?.form === 's' && wording.at('group', index - 1)) return true;
    const verb = wording.at('move', index) ?? wording.at('affect', index) ?? wording.at('take', index);
    const isNoun = wording.at('metric', index) ?? wording.at('outcome', index) ?? wording.at('software', index);
    if (verb && !isNoun && verb.form !== 'ing' && (index > from || verb.form !== 'plain')) return true;
  }
  return false;
}

/** Whether an earlier sentence of the paragraph opens a quotation that is still running. */
export function opensInQuotation({ block, index }: Sentence): boolean {
  const position = index - (block.sentences[0]?.index ?? index);
  const earlier = block.sentences.slice(Math.max(0, position - MAX_QUOTED_SENTENCES), position);
  const prose = earlier.findLast((other) => other.prose.includes('"'))?.prose ?? '';
  const mark = prose.lastIndexOf('"');
  return mark >= 0 && /^[ (]?$/.test(prose.charAt(mark - 1)) && /\p{L}/u.test(prose.charAt(mark + 1));
}

function quotationsIn(prose: string): Range[] {
  if (!prose.includes('"')) return [];
  return Array.from(prose.matchAll(/(?<![\w"])"[^"]+(?:"|$)/g))
    .filter(([quoted]) => quoted.split(' ', MIN_QUOTED_WORDS).length >= MIN_QUOTED_WORDS)
    .map(({ 0: quoted, index }) => ({ start: index, end: index + quoted.length }));
}
