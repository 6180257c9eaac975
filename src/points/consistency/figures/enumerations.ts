import { quantitiesIn } from '../../../claims/quantities/index.js';
import type { Block, List, Sentence, Table } from '../../../document/model.js';
import type { Range } from '../../../document/range.js';
import { spanning } from '../clash.js';
import { isTotalLabel } from './entries.js';

/** What a count announces. */
export interface Enumeration {
  /** The number of its members, and then other fair ways to count them. */
  sizes: number[];
  range: Range;
  name: string;
  /** The text of its members. */
  members: string[];
  /** What a table calls them. */
  title?: string;
}

export const PARTIAL =
  /\b(?:includ\w+|such as|e\.g|for (?:example|instance)|among|some of|notabl[ey]|highlights?|examples?|etc|like|especially|others|so on|and more)\b|…|\.\.\./i;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh'];
const SHORT_MEMBER = 40;
/** "Low/Medium/High". */
const SLASHED = /^\p{L}[\p{L} -]*(?:\/[\p{L} -]+){2,}\.?$/u;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export function ofList({ items, range, ordered }: List): Enumeration {
  const members = items.map((item) => item.blocks[0]?.prose ?? '');
  const sizes = [members.filter((text) => !isTotalLabel(text)).length, items.length];
  if (items.every(({ lists }) => lists.length > 0))
    sizes.push(sum(items.map(({ lists }) => lists[0]?.items.length ?? 0)));
  // "2 engineers" is two members, and so may "Leeds and Hull" be.
  sizes.push(
    sum(
      items.map(
        ({ blocks: [block] }) =>
          (block &&
            quantitiesIn(block).find(
              ({ unit, start, end }) => (unit === '' || unit === 'x') && (start < 3 || end > block.prose.length - 16),
            )?.value) ??
          1,
      ),
    ),
  );
  if (!ordered && members.every((text) => text.length < SHORT_MEMBER))
    sizes.push(sum(members.map((text) => (text.split(/:| [-–—] /)[0] ?? '').split(/, | and /).length)));
  sizes.push(sum(members.map((text) => (/^\W*[A-Z]\w+ and [A-Z]/.test(text) ? 2 : 1))));
  return { sizes, range, name: 'list', members };
}

export function ofTable({ header, rows, range }: Table): Enumeration {
  const members = rows.map((row) => row[0]?.text ?? '').filter((text) => !isTotalLabel(text));
  const groups = new Set(members.filter(Boolean)).size;
  const sideways =
    /^\W*(?:features?|metrics?|criteri\w+|aspect|attribute)?$/i.test(header[0]?.text ?? '') || rows.length < 3;
  const across = sideways ? [header.length - 1, header.length, rows.length * (header.length - 1)] : [header.length - 1];
  return { sizes: [members.length, groups, ...across], range, name: 'table', members, title: header[0]?.text };
}

export function ofHeadings(headings: readonly Block[]): Enumeration | undefined {
  const [first, last] = [headings[0], headings.at(-1)];
  if (!first || !last || first === last) return undefined;
  const members = headings.map(({ prose }) => prose);
  const numbered = members.filter((title) =>
    /^\W*(?:(?:\w+ )?#?\d|\w+ (?:one|two|three|four|five|six|seven):)/i.test(title),
  ).length;
  return {
    sizes: numbered > 1 ? [numbered, members.length] : [members.length],
    range: spanning(first, last),
    name: 'run of headings',
    members,
  };
}

/** Sentences that open with "First", "Second" and so on, and perhaps "Finally". */
export function ofOrdinals(sentences: readonly Sentence[]): Enumeration | undefined {
  const members: Sentence[] = [];
  for (const sentence of sentences) {
    const word = /^(?:The |And )?(\w+?)(?:ly)?\b/.exec(sentence.prose)?.[1]?.toLowerCase();
    if (word === 'first' && members.length > 0) break;
    if (word === ORDINALS[members.length] || (members.length > 1 && /^(?:final|last)$/.test(word ?? '')))
      members.push(sentence);
  }
  const [first, last] = [members[0], members.at(-1)];
  if (!first || !last || first === last) return undefined;
  const sizes = /^\W*(?:final|last)/i.test(last.prose) ? [members.length, members.length - 1] : [members.length];
  return { sizes, range: spanning(first, last), name: 'text that follows', members: members.map(({ prose }) => prose) };
}

/** The members after a colon or in brackets: "three colours: red, green and blue". */
export function ofRunIn(sentence: Sentence, from: number): Enumeration | undefined {
  const opened = sentence.prose.slice(from + 1);
  const text = (sentence.prose[from] === '(' ? opened.slice(0, Math.max(0, opened.indexOf(')'))) : opened).replace(
    /\([^()]*\)/g,
    '',
  );
  if (PARTIAL.test(text) || /[:—(]| - /.test(text)) return undefined;
  const separator = text.includes(';') ? ';' : SLASHED.test(text) ? '/' : /,(?!\d)/;
  const members = text.split(separator).filter((part) => part.trim() !== '');
  const isJoined = (part = ''): boolean => /[\w`] (?:and|or|&) /.test(part.replace(/^ (?:and|or) /, ''));
  const closer = members.findIndex((part) => /^ (?:and|or) /.test(part));
  const size = closer >= 0 ? closer + 1 : members.length + Number(isJoined(members.at(-1)));
  const runsOn = members.slice(1, size).some((part) => /^ (?:which|with|so|but|where|each|all|both)\b/.test(part));
  if (size < 2 || (members.length === 1 && text.length > 2 * SHORT_MEMBER) || runsOn) return undefined;
  const counts = quantitiesIn(sentence).filter(({ start, unit }) => start > from && unit === '');
  const isBreakdown = members.some((part) => /^ ?(?:and )?(?:\d+|two|three|four|five) /.test(part));
  if (isBreakdown && counts.length < size) return undefined;
  const isLoose = members.length === 1 || members.some((part) => part.length > SHORT_MEMBER);
  const loose = closer >= 0 ? [members.length] : isLoose ? [members.length, text.split(/,| and | or /).length] : [];
  return {
    sizes: isBreakdown ? [sum(counts.map(({ value }) => value)), size] : [size, ...loose],
    range: sentence.range,
    name: 'sentence',
    members,
  };
}
