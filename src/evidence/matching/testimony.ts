import { applyEdits, type Edit } from '../../document/edits.js';
import type { Testimony } from '../model.js';
import { restated } from './amounts.js';
import { denialOf } from './denial.js';
import type { ReadFact } from './fact.js';
import { checkFigure, isCountedInPassing, type FigureFinding } from './figures.js';
import { isGroupWord } from './fit.js';
import { isRatio } from './measured.js';
import type { Reading } from './reading.js';
import { coverOf } from './wording.js';

/** With less of its wording in the source, a claim is not even partly borne out. */
const PARTIAL_SHARE = 0.6;

/** What one source says of a claim, from those of its facts that were retrieved for it. */
export function testimonyOf(claim: Reading, facts: readonly ReadFact[]): Testimony | undefined {
  const findings = claim.figures.map((figure) => checkFigure(figure, claim, facts));
  const having = (...outcomes: FigureFinding['outcome'][]): FigureFinding[] =>
    findings.filter((finding): finding is FigureFinding => finding !== undefined && outcomes.includes(finding.outcome));
  const conflicts = having('differs', 'opposite');
  if (conflicts.length > 0) return contradiction(claim, conflicts);

  const agreeing = having('agrees');
  const cover = coverOf(claim, facts, {
    facts: agreeing.map(({ fact }) => fact),
    terms: new Set(
      agreeing.flatMap(({ claimed, fit }) =>
        claim.terms.filter((term) => fit.implied.has(term) || isSettledBy(claimed, term) || isGroupWord(term, claimed)),
      ),
    ),
    periods: new Set(agreeing.flatMap(({ claimed }) => claimed.periods.map(({ start }) => start))),
  });
  const open = claim.figures.find((figure, index) => {
    const finding = findings[index];
    return finding ? finding.outcome !== 'agrees' : !isCountedInPassing(figure, claim, cover.facts.slice(0, 1), facts);
  });
  // One word is found in whatever mentions it.
  if (agreeing.length === 0 && claim.terms.length + claim.figures.length + claim.periods.length < 2) return undefined;
  if (!open && !cover.gap) return testimony('supported', cover.facts);

  const denial = claim.figures.length === 0 ? denialOf(claim, facts) : undefined;
  if (denial?.dates) {
    const [claimed, given] = denial.dates;
    const reason = `The source dates it to ${given.text}, not ${claimed.text}.`;
    return testimony(
      'contradicted',
      [denial.fact],
      reason,
      applyEdits(claim.statement.text, [{ ...claimed, text: given.text }]),
    );
  }
  if (denial) return opposite(denial.fact);

  const near = [...agreeing, ...having('unsure')].map(({ fact }) => fact);
  if (near.length === 0 && (open || cover.share < PARTIAL_SHARE)) return undefined;
  const reason = open ? `The source does not clearly give ${open.quantity.text} for this.` : cover.gap;
  return testimony('partial', [...near, ...cover.facts], reason);
}

/** A figure's fit has weighed its direction and its rate already, which a source may give in other words. */
function isSettledBy(
  { terms, direction, periods }: FigureFinding['claimed'],
  { key }: Reading['terms'][number],
): boolean {
  return (
    key === direction ||
    terms.some(
      (term) =>
        term.key === key && (term.after === 'per' || (periods.length > 0 && /^(?:year|quarter|month)$/.test(key))),
    )
  );
}

function contradiction(claim: Reading, conflicts: readonly FigureFinding[]): Testimony {
  const turned = conflicts.find(({ outcome }) => outcome === 'opposite');
  if (turned) return opposite(turned.fact);
  const edits = conflicts.map(({ claimed, given }): Edit & { was: string } => {
    const { start, end, text } = claimed.quantity;
    return { start, end, was: text, text: restated(given.quantity, claimed.quantity) };
  });
  const reason = `The source gives ${edits.map(({ text, was }) => `${text}, not ${was}`).join('; and ')}.`;
  const keepsItsSense = conflicts.every(({ claimed, given }) =>
    [claimed, given].every(({ quantity }) => quantity.bound === undefined && !isRatio(quantity)),
  );
  return testimony(
    'contradicted',
    conflicts.map(({ fact }) => fact),
    reason,
    keepsItsSense ? applyEdits(claim.statement.text, edits) : undefined,
  );
}

function opposite(fact: ReadFact): Testimony {
  return testimony(
    'contradicted',
    [fact],
    'The source says the opposite.',
    fact.statement.record ? undefined : fact.statement.text,
  );
}

function testimony(
  verdict: Testimony['verdict'],
  facts: readonly ReadFact[],
  reason?: string,
  correction?: string,
): Testimony {
  const statements = facts.map(({ statement }) => statement);
  const date = statements.flatMap(({ date }) => date ?? []).sort()[0];
  return {
    verdict,
    origin: statements[0]?.origin ?? '',
    passages: statements.map(({ passage }) => passage),
    date,
    reason,
    correction,
  };
}
