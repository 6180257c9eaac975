import { isDirection, type Reading } from './reading.js';
import { isNarrative } from './reservations.js';
import { isIn, type Term } from './terms.js';

/** How many terms a changed stretch may have, and still be one thing put in another's place. */
const MAX_STRETCH = 2;
/** A passage with no more than this share of other terms is close to the claim, so a difference is likelier a change. */
const CLOSE_SHARE = 0.45;
/** Names further apart than this are no subject and object of one verb. */
const MAX_TERMS_APART = 6;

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
  const isClose = extra.length <= passage.terms.length * CLOSE_SHARE && lacking.length <= MAX_STRETCH;
  const isTwin = isClose && extra.length <= MAX_STRETCH + 1;
  const areRivals = (claimed: Term, given: Term): boolean => {
    if (isDirection(claimed) && isDirection(given)) return true;
    const [slot, other] = [slotOf(claimed, claim, passage), slotOf(given, passage, claim)];
    if (isTwin) return true;
    if (!isClose && isNarrative(claim) && ![claimed, given].every(isName)) return false;
    if (Math.max(slot.length, other.length) > MAX_STRETCH) return false;
    const [left, right] = [slot.left === other.left, slot.right === other.right];
    if (left && right && (isClose || claimed.name || slot.length === other.length)) return claimed.name || !given.name;
    if (isClose && (left || right) && claimed.name === given.name) return true;
    const areNames = [claimed, given].every(isName);
    return areNames && (left || right || (claimed.after !== undefined && claimed.after === given.after));
  };
  for (const claimed of lacking) {
    const given = extra.find((term) => areRivals(claimed, term));
    if (given) return { claimed, given };
  }
  return undefined;
}

/** The first word of a sentence may be one too. */
function isName({ name, start }: Term): boolean {
  return name || start === 0;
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
  const isPassive = ({ terms }: Reading): boolean =>
    terms.some(({ key, after }) => after === 'by' && parties.some((party) => party.key === key));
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
  if (Math.abs(from - to) > MAX_TERMS_APART) return false;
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
