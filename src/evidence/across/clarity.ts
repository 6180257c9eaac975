import type { Mention } from '../../claims/quantities/mentions.js';
import type { Fact } from './model.js';
import { circumstancesOf, isOnPriceList } from './setting.js';
import type { Subject } from './subject.js';
import { ABBREVIATIONS, TAKINGS } from './vocabulary.js';

type Clarity = Fact['clarity'];

const FIRST_PERSON = /\b(?:we|our|the (?:company|firm|business))\b/i;

/** A sentence of its own, not a label with a value. */
function isInSentence({ sentence, isLabelled }: Mention): boolean {
  return !isLabelled && sentence.block.kind === 'paragraph' && sentence.prose.endsWith('.');
}

const hasPeriod = ({ periods, tags }: Pick<Mention, 'periods' | 'tags'>): boolean => periods.length + tags.length > 0;

/** "CAC" and "RTO" mean one thing wherever they stand. */
const isCoined = ({ terms }: Subject): boolean => ABBREVIATIONS.some(({ short }) => terms.includes(short));

function ofPrice(mention: Mention): Clarity {
  if (isInSentence(mention) && mention.outright) return 'clear';
  // A bare amount beside a plan's name may be by the seat, the use or the year.
  if (!/month|year/.test(mention.rate ?? '')) return 'vague';
  return isOnPriceList(mention) ? 'clear' : 'local';
}

function ofSentence({ sentence: { prose }, outright }: Mention, subject: Subject): Clarity | undefined {
  const { terms, sort } = subject;
  if ((outright && isCoined(subject)) || (FIRST_PERSON.test(prose) && (outright || terms.length > 1))) return 'clear';
  // "All 6 criteria are met" counts what this document has listed.
  if (prose.startsWith('All ') && sort === 'other') return 'vague';
  if (terms.length > 1 || sort === 'limit' || (sort !== 'other' && outright)) return 'likely';
  return outright ? 'vague' : undefined;
}

function ofLabel(mention: Mention, subject: Subject): Clarity {
  const { quantity, sentence, scopes } = mention;
  const { terms, sort } = subject;
  if (terms.some((term) => TAKINGS.has(term)) && !hasPeriod(mention)) {
    // With no period, a target may be for any time.
    return circumstancesOf(mention, subject).includes('planned') && !scopes.some(hasPeriod) ? 'vague' : 'local';
  }
  if (isCoined(subject)) return 'clear';
  if (sort === 'vital' && hasPeriod(mention)) return 'likely';
  // Tables of percentages are mostly worked cases, and "Current margin" stands against a planned one.
  if (quantity.unit === '%' && (sentence.block.cell || /^\W*current\b/i.test(sentence.prose))) return 'vague';
  return sort === 'vital' || sort === 'limit' ? 'local' : 'vague';
}

/** How well a figure's own words say what it is. Nothing if they do not give it as the value of anything. */
export function clarityOf(mention: Mention, subject: Subject): Clarity | undefined {
  if (subject.sort === 'price') return ofPrice(mention);
  if (isInSentence(mention)) return ofSentence(mention, subject);
  return mention.outright ? ofLabel(mention, subject) : undefined;
}
