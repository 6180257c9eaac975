import type { Quantity } from '../quantities/index.js';
import type { Reading } from '../reading.js';
import type { Term } from '../lexicon/index.js';

/** A quantity, and where it stands among the sentence's tokens. */
export interface Figure {
  quantity: Quantity;
  from: number;
  to: number;
  /** Whether a word of these lists starts at most so many tokens before it or after it. */
  near(terms: readonly Term[], before: number, after: number): boolean;
}

const LARGE_COUNT = 1000;

export function figuresOf({ quantities, wording }: Reading): Figure[] {
  return quantities.map((quantity) => {
    const from = wording.indexAt(quantity.start);
    const to = wording.indexAt(quantity.end - 1) + 1;
    return { quantity, from, to, near: (terms, before, after) => wording.hasAny(terms, from - before, to + after) };
  });
}

/** Money, a share, a ratio or a large count: the figures that readers quote. */
export function isSubstantial({ kind, high }: Quantity): boolean {
  return (
    kind === 'money' ||
    kind === 'percent' ||
    kind === 'multiple' ||
    (kind !== 'duration' && kind !== 'data' && high >= LARGE_COUNT)
  );
}

/** A setting, a limit, a budget or the author's own price is decided, not found, so it needs no evidence. */
export function isChosen(reading: Reading, { quantity, near, from }: Figure): boolean {
  const { wording, shape } = reading;
  if (isAboutRivals(reading)) return false;
  if (near(['setting'], 5, 2) || wording.has('setting', shape.first, shape.body))
    return !near(['average', 'group'], 5, 4) || quantity.kind === 'duration';
  if (near(['configured'], 3, 0) && quantity.kind !== 'money') return true;
  if (quantity.kind === 'percent' && /^(?:off|discount|equity)$/.test(wording.word(wording.indexAt(quantity.end))))
    return true;
  if (quantity.kind === 'percent' && near(['ownPrice'], 3, 1) && !near(['change', 'move', 'metric'], 4, 3)) return true;
  if ((wording.hasAny(['market', 'unitEconomics']) && !reading.isUnder('budgetTopic')) || near(['average'], 6, 0))
    return false;
  if (quantity.kind !== 'money' && quantity.kind !== 'percent')
    return (
      (reading.isUnder('priceListTopic') || reading.isUnder('budgetTopic')) &&
      !reading.isUnder('marketTopic') &&
      !near(['group'], 0, 2)
    );
  if (reading.isUnder('budgetTopic') || reading.isUnder('priceListTopic'))
    return quantity.kind === 'money' || !near(['group', 'change', 'better'], 0, 3);
  const ownPrice = wording.has('ownPrice', Math.max(0, from - 8), from + 6) && !isOthersPrice(reading, from);
  return (
    quantity.kind === 'money' &&
    (ownPrice || near(['funds'], 4, 3)) &&
    !near(['metric'], 0, 0) &&
    !/\braised\b/i.test(wording.prose)
  );
}

/** "Zoom charges" and "Slack's plan costs", but not "the Pro plan costs". */
export function isOthersPrice({ wording, surroundings, shape }: Reading, figure: number): boolean {
  if (wording.has('we')) return false;
  const from = Math.max(shape.body, figure - 10);
  const verb =
    from + wording.tokens.slice(from, figure).findIndex(({ word }) => /^(?:charges?|costs?|bills|sells)$/.test(word));
  const opener = wording.word(from);
  if (verb <= from || !wording.isCapitalised(from) || wording.at('determiner', from) || wording.at('ownPrice', from))
    return false;
  if (surroundings.document.sections[1]?.title.toLowerCase().includes(opener.replace(/'s$/, ''))) return false;
  // A capital that opens a sentence shows nothing, so it takes a second one, a possessive, or a verb that needs an agent.
  const isName =
    opener.endsWith("'s") ||
    /.\p{Lu}/u.test(wording.prose.slice(wording.tokens[from]?.start, wording.tokens[verb]?.start));
  return isName || !wording.word(verb).startsWith('cost');
}

export function isAboutRivals(reading: Reading): boolean {
  const { wording, place } = reading;
  if (wording.has('rival')) return true;
  return (
    reading.isUnder('rivalTopic') &&
    !wording.has('we') &&
    !place.leadIns.some(({ prose }) => /\b(?:our|we|us)\b/i.test(prose))
  );
}
