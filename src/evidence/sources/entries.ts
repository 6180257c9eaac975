import { datesIn } from '../../claims/dates/index.js';
import { quantitiesIn, type Quantity } from '../../claims/quantities/index.js';
import { applyEdits } from '../../document/edits.js';
import { ClarityGateError } from '../../document/errors.js';
import { entails, restated } from '../matching/amounts.js';
import type { Fact } from '../matching/fact.js';
import type { Statement } from '../matching/reading.js';
import { datedEvent, isPeriod, moveUnit, wordsOfHeader } from './cells.js';
import { lastDayOf, recordDate } from './dates.js';

/** A checked claim: an entry of an evidence list, or a row of a Source of Truth. A missing field is undefined. */
export interface Entry {
  claim: string;
  value?: string;
  source?: string;
  date?: string;
  verified?: string;
}

type Wording = Omit<Statement, 'context'>;

const YES = /^(?:true|yes|y|x|1|ok|verified|confirmed|[✓✔✅].*)$/iu;
const NO = /^(?:false|no|n|0|pending|unverified|[-—✗⏳❌].*|)$/iu;
const NO_VALUE = /^(?:|-|—|n\/a|true|yes)$/i;

/** An entry that is not verified is no evidence. */
export function entryFacts(entry: Entry, path: string, line: number, context: readonly string[]): Fact[] {
  const { claim, value = '', source = '', verified = 'true' } = entry;
  if (claim === '' || NO.test(verified)) return [];
  if (!YES.test(verified) && lastDayOf(verified) === undefined) {
    throw new ClarityGateError(`"verified" is "${verified}". Write true, false or a date.`, { line });
  }
  const wording = wordingOf(claim, value);
  if (!wording) return [];
  const text = `${claim}${NO_VALUE.test(value) || claim.includes(value) ? '' : `: ${value}`}${source ? ` (${source})` : ''}`;
  const date = recordDate(entry.date ?? '', line) ?? (YES.test(verified) ? undefined : recordDate(verified, line));
  return [{ ...wording, context, passage: { path, line, text }, origin: source || path, date }];
}

/** What was found wins over what was claimed. Undefined when it is unclear which figure the value is for. */
function wordingOf(claim: string, value: string): Wording | undefined {
  if (NO_VALUE.test(value)) return { text: claim };
  if (/^(?:false|no)$/i.test(value)) return { text: `Not ${claim}`, record: true };
  const own = quantitiesIn({ prose: claim });
  const dated = isPeriod(value) ? withDate(claim, value, own) : undefined;
  if (dated) return dated;
  const [found] = quantitiesIn({ prose: `= ${value}` });
  if (!found) return own.length > 0 ? { text: claim } : { text: `${claim} = ${value}`, record: true };

  const alike = own.filter(({ unit }) => unit === found.unit || (found.kind === 'number' && own.length === 1));
  if (alike.some((figure) => repeats(found, figure))) return { text: claim };
  const [replaced, ...others] = alike;
  if (replaced)
    return others.length > 0
      ? undefined
      : { text: applyEdits(claim, [{ ...replaced, text: restated(found, replaced) }]) };
  if (own.some(({ kind }) => kind === found.kind)) return undefined;
  const measured = moveUnit(wordsOfHeader(claim), value);
  return { text: `${measured.name} = ${measured.value ?? value}`, record: true };
}

/** A bare 4.2 repeats "$4.2M" as well as 4200000 does. */
function repeats(found: Quantity, figure: Quantity): boolean {
  const scaled = { ...found, value: found.value * figure.scale, high: found.high * figure.scale };
  return entails(found, figure) || (found.kind === 'number' && entails(scaled, figure));
}

function withDate(claim: string, value: string, figures: readonly Quantity[]): Wording | undefined {
  if (claim.includes(value)) return { text: claim };
  // 2040 may as well be a count.
  if (/^\d{4}$/.test(value) && !/^year |(?:ed|year|date|since)(?: in(?: \d{4})?)?\.?$/i.test(claim)) return undefined;
  const [date, ...others] = datesIn({ prose: claim });
  if (!date) return { text: datedEvent(claim, value), record: true };
  return others.length === 0 && figures.length === 0
    ? { text: applyEdits(claim, [{ ...date, text: value }]) }
    : undefined;
}
