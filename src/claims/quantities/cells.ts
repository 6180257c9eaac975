import type { Block, Cell } from '../../document/model.js';
import { quantitiesIn } from './index.js';
import type { Quantity } from './model.js';

const HEADER_UNIT = /\((?:in )?([$€£]|USD|EUR|GBP)? ?([\p{L}%]{0,12})\)|(%)/u;
const unitsOfHeaders = new WeakMap<Cell, Quantity | undefined>();

/** The cell that names a cell's row: the first one, unless that only numbers the rows. */
export function rowLabelOf({ table, row, column }: Cell): Cell | undefined {
  const cells = table.rows[row];
  const label = /^(?:#|no\.?|id)$/i.test(table.header[0]?.text ?? '') ? cells?.[1] : cells?.[0];
  return label && label.column < column ? label : undefined;
}

/** One of the unit that a header gives: "Revenue ($M)", "Latency (ms)", "Share %". */
function unitOf(header: Cell | undefined): Quantity | undefined {
  if (!header) return undefined;
  if (!unitsOfHeaders.has(header)) {
    const [, currency = '', word = '', percent = ''] = HEADER_UNIT.exec(header.text) ?? [];
    const prose = `${currency}1${word.length > 2 ? ' ' : ''}${word}${percent}`;
    unitsOfHeaders.set(
      header,
      quantitiesIn({ prose }).find(({ end, unit, scale }) => end === prose.length && (unit || scale > 1)),
    );
  }
  return unitsOfHeaders.get(header);
}

/** A quantity, in the unit that its column or row gives to bare numbers. */
export function withHeaderUnit(quantity: Quantity, { cell }: Block): Quantity {
  if (!cell || cell.row < 0 || quantity.scale !== 1) return quantity;
  const header = unitOf(cell.table.header[cell.column]) ?? unitOf(rowLabelOf(cell));
  if (!header || (quantity.kind !== 'number' && quantity.unit !== header.unit)) return quantity;
  const { kind, unit, scale } = header;
  return {
    ...quantity,
    kind,
    unit,
    scale,
    value: quantity.value * scale,
    high: quantity.high * scale,
    step: quantity.step * scale,
  };
}
