import type { Table } from '../../document/model.js';
import type { Flag, Rule } from '../rule.js';
import { clash, spanning, writtenLike } from './clash.js';
import { type Figure, figuresOfCell, isTotalLabel, mainFigures } from './figures/entries.js';
import { type Interval, meet, minus, operand, plus, scaled, stated, times } from './figures/intervals.js';

/** A column, or a row of a table that runs sideways. */
interface Line {
  title: string;
  figures: (Figure | undefined)[];
}

interface Formula {
  sign: string;
  apply: (a: Interval, b: Interval) => Interval;
  fits: (a: string, b: string, result: string) => boolean;
}

const sameUnit: Formula['fits'] = (a, b, result) => a === result && b === result;
const FORMULAS: Formula[] = [
  { sign: 'plus', apply: plus, fits: sameUnit },
  { sign: 'less', apply: minus, fits: sameUnit },
  {
    sign: 'times',
    apply: times,
    fits: (a, b, result) => (a === result && (b === '' || b === '%')) || (b === result && (a === '' || a === '%')),
  },
];
const MAX_LINES = 10;
const MAX_CASES = 200;
/** Titles that promise a result, so that two agreeing cases are enough. */
const RESULT_TITLE = /\b(?:total|profit|net|revenue|cost|amount|annual|yearly|mrr|arr|savings?|subtotal)\b/i;
const MONTHS = 12;

const exact = ({ quantity: { value, high, unit } }: Figure): Interval => scaled([value, high], unit === '%' ? 0.01 : 1);
const loose = ({ quantity }: Figure): Interval => scaled(operand(quantity), quantity.unit === '%' ? 0.01 : 1);

/** The one case that breaks a formula which all the others follow. */
function oddCase(result: Line, a: Line, b: Line | undefined, { sign, apply, fits }: Formula): Flag[] | 'holds' {
  const wrong: Flag[] = [];
  const proofs = new Set<number>();
  for (const [index, cell] of result.figures.entries()) {
    const [x, y] = [a.figures[index], b?.figures[index]];
    if (
      !cell ||
      !x ||
      (!b && x.quantity.unit === '%') ||
      (b && !y) ||
      !fits(x.quantity.unit, y?.quantity.unit ?? '', cell.quantity.unit)
    )
      continue;
    const work = (read: typeof exact): Interval => apply(read(x), y ? read(y) : [MONTHS, MONTHS]);
    if (meet(work(loose), stated(cell.quantity))) {
      // Zeros, ones and small whole numbers fit many formulas by chance.
      if (
        cell.quantity.value / cell.quantity.step >= 10 &&
        ![x, y].some((one) => one && [0, 1].includes(one.quantity.value))
      )
        proofs.add(cell.quantity.value);
      continue;
    }
    if (wrong.length > 0) return [];
    const right = writtenLike(cell.quantity, ...work(exact));
    const formula = `${a.title} ${sign} ${b?.title ?? MONTHS}`;
    wrong.push(
      clash({
        passage: cell.sentence,
        confidence: 0.85,
        value: cell.quantity.text,
        message: `Elsewhere in this table ${result.title} is ${formula}, which here gives ${right}, not ${cell.quantity.text}.`,
        suggestion: `Make it ${right}, correct the cells that it comes from, or say why this one differs.`,
        detail: `${formula}, which gives ${right}`,
        other: { range: spanning(x.sentence, (y ?? x).sentence), message: `This gives ${right}.` },
      }),
    );
  }
  if (proofs.size < (RESULT_TITLE.test(result.title) ? 2 : 3)) return [];
  return wrong.length === 0 ? 'holds' : wrong;
}

function checkLines(all: readonly Line[]): Flag[] {
  const lines = all.filter(({ figures }) => figures.filter(Boolean).length >= 3);
  if (lines.length > MAX_LINES) return [];
  return lines.flatMap((result, place) => {
    const verdicts = lines
      .slice(0, place)
      .flatMap((a, first) => [
        ...FORMULAS.slice(-1).map((formula) => oddCase(result, a, undefined, formula)),
        ...lines.slice(first + 1, place).flatMap((b) => FORMULAS.map((formula) => oddCase(result, a, b, formula))),
      ]);
    return verdicts.includes('holds')
      ? []
      : verdicts.flatMap((verdict) => (verdict === 'holds' ? [] : verdict)).slice(0, 1);
  });
}

function check({ header, rows: allRows }: Table): Flag[] {
  const rows = allRows.slice(0, MAX_CASES);
  const grid = rows.map((row) =>
    row.slice(0, MAX_CASES).map((cell) => {
      const [figure, second] = mainFigures({ figures: figuresOfCell(cell) });
      // Accounts put a loss in brackets.
      return second || figure?.quantity.bound || cell.text.startsWith('(') ? undefined : figure;
    }),
  );
  const parts = grid.filter((_, index) => !isTotalLabel(rows[index]?.[0]?.text ?? ''));
  return [
    ...checkLines(header.map(({ text, column }) => ({ title: text, figures: parts.map((row) => row[column]) }))),
    ...checkLines(grid.map((row, index) => ({ title: rows[index]?.[0]?.text ?? '', figures: row.slice(1) }))),
  ].slice(0, 1);
}

export const oddCell: Rule = {
  code: 'E-VP57',
  rule: 'cell-breaks-formula',
  point: 5,
  summary: 'One cell breaks a sum, difference or product that the rest of its table follows.',
  why: 'A cell that was edited by hand, or left behind, looks as reliable as its neighbours.',
  mend: 'Work the cell out again, or say why it differs.',
  evidence: 'the calculation',
  examples: [
    '| Item | Units | Price | Amount |\n|---|---|---|---|\n| Desk | 4 | $200 | $800 |\n| Lamp | 6 | $30 | $180 |\n| Chair | 5 | $90 | $540 |',
    '| | 2023 | 2024 | 2025 |\n|---|---|---|---|\n| Sales | $500 | $700 | $900 |\n| Costs | $350 | $420 | $510 |\n| Profit | $150 | $280 | $490 |',
  ],
  nearMisses: [
    '| Item | Units | Price | Amount |\n|---|---|---|---|\n| Desk | 4 | $200 | $800 |\n| Lamp | 6 | $30 | $180 |\n| Chair | 5 | $90 | $450 |',
    '| Node | Cores | Disks | Ports |\n|---|---|---|---|\n| A | 2 | 2 | 4 |\n| B | 4 | 2 | 6 |\n| C | 4 | 4 | 2 |',
  ],
  check: ({ document }) => document.tables.flatMap(check),
};
