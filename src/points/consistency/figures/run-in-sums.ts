import { quantitiesIn } from '../../../claims/quantities/index.js';
import { wordSet } from '../../../claims/quantities/words.js';
import type { Sentence } from '../../../document/model.js';
import { type Figure, figuresOf } from './entries.js';

const MAX_FIGURES = 14;
const OPENS_PARTS =
  /^(?: [\w-]+){0,4}(?::| \(| [—–]|,? (?:made up of|consisting of|comprising|split (?:into|between|as)|of (?:which|whom))) ?~?$/;
const CLOSES_PARTS =
  /\b(?:(?:for|making|giving|bringing|to) a (?:combined |grand )?total of|totall?ing|(?:bringing|brings|taking) the total to|adding up to) ~?$/i;
const CLOSES_PARAGRAPH =
  /\b(?:(?:bring|brings|bringing|brought|takes|taking|took) (?:the |our |its )?total [\w -]{0,25}to|(?:for|makes|making|gives|giving) a (?:combined |grand )?total of|^(?:in total|altogether|together|combined),? [\w ' -]{0,30}) ?(?:about |roughly |approximately |~)?$/i;
const LOOK_BACK = 3;
/** Nouns for a whole whose parts go by other names: "15 participants (10 guests, 5 hosts)". */
const GROUPS = wordSet(
  'participant person respondent interview interviewee employee staff member attendee student patient hire session item',
);
const NEXT_PART = /^[^;:=()]{0,45}(?:[,+;]| and| plus)(?: [\w -]{0,25})?~?$/;
const NOT_A_SUM =
  /\b(?:includ\w+|such as|each|per|vs|versus|from \S*\d|up|down|average|or|was|were previously|rest|remain\w+|others?|more)\b/i;

/** A total that stands in one sentence with its parts: "$9k: $5k for print and $4k for radio". */
export function sumInSentence(sentence: Sentence): { total: Figure; parts: Figure[] } | undefined {
  const { length } = quantitiesIn(sentence);
  if (length < 3 || length > MAX_FIGURES) return undefined;
  const figures = figuresOf([sentence]).filter(
    ({ quantity }) => quantity.kind !== 'percent' && quantity.kind !== 'multiple',
  );
  const gaps = figures.map(({ quantity }, index) =>
    sentence.prose.slice(figures[index - 1]?.quantity.phraseEnd ?? 0, quantity.start),
  );
  const closing = gaps.findIndex((gap) => CLOSES_PARTS.test(gap));
  const opening = gaps.findIndex((gap, index) => index > 0 && OPENS_PARTS.test(gap));
  const [from, to] = closing > 1 ? [0, closing] : [opening, figures.length];
  const total = figures[closing > 1 ? closing : opening - 1];
  const parts = figures.slice(from, to);
  if (
    !total ||
    from < 0 ||
    parts.length < 2 ||
    !gaps.slice(from + 1, to).every((gap) => NEXT_PART.test(gap.replace(/\(\S{1,8}%\)/, '')))
  )
    return undefined;
  const stretch = sentence.prose.slice(parts[0]?.quantity.start, closing > 1 ? parts.at(-1)?.quantity.end : undefined);
  const fit = ({ quantity }: Figure): boolean =>
    quantity.unit === total.quantity.unit && quantity.high < total.quantity.high && !quantity.bound;
  // Counts of different things make no sum: "40 tables (12 views, 9 indexes)" may be either.
  const isOneKind =
    total.quantity.unit !== '' ||
    closing > 1 ||
    GROUPS.has(total.quantity.noun ?? '') ||
    gaps[from + 1]?.includes('+') === true ||
    parts.every(({ quantity: { noun } }) => !noun || noun === total.quantity.noun);
  // "Of which" may name only some of the parts.
  const mayBePartial =
    /of wh/.test(gaps[from] ?? '') &&
    parts.reduce((sum, { quantity }) => sum + quantity.value, 0) < total.quantity.value;
  return parts.every(fit) && isOneKind && !mayBePartial && !NOT_A_SUM.test(stretch) ? { total, parts } : undefined;
}

/** A total that closes a paragraph's amounts: "Design cost $5k. Printing added $4k, bringing the total to $9k." */
export function sumInParagraph(sentence: Sentence): { total: Figure; parts: Figure[] } | undefined {
  const { prose, block } = sentence;
  const own = quantitiesIn(sentence).length <= MAX_FIGURES ? figuresOf([sentence]) : [];
  const at = own.findIndex(({ quantity: { start } }) =>
    CLOSES_PARAGRAPH.test(prose.slice(Math.max(0, start - 80), start)),
  );
  const total = own[at];
  if (!total || total.quantity.kind === 'percent') return undefined;
  const place = sentence.index - (block.sentences[0]?.index ?? 0);
  const earlier = figuresOf(block.sentences.slice(Math.max(0, place - LOOK_BACK), place));
  const parts = [...earlier, ...own.slice(0, at)].filter(
    ({ quantity }) => quantity.unit === total.quantity.unit && quantity.per === total.quantity.per,
  );
  const areParts = parts.every(
    ({ quantity }) => quantity.high < total.quantity.high && !quantity.bound && !quantity.spelled,
  );
  return parts.length >= 2 && parts.length <= LOOK_BACK + 1 && areParts ? { total, parts } : undefined;
}
