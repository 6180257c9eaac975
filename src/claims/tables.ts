import type { Cell, Table } from '../document/model.js';
import { isSubstantial } from './assertions/figures.js';
import { MIN_CONFIDENCE, weigh } from './assertions/model.js';
import type { Genre } from './context/genre.js';
import { topicsIn, type Surroundings, type Topics } from './context/surroundings.js';
import { modalityOf } from './modality/index.js';
import type { Qualifiers } from './qualifiers/index.js';
import { authorMarkerIn } from './qualifiers/markers.js';
import { hasLink } from './qualifiers/sources.js';
import { quantitiesIn, type Quantity } from './quantities/index.js';
import { wordingOf } from './wording.js';

/** A table that reads as results, or as facts about rivals, with nothing near it to say where they come from. */
export interface TableClaim {
  table: Table;
  type: 'figures' | 'comparison';
  confidence: number;
  /** Its first figure. */
  value?: string;
}

/** The first rows show what kind of table it is. */
const SAMPLE_ROWS = 30;
const TICK = /^(?:[✓✔✅☑✗✘❌✖×⚠🟢🔴🟡]|(?:yes|no|partial|limited|y|n)\b)/iu;
const SOURCE_COLUMN = /\b(?:sources?|references?|citations?|evidence|basis|method|measured|assumptions?)\b/i;
const REFERENCE_COLUMN =
  /^(?:options?|param(?:eter)?s?|arguments?|flags?|defaults?|settings?|propert(?:y|ies)|attributes?|fields?|keys?|variables?|endpoints?|commands?|(?:error |status |exit )?codes?|qty|quantity|owner|due(?: date)?|deadline|weight)(?: name| value)?$/i;
const RESULT_COLUMN =
  /\b(?:results?|scores?|f1|auc|rate|time|ms|ops|share|value|actual|before|after|baseline|users|customers|size|output)\b/i;
const SUPPLIER_COLUMN = /^(?:service|provider|vendor|supplier|tool|technology|platform|company)\b/i;
const OFFER_COLUMN = /^(?:plan|tier|package|edition|product|item|feature)s?\b/i;
const PRICE_COLUMN = /\b(?:price|pricing|month|fee|cost)/i;
const ACTUALS_COLUMN = /\b(?:actual|achieved|result|yoy|trend)s?\b/i;
const FEATURE_COLUMN = /^(?:features?|capabilit(?:y|ies)|)$/i;
const PLAN_PERIOD = /^(?:(?:year|month) |y)\d/i;
const YIELD = /\b(?:revenue|profit|growth|users|customers|average|conversion)\b/i;
const SCORING = /\b(?:score|success|result)/i;
const PRICE = /\b(?:price|fee)\b/i;
const CAVEAT =
  /\b(?:illustrative|estimates?|estimated|projected|hypothetical|placeholders?|unverified|made[- ]up|fictional)\b/i;
const MEASURES = ['metric', 'market', 'unitEconomics', 'speed', 'dependability', 'resource', 'average'] as const;
/** Columns of ticks under these names say where a product runs or what a plan holds. */
const NOT_RIVALS =
  /\b(?:linux|mac(?:os)?|windows|ios|android|web|chrome|firefox|safari|edge|node|deno|bun|browser|free|basic|starter|pro|plus|premium|team|business|enterprise|admin|owner|member|viewer|editor|guest|support(?:ed)?|status|required|done|v?\d)/i;
const OLD_WAY = /^(?:(?:[Tt]raditional|[Cc]onventional|[Ll]egacy|[Oo]thers?)\b|(?:Before|Without) \p{Lu})/u;
const OUR_ROW = /^(?:our (?:solution|product|platform|approach)|us|ours)$/i;
const OURS = /\b(?:us|ours?|we|this (?:project|tool|library|product))\b/i;

