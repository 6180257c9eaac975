import type { Document, Sentence, Table } from '../document/model.js';
import { assertionsOf, mayAssert, type Assertion } from './assertions/index.js';
import { genreOf } from './context/genre.js';
import { Plans } from './context/plans.js';
import { Surroundings } from './context/surroundings.js';
import { kindsOf, type ClaimKind } from './kinds.js';
import { Qualifiers, type Vocabulary } from './qualifiers/index.js';
import { Reading } from './reading.js';
import { tableClaimOf, type TableClaim } from './tables.js';

export type { Assertion, AssertionType } from './assertions/index.js';
export type { ClaimKind } from './kinds.js';
export type { Vocabulary } from './qualifiers/index.js';
export type { TableClaim } from './tables.js';

/** What a sentence asserts, and how it is qualified. Each part is worked out when it is first read. */
export interface Statement {
  readonly sentence: Sentence;
  /** What is asserted, hedged or not. */
  readonly kinds: ClaimKind[];
  /** Whether it is the sort of statement that needs a qualifier, and not an instruction, a definition or plain description. */
  readonly isClaim: boolean;
  readonly hedged: boolean;
  readonly sourced: boolean;
  /** By a hedge, source, frame or the author's own marker. Our open markers do not count. */
  readonly qualified: boolean;
  /** What it puts forward as fact with nothing to qualify it. */
  readonly bare: readonly Assertion[];
}

export interface Analysis {
  document: Document;
  /** One for each of the document's sentences, in the same order. */
  statements: Statement[];
  /** The tables that read as results or as facts about rivals, and have no source. */
  readonly bareTables: ReadonlyMap<Table, TableClaim>;
}

export function analyse(document: Document, vocabulary: Vocabulary): Analysis {
  const reader = new Reader(document, vocabulary);
  return {
    document,
    statements: document.sentences.map((sentence) => new LazyStatement(sentence, reader)),
    get bareTables() {
      return reader.bareTables();
    },
  };
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** What the statements of one document share. */
class Reader {
  readonly surroundings: Surroundings;
  readonly qualifiers: Qualifiers;
  readonly genre = once(() => genreOf(this.document));
  readonly plans = once(() => new Plans(this.document, this.genre().unbuilt));
  readonly bareTables = once(() => {
    const claims = this.document.tables.flatMap(
      (table) => tableClaimOf(table, this.genre(), this.surroundings, this.qualifiers) ?? [],
    );
    return new Map(claims.map((claim) => [claim.table, claim]));
  });
  /** Only the latest is kept, since the tokens of a whole document would be many times its size. */
  #reading: Reading | undefined;

  constructor(
    readonly document: Document,
    vocabulary: Vocabulary,
  ) {
    this.surroundings = new Surroundings(document);
    this.qualifiers = new Qualifiers(document, this.surroundings, vocabulary);
  }

  read(sentence: Sentence): Reading {
    if (this.#reading?.sentence !== sentence) this.#reading = new Reading(sentence, this.genre(), this.surroundings);
    return this.#reading;
  }
}

type Description = Pick<Statement, 'kinds' | 'hedged' | 'sourced'>;

interface Asserted {
  all: Assertion[];
  bare: Assertion[];
  isClaim: boolean;
}

class LazyStatement implements Statement {
  readonly #reader: Reader;
  #assertions: Asserted | undefined;
  #description: Description | undefined;

  constructor(
    readonly sentence: Sentence,
    reader: Reader,
  ) {
    this.#reader = reader;
  }

  get bare(): readonly Assertion[] {
    return this.#asserted().bare;
  }

  get kinds(): ClaimKind[] {
    return this.#described().kinds;
  }

  get isClaim(): boolean {
    return this.#asserted().isClaim;
  }

  get hedged(): boolean {
    return this.#described().hedged;
  }

  get sourced(): boolean {
    return this.#described().sourced;
  }

  get qualified(): boolean {
    const { all, bare } = this.#asserted();
    return all.length > 0 ? bare.length === 0 : this.hedged || this.sourced;
  }

  #asserted(): Asserted {
    if (!this.#assertions) {
      const { qualifiers, plans } = this.#reader;
      const reading = this.#reader.read(this.sentence);
      const isRead = mayAssert(reading);
      const all = isRead ? assertionsOf(reading, plans) : [];
      this.#assertions = {
        all,
        bare: all.filter((assertion) => !qualifiers.qualifies(reading, assertion)),
        isClaim: all.length > 0 || (isRead && isGuardedClaim(reading) && this.#isHedged(reading)),
      };
    }
    return this.#assertions;
  }

  #described(): Description {
    if (!this.#description) {
      const { all } = this.#asserted();
      const reading = this.#reader.read(this.sentence);
      const sourced = this.#reader.qualifiers.isSourced(reading);
      this.#description = { kinds: kindsOf(reading, all), hedged: this.#isHedged(reading), sourced };
    }
    return this.#description;
  }

  #isHedged(reading: Reading): boolean {
    return reading.modality.hedged || this.#reader.qualifiers.hasTeamHedge(this.sentence.prose);
  }
}

/** "Sales may dip" has no words of certainty to find, and is a claim all the same. */
function isGuardedClaim(reading: Reading): boolean {
  const { wording, genre } = reading;
  if (!wording.hasAny(genre.manual ? ['metric', 'market'] : ['metric', 'market', 'outcome', 'world', 'group']))
    return false;
  const { modality, shape } = reading;
  return (
    shape.mood === 'statement' &&
    (modality.forwardLooking || modality.causal || wording.hasAny(['move', 'feel', 'beat']))
  );
}
