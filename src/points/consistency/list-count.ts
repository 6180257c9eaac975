import { quantitiesIn, type Quantity } from '../../claims/quantities/index.js';
import { isPseudoHeading } from '../../claims/quantities/scope.js';
import { stem } from '../../claims/quantities/vocabulary.js';
import { wordSet } from '../../claims/quantities/words.js';
import type { Block, Document, List, Section, Sentence, Table } from '../../document/model.js';
import type { Range } from '../../document/range.js';
import type { Flag, Rule } from '../rule.js';
import { clash, spanning } from './clash.js';
import { isTotalLabel } from './figures/entries.js';
import { groupBy } from './group-by.js';

/** What a count announces. */
interface Enumeration {
  /** The number of its members, and then other fair ways to count them. */
  sizes: number[];
  range: Range;
  name: string;
  /** The opening words of its members. */
  members: string[];
}

const MAX_COUNT = 30;
const PARTIAL =
  /\b(?:includ\w+|such as|e\.g|for (?:example|instance)|among|some of|notabl[ey]|highlights?|examples?|etc|like|especially|others|so on|and more)\b|…|\.\.\./i;
const POINTS_AHEAD = /\b(?:following|below|as follows|these|here are|there are)\b/i;
/** A count after these is a circumstance, not the topic of what follows. */
const CIRCUMSTANCE =
  /\b(?:for|after|over|across|per|every|first|last|next|past|than|between|from|at|by|to|all|any of|top \d+ of|out of|[x×])(?: the| our)? $|[(=+] ?$/i;
/** Nouns that exist to be enumerated. */
const LISTED_NOUNS = wordSet(`
  step reason way thing option phase stage part component category type kind factor principle goal objective pillar area level tier approach method mode rule
  problem issue challenge benefit advantage feature layer question point theme priority risk change segment strategy scenario case requirement criterion
  alternative lesson finding recommendation milestone competitor product plan stream channel value section task item element concept mechanism source`);

function announcedCount(sentence: Sentence, end = sentence.prose.length): Quantity | undefined {
  const { prose } = sentence;
  const counts = quantitiesIn(sentence).filter(({ kind, start }) => kind === 'count' && start < end);
  const candidates = counts.filter(({ start, value, noun = '' }) => {
    if (value === 1) return false;
    const before = prose.slice(Math.max(0, start - 20), start);
    return (
      !CIRCUMSTANCE.test(before) || (LISTED_NOUNS.has(noun) && /\b(?:for|to|by|across|from|at)(?: the)? $/.test(before))
    );
  });
  const [count] = candidates;
  if (!count || candidates.length > 1 || count.bound || count.rough || count.per || count.high !== count.value)
    return undefined;
  const isPlain = Number.isInteger(count.value) && count.value >= 2 && count.value <= MAX_COUNT;
  const rest = prose.slice(count.phraseEnd, end);
  return isPlain && !PARTIAL.test(rest) && !/\b(?:and|plus|or) (?:an?|one|two|three|four|\d+)\b|\beach\b/.test(rest)
    ? count
    : undefined;
}

function ofList({ items, range }: List): Enumeration {
  const members = items.map((item) => item.blocks[0]?.prose ?? '');
  const nested = items.reduce((sum, item) => sum + (item.lists[0]?.items.length ?? 1), 0);
  const named = members.reduce(
    (sum, text) => sum + (text.split(/:| [-–—] /)[0] ?? '').split(/, | and | & | \/ /).length,
    0,
  );
  const counted = items.reduce(
    (sum, { blocks: [block] }) => sum + ((block && quantitiesIn(block).find(({ unit }) => unit === '')?.value) ?? 1),
    0,
  );
  const areShort = members.every((text) => text.length < 40);
  return {
    sizes: [
      members.filter((text) => !isTotalLabel(text)).length,
      items.length,
      nested,
      counted,
      ...(areShort ? [named] : []),
    ],
    range,
    name: 'list',
    members,
  };
}

function ofTable({ header, rows, range }: Table): Enumeration {
  const members = rows.map((row) => row[0]?.text ?? '').filter((text) => !isTotalLabel(text));
  const distinct = header.map((_, column) => new Set(rows.map((row) => row[column]?.text).filter(Boolean)).size);
  return {
    sizes: [members.length, header.length, header.length - 1, rows.length * (header.length - 1), ...distinct],
    range,
    name: 'table',
    members,
  };
}

function ofHeadings(headings: readonly Block[]): Enumeration | undefined {
  const [first, last] = [headings[0], headings.at(-1)];
  if (!first || !last || first === last) return undefined;
  const members = headings.map(({ prose }) => prose);
  const numbered = members.filter((title) => /^\W*(?:\w+ )?#?\d/.test(title)).length;
  return {
    sizes: numbered > 1 ? [numbered, members.length] : [members.length],
    range: spanning(first, last),
    name: 'run of headings',
    members,
  };
}

/** The members after a colon or in brackets: "three colours: red, green and blue". */
function ofRunIn(sentence: Sentence, from: number): Enumeration | undefined {
  const opened = sentence.prose.slice(from + 1);
  const text = (sentence.prose[from] === '(' ? opened.slice(0, Math.max(0, opened.indexOf(')'))) : opened).replace(
    /\([^()]*\)/g,
    '',
  );
  if (PARTIAL.test(text) || /[:—(]| - /.test(text)) return undefined;
  const members = text.split(text.includes(';') ? ';' : /,(?!\d)/).filter((part) => part.trim() !== '');
  const isJoined = (part = ''): boolean => /\w (?:and|or|&) /.test(part.replace(/^ (?:and|or) /, ''));
  const closer = members.findIndex((part) => /^ (?:and|or) /.test(part));
  const size = closer >= 0 ? closer + 1 : members.length + Number(isJoined(members.at(-1)));
  if (
    size < 2 ||
    (members.length === 1 && text.length > 60) ||
    members.some((part) => /^ (?:which|with|so|but|where|each|all|both)\b/.test(part))
  )
    return undefined;
  const counts = quantitiesIn(sentence).filter(({ start, unit }) => start > from && unit === '');
  const sum = counts.reduce((total, { value }) => total + value, 0);
  const isBreakdown = members.filter((part) => /^ ?(?:and )?(?:\d+|one|two|three|four|five) /.test(part)).length > 0;
  if (isBreakdown && counts.length < size) return undefined;
  const loose =
    closer >= 0
      ? [members.length]
      : members.length === 1 || members.some((part) => part.length > 30)
        ? [members.length, text.split(/,| and | or /).length]
        : [];
  return { sizes: isBreakdown ? [sum, size] : [size, ...loose], range: sentence.range, name: 'sentence', members };
}

function compare(sentence: Sentence, count: Quantity, { sizes, range, name }: Enumeration, confidence: number): Flag[] {
  const [size = 0] = sizes;
  if (sizes.includes(count.value) || size < 2 || size > 2 * count.value + 1 || count.value > 2 * size + 1) return [];
  const phrase = sentence.text.slice(count.start, count.phraseEnd);
  return [
    clash({
      passage: sentence,
      confidence,
      value: count.text,
      message: `This says "${phrase}", but the ${name} has ${size}.`,
      suggestion: `Make the count ${size}, or complete the ${name}.`,
      detail: `the ${size} listed`,
      other: { range, message: `${size} are listed here.` },
    }),
  ];
}

function checkLeadIn(
  lead: Block | undefined,
  enumerate: () => Enumeration | undefined,
  spare: readonly number[],
): Flag[] {
  const last = lead?.sentences.at(-1);
  if (!lead || !last) return [];
  const isTitle = lead.kind === 'heading' || isPseudoHeading(lead) || lead.item !== undefined;
  // "There are three reasons. They are:" counts one sentence earlier.
  const sentence =
    quantitiesIn(last).some(({ value }) => value > 1) || (last.prose.endsWith(':') && last.prose.length > 40)
      ? last
      : (lead.sentences.at(-2) ?? last);
  const count = announcedCount(sentence);
  if (
    !count ||
    spare.includes(count.value) ||
    PARTIAL.test(last === sentence ? '' : last.prose) ||
    /:./.test(sentence.prose.slice(count.end))
  )
    return [];
  const enumeration = enumerate();
  if (!enumeration) return [];
  const noun = count.noun ?? '';
  const tail = sentence.prose.length - count.phraseEnd;
  const namesThem =
    enumeration.members.filter((text) => text.toLowerCase().slice(0, 40).includes(stem(noun))).length > 1;
  if (/\bfollowing\b/.test(sentence.prose.slice(count.phraseEnd + 20)) || tail > 120) return [];
  const isListed = LISTED_NOUNS.has(noun) || namesThem || POINTS_AHEAD.test(sentence.prose);
  const announces = last.prose.endsWith(':')
    ? isListed || tail < 45
    : isTitle
      ? isListed || (tail < 2 && lead.item !== undefined && /: /.test(last.prose))
      : isListed && tail < 45;
  if (!announces || (enumeration.name === 'table' && !isListed && tail > 2)) return [];
  return compare(sentence, count, enumeration, last.prose.endsWith(':') && (isListed || tail < 3) ? 0.92 : 0.75);
}

function checkRunIn(sentence: Sentence): Flag[] {
  const first = quantitiesIn(sentence).findLast(
    ({ kind, phraseEnd }) =>
      kind === 'count' && /^(?:[^:.,()]{0,70}:| \()./.test(sentence.prose.slice(phraseEnd, phraseEnd + 74)),
  );
  if (!first) return [];
  const from = first.phraseEnd + sentence.prose.slice(first.phraseEnd).search(/[:(]/);
  if (/\b(?:following|these)\b/.test(sentence.prose.slice(first.phraseEnd, from))) return [];
  const enumeration = announcedCount(sentence, from) === first ? ofRunIn(sentence, from) : undefined;
  const isBracketed = sentence.prose[from] === '(';
  return enumeration && (!isBracketed || enumeration.members.length > 2)
    ? compare(sentence, first, enumeration, isBracketed ? 0.7 : 0.85)
    : [];
}

function check({ lists, tables, sections, sentences }: Document): Flag[] {
  const children = groupBy(sections, ({ parent }) => parent);
  const headingsUnder = (section: Section): Block[] =>
    (children.get(section) ?? []).flatMap(({ heading }) => heading ?? []);
  // Code or prose between items splits a list, and a heading may count its subheadings rather than its first list.
  const spare = new Map<Section, number[]>();
  for (const [section, own] of groupBy(
    lists.filter(({ parent }) => !parent),
    (list) => list.section,
  )) {
    const sizeOf = (some: List[]): number => some.reduce((sum, { items }) => sum + items.length, 0);
    spare.set(section, [sizeOf(own), sizeOf(own.filter(({ ordered }) => ordered)), headingsUnder(section).length]);
  }
  const leading = new Set([...lists.map(({ leadIn }) => leadIn), ...tables.map(({ before }) => before)]);
  return [
    ...lists.flatMap((list) =>
      checkLeadIn(list.leadIn, () => ofList(list), list.parent ? [] : (spare.get(list.section) ?? [])),
    ),
    ...tables.flatMap((table) => checkLeadIn(table.before, () => ofTable(table), [])),
    ...sections.flatMap((section) =>
      [section.heading, section.blocks.at(-1)].flatMap((lead) =>
        !lead || leading.has(lead) || lead.item || lead.cell
          ? []
          : checkLeadIn(lead, () => ofHeadings(headingsUnder(section)), spare.get(section) ?? []),
      ),
    ),
    ...sentences.flatMap(checkRunIn),
  ];
}

export const listCount: Rule = {
  code: 'E-VP52',
  rule: 'count-mismatch',
  point: 5,
  summary: 'A count does not match the list, table or subheadings that it announces.',
  why: 'A reader cannot tell whether the count is wrong or a member is missing.',
  mend: 'Correct the count, or complete the list.',
  evidence: 'the full list',
  examples: [
    'The rollout has four stages:\n\n1. Pilot\n2. Beta\n3. Launch',
    'We ship in three colours: slate, moss, rust and sand.',
    '## Three reasons to move\n\n### Rent\n\nIt doubled.\n\n### Space\n\nWe ran out.',
    'We run five depots:\n\n| Depot | Manager |\n|---|---|\n| Leeds | Ana |\n| Hull | Bo |\n| York | Cy |\n| Bath | Di |',
  ],
  nearMisses: [
    'The rollout has three stages:\n\n1. Pilot\n2. Beta\n3. Launch',
    'We run five depots, including:\n\n- Leeds\n- Hull',
    'After four interviews we learned this:\n\n- Forms are long.\n- Help is hidden.',
    'We hired five people: three engineers and two designers.',
  ],
  check: ({ document }) => check(document),
};
