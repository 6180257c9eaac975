import { quantitiesIn, type Quantity } from '../../../claims/quantities/index.js';
import { isPseudoHeading } from '../../../claims/quantities/scope.js';
import { stem } from '../../../claims/quantities/vocabulary.js';
import { FUNCTION_WORDS, isPlural, singular, wordSet } from '../../../claims/quantities/words.js';
import type { Block, Sentence } from '../../../document/model.js';
import { type Enumeration, PARTIAL } from './enumerations.js';

/** A count that says how many members follow. */
export interface Announcement {
  sentence: Sentence;
  count: Quantity;
  confidence: number;
}

/** Nouns that exist to be enumerated. */
export const LISTED_NOUNS = wordSet(`
  step reason way thing option phase stage part component category type kind factor principle goal objective pillar area level tier approach method mode rule
  problem issue challenge benefit advantage feature layer question point theme priority risk change segment strategy scenario case requirement criterion
  alternative lesson finding recommendation milestone competitor product plan stream channel value section task item element concept mechanism source conclusion observation insight trend
  driver lever initiative improvement action assumption limitation constraint concern decision service module role persona track workstream path condition`);

const MAX_COUNT = 60;
const SHORT_TAIL = 45;
const LONG_TAIL = 120;
const POINTS_AHEAD = /\b(?:following|below|as follows|these|here are|there are)\b|\b(?:are|were):$/i;
/** A count after these is a circumstance, never the topic of what follows. */
const CIRCUMSTANCE =
  /\b(?:after|over|per|every|first|last|next|past|than|between|any|any of|\d+ of|out of|[x×])(?: the| our)? $|[=+–-] ?$|^for (?:the |our |all )?(?:top )?$/i;
/** After these it is the topic only if it is something to list, or closes the sentence. */
const ASIDE = /\b(?:for|across|from|at|by|to|all)(?: the| our)? $|\($/i;
/** "A three-step plan" counts what follows; "a two-factor login" does not. */
const STEPWISE = /^-(?:step|phase|stage|part|pillar|pronged|tier)(?: [\w-]+){1,3}:?$/i;
/** "Endpoints (4)", "Services (8 total):", "Shortlist (top 5)". */
const TALLY = /^(?: total| [\w -]{0,20}s)?\):?$/i;

/** "Three urgent safety and privacy issues": a count whose noun comes late. */
function withLateNoun(quantity: Quantity, prose: string): Quantity {
  const words =
    /^(?:,? [\w-]+){1,6}/
      .exec(prose.slice(quantity.end, quantity.end + 80))?.[0]
      .split(' ')
      .slice(1) ?? [];
  const at = words.findIndex((word) => isPlural(word.replace(',', '').toLowerCase()));
  const lead = words.slice(0, at + 1);
  if (
    at < 1 ||
    lead.some((word, index) => FUNCTION_WORDS.has(word) && word !== 'most' && (word !== 'and' || index === 0))
  )
    return quantity;
  return {
    ...quantity,
    kind: 'count',
    noun: singular(lead[at]?.replace(',', '').toLowerCase() ?? ''),
    phraseEnd: quantity.end + lead.join(' ').length + 1,
  };
}

