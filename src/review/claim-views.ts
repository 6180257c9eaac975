import type { Document } from '../document/model.js';
import { lastAtOrBefore } from '../document/range.js';
import type { Judgement } from '../evidence/model.js';
import { isConflict } from '../points/run.js';
import { claimTextOf, isTable, sectionOf, type Passage } from '../workflow/passages.js';
import { contradictionOf, isRefuted, isSignOff } from '../workflow/process/claim-notes.js';
import type { ReviewItem } from '../workflow/queue/review.js';
import type { Evidence } from '../workspace/evidence/index.js';
import type { Action, ClaimView, Quotation } from './api.js';
import type { OpenDocument } from './open-document.js';
import { placeOf } from './render/places.js';

/** A claim as it is put to the reviewer. */
export type Question = Omit<ClaimView, 'answer'>;

/** A document's pending claims, in the order of review. */
export async function questionsOf({ path, review }: OpenDocument, evidence: Evidence | undefined): Promise<Question[]> {
  const { document } = review.inspection;
  const starts = document.sentences.map(({ range }) => range.start);
  const tables = new Map(document.tables.map((table) => [table.range.start, table]));
  const passageAt = (start: number, end: number): Passage | undefined => {
    if (tables.get(start)?.range.end === end) return tables.get(start);
    const index = lastAtOrBefore(starts, start);
    const sentence = document.sentences[index];
    return sentence && sentence.range.end > start ? sentence : document.sentences[index + 1];
  };

  const questions: Question[] = [];
  for (const item of review.items) {
    const { claim, passage, flag } = item;
    const related = (flag?.related ?? []).flatMap(({ range, message }) => {
      const other = passageAt(range.start, range.end);
      return other && other !== passage ? [{ ...quotationOf(other, document), message }] : [];
    });
    const toJudge = passage
      ? !isTable(passage) && { sentence: passage, document, path }
      : !isSignOff(claim) && claim.text;
    const judgement = toJudge ? await evidence?.judge(toJudge) : undefined;
    questions.push({ ...questionOf(item, judgement), at: passage && quotationOf(passage, document), related });
  }
  return questions.sort((a, b) => stageOf(a) - stageOf(b));
}

function questionOf(item: ReviewItem, evidence: Judgement | undefined): Omit<Question, 'at' | 'related'> {
  const { claim, flag, why } = item;
  const kind = kindOf(item);
  const [refuted, conflict] = [isRefuted(claim), flag !== undefined && isConflict(flag)];
  const support = evidence?.verdict === 'supported' ? evidence.passages[0] : undefined;
  const supportIsPlain = support !== undefined && !evidence?.stale && !evidence?.dissent?.length;
  const contradicted = evidence?.verdict === 'contradicted' || contradictionOf(claim) !== undefined;
  const inDoubt = refuted || conflict || contradicted;
  const isQuick = !inDoubt && kind !== 'sign-off' && (claim.round === 'A' || supportIsPlain);
  const supportingLine = support && `${support.path}:${support.line}`;
  return {
    id: claim.id,
    text: claim.text,
    kind,
    round: isQuick ? 'A' : 'B',
    label: labelOf(item, contradicted),
    isConflict: conflict,
    isDisputed: inDoubt,
    why,
    whereToCheck: claim.source,
    knownSource: claim.round === 'A' && isQuick ? claim.source : supportingLine,
    evidence,
    actions: actionsFor(kind, refuted),
  };
}

function kindOf({ claim, passage }: ReviewItem): Question['kind'] {
  if (!passage) return isSignOff(claim) ? 'sign-off' : 'paraphrase';
  return isTable(passage) ? 'table' : 'sentence';
}

function labelOf({ claim, flag }: ReviewItem, contradicted: boolean): string {
  if (isRefuted(claim)) return 'Refuted earlier';
  if (isSignOff(claim)) return 'Sign-off';
  if (contradicted) return 'Contradicted by the evidence';
  const words = flag?.rule.rule.replaceAll('-', ' ') ?? 'recorded claim';
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function actionsFor(kind: Question['kind'], refuted: boolean): Action[] {
  if (refuted) return kind === 'sentence' ? ['correct'] : [];
  if (kind === 'sign-off') return ['confirm', 'refute'];
  return kind === 'sentence' ? ['confirm', 'estimate', 'correct', 'refute'] : ['confirm', 'estimate', 'refute'];
}

function stageOf({ kind, round, evidence }: Question): number {
  if (kind === 'sign-off') return 3;
  if (round === 'A') return 2;
  return evidence?.verdict === 'contradicted' ? 0 : 1;
}

function quotationOf(passage: Passage, { lines }: Document): Quotation {
  return {
    place: placeOf(passage),
    line: lines.lineOf(passage.range.start),
    section: sectionOf(passage).title,
    text: claimTextOf(passage),
  };
}
