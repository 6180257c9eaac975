import { amountsAgree } from '../../claims/quantities/compare.js';
import type { Mention } from '../../claims/quantities/mentions.js';
import type { Cell } from '../../document/model.js';

/** The header of a cell in a table of verified claims, in lower case. */
export function verifiedColumn(cell: Cell | undefined): string | undefined {
  const isVerified = cell && /^verified\s*claims$/i.test(cell.table.section.title);
  return isVerified ? cell.table.header[cell.column]?.text.toLowerCase() : undefined;
}

/** A row says what it is about in its Claim cell, and has the last word in its Value cell. */
export function verifiedMentions(mentions: readonly Mention[]): Mention[] {
  const rows = new Map<Cell[] | undefined, { claims: Mention[]; value?: Mention }>();
  for (const mention of mentions) {
    const { cell } = mention.sentence.block;
    const column = verifiedColumn(cell);
    if (!cell || (column !== 'claim' && column !== 'value')) continue;
    const row = rows.get(cell.table.rows[cell.row]) ?? { claims: [] };
    rows.set(cell.table.rows[cell.row], row);
    if (column === 'value') row.value ??= mention;
    else row.claims.push(mention);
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