function isTally({ prose }: Sentence, { start, end }: Quantity): boolean {
  return (
    /^(?:\d+\. )?\D*[a-z] \((?:top )?$/i.test(prose.slice(0, start)) &&
    TALLY.test(prose.slice(end)) &&
    (prose[end] !== ')' || /s \($|top $/i.test(prose.slice(0, start)))
  );
}

function mayAnnounce(sentence: Sentence, count: Quantity, end: number): boolean {
  const { prose } = sentence;
  if (count.start >= end || count.unit !== '' || count.value === 1 || count.step < 1) return false;
  if (isTally(sentence, count)) return true;
  const before = prose.slice(Math.max(0, count.start - 20), count.start);
  // "Session 4 Improvements" has a numbered name.
  const name = /\b([A-Z]\w+) $/.exec(before)?.[1]?.toLowerCase();
  const isName =
    name &&
    name !== 'top' &&
    !FUNCTION_WORDS.has(name) &&
    !count.spelled &&
    /^ [A-Z]/.test(prose.slice(count.end, count.end + 2));
  if (count.kind !== 'count' || isName || CIRCUMSTANCE.test(before)) return false;
  if (prose[count.end] === '-')
    return STEPWISE.test(prose.slice(count.end)) && (count.spelled || count.noun !== 'tier');
  return (
    !ASIDE.test(before) ||
    (!before.endsWith('(') && (LISTED_NOUNS.has(count.noun ?? '') || prose[count.phraseEnd] === ':'))
  );
}

/** The one count before `end` that may be the number of what follows. */
export function announcedCount(sentence: Sentence, end = sentence.prose.length): Quantity | undefined {
  const { prose } = sentence;
  const candidates = quantitiesIn(sentence)
    .map((quantity) => (quantity.kind === 'number' ? withLateNoun(quantity, prose) : quantity))
    .filter((quantity) => mayAnnounce(sentence, quantity, end));
  const count = candidates.at(-1);
  if (!count || count.bound || count.rough || (count.per && !count.spelled) || count.high !== count.value)
    return undefined;
  // "The eight vendors fall into four groups:" lists the groups.
  if (
    candidates.length > 1 &&
    !(prose[count.phraseEnd] === ':' && /\b(?:into|in|across) $/.test(prose.slice(0, count.start)))
  )
    return undefined;
  const rest = prose.slice(count.phraseEnd, end);
  const listsOthers =
    /\b(?:and|plus|or) (?:an?|one|two|three|four|\d+)\b|(?<!, )\beach\b(?! \w+(?:ed|ing) \w+ \w)|\+|\([^)]*[,/]/.test(
      rest,
    );
  return count.value >= 2 && count.value <= MAX_COUNT && !PARTIAL.test(rest) && !listsOthers ? count : undefined;
}

/** "There are three reasons. They are:" counts one sentence early. "For each:" opens a list of something else. */
function countingSentence({ sentences }: Block): Sentence | undefined {
  const last = sentences.at(-1);
  if (!last || quantitiesIn(last).some(({ value }) => value > 1)) return last;
  const refersBack =
    !last.prose.endsWith(':') ||
    (last.prose.length <= 40 && /\b(?:they|these|them|here|follows|namely)\b/i.test(last.prose));
  return refersBack && !PARTIAL.test(last.prose) ? sentences.at(-2) : undefined;
}

/** The count by which a lead-in or heading announces its members, and those members. */
export function announcementBy(
  lead: Block,
  enumerate: () => Enumeration | undefined,
): [Announcement, Enumeration] | undefined {
  const sentence = countingSentence(lead);
  const count = sentence && announcedCount(sentence);
  const enumeration = count && enumerate();
  if (!sentence || !count || !enumeration) return undefined;
  const { prose } = sentence;
  const tail = prose.length - count.phraseEnd;
  if (
    /:[^"]/.test(prose.slice(count.end)) ||
    /\bfollowing\b/.test(prose.slice(count.phraseEnd + 20)) ||
    tail > LONG_TAIL
  )
    return undefined;

  const { noun } = count;
  const namesThem =
    noun !== undefined &&
    enumeration.members.filter((text) => text.toLowerCase().slice(0, 40).includes(stem(noun))).length > 1;
  const isListed =
    LISTED_NOUNS.has(noun ?? '') ||
    namesThem ||
    (lead.prose.endsWith(':') && tail < 2 && enumeration.members.every((text) => /^\d\d?[.)] /.test(text))) ||
    (noun !== undefined && singular(enumeration.title?.toLowerCase() ?? '') === noun) ||
    POINTS_AHEAD.test(prose);
  const hasColon = /:"?$/.test(lead.prose.slice(-2));
  // A section often has more subheadings than those that were announced.
  const isSure = hasColon && enumeration.name !== 'run of headings';
  const isTitle = lead.kind === 'heading' || isPseudoHeading(lead) || lead.item !== undefined;
  // "Five Virtual Machines", "Endpoints (4)": the title is nothing but the count.
  const isBareCount =
    (isTally(sentence, count) && (noun === undefined || enumeration.name === 'list')) ||
    (/^[^\p{L}]*(?:(?:the|our|top) )*$/iu.test(prose.slice(0, count.start)) &&
      (count.spelled || lead.kind === 'heading'));
  const announces = hasColon
    ? isListed || tail < (count.spelled ? LONG_TAIL : SHORT_TAIL)
    : isTitle
      ? (isListed && (lead.kind === 'heading' || tail < 2) && !/^\W*(?:goal|problem|target)s?:/i.test(prose)) ||
        isBareCount ||
        (tail < 2 && lead.item !== undefined && /: /.test(prose))
      : isListed && tail < SHORT_TAIL;
  if (
    !announces ||
    (enumeration.name !== 'list' && !isListed && !isBareCount && (tail > 2 || enumeration.name !== 'table'))
  )
    return undefined;
  return [
    {
      sentence,
      count,
      confidence: isSure && count.spelled && (isListed || tail < 3) ? 0.92 : isSure && tail < 3 ? 0.85 : 0.75,
    },
    enumeration,
  ];
}
