import { ClarityGateError } from '../../document/errors.js';
import { oneLine } from '../../document/escaping.js';
import { isConfirmed } from '../../format/claims.js';
import type { Cgd, Claim } from '../../format/model.js';
import { claimKey } from '../match-claims.js';
import { isEstimate, isRefuted } from '../process/claim-notes.js';
import { isAnswered, type Answer, type QueueClaim, type ShortResponse } from '../queue/model.js';

const READ_ONLY = ['location', 'round', 'source'] as const;

/** Letters, digits and what gives a figure its meaning: "$1.5M" and "$15M" differ in more than punctuation. */
function substance(text: string): string {
  return text.normalize().replace(/(?<!\d)[.,]|[.,](?!\d)|[-–—](?!\d)|[\s;:!?'"‘’“”()…]/g, '');
}

/** The answers that the document does not reflect yet. */
export function outstanding({ claims }: Cgd, entries: readonly QueueClaim[]): QueueClaim[] {
  const byId = new Map(claims.map((claim) => [claim.id, claim]));
  const confirmedAt = new Map<string | undefined, string>();
  for (const { location, text } of claims.filter(isConfirmed))
    confirmedAt.set(location, (confirmedAt.get(location) ?? '') + substance(text));

  return entries.filter(isAnswered).filter(({ id, location, response, correction }) => {
    const claim = byId.get(id);
    if (correction !== undefined) return confirmedAt.get(location ?? claim?.location) !== substance(correction);
    if (!claim) return true;
    return response === false
      ? !isRefuted(claim)
      : !isConfirmed(claim) || (response === 'estimated' && !isEstimate(claim));
  });
}

/** Pairs answers with their claims, and refuses a queue that misstates what the reviewer was asked. */
export function matchAnswers(
  { claims }: Cgd,
  entries: readonly QueueClaim[],
  isFresh: boolean,
  notices: string[],
): Map<Claim, Answer> {
  const byId = new Map(claims.map((claim) => [claim.id, claim]));
  const answers = new Map<Claim, Answer>();
  for (const entry of entries) {
    const claim = byId.get(entry.id);
    if (!claim)
      throw new ClarityGateError(`${entry.id} is not a claim of this document. Restore its id, or make a new queue.`, {
        code: 'E-QU01',
      });
    // An answer that was applied has changed the claim's source.
    const fields = isFresh ? READ_ONLY : READ_ONLY.slice(0, 2);
    const changed =
      substance(entry.text) === substance(claim.text)
        ? fields.find((key) => entry[key] !== undefined && oneLine(entry[key]) !== oneLine(claim[key]))
        : 'text';
    if (changed) {
      const instead = {
        text: 'To change the sentence, answer false with a correction.',
        source: 'Put the source that you found under notes.',
      }[changed as string];
      throw new ClarityGateError(
        `${entry.id}: "${changed}" is read-only, and is not as in the document. ${instead ?? 'Restore it, or make a new queue.'}`,
        { code: 'E-QU02' },
      );
    }
    if (!isAnswered(entry)) continue;
    if (entry.text !== claim.text)
      notices.push(
        `W-QU01 ${entry.id}: its text differs from the document's in spacing or punctuation; the answer was applied.`,
      );
    const rival = answers.get(claim);
    if (rival && (rival.response !== entry.response || rival.correction !== entry.correction)) {
      throw new ClarityGateError(`${entry.id} is answered twice, in different ways. Delete one of the answers.`, {
        code: 'E-QU04',
      });
    }
    answers.set(claim, { ...entry, notes: entry.notes ?? rival?.notes });
  }
  return answers;
}

/** Upstream's short responses as queue claims. A number is a row of the record's table. */
export function expandResponses({ claims, text, layout }: Cgd, responses: readonly ShortResponse[]): QueueClaim[] {
  const byId = new Map(claims.map((claim) => [claim.id, claim]));
  const roundB = claims.filter(({ round }) => round === 'B');
  const record = layout.record ? text.slice(layout.record.start, layout.record.end) : '';
  const rows = new Map(
    Array.from(record.matchAll(/^\| *(\d+) *\|([^|\r\n]*)/gm), ([, number = '', cell = '']) => [
      number,
      claimKey(cell),
    ]),
  );

  const inRow = (number: string): Claim | undefined => {
    const usual = roundB[Number(number) - 1];
    if (!rows.has(number) || (usual && claimKey(usual.text) === rows.get(number)))
      return rows.has(number) ? usual : undefined;
    // Other tools order their rows as they please, and may shorten a claim.
    return (
      claims.find((claim) => claimKey(claim.text) === rows.get(number)) ??
      (rows.size === roundB.length ? usual : undefined)
    );
  };
  return responses.map(({ claim: name, ...answer }) => {
    const claim = byId.get(name) ?? inRow(name);
    if (!claim)
      throw new ClarityGateError(
        `"${name}" is neither a claim's id nor a row of the record. Check it against the document.`,
        { code: 'E-QU01' },
      );
    return { ...answer, id: claim.id, text: claim.text };
  });
}
