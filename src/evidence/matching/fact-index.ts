import MiniSearch from 'minisearch';
import type { Fact, ReadFact } from './fact.js';
import { dimensionKeysOf } from './dimension-words.js';
import { read, type Reading } from './reading.js';

/** Words that most facts hold tell them apart least and cost the most, so a search stops adding words here. */
const MAX_POSTINGS = 4000;
const MAX_PER_SOURCE = 60;
const CONTEXT_WEIGHT = 0.3;
/** A claim with fewer is also sought by its headings, and by other words for what it measures. */
const FEW_TERMS = 3;

/** Finds the facts that may bear on a claim. */
export class FactIndex {
  readonly #facts: ReadFact[] = [];
  readonly #counts = new Map<string, number>();
  readonly #search = new MiniSearch<{ id: number; own: string; around: string }>({
    fields: ['own', 'around'],
    tokenize: (text) => text.split(' '),
    processTerm: (token) => token,
    searchOptions: { boost: { around: CONTEXT_WEIGHT }, bm25: { k: 1.2, b: 0.5, d: 0.5 } },
  });

  constructor(facts: Iterable<Fact>) {
    for (const fact of facts) {
      const last = this.#facts.at(-1);
      const previous = last?.statement.context === fact.context && !fact.record ? last : undefined;
      const reading = { ...read(fact), statement: fact, previous };
      const [own, around] = [tokensOf(reading), contextTokensOf(reading)];
      for (const token of [...own, ...around]) this.#counts.set(token, (this.#counts.get(token) ?? 0) + 1);
      this.#search.add({ id: this.#facts.length, own: own.join(' '), around: around.join(' ') });
      this.#facts.push(reading);
    }
  }

  /** Best first, and no more than a few from any one source. */
  search(claim: Reading, admits: (fact: Fact) => boolean): ReadFact[] {
    const countOf = (token: string): number => this.#counts.get(token) ?? 0;
    const tokens = tokensOf(claim);
    if (claim.terms.length < FEW_TERMS)
      tokens.push(
        ...contextTokensOf(claim),
        ...claim.figures.flatMap((figure) => dimensionKeysOf({ figure, reading: claim })),
      );
    let postings = 0;
    const query = [...new Set(tokens)]
      .filter((token) => countOf(token) > 0)
      .sort((a, b) => countOf(a) - countOf(b))
      .filter((token, index) => (postings += countOf(token)) <= MAX_POSTINGS || index === 0);
    if (query.length === 0) return [];
    const taken = new Map<string, number>();
    return this.#search.search(query.join(' ')).flatMap(({ id }) => {
      const fact = this.#facts[id as number];
      const count = taken.get(fact?.statement.origin ?? '') ?? 0;
      if (!fact || count >= MAX_PER_SOURCE || !admits(fact.statement)) return [];
      taken.set(fact.statement.origin, count + 1);
      return fact;
    });
  }
}

function tokensOf({ keys, figures, periods }: Reading): string[] {
  const values = figures.map(({ quantity }) => `=${quantity.value.toPrecision(3)}`);
  return [...new Set([...keys, ...values, ...periods.flatMap(periodTokens)])];
}

function contextTokensOf({ around }: Reading): string[] {
  return [...around.keys, ...around.periods.flatMap(periodTokens)];
}

function periodTokens({ year, part }: Reading['periods'][number]): string[] {
  return [year, part.slice(0, 2), part.length > 2 && part].filter(Boolean).map((piece) => `@${piece}`);
}
