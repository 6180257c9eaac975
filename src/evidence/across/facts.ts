import { ownDateOf } from '../../claims/dates/fields.js';
import { type Mention, mentionsIn } from '../../claims/quantities/mentions.js';
import type { Amount } from '../../claims/quantities/model.js';
import { EXPLANATION } from '../../claims/quantities/vocabulary.js';
import type { Document, Section } from '../../document/model.js';
import { clarityOf } from './clarity.js';
import type { Fact } from './model.js';
import { ownersOf } from './owners.js';
import { circumstancesOf, isForeign, settingOf } from './setting.js';
import { subjectOf } from './subject.js';
import { verifiedColumn, verifiedMentions } from './verified.js';

type Origin = Pick<Fact, 'path' | 'owners' | 'dated' | 'standing'>;

const MAX_TEXT = 300;
/** Parts of a CGD that record old or rejected values. */
const RECORDS = /^(?:HITL Verification Record|Claims \(Archived from SOT\))$/i;
const STATED_CEILING = /\b(?:up to|at most|maximum of|no more than|within) $/i;
const FORMER_VALUE = /\((?:was|previously|formerly) /i;
const DATE_IN_PATH = /(?<!\d)20\d\d[-/_](?:[01]\d(?:[-/_][0-3]\d)?|q[1-4])(?!\d)/i;

function isRecord(section: Section | undefined): boolean {
  return section !== undefined && (RECORDS.test(section.title) || isRecord(section.parent));
}

function isStated(mention: Mention): boolean {
  const { sentence, aspects } = mention;
  if (
    mention.isSupposed ||
    sentence.block.quoted ||
    EXPLANATION.test(sentence.prose) ||
    FORMER_VALUE.test(sentence.prose) ||
    isForeign(mention)
  )
    return false;
  return !aspects.includes('former') && !aspects.includes('change');
}

/** "Up to 25 MB" and "up to 50 MB" could both be true, but they are two limits. */
function amountOf({ sentence, quantity }: Mention): Amount {
  const { value, high, step, bound, rough, start } = quantity;
  const isLimit = STATED_CEILING.test(sentence.prose.slice(Math.max(0, start - 20), start));
  return { value, high, step, bound: isLimit ? undefined : bound, rough };
}

/** Where a figure names its document's owner, it is a fact both with that name and without. */
function factsFrom(mention: Mention, document: Document, origin: Origin): Fact[] {
  if (!isStated(mention)) return [];
  const { quantity, sentence, periods, rate } = mention;
  const { start, end } = sentence.range;
  const namesOwner = origin.owners.some((owner) => mention.terms.includes(owner));
  return (namesOwner ? [[], origin.owners] : [[]]).flatMap((implied): Fact | [] => {
    const subject = subjectOf(mention, implied);
    const clarity = subject && clarityOf(mention, subject);
    if (!subject || !clarity) return [];
    return {
      ...origin,
      key: [quantity.unit, subject.terms.join(), circumstancesOf(mention, subject)].join('|'),
      setting: settingOf(mention, subject, origin.owners),
      amount: amountOf(mention),
      figure: quantity.text,
      text: document.text.slice(start, Math.min(end, start + MAX_TEXT)).replace(/[\ud800-\udbff]$/, ''),
      place: document.lines.placeOf(sentence.range),
      rate,
      dated: periods.length === 0 ? origin.dated : undefined,
      clarity,
    };
  });
}

/** The values that a document states, for comparing with other documents. */
export function factsOf(document: Document, { path, isSot }: { path: string; isSot: boolean }): Fact[] {
  const mentions = mentionsIn(document).filter(({ sentence }) => !isRecord(sentence.block.section));
  if (mentions.length === 0) return [];
  const own = ownDateOf(document);
  const dated = own?.role === 'dated' ? own.date.first : DATE_IN_PATH.exec(path)?.[0].replace(/[/_]/g, '-');
  const shared = { path, owners: ownersOf(document), dated: dated?.slice(0, 7) };
  const from = (some: Mention[], standing: Fact['standing']): Fact[] =>
    some.flatMap((mention) => factsFrom(mention, document, { ...shared, standing }));
  if (!isSot) return from(mentions, 'peer');
  const body = mentions.filter(({ sentence }) => verifiedColumn(sentence.block.cell) === undefined);
  return [...from(verifiedMentions(mentions), 'verified'), ...from(body, 'sot')];
}
