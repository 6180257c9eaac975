import { quantitiesIn, type Quantity } from '../../claims/quantities/index.js';
import { isPseudoHeading } from '../../claims/quantities/scope.js';
import { stem } from '../../claims/quantities/vocabulary.js';
import { wordSet } from '../../claims/quantities/words.js';
import type { Block, Document, List, Section, Sentence } from '../../document/model.js';
import type { Flag, Rule } from '../rule.js';
import { clash } from './clash.js';
import { type Enumeration, ofHeadings, ofList, ofOrdinals, ofRunIn, ofTable, PARTIAL } from './figures/enumerations.js';
import { groupBy } from '../../claims/quantities/group-by.js';

const MAX_COUNT = 60;
const MAX_SENTENCES_AHEAD = 30;
const POINTS_AHEAD = /\b(?:following|below|as follows|these|here are|there are)\b|\b(?:are|were):$/i;
/** A count after these is a circumstance, not the topic of what follows. */
const CIRCUMSTANCE =
  /\b(?:for|after|over|across|per|every|first|last|next|past|than|between|from|at|by|to|all|any of|top \d+ of|out of|[x×])(?: the| our)? $|[(=+] ?$/i;
/** Nouns that exist to be enumerated. */
const LISTED_NOUNS = wordSet(`
  step reason way thing option phase stage part component category type kind factor principle goal objective pillar area level tier approach method mode rule
  problem issue challenge benefit advantage feature layer question point theme priority risk change segment strategy scenario case requirement criterion
  alternative lesson finding recommendation milestone competitor product plan stream channel value section task item element concept mechanism source conclusion observation insight trend
  driver lever initiative improvement action assumption limitation constraint concern decision service module role persona track workstream path condition`);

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

/** "These four options", right after the list. */
function checkRecap(list: List, { blocks }: Document): Flag[] {
  const next = blocks[(list.items.at(-1)?.blocks.at(-1)?.index ?? Infinity) + 1];
  const sentence = next?.kind === 'paragraph' && !next.item && !list.parent ? next.sentences[0] : undefined;
  const count = sentence && quantitiesIn(sentence)[0];
  if (!sentence || count?.kind !== 'count' || sentence.prose.endsWith(':') || !LISTED_NOUNS.has(count.noun ?? ''))
    return [];
  return /\b(?:these|all|the above) $/i.test(sentence.prose.slice(0, count.start)) &&
    count.value > 2 &&
    list.leadIn?.prose.includes(count.noun ?? '')
    ? compare(sentence, count, ofList(list), 0.75)
    : [];
}

function checkOrdinals(sentence: Sentence, { sentences }: Document): Flag[] {
  const opensThem = (next: Sentence | undefined): boolean => /^(?:The f|F)irst(?:ly)?\b/.test(next?.prose ?? '');
  const count = opensThem(sentences[sentence.index + 1]) ? announcedCount(sentence) : undefined;
  if (!count) return [];
  const ahead = sentences
    .slice(sentence.index + 1, sentence.index + MAX_SENTENCES_AHEAD)
    .filter(({ block }) => block.section === sentence.block.section);
  const enumeration = ofOrdinals(ahead);
  // The last member often comes without its ordinal.
  const isOpen =
    enumeration &&
    count.value > (enumeration.sizes[0] ?? 0) &&
    ahead.some(({ prose }) => /^(?:Also|Another|And|Next|Then|In addition|Additionally)\b/.test(prose));
  return enumeration && !isOpen ? compare(sentence, count, enumeration, 0.75) : [];
}

/** "In three phases", against headings or items numbered "Phase 1" to "Phase 4" anywhere in the document. */
function checkNumbered({ blocks, sentences }: Document): Flag[] {
  const numbered = blocks.flatMap((block) => {
    const [, noun, number] =
      /^\W*(?:\d[\d.]* )?(phase|stage|milestone|pillar|tier|option|principle) (\d\d?)\b(?!\.\d)/i.exec(
        block.prose.slice(0, 30),
      ) ?? [];
    return noun ? { block, noun: noun.toLowerCase(), number: Number(number) } : [];
  });
  const families = groupBy(numbered, ({ noun }) => noun);
  const counts = groupBy(
    families.size === 0
      ? []
      : sentences.flatMap((sentence) =>
          quantitiesIn(sentence).flatMap((count) => (families.has(count.noun ?? '') ? { sentence, count } : [])),
        ),
    ({ count }) => count.noun,
  );
  return [...families].flatMap(([noun, members]) => {
    const enumeration = members.every(({ number }, index) => number === index + 1)
      ? ofHeadings(members.map(({ block }) => block))
      : undefined;
    return (counts.get(noun) ?? []).flatMap(({ sentence, count }) => {
      const isWhole =
        /\b(?:in|into|has|have|of|around|across|are|all|the|a|our) $/i.test(sentence.prose.slice(0, count.start)) &&
        count.value > 1 &&
        count.high === count.value &&
        !count.bound;
      return enumeration && isWhole && count.modifiers.length < 2
        ? compare(sentence, count, { ...enumeration, name: 'document' }, 0.7)
        : [];
    });
  });
}

/** Prose or code between its items splits a list in two, so a count may mean several lists together. */
function joinedSizes(lists: readonly List[]): number[] {
  const sizeOf = (some: readonly List[]): number => some.reduce((sum, { items }) => sum + items.length, 0);
  const continued = lists.filter(
    ({ leadIn, items }, index) =>
      index === 0 || items.length === 1 || !leadIn || leadIn.item !== undefined || !leadIn.prose.endsWith(':'),
  );
  return [sizeOf(continued), sizeOf(lists.filter(({ ordered }) => ordered))];
}

function check(document: Document): Flag[] {
  const { lists, tables, sections, sentences } = document;
  const children = groupBy(sections, ({ parent }) => parent);
  const listsIn = groupBy(
    lists.filter(({ parent }) => !parent),
    ({ section }) => section,
  );
  const joined = new Map([...listsIn].map(([section, own]) => [section, joinedSizes(own)]));
  const headingsUnder = (section: Section): Block[] =>
    children.get(section)?.flatMap(({ heading }) => heading ?? []) ?? section.blocks.filter(isPseudoHeading);
  const spare = ({ section, parent, leadIn }: List): number[] =>
    parent
      ? []
      : [...(joined.get(section) ?? []), ...(leadIn?.kind === 'heading' ? [headingsUnder(section).length] : [])];
  const leading = new Set([...lists.map(({ leadIn }) => leadIn), ...tables.map(({ before }) => before)]);
  const underHeading = (section: Section): Enumeration | undefined => {
    const [list, second] = listsIn.get(section) ?? [];
    return ofHeadings(headingsUnder(section)) ?? (list && !second && list.ordered ? ofList(list) : undefined);
  };
  const overHeadings = (section: Section): Block | undefined =>
    children.has(section) ? section.blocks.at(-1) : section.blocks[section.blocks.findIndex(isPseudoHeading) - 1];
  return [
    ...lists.flatMap((list) => [
      ...checkLeadIn(list.leadIn, () => ofList(list), spare(list)),
      ...checkRecap(list, document),
    ]),
    ...tables.flatMap((table) => checkLeadIn(table.before, () => ofTable(table), [])),
    ...sections.flatMap((section) =>
      [section.heading, overHeadings(section)].flatMap((lead) =>
        !lead || leading.has(lead) || lead.item || lead.cell
          ? []
          : checkLeadIn(lead, () => underHeading(section), joined.get(section) ?? []),
      ),
    ),
    ...sentences.flatMap((sentence) => [...checkRunIn(sentence), ...checkOrdinals(sentence, document)]),
    ...checkNumbered(document),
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
