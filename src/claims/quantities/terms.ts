import type { Range } from '../../document/range.js';
import { datesIn } from '../dates/index.js';
import { quantitiesIn } from './index.js';
import { ASPECTS, LIGHT_TERMS, stem } from './vocabulary.js';
import { FUNCTION_WORDS, NAMING_WORDS } from './words.js';

export interface Token extends Range {
  /** A `term` names something, a `filler` does not, and a `break` parts clauses. A `tag` is a numbered name: "Phase 2", "p95". */
  kind: 'term' | 'filler' | 'break' | 'figure' | 'date' | 'tag';
  /** In lower case. */
  word: string;
  /** The stem of a term; a tag's or date's one spelling. */
  term: string;
  capital: boolean;
}

const TOKEN = /`+|[\p{L}\d]+(?:[&.]\p{L}\b|\.\d+)*(?:'\p{L}+)?|[,;:()|=→—–]| - /gu;
const CLAUSE_WORDS = new Set(['and', 'but', 'while', 'whereas', 'vs', 'versus', 'or', 'compared', 'which']);
const TAG_VALUE = /^ (?:\d+(?:[.–-]\d+)*|[A-Z]|I{1,3}|IV|one|two|three|One|Two|Three)(?![\w%]|,\d)/;
const MAX_CODE_NAME = 40;
const known = new WeakMap<object, Token[]>();

/** The words of a text, with each quantity and date as one token. */
export function tokensOf(source: { prose: string; text: string }): Token[] {
  let tokens = known.get(source);
  if (!tokens) known.set(source, (tokens = scan(source)));
  return tokens;
}

function scan(source: { prose: string; text: string }): Token[] {
  const { prose } = source;
  const wholes = [
    ...quantitiesIn(source).map(({ start, end }): Token => ({
      kind: 'figure',
      start,
      end,
      word: '',
      term: '',
      capital: false,
    })),
    ...datesIn(source).map(({ start, end, key }): Token => ({
      kind: 'date',
      start,
      end,
      word: '',
      term: key,
      capital: false,
    })),
  ].sort((a, b) => a.start - b.start);
  const tokens: Token[] = [];
  let next = 0;
  TOKEN.lastIndex = 0;
  for (let found = TOKEN.exec(prose); found; found = TOKEN.exec(prose)) {
    const whole = wholes[next];
    const isWhole = whole !== undefined && whole.start < found.index + found[0].length;
    const token = isWhole ? whole : readWord(source, found[0], found.index, whole?.start ?? Infinity);
    next += Number(isWhole);
    tokens.push(token);
    TOKEN.lastIndex = token.end;
  }
  return tokens;
}

function readWord(
  { prose, text }: { prose: string; text: string },
  written: string,
  start: number,
  limit: number,
): Token {
  const end = start + written.length;
  const word = written.toLowerCase().replace(/'\w+$/, '');
  const token: Token = { kind: 'filler', start, end, word, term: '', capital: /^\p{Lu}/u.test(written) };
  if (written.startsWith('`')) {
    return {
      ...token,
      kind: 'term',
      capital: true,
      term: text.slice(start, Math.min(end, start + MAX_CODE_NAME)).toLowerCase(),
    };
  }
  if (CLAUSE_WORDS.has(word) || !/^[\p{L}\d]/u.test(word)) return { ...token, kind: 'break' };
  const number = NAMING_WORDS.has(word) || token.capital ? TAG_VALUE.exec(prose.slice(end, end + 12))?.[0] : undefined;
  if (number && end + number.length <= limit && !FUNCTION_WORDS.has(word)) {
    return { ...token, kind: 'tag', end: end + number.length, term: `${stem(word)}${number.toLowerCase()}` };
  }
  if (/^\p{L}+\d[\d.]*$/u.test(word)) return { ...token, kind: 'tag', term: word.replace(/\d/, ' $&') };
  if (FUNCTION_WORDS.has(word) || word.length < 2) return token;
  const term = stem(word);
  return LIGHT_TERMS.has(term) ? token : { ...token, kind: 'term', term };
}

export function termsOf(tokens: readonly Token[]): string[] {
  return tokens.filter(({ kind, word }) => kind === 'term' && !ASPECTS.has(word)).map(({ term }) => term);
}

export function aspectsOf(tokens: readonly Token[]): string[] {
  return tokens.flatMap(({ word }) => ASPECTS.get(word) ?? []);
}

export function spellingsOf(tokens: readonly Token[], kind: 'tag' | 'date'): string[] {
  return tokens.filter((token) => token.kind === kind).map(({ term }) => term);
}

const MAX_LABEL = 70;

/** Where the label of a "label: value" line ends; 0 if there is none. */
export function labelEnd({ prose }: { prose: string }): number {
  return Math.max(0, prose.slice(0, MAX_LABEL).search(/:(?: |$)| [-–—] (?=\D|\d[^-–]*$)(?<!\d\S{0,3} . )/));
}
