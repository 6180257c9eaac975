import type { Analysis } from '../../claims/analysis.js';
import { ownDateOf } from '../../claims/dates/fields.js';
import { type Amount, amountsAgree } from '../../claims/quantities/index.js';
import { type Mention, mentionsIn } from '../../claims/quantities/mentions.js';
import { EXPLANATION } from '../../claims/quantities/vocabulary.js';
import type { FileReport } from '../../document/file-report.js';
import type { Place } from '../../document/lines.js';
import type { Cell, Document, Section } from '../../document/model.js';
import { ownersOf, subjectOf } from './subject.js';

/** One stated value, as plain JSON that holds on to nothing of its document. */
export interface Fact {
  path: string;
  /** Equal for one thing, unit and period. */
  key: string;
  amount: Amount;
  /** The figure as written, and its sentence or cell. */
  figure: string;
  text: string;
  place: Place;
  rate?: string;
  /** Whose figure it is, if the title says. */
  owners: string[];
  /** The month of a dated document, for a figure with no period of its own. */
  month?: string;
  /** `verified` is a row of an SOT's table, and `sot` the rest of an SOT. */
  standing: 'verified' | 'sot' | 'peer';
  /** How well the key alone says what it is: a `vague` fact is only held against an SOT. */
  clarity: 'clear' | 'likely' | 'vague';
}

const MAX_TEXT = 300;
/** Parts of a CGD that record old or rejected values. */
const RECORDS = /^(?:HITL Verification Record|Claims \(Archived from SOT\))$/i;

/** A slice would keep the whole document alive. */
const detached = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

function isRecord(section: Section | undefined): boolean {
  return section !== undefined && (RECORDS.test(section.title) || isRecord(section.parent));
}

function verifiedColumn(cell: Cell | undefined): string | undefined {
  const isVerified = cell && /^verified\s*claims$/i.test(cell.table.section.title);
  return isVerified ? cell.table.header[cell.column]?.text.toLowerCase() : undefined;
}

/** A row says what it is about in its Claim cell, and has the last word in its Value cell. */
function verifiedMentions(mentions: readonly Mention[]): Mention[] {
  const rows = new Map<Cell[] | undefined, { claims: Mention[]; value?: Mention }>();
  for (const mention of mentions) {
    const { cell } = mention.sentence.block;
    const column = verifiedColumn(cell);
    if (!cell || (column !== 'claim' && column !== 'value')) continue;
    const row = rows.get(cell.table.rows[cell.row]) ?? { claims: [] };
    rows.set(cell.table.rows[cell.row], row);
    if (column === 'value') row.value ??= mention;
    else row.claims.push({ ...mention, name: mention.name.filter((term) => term !== 'claim') });
  }
  return [...rows.values()]
    .flatMap(({ claims, value }) => {
      const alike = claims.filter(({ quantity }) => quantity.unit === value?.quantity.unit);
      const [claim] = alike;
      if (!value || alike.some(({ quantity }) => amountsAgree(quantity, value.quantity)) || alike.length > 1)
        return claims;
      const { value: low, high, step, text } = value.quantity;
      return claim ? { ...claim, quantity: { ...claim.quantity, value: low, high, step, text } } : value;
    })
    .map((mention) => ({ ...mention, scopes: [], farAspects: [], outright: true }));
}

function factOf(
  mention: Mention,
  document: Document,
  shared: Pick<Fact, 'path' | 'owners' | 'month' | 'standing'>,
): Fact | [] {
  const { quantity, sentence, scopes, periods, tags, aspects, farAspects, rate, outright } = mention;
  const subject =
    outright && !EXPLANATION.test(sentence.prose) && !sentence.block.quoted
      ? subjectOf(mention, shared.owners)
      : undefined;
  if (!subject || aspects.includes('former') || aspects.includes('change')) return [];
  const circumstances = [periods, [...tags, ...scopes.flatMap((scope) => scope.tags)], [...aspects, ...farAspects]].map(
    (some) => [...new Set(some)].sort().join(),
  );
  const { value, high, step, bound, rough } = quantity;
  return {
    ...shared,
    key: [quantity.unit, subject.terms.join(), ...circumstances].join('|'),
    amount: { value, high, step, bound, rough },
    figure: quantity.text,
    text: [
      ...document.text.slice(sentence.range.start, Math.min(sentence.range.end, sentence.range.start + 2 * MAX_TEXT)),
    ]
      .slice(0, MAX_TEXT)
      .join(''),
    place: document.lines.placeOf(sentence.range),
    rate,
    month: periods.length === 0 ? shared.month : undefined,
    clarity:
      subject.isVital && subject.terms.length > 0
        ? subject.standsAlone || periods.length > 0
          ? 'clear'
          : 'likely'
        : subject.standsAlone
          ? 'likely'
          : 'vague',
  };
}

/** The values that a document states outright, for comparing with other documents. */
export function factsOf(
  { document }: Pick<Analysis, 'document'>,
  { path, kind }: Pick<FileReport, 'path' | 'kind'>,
): Fact[] {
  const mentions = mentionsIn(document).filter(({ sentence }) => !isRecord(sentence.block.section));
  if (mentions.length === 0) return [];
  const own = ownDateOf(document);
  const shared = {
    path,
    owners: ownersOf(document),
    month: own?.role === 'dated' ? own.date.first.slice(0, 7) : undefined,
  };
  const isSot = kind === 'sot';
  const body = isSot ? mentions.filter(({ sentence }) => verifiedColumn(sentence.block.cell) === undefined) : mentions;
  return detached([
    ...(isSot ? verifiedMentions(mentions) : []).flatMap((mention) =>
      factOf(mention, document, { ...shared, standing: 'verified' }),
    ),
    ...body.flatMap((mention) => factOf(mention, document, { ...shared, standing: isSot ? 'sot' : 'peer' })),
  ]);
}
