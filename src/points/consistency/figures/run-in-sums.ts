import { quantitiesIn } from '../../../claims/quantities/index.js';
import type { Sentence } from '../../../document/model.js';
import { type Figure, figuresOf } from './entries.js';

const MAX_FIGURES = 14;
const OPENS_PARTS =
  /^(?: [\w-]+){0,4}(?::| \(| [—–]|,? (?:made up of|consisting of|comprising|split (?:into|between|as)|of (?:which|whom))) ?~?$/;
const CLOSES_PARTS =
  /\b(?:(?:for|making|giving|bringing|to) a (?:combined |grand )?total of|totall?ing|(?:bringing|brings|taking) the total to|adding up to) ~?$/i;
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
    parts.every(({ quantity: { noun } }) => !noun || noun === total.quantity.noun);
  // "Of which" may name only some of the parts.
  const mayBePartial =
    /of wh/.test(gaps[from] ?? '') &&
    parts.reduce((sum, { quantity }) => sum + quantity.value, 0) < total.quantity.value;
  return parts.every(fit) && isOneKind && !mayBePartial && !NOT_A_SUM.test(stretch) ? { total, parts } : undefined;
}
