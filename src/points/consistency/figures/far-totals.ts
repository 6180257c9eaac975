import { groupBy } from '../../../claims/quantities/group-by.js';
import { quantitiesIn } from '../../../claims/quantities/index.js';
import { tickerOf } from '../../../claims/quantities/naming.js';
import { labelEnd } from '../../../claims/quantities/terms.js';
import type { Document, Section } from '../../../document/model.js';
import { type Figure, figuresOf, isTotalLabel, type Series } from './entries.js';

/** The parts of a budget, and the sums that the document asks for elsewhere. */
export interface FarTotal {
  parts: Figure[];
  /** Every sum in that currency, since any of them may be the one that is broken down. */
  sums: Figure[];
  /** Those that are named as the whole. */
  wholes: Figure[];
}

const BREAKDOWN = /\b(?:budget|breakdown|use of (?:funds|proceeds)|allocation|milestones)\b/i;
const ASKING =
  /\b(?:total(?: \w+)? (?:request|budget|amount|funding|grant|ask)|(?:amount|funding|grant|budget) (?:request|amount)|request(?:ed amount|ing)|rais(?:ing|e:)|seeking|(?:ask|use of funds|round):)/i;
const PART_LABEL = /^\W*(?:budget|costs?|amount|funding|payment|grant)\b/i;
const MAX_PARTS = 30;
const MAX_SUMS = 400;

/** The currency of a sum, which may be a token: "4,000 DOT". */
function currencyOf({ quantity, sentence }: Figure): string | undefined {
  return quantity.kind === 'money' ? quantity.unit : tickerOf(quantity, sentence);
}

function onlySumIn(figures: readonly Figure[]): Figure | undefined {
  const [sum, rival] = figures.filter(currencyOf);
  return rival || sum?.quantity.per || sum?.quantity.bound ? undefined : sum;
}

function partsOfSeries({ entries, leads }: Series): (Figure | undefined)[] {
  const isOpen =
    leads.some(({ prose }) => BREAKDOWN.test(prose.slice(-80))) &&
    !entries.some(({ label }) => isTotalLabel(label)) &&
    !leads.some((lead) => figuresOf(lead.sentences).some(currencyOf));
  return isOpen ? entries.map(({ figures }) => onlySumIn(figures)) : [];
}

/** "Budget: $4,000", on a line of each milestone's section. */
function partOfSection({ blocks }: Section): Figure | undefined {
  const lines = blocks
    .flatMap(({ sentences }) => sentences)
    .filter((one) => labelEnd(one) && PART_LABEL.test(one.prose));
  return onlySumIn(figuresOf(lines));
}

export function farTotalsIn({ sentences, sections }: Document, series: readonly Series[]): FarTotal[] {
  const sums = figuresOf(sentences.filter((one) => quantitiesIn(one).length > 0)).filter(currencyOf);
  const wholes = sums.filter(({ sentence, quantity }) =>
    ASKING.test(sentence.prose.slice(Math.max(0, quantity.start - 40), quantity.start)),
  );
  if (wholes.length === 0 || sums.length > MAX_SUMS) return [];
  const stages = sections.filter(({ title }) => /\b(?:milestone|phase|tranche) \d/i.test(title));
  const breakdowns = [
    ...series.map(partsOfSeries),
    ...[...groupBy(stages, ({ parent }) => parent).values()].map((siblings) => siblings.map(partOfSection)),
  ];
  return breakdowns.flatMap((found) => {
    const parts = found.flatMap((part) => part ?? []);
    const [first] = parts;
    if (!first || parts.length < Math.max(2, found.length) || parts.length > MAX_PARTS) return [];
    const isAlike = (figure: Figure): boolean => currencyOf(figure) === currencyOf(first);
    return parts.every(isAlike) ? { parts, sums: sums.filter(isAlike), wholes: wholes.filter(isAlike) } : [];
  });
}
