import { termsOf, tokensOf } from '../../claims/quantities/terms.js';
import { OUTLINE_TERMS } from '../../claims/quantities/vocabulary.js';
import type { Document } from '../../document/model.js';

const MAX_SENTENCES = 400;

/** The names in a document's title that its prose uses as proper names: whose figures these are. */
export function ownersOf({ sections, sentences }: Document): string[] {
  const title = sections[1]?.heading;
  const candidates = title ? termsOf(tokensOf(title)).filter((term) => !OUTLINE_TERMS.has(term)) : [];
  if (candidates.length === 0) return [];
  const isProper = new Map<string, boolean>();
  for (const sentence of sentences.slice(0, MAX_SENTENCES)) {
    const lower =
      sentence.block.kind === 'paragraph' && sentence.prose.endsWith('.') ? sentence.prose.toLowerCase() : '';
    if (!candidates.some((term) => lower.includes(term))) continue;
    for (const { term, capital } of tokensOf(sentence)) {
      if (candidates.includes(term)) isProper.set(term, capital && isProper.get(term) !== false);
    }
  }
  return candidates.filter((term) => isProper.get(term));
}
