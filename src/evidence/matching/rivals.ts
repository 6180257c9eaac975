import { isDirection, type Reading } from './reading.js';
import { isIn, type Term } from './terms.js';

/** How many terms a changed stretch may have, and still be one thing put in another's place. */
const MAX_STRETCH = 2;
/** A passage with no more than this share of other terms is the claim over again, so each difference is a change. */
const TWIN_SHARE = 0.45;

interface Slot {
  /** The shared terms at its two ends; undefined at an end of the sentence. */
  left: string | undefined;
  right: string | undefined;
  length: number;
}

/** A word that the passage lacks, and the word that stands in its place there. */
export function rivalOf(
  claim: Reading,
  passage: Reading,
  lacking: readonly Term[],
): { claimed: Term; given: Term } | undefined {
  const extra = passage.terms.filter((term) => !isIn(claim.keys, term));
  const isTwin = extra.length <= passage.terms.length * TWIN_SHARE && lacking.length <= MAX_STRETCH;
  const areRivals = (claimed: Term, given: Term): boolean => {
    if (isDirection(claimed) && isDirection(given)) return true;
    const [slot, other] = [slotOf(claimed, claim, passage), slotOf(given, passage, claim)];
    if (Math.max(slot.length, other.length) > MAX_STRETCH && !isTwin) return false;
    const [left, right] = [slot.left === other.left, slot.right === other.right];
    if (isTwin || (left && right)) return true;
    const areNames = [claimed, given].every(({ name, start }) => name || start === 0);
    return areNames && (left || right || (claimed.after !== undefined && claimed.after === given.after));
  };
  for (const claimed of lacking) {
    const given = extra.find((term) => areRivals(claimed, term));
    if (given) return { claimed, given };
  }
  return undefined;
}

/** The run of terms around one that the other side lacks, and the shared terms at its two ends. */
function slotOf(term: Term, { terms }: Reading, other: Reading): Slot {
  const at = terms.indexOf(term);
  const from = terms.findLastIndex((one, index) => index < at && isIn(other.keys, one));
  const to = terms.findIndex((one, index) => index > at && isIn(other.keys, one));
  return { left: terms[from]?.key, right: terms[to]?.key, length: (to < 0 ? terms.length : to) - from - 1 };
}

/** "Acme bought Globex" against "Globex bought Acme", or the two sides of a "than". */
export function swapsRoles(claim: Reading, fact: Reading): boolean {
  if (fact.statement.record || claim.statement.record) return false;
  const isPassive = ({ terms }: Reading): boolean => terms.some(({ after }) => after === 'by');
  const placeOf = (term: Term): number => fact.terms.findIndex(({ key }) => key === term.key);
  const parties = claim.terms.filter((term) => (term.name || term.start === 0) && placeOf(term) >= 0);
  const [first, last] = [parties[0], parties.at(-1)];
  const compared = claim.terms.some((term) => {
    const other = fact.terms[placeOf(term)];
    return (
      other !== undefined &&
      [term.after, other.after].includes('than') &&
      term.after !== other.after &&
      !fact.terms.some(({ key, after }) => key === term.key && after === term.after)
    );
  });
  if (compared || !first || !last || first === last) return compared;
  const [from, to] = [placeOf(first), placeOf(last)];
  const verb = claim.terms.find(
    (term) =>
      !term.name &&
      term.start > first.start &&
      term.start < last.start &&
      placeOf(term) > Math.min(from, to) &&
      placeOf(term) < Math.max(from, to),
  );
  return verb !== undefined && from > to === (isPassive(claim) === isPassive(fact));
}