export function tableClaimOf(
  table: Table,
  genre: Genre,
  surroundings: Surroundings,
  qualifiers: Qualifiers,
): TableClaim | undefined {
  const rows = table.rows.slice(0, SAMPLE_ROWS);
  const headers = table.header.map(({ text }) => text);
  if (rows.length === 0) return undefined;
  const { near } = surroundings.placeOfTable(table);
  // A rival's profile also has "Attribute | Value".
  if (!near.has('rivalTopic') && headers.some((header) => REFERENCE_COLUMN.test(header))) return undefined;
  const view: View = {
    rows,
    headers,
    near,
    columns: headers.map(topicsIn),
    genre,
    title: surroundings.title,
  };
  const claim = asComparison(view) ?? asFigures(view);
  if (!claim || claim.confidence < MIN_CONFIDENCE || isQualified(table, view, claim, qualifiers)) return undefined;
  return { table, ...claim };
}

interface View {
  rows: Cell[][];
  headers: string[];
  /** The topics of its heading and caption, and of each column header. */
  near: Topics;
  columns: Topics[];
  genre: Genre;
  title: string;
}

type Claim = Omit<TableClaim, 'table'>;

function asComparison({ rows, headers, near, columns, genre, title }: View): Claim | undefined {
  const cells = rows.flatMap((row) => row.slice(1));
  const isTicked = cells.filter(({ text }) => TICK.test(text)).length >= Math.max(2, cells.length * 0.4);
  const namesRivals = columns.some((topics) => topics.has('rivalTopic')) || near.has('rivalTopic');
  const product = /^[\p{L}\d][\w.-]{2,}/u.exec(title.replace(/^\W+/, ''))?.[0].toLowerCase();
  const hasOurs =
    headers.length > 2 &&
    (isTicked || near.has('comparisonTopic') || headers[0] === '') &&
    headers.slice(1).some((header) => OURS.test(header) || header.toLowerCase() === product);
  if (cells.every(({ text }) => text === '')) return undefined;
  if (namesRivals) return { type: 'comparison', confidence: weigh(0.82, [isTicked, 0.1], [genre.manual, -0.15]) };
  // "Traditional tools | Acme", "Before Acme | With Acme".
  if (!genre.technical && headers.some((header) => OLD_WAY.test(header)) && headers.length <= 3)
    return { type: 'comparison', confidence: 0.7 };
  const [first = '', ...makers] = headers;
  const isFeatureGrid =
    isTicked &&
    makers.length > 1 &&
    FEATURE_COLUMN.test(first) &&
    makers.every((name) => /^\p{Lu}/u.test(name) && !NOT_RIVALS.test(name));
  if (isFeatureGrid && !hasOurs) return { type: 'comparison', confidence: weigh(0.8, [genre.manual, -0.2]) };
  const listsOurs = rows.length > 1 && rows.some(([name]) => OUR_ROW.test(name?.text ?? ''));
  if (listsOurs && !genre.technical) return { type: 'comparison', confidence: 0.76 };
  if (hasOurs || (isTicked && near.has('comparisonTopic') && !near.has('priceListTopic'))) {
    return { type: 'comparison', confidence: weigh(0.7, [isTicked && hasOurs, 0.18], [genre.manual, -0.15]) };
  }
  return undefined;
}

