import { ClarityGateError } from '../../document/errors.js';
import type { MarkerChoice } from '../../document/markers.js';
import type { Document } from '../../document/model.js';
import { claimTextOf, isTable, type Passage } from '../passages.js';

/** What a reader other than our rules found: a model, an agent or a person. It can add a pending claim, and nothing else. */
export interface OutsideFinding {
  /** Words that stand in the document. */
  quote: string;
  /** Which of the nine points. */
  point: number;
  reason: string;
  /** A source that bears the claim out. With one, the claim goes to round A. */
  source?: string | null;
  /** Chooses among several places that hold the quote. */
  line?: number | null;
}

/** An outside finding whose passage is known. */
export interface PlacedFinding {
  /** From `passageKeys`. */
  key: string;
  point: number;
  reason: string;
  source?: string;
  /** `provider:name`, when we asked a model for it. */
  model?: string;
}

const MARKER_OF_POINT: Record<number, MarkerChoice> = {
  1: { kind: 'hypothesis' },
  2: { kind: 'projection' },
  3: { kind: 'conditions' },
  4: { kind: 'source' },
  6: { kind: 'cause' },
  7: { kind: 'planned' },
  9: { kind: 'source' },
};

/** The marker comes from the point alone, so that none of the reader's words reach the author's text. */
export function markerOf(point: number, passage: Passage): MarkerChoice {
  return isTable(passage) ? { kind: 'figures' } : (MARKER_OF_POINT[point] ?? { kind: 'unverified' });
}

/** A name for each passage that is the same in a draft and in its CGD, where lines and offsets differ. */
export function passageKeys({ sentences, tables }: Document): Map<Passage, string> {
  const counts = new Map<string, number>();
  return new Map(
    [...sentences, ...tables].map((passage) => {
      const text = claimTextOf(passage);
      const count = (counts.get(text) ?? 0) + 1;
      counts.set(text, count);
      return [passage, `${count} ${text}`];
    }),
  );
}

/** One finding for each passage: the first that has a source, or else the first. */
export function byPassage(document: Document, findings: readonly PlacedFinding[]): Map<Passage, PlacedFinding> {
  const chosen = new Map<Passage, PlacedFinding>();
  if (findings.length === 0) return chosen;
  const passages = new Map([...passageKeys(document)].map(([passage, key]) => [key, passage]));
  for (const finding of findings) {
    const passage = passages.get(finding.key);
    if (!passage) {
      throw new ClarityGateError(
        `A finding is on words that read differently in the CGD: "${finding.key.replace(/^\d+ /, '')}". Process the document first, then give the findings with its CGD.`,
      );
    }
    const rival = chosen.get(passage);
    if (!rival || (rival.source === undefined && finding.source !== undefined)) chosen.set(passage, finding);
  }
  return chosen;
}
