import type { Quantity } from '../../claims/quantities/index.js';
import type { Block, Sentence } from '../../document/model.js';
import type { Range } from '../../document/range.js';
import type { Flag } from '../rule.js';

interface Clash {
  passage: Sentence;
  confidence: number;
  value: string;
  message: string;
  suggestion: string;
  /** What the marker says that it conflicts with. */
  detail: string;
  /** The other end, unless both are in the passage. */
  other?: { range: Range; message: string };
}

export function clash({ detail, other, ...flag }: Clash): Flag {
  const isElsewhere =
    other && (other.range.start !== flag.passage.range.start || other.range.end !== flag.passage.range.end);
  return { ...flag, marker: { kind: 'conflict', detail }, related: isElsewhere ? [other] : [] };
}

const MAX_TITLE = 40;

/** Where a block is, in words that still hold after lines have moved. */
export function whereIs({ section, cell }: Block): string {
  const title = section.title.replace(/["()]/g, '').trim();
  if (title === '') return cell ? 'in the table' : 'elsewhere in this document';
  const characters = [...title];
  return `under "${characters.length > MAX_TITLE ? `${characters.slice(0, MAX_TITLE).join('').trimEnd()}…` : title}"`;
}

export function spanning(first: { range: Range }, last: { range: Range }): Range {
  return { start: Math.min(first.range.start, last.range.start), end: Math.max(first.range.end, last.range.end) };
}

export function formatNumber(value: number, decimals = 2): string {
  const [whole = '', fraction] = String(Number(value.toFixed(decimals))).split('.');
  return whole.replace(/\B(?=(?:\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
}

/** A computed value, with the currency, scale and unit of a written one. */
export function writtenLike({ text, scale, spelled, unit }: Quantity, low: number, high = low): string {
  const digits = (value: number): string => formatNumber(value / scale, Math.abs(value / scale) < 1 ? 4 : 2);
  const figure = low === high ? digits(low) : `${digits(low)}–${digits(high)}`;
  if (spelled) return `${formatNumber(low)}${unit === '%' ? unit : ''}`;
  return `${/^[^\d.]*/.exec(text)?.[0].replace('-', '') ?? ''}${figure}${/\D*$/.exec(text)?.[0].replace('+', '') ?? ''}`;
}