function asFigures({ rows, headers, near, columns, genre }: View): Claim | undefined {
  const isFramed = (topics: Topics | undefined): boolean => topics !== undefined && hasFrame(topics);
  const labels = wordingOf([...headers, ...rows.map((row) => row[0]?.text ?? '')].join(' , '));
  const measures = labels.hasAny(MEASURES);
  const columnKinds = headers.map((header, column) => {
    const wording = wordingOf(header);
    if (isFramed(columns[column]) || (wording.has('setting') && !wording.hasAny(MEASURES))) return 'chosen';
    return wording.hasAny(MEASURES) || RESULT_COLUMN.test(header) || (measures && headers.length <= 3)
      ? 'result'
      : 'other';
  });
  const figures = rows.flatMap((row) => {
    const found = row.slice(1).flatMap((cell) => {
      const kind = columnKinds[cell.column];
      return (kind === 'chosen' ? undefined : figureIn(cell, kind === 'result')) ?? [];
    });
    return found.length > 0 && isFramed(topicsIn(row[0]?.text ?? '')) ? [] : found;
  });
  const standsAlone = measures && (near.has('comparisonTopic') || rows.length === 1);
  if (figures.length < (standsAlone ? 1 : 2)) return undefined;
  const isYield =
    headers.filter((header) => PLAN_PERIOD.test(header)).length > 1 ||
    labels.hasAny(['unitEconomics', 'market']) ||
    YIELD.test(labels.prose) ||
    SUPPLIER_COLUMN.test(headers[0] ?? '');
  const isPriceList =
    (OFFER_COLUMN.test(headers[0] ?? '') && headers.some((header) => PRICE_COLUMN.test(header))) ||
    (near.has('priceListTopic') && !SUPPLIER_COLUMN.test(headers[0] ?? '') && PRICE.test(labels.prose));
  const confidence = weigh(
    0.66,
    [measures || SCORING.test(labels.prose), 0.16],
    [figures.some(({ kind }) => kind === 'percent' || kind === 'multiple'), 0.06],
    [near.has('performanceTopic') || near.has('marketTopic'), 0.06],
    [figures.every(({ kind, high }) => kind === 'count' && high < 1000), -0.15],
    [genre.manual, -0.15],
    [genre.procedural, -0.15],
    [isPriceList && !labels.has('unitEconomics'), -0.45],
    [!isYield && (near.has('priceListTopic') || near.has('budgetTopic')), -0.45],
    [!isYield && (near.has('planTopic') || near.has('referenceTopic') || labels.has('setting', 0, 3)), -0.25],
  );
  return { type: 'figures', confidence, value: figures[0]?.text };
}

function figureIn({ blocks, text }: Cell, isResult: boolean): Quantity | undefined {
  const sentence = blocks[0]?.sentences[0];
  if (!sentence || text.length > 60) return undefined;
  return quantitiesIn(sentence).find((quantity) => {
    if (quantity.spelled) return false;
    if (quantity.kind === 'duration') return quantity.unit === 's' && quantity.high < (isResult ? 7200 : 60);
    return (quantity.kind !== 'number' && isSubstantial(quantity)) || (isResult && quantity.start < 3);
  });
}

function hasFrame(topics: Topics): boolean {
  return topics.has('goalTopic') || topics.has('forecastTopic') || topics.has('suppositionTopic');
}

function isQualified(table: Table, view: View, { type }: Claim, qualifiers: Qualifiers): boolean {
  const { headers, near } = view;
  const isFramed = hasFrame(near) && !headers.some((header) => ACTUALS_COLUMN.test(header));
  return (
    (type === 'figures' && (isFramed || qualifiers.sources.hasMethodFor(table.section))) ||
    near.has('suppositionTopic') ||
    holdsSources(view) ||
    qualifiers.comments.beside(table) !== undefined ||
    hasCaveat(table, qualifiers) ||
    qualifiers.sources.coversTable(table)
  );
}

/** A first column called "Source" lists sources of something else, such as revenue. */
function holdsSources({ headers, rows }: View): boolean {
  const sourced = rows.filter((row) =>
    row.slice(1).some(({ blocks, text }) => blocks.some(hasLink) || authorMarkerIn(text)),
  );
  return headers.slice(1).some((header) => SOURCE_COLUMN.test(header)) || sourced.length * 2 > rows.length;
}

function hasCaveat({ before, after }: Table, qualifiers: Qualifiers): boolean {
  const captions = [before, after].flatMap((block) => (block && !block.item ? [block] : []));
  if (
    captions.some(({ text, prose }) => authorMarkerIn(text) ?? (CAVEAT.test(prose) || qualifiers.hasTeamHedge(prose)))
  ) {
    return true;
  }
  const leadIn = before?.kind === 'paragraph' && before.prose.endsWith(':') ? before.sentences.at(-1) : undefined;
  return leadIn !== undefined && modalityOf(leadIn.prose).hedges.some(({ type }) => type !== 'conditional');
}
