import { quantitiesIn } from '../../claims/quantities/index.js';
import { applyEdits, type Edit } from '../../document/edits.js';
import type { Charset } from '../../document/encoding.js';
import { ClarityGateError } from '../../document/errors.js';
import type { Sentence } from '../../document/model.js';
import { lastAtOrBefore, type Range } from '../../document/range.js';
import { claimId } from '../../format/ids.js';
import type { Cgd, Claim } from '../../format/model.js';
import { readCgd } from '../../format/read.js';
import { inspect, type Inspection } from '../inspect.js';
import { claimKey, matchClaims } from '../match-claims.js';
import { carrierOf, isTable, type Passage } from '../passages.js';
import { confirmationSource, isRefuted, isSignOff, refutationSource } from '../process/claim-notes.js';
import { markerEdits } from '../process/marking.js';
import { hasDerivedId } from '../process/provenance.js';
import { standingOf, type Standing } from '../process/standing.js';
import type { Answer } from '../queue/model.js';
import type { Context } from '../settings.js';
import { correctedText, correctionEdits } from './correction.js';

export interface Reviewer {
  name: string;
  /** Lets a yes overrule an earlier refutation. */
  force: boolean;
  /** The encoding that a correction has to fit. */
  charset: Charset;
}

/** A body with the answers worked in, and its claims. Its frontmatter and record are still the old ones. */
export interface Settled extends Standing {
  text: string;
  claims: Claim[];
}

interface Correction {
  claim: Claim;
  text: string;
  range: Range;
}

const refuse = ({ id }: Claim, cause: string): never => {
  throw new ClarityGateError(`${id}: ${cause}`, { code: 'E-QU04' });
};

export function settle(cgd: Cgd, answers: ReadonlyMap<Claim, Answer>, reviewer: Reviewer, context: Context): Settled {
  const inspection = inspect({ path: '', text: cgd.text }, cgd, context);
  const matches = passagesOf(cgd.claims, inspection);
  const passages = new Map<Claim, Passage>();
  const corrections: Correction[] = [];
  const edits: Edit[] = [];

  const claims = cgd.claims.map((before) => {
    const answer = answers.get(before);
    const passage = matches.get(before);
    const claim = answer ? answered(before, answer, reviewer, context.today) : before;
    if (passage) passages.set(claim, passage);
    if (answer?.correction === undefined) {
      if (answer && passage) edits.push(...markerEditsFor(claim, passage, inspection));
    } else if (!passage || isTable(passage)) {
      const what = passage ? 'a table' : isSignOff(claim) ? 'the sign-off' : 'a claim whose words are not in the body';
      refuse(claim, `${what} cannot take a correction. Delete it; then edit the document and process it again.`);
    } else {
      const text = correctedText(passage.text, answer.correction);
      corrections.push({ claim, text, range: passage.range });
      edits.push(...correctionEdits(inspection.document, passage, text, reviewer.charset));
    }
    return claim;
  });

  const text = applyEdits(cgd.text, edits);
  if (corrections.length === 0) return { text, claims, ...standingOf(cgd, claims, passages, inspection) };
  const shift = shifter(edits);
  const moved = corrections.map((one) => ({
    ...one,
    range: { start: shift(one.range.start, 'before'), end: shift(one.range.end, 'after') },
  }));
  return confirmCorrections(readCgd(text), claims, moved, context);
}

function answered(
  claim: Claim,
  { response, notes, correction }: Answer,
  { name, force }: Reviewer,
  today: string,
): Claim {
  if (response === false && correction === undefined) {
    return { ...claim, source: refutationSource(name, today, notes), confirmedBy: undefined, confirmedDate: undefined };
  }
  if (response === 'estimated' && isSignOff(claim))
    refuse(claim, 'a sign-off cannot be an estimate. Answer true or false.');
  if (isRefuted(claim) && !force && (correction === undefined || claimKey(correction) === claimKey(claim.text))) {
    refuse(
      claim,
      'a reviewer has refuted this claim. Give a correction, have the author change it, or overrule the refutation with --force.',
    );
  }
  return {
    ...claim,
    source: confirmationSource(name, notes, response === 'estimated'),
    confirmedBy: name,
    confirmedDate: today,
  };
}

function passagesOf(claims: readonly Claim[], { document, flags }: Inspection): Map<Claim, Passage> {
  return matchClaims(document, claims, (passage) => flags.has(passage));
}

function markerEditsFor(claim: Claim, passage: Passage, { flags, projections }: Inspection): Edit[] {
  const carrier = carrierOf(passage);
  return carrier
    ? markerEdits(claim, carrier, { proposed: flags.get(passage)?.marker, isProjection: projections.has(passage) })
    : [];
}

/** Reads the corrected body, so that each confirmed claim is a sentence exactly as it now stands. */
function confirmCorrections(
  cgd: Cgd,
  claims: readonly Claim[],
  corrections: readonly Correction[],
  context: Context,
): Settled {
  const inspection = inspect({ path: '', text: cgd.text }, cgd, context);
  const { sentences } = inspection.document;
  const ends = sentences.map(({ range }) => range.end);
  const successors = new Map<Claim, Claim[]>();
  const edits: Edit[] = [];

  for (const { claim, text, range } of corrections) {
    const written: Sentence[] = [];
    for (
      let next = sentences[lastAtOrBefore(ends, range.start) + 1];
      next && next.range.start < range.end;
      next = sentences[next.index + 1]
    )
      written.push(next);
    if (claimKey(written.map((sentence) => sentence.text).join(' ')) !== claimKey(text)) {
      refuse(
        claim,
        'the correction would not stand as a sentence of its own there. Write it as a whole sentence, or edit the document and process it again.',
      );
    }
    const distinct = new Map(written.map((sentence) => [sentence.text, sentence]));
    successors.set(
      claim,
      [...distinct.values()].map((sentence, index) => {
        const id =
          index === 0 && !hasDerivedId(claim)
            ? claim.id
            : claimId(sentence.text, claim.location, claim.id.length > 14 ? 12 : 8);
        const successor = {
          ...claim,
          id,
          text: sentence.text,
          value: inspection.flags.get(sentence)?.value ?? correctedValue(claim, sentence),
          entry: index === 0 ? claim.entry : undefined,
        };
        edits.push(...markerEditsFor(successor, sentence, inspection));
        return successor;
      }),
    );
  }
  const all = claims.flatMap((claim) => successors.get(claim) ?? [claim]);
  return {
    text: applyEdits(cgd.text, edits),
    claims: all,
    ...standingOf(cgd, all, passagesOf(all, inspection), inspection),
  };
}

/** The one figure that a correction brought in, for a sentence that no rule flags any more. */
function correctedValue({ text, value }: Claim, sentence: Sentence): string | undefined {
  const before = new Set(quantitiesIn({ prose: text }).map((quantity) => quantity.text));
  const figures = quantitiesIn(sentence).map((quantity) => quantity.text);
  const added = figures.filter((figure) => !before.has(figure));
  return figures.find((figure) => figure === value) ?? (added.length === 1 ? added[0] : undefined);
}

/** Maps an offset through edits. One that an edit touches lands before or after that edit's new text. */
function shifter(edits: readonly Edit[]): (offset: number, side: 'before' | 'after') => number {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const starts = sorted.map(({ start }) => start);
  let total = 0;
  const growth = sorted.map(({ start, end, text }) => (total += text.length - (end - start)));
  return (offset, side) => offset + (growth[lastAtOrBefore(starts, side === 'before' ? offset - 1 : offset)] ?? 0);
}
