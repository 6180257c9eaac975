import type { Document, Sentence } from '../document/model.js';

export type ClaimKind =
  'forward-looking' | 'causal' | 'statistic' | 'comparative' | 'performance' | 'price' | 'absence';

/** What a sentence asserts, and how it is qualified. */
export interface Statement {
  sentence: Sentence;
  /** What is asserted, hedged or not. */
  kinds: ClaimKind[];
  /** Whether it is the sort of statement that needs a qualifier, and not an instruction, a definition or plain description. */
  isClaim: boolean;
  hedged: boolean;
  sourced: boolean;
  /** By a hedge, source, frame or the author's own marker. Our open markers do not count. */
  qualified: boolean;
}

/** A team's own phrases, on top of the built-in ones. */
export interface Vocabulary {
  hedges: readonly string[];
  sources: readonly string[];
}

export interface Analysis {
  document: Document;
  /** One for each of the document's sentences, in the same order. */
  statements: Statement[];
}

export function analyse(document: Document, vocabulary: Vocabulary): Analysis {
  const statements = document.sentences.map((sentence): Statement => {
    const hedged = vocabulary.hedges.some((phrase) => sentence.prose.includes(phrase));
    const sourced = sentence.spans.some(({ kind }) => kind === 'link' || kind === 'footnote');
    const kinds: ClaimKind[] = /\bwill\b/.test(sentence.prose) ? ['forward-looking'] : [];
    return { sentence, kinds, isClaim: kinds.length > 0, hedged, sourced, qualified: hedged || sourced };
  });
  return { document, statements };
}
