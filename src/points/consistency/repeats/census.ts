import type { Mention } from '../../../claims/quantities/mentions.js';

/** A term beside more values than this tells none of them apart. */
const MOST_VALUES = 12;
/** No more figures than this are searched for a set of terms. */
const MOST_BEARERS = 60;

/** How often each value stands with each term, unit by unit. The empty term stands with all. */
class Tally {
  readonly #byUnit = new Map<string, Map<string, Map<number, number>>>();

  add({ quantity: { unit, value } }: Mention, terms: readonly string[]): void {
    const byTerm = this.#byUnit.get(unit) ?? new Map<string, Map<number, number>>();
    this.#byUnit.set(unit, byTerm);
    for (const term of terms) {
      const counts = byTerm.get(term) ?? new Map<number, number>();
      byTerm.set(term, counts.set(value, (counts.get(value) ?? 0) + 1));
    }
  }

  /** How many different values of this figure's unit stand with a term. */
  values({ quantity }: Mention, term = ''): number {
    return this.#byUnit.get(quantity.unit)?.get(term)?.size ?? 0;
  }

  /** How often this figure's value stands with a term. */
  times({ quantity }: Mention, term = ''): number {
    return this.#byUnit.get(quantity.unit)?.get(term)?.get(quantity.value) ?? 0;
  }

  /** From 0 to 1: how well a term singles out two values of this figure's unit. */
  rarity(mention: Mention, term: string): number {
    const values = this.values(mention, term);
    return values > MOST_VALUES ? 0 : 1 / Math.max(1, values - 1);
  }
}

/** Which values go with which words in one document. */
export class Census {
  /** By every term of a figure's sentence. */
  readonly beside = new Tally();
  /** By the terms of its name alone. */
  readonly named = new Tally();
  readonly size: number;
  readonly #bearers = new Map<string, Mention[]>();

  constructor(mentions: readonly Mention[]) {
    this.size = mentions.length;
    for (const mention of mentions) {
      this.beside.add(mention, ['', ...mention.terms]);
      this.named.add(mention, mention.name);
      for (const term of mention.terms) {
        const key = `${mention.quantity.unit}|${term}`;
        const bearers = this.#bearers.get(key);
        if (!bearers) this.#bearers.set(key, [mention]);
        else if (bearers.length < MOST_BEARERS) bearers.push(mention);
      }
    }
  }

  /** How many values stand with all of these terms at once. Common words, such as "ARR" and "Year 3", may be rare together. */
  valuesWithAll(mention: Mention, terms: readonly string[]): number {
    const [fewest] = terms
      .map((term) => this.#bearers.get(`${mention.quantity.unit}|${term}`) ?? [])
      .sort((a, b) => a.length - b.length);
    if (!fewest || fewest.length === MOST_BEARERS) return this.beside.values(mention);
    const bearers = fewest.filter((other) => terms.every((term) => other.terms.includes(term)));
    return new Set(bearers.map(({ quantity }) => quantity.value)).size;
  }
}
