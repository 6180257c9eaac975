import type { Quantity } from '../../claims/quantities/index.js';
import type { Range } from '../../document/range.js';
import {
  ACTIONS_ON_COUNTS,
  ASIDE_WORDS,
  BOUND_WORDS,
  CARRIER_KEYS,
  DOWN,
  isGrammarWord,
  keyOf,
  LIGHT_KEYS,
  LIGHT_LOOKALIKES,
  NEGATORS,
  SHORT_FORMS,
  STANCES,
  UP,
} from './vocabulary.js';

/** A word that says something. */
export interface Term extends Range {
  key: string;
  /** A second key that it also answers to: a plan that "costs $9" has a price. */
  alias?: string;
  word: string;
  /** Capitalised within its sentence, or with a digit. */
  name: boolean;
  negated: boolean;
  /** The grammar word that opens its phrase: "among" in "among large firms". */
  after: string | undefined;
}

const TOKEN = /\p{N}+(?:\.\p{N}+)+|[\p{L}\p{N}]+(?:'\p{L}+)?[+#]*|[,;:()—]/gu;
const LONG_FORMS = new RegExp(
  `\\b(?:${Object.keys(SHORT_FORMS).join('|').replaceAll('.', '\\.').replaceAll(' ', '[ -]')})(?!\\w)`,
  'gi',
);
const ENDS_NEGATION = new Set([',', ';', ':', '(', ')', '—', 'but', 'and']);
const STANCE_WORDS = new Set(Object.values(STANCES).flatMap((words) => [...words]));
const LEAD_IN = 16;
/** These carry only a figure that follows them. */
const ENDING = /^(?:closed|ended|finished)$/;

/** Puts short forms in place of long ones, and keeps every offset. */
export function withShortForms(prose: string): string {
  return prose.replace(LONG_FORMS, (long) =>
    (SHORT_FORMS[long.toLowerCase().replaceAll('-', ' ')] ?? '').padEnd(long.length),
  );
}

/** The terms of a text whose figures and dates are blanked, and the stretches that a negation governs. */
export function termsIn(blanked: string, quantities: readonly Quantity[] = []): { terms: Term[]; negations: Range[] } {
  const terms: Term[] = [];
  const negations: Range[] = [];
  let negation: Range | undefined;
  let after: string | undefined;
  let next = 0;
  for (const { 0: written, index: start } of blanked.matchAll(TOKEN)) {
    const end = start + written.length;
    const word = written.toLowerCase().replace(/(?<!n)'\p{L}+$/u, '');
    while ((quantities[next]?.start ?? Infinity) < start) next += 1;
    const figure = quantities[next];
    const gap = (figure?.start ?? Infinity) - end;

    if (ENDS_NEGATION.has(word)) {
      if (negation) negation.end = start;
      negation = undefined;
      if (word !== 'and') after = undefined;
    } else if ((NEGATORS.has(word) && !/^no\. ?\d/i.test(blanked.slice(start, start + 5))) || word.endsWith("n't")) {
      // "Non-" turns one word round; a second negator does not undo the first, which keeps the reading cautious.
      if (word === 'non') negations.push({ start, end: end + 2 });
      else if (!negation) negations.push((negation = { start, end: blanked.length }));
    } else if ((word === 'up' || word === 'down') && gap < LEAD_IN && !/^ to\b/.test(blanked.slice(end, end + 4))) {
      terms.push({ key: word === 'up' ? UP : DOWN, word, start, end, name: false, negated: false, after });
    } else if (word === 'every' && start < (quantities[next - 1]?.phraseEnd ?? 0)) {
      after = 'per';
    } else if (isGrammarWord(word) && !/^(?:US|IT|WHO)$/.test(written) && !isLabelA(blanked, start, written)) {
      if (!/^(?:the|an?|our|its|their)$/.test(word)) after = word;
    } else if (!(BOUND_WORDS.has(word) && gap < LEAD_IN && (figure?.bound ?? (figure?.rough === true || gap === 1)))) {
      const action =
        ACTIONS_ON_COUNTS.has(word) && actsOnCount(blanked, { start, end }, quantities[next - 1], figure)
          ? ACTIONS_ON_COUNTS.get(word)
          : undefined;
      const key = written === 'US' ? 'usa' : keyOf(action ?? word.normalize('NFD').replace(/\p{M}/gu, ''));
      const name = /\p{N}|.\p{Lu}/u.test(written) || (start > 0 && /^\p{Lu}/u.test(written));
      if (ASIDE_WORDS.has(word)) after = word;
      const isLight =
        LIGHT_KEYS.has(key) ||
        (CARRIER_KEYS.has(key) && (ENDING.test(word) ? figure !== undefined : quantities.length > 0));
      if ((isLight && !action && !LIGHT_LOOKALIKES.has(word)) || STANCE_WORDS.has(word)) continue;
      const negated = start < (negations.at(-1)?.end ?? 0);
      const alias =
        /^costs?$/.test(word) && gap < LEAD_IN && !/ (?:of|w[ae]|is|are)/.test(blanked.slice(end, end + 4))
          ? keyOf('price')
          : undefined;
      terms.push({ key, alias, word, start, end, name, negated, after });
    }
  }
  return { terms, negations };
}

/** "Closed 12 shops", "12 shops were closed" and "shops closed: 12". */
function actsOnCount(blanked: string, { start, end }: Range, before?: Quantity, next?: Quantity): boolean {
  if (before?.kind === 'count' && /^ (?:were |was )?$/.test(blanked.slice(before.phraseEnd, start))) return true;
  if (next?.kind !== 'count' && next?.kind !== 'number') return false;
  const between = blanked.slice(end, next.start);
  return (between === ' ' && next.kind === 'count') || /^[^,.]*[=:] $/.test(between);
}

/** The "A" of "Series A". */
function isLabelA(text: string, start: number, written: string): boolean {
  return written === 'A' && /\p{L} $/u.test(text.slice(Math.max(0, start - 2), start));
}

export function keysOf(terms: readonly Term[]): Set<string> {
  return new Set(terms.flatMap(({ key, alias }) => (alias ? [key, alias] : key)));
}

export function isIn(keys: ReadonlySet<string>, { key, alias }: Term): boolean {
  return keys.has(key) || (alias !== undefined && keys.has(alias));
}
