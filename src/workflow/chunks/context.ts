import type { Document, Section } from '../../document/model.js';
import { findReferences, type Reference } from './references.js';

/** Whether a document's chunks need other parts of it to be understood. */
export interface ChunkContext {
  advice: 'advisable' | 'optional';
  /** The central headings, as `## 1.7 Glossary`. */
  sections: string[];
  /** The share of references whose sentence lacks the value; 0 with no references. */
  orphanShare: number;
}

const CENTRAL_FROM_REFERENCES = 5;
const ADVISABLE_OVER_ORPHAN_SHARE = 0.1;

const DEFINING_TITLE = /\b(?:glossary|definitions|terminology|terms|parameters)\b/i;
const OTHER_SENSE_OF_TERMS = /\bterms (?:of|(?:and|&) conditions)\b/gi;

export function definesTerms({ title }: Section): boolean {
  return DEFINING_TITLE.test(title.replace(OTHER_SENSE_OF_TERMS, ''));
}

export function chunkContextOf(document: Document, references: Reference[] = findReferences(document)): ChunkContext {
  const pointedAt = new Map<Section | undefined, number>();
  for (const { target } of references) pointedAt.set(target, (pointedAt.get(target) ?? 0) + 1);
  const sections = document.sections
    .filter((section) => definesTerms(section) || (pointedAt.get(section) ?? 0) >= CENTRAL_FROM_REFERENCES)
    .map(({ depth, title }) => `${'#'.repeat(depth)} ${title}`);
  const orphanShare = references.filter(({ orphan }) => orphan).length / (references.length || 1);
  const advisable = sections.length > 0 || orphanShare > ADVISABLE_OVER_ORPHAN_SHARE;
  return { advice: advisable ? 'advisable' : 'optional', sections, orphanShare };
}
