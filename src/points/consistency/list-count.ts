import { quantitiesIn, type Quantity } from '../../claims/quantities/index.js';
import { isPseudoHeading } from '../../claims/quantities/scope.js';
import type { Block, Document, List, Section, Sentence } from '../../document/model.js';
import type { Flag, Rule } from '../rule.js';
import { clash } from './clash.js';
import { announcedCount, announcementBy, LISTED_NOUNS } from './figures/announcements.js';
import { type Enumeration, ofHeadings, ofList, ofOrdinals, ofRunIn, ofTable } from './figures/enumerations.js';
import { groupBy } from '../../claims/quantities/group-by.js';

const MAX_SENTENCES_AHEAD = 30;
/** A count that is further off than this, or than a third of the members, counts something else. */
const MAX_SLIP = 2;
/** Nobody gives more examples than this and leaves out just one or two. */
const LONGEST_SAMPLE = 3;

function compare(sentence: Sentence, count: Quantity, { sizes, range, name }: Enumeration, confidence: number): Flag[] {
  const [size = 0] = sizes;
  if (sizes.includes(count.value) || size < 2 || Math.abs(size - count.value) > Math.max(MAX_SLIP, size / 3)) return [];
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
  spare: () => number[] = () => [],
): Flag[] {
  const [announcement, enumeration] = (lead && announcementBy(lead, enumerate)) ?? [];
  if (!announcement || !enumeration || spare().includes(announcement.count.value)) return [];
  return compare(announcement.sentence, announcement.count, enumeration, announcement.confidence);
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
  // After a numeral, a shorter run with no "and" gives examples.
  const [size = 0] = enumeration?.sizes ?? [];
  const isSample =
    !first.spelled &&
    first.value > size + Math.min(MAX_SLIP, Math.max(0, size - LONGEST_SAMPLE)) &&
    (isBracketed || !/\band\b/.test(sentence.prose.slice(from)));
  return enumeration && !isSample && (!isBracketed || enumeration.members.length > 2)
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

/** A bold line, or a paragraph that opens with a bold, numbered title. */
function isTitleLine(block: Block): boolean {
  const [span] = block.spans;
  const opensBold = block.kind === 'paragraph' && !block.item && span?.kind === 'strong' && span.start === 0;
  return isPseudoHeading(block) || (opensBold && /^\d\d?[.)] /.test(block.prose));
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
    children.get(section)?.flatMap(({ heading }) => heading ?? []) ?? section.blocks.filter(isTitleLine);
  const spare = ({ section, parent, leadIn, ordered }: List): number[] =>
    parent
      ? []
      : [
          ...(joined.get(section) ?? []).slice(0, ordered ? 2 : 1),
          ...(leadIn?.kind === 'heading' ? [headingsUnder(section).length] : []),
        ];
  const leading = new Set([...lists.map(({ leadIn }) => leadIn), ...tables.map(({ before }) => before)]);
  const underHeading = (section: Section): Enumeration | undefined => {
    const [list, second] = listsIn.get(section) ?? [];
    const isOfTitles = list?.items.every(
      ({ blocks: [block] }) => block?.spans[0]?.kind === 'strong' && block.spans[0].start === 0,
    );
    return (
      ofHeadings(headingsUnder(section)) ?? (list && !second && (list.ordered || isOfTitles) ? ofList(list) : undefined)
    );
  };
  const overHeadings = (section: Section): Block | undefined =>
    children.has(section) ? section.blocks.at(-1) : section.blocks[section.blocks.findIndex(isTitleLine) - 1];
  return [
    ...lists.flatMap((list) => [
      ...checkLeadIn(
        list.leadIn,
        () => ofList(list),
        () => spare(list),
      ),
      ...checkRecap(list, document),
    ]),
    ...tables.flatMap((table) => checkLeadIn(table.before, () => ofTable(table))),
    ...sections.flatMap((section) =>
      [section.heading, overHeadings(section)].flatMap((lead) =>
        !lead || leading.has(lead) || lead.item || lead.cell
          ? []
          : checkLeadIn(
              lead,
              () => underHeading(section),
              () => joined.get(section) ?? [],
            ),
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
