import { groupBy } from '../../../claims/quantities/group-by.js';
import { quantitiesIn } from '../../../claims/quantities/index.js';
import { labelEnd, termsOf, tokensOf } from '../../../claims/quantities/terms.js';
import type { Sentence, Table } from '../../../document/model.js';
import { areAlike, type Derivation, holds, isRatio } from './derivations.js';
import {
  type Entry,
  type Figure,
  figuresOf,
  figuresOfCell,
  isTotalLabel,
  mainFigures,
  type Series,
} from './entries.js';

const MAX_ENTRIES = 60;
const MAX_COLUMNS = 10;
const CHANGE_HEADER =
  /\b(?:change|growth|improvement|increase|reduction|speed-?up|yoy|qoq|diff\w*|delta|savings?)\b|Δ/i;
const SHARE_HEADER = /%|\b(?:share|percent\w*|allocation)\b/i;
/** Ratios with a name of their own: the label, and those of what is divided and what it is divided by. */
const NAMED_RATIOS: [RegExp, RegExp, RegExp][] = [
  [/^gross margin/i, /^gross profit/i, /^(?:total )?revenue/i],
  [/^(?:(?:net|profit) margin|margin\W*$)/i, /^(?:net )?(?:profit|income)/i, /^(?:total )?revenue/i],
  [/^operating margin/i, /^operating (?:profit|income)/i, /^(?:total )?revenue/i],
];

const only = <T>(values: readonly T[]): T | undefined => (values.length === 1 ? values[0] : undefined);

/** A way of working out is only trusted when most of its kind bear it out. */
function borneOut(derivations: readonly Derivation[], least: number): Derivation[] {
  const holding = derivations.filter(holds).length;
  return holding >= least && holding >= (derivations.length === 2 ? 1 : (derivations.length * 2) / 3)
    ? [...derivations]
    : [];
}

function sumOf(parts: readonly Figure[]): Figure | undefined {
  const [first] = parts;
  if (!first) return undefined;
  const sum = (end: 'value' | 'high'): number => parts.reduce((total, { quantity }) => total + quantity[end], 0);
  return { ...first, quantity: { ...first.quantity, value: sum('value'), high: sum('high'), text: 'the sum' } };
}

/** The whole that most amounts are their share of, where no figure gives it. */
function impliedWhole(pairs: readonly [Figure, Figure][]): Figure[] {
  const wholes = pairs.map(([amount, share]) => ({
    amount,
    share: share.quantity.value,
    value: Math.round((100 * amount.quantity.value) / share.quantity.value),
  }));
  const [alike = []] = [...groupBy(wholes, ({ value }) => value).values()].sort((a, b) => b.length - a.length);
  const [first] = alike;
  if (!first || pairs.length < 3 || new Set(alike.map(({ share }) => share)).size < 2) return [];
  const { amount, value } = first;
  return [{ ...amount, quantity: { ...amount.quantity, value, high: value, text: 'the whole' } }];
}

/** Amounts that each come with their share, of their own sum or of a whole in the lead-in. */
function sharesOfWhole(pairs: readonly [Figure, Figure][], wholes: readonly Figure[], areAll = true): Derivation[] {
  const sum = sumOf(pairs.map(([amount]) => amount));
  if (!sum || pairs.length < 2 || !pairs.every(([amount]) => areAlike(amount, sum))) return [];
  const isComplete = Math.abs(pairs.reduce((total, [, share]) => total + share.quantity.value, 0) - 100) < 0.5;
  const readings = [
    ...wholes.filter((whole) => areAlike(whole, sum)),
    ...impliedWhole(pairs),
    ...(areAll || isComplete ? [sum] : []),
  ].map((whole) =>
    borneOut(
      pairs.map(([a, result]) => ({ result, relation: 'share', a, b: whole, confidence: 0.9 })),
      (whole === sum && pairs.length > 2) || !(areAll || isComplete) ? 2 : 1,
    ),
  );
  return (
    readings.find((reading) => reading.length > 0 && reading.every(holds)) ??
    readings.find((reading) => reading.length > 0) ??
    []
  );
}

function amountAndShare({ figures }: Entry): [Figure, Figure][] {
  const amount = figures.find((figure) => !isRatio(figure));
  const shares = figures.filter(
    ({ quantity, sentence }) =>
      quantity.unit === '%' && quantity.value > 0 && sentence.prose[quantity.start - 1] !== '+',
  );
  const share = only(shares);
  return amount && share ? [[amount, share]] : [];
}

/** "LTV/CAC: 5x" beside "LTV: …" and "CAC: …". */
function namedRatios(entries: readonly Entry[]): Derivation[] {
  const plain = ({ label }: Entry): string => label.replace(/^\W+/, '');
  const valueOf = (entry: Entry | undefined): Figure | undefined => entry && only(mainFigures(entry));
  const isQuotient = (entry: Entry): boolean => /\w ?(?:[/:]|-to-| to ) ?\w/.test(plain(entry));
  const named = (name: string): Entry | undefined => {
    const terms = termsOf(tokensOf({ prose: name, text: name }));
    return only(
      entries.filter(
        (entry) =>
          !isQuotient(entry) &&
          terms.length > 0 &&
          terms.every((term) => termsOf(tokensOf({ prose: entry.label, text: entry.label })).includes(term)),
      ),
    );
  };
  return entries.flatMap((entry): Derivation | [] => {
    const result = valueOf(entry);
    if (!result || !(isRatio(result) || result.quantity.kind === 'number')) return [];
    const [, top, bottom] = /^(\w{2,12}) ?(?:[/:]|-to-| to ) ?(\w{2,12})(?: ratio)?\W*$/i.exec(plain(entry)) ?? [];
    const known = NAMED_RATIOS.find(([name]) => name.test(plain(entry)));
    const [a, b] = (
      top && bottom
        ? [named(top), named(bottom)]
        : (known?.slice(1) ?? []).map((name) => only(entries.filter((other) => name.test(plain(other)))))
    ).map(valueOf);
    if (!a || !b || isRatio(a) || a === result || !areAlike(a, b)) return [];
    const quantity =
      result.quantity.kind === 'number' ? { ...result.quantity, kind: 'multiple' as const } : result.quantity;
    return { result: { ...result, quantity }, relation: 'share', a, b, confidence: 0.88 };
  });
}

/** "927 partial (54%) and 779 complete (46%)": amounts in one sentence, each with its share of their sum. */
export function ratiosInRun(sentence: Sentence): Derivation[] {
  const { length } = quantitiesIn(sentence);
  const figures = length >= 4 && length <= MAX_ENTRIES && sentence.prose.includes('%)') ? figuresOf([sentence]) : [];
  const pairs = figures.flatMap((share, index): [Figure, Figure][] => {
    const amount = figures[index - 1];
    const { start, end, text, unit } = share.quantity;
    return amount && !isRatio(amount) && unit === '%' && sentence.prose.slice(start - 1, end + 1) === `(${text})`
      ? [[amount, share]]
      : [];
  });
  return sharesOfWhole(pairs, figures.filter((figure) => !pairs.flat().includes(figure)).slice(0, MAX_COLUMNS));
}

export function ratiosInSeries({ entries, leads, header }: Series): Derivation[] {
  if (entries.length > MAX_ENTRIES) return [];
  const parts = entries.filter(({ label }) => !isTotalLabel(label));
  const pairs = parts.flatMap(amountAndShare);
  const stated = [
    ...leads.flatMap((lead) => figuresOf(lead.sentences.slice(-1))),
    ...entries.filter(({ label }) => isTotalLabel(label)).flatMap(mainFigures),
  ];
  const hasLabels =
    header !== undefined || entries.some(({ figures: [first] }) => first && labelEnd(first.sentence) > 0);
  return [
    ...sharesOfWhole(pairs, stated.slice(0, MAX_COLUMNS), pairs.length === parts.length),
    ...(hasLabels ? namedRatios(entries) : []),
  ];
}

/** A column of percentages or multiples, from two other columns, from the row before, or from a column's sum. */
export function ratiosInTable({ header, rows }: Table): Derivation[] {
  if (header.length > MAX_COLUMNS) return [];
  const columns = header.map(({ column }) =>
    rows.map((row) => mainFigures({ figures: figuresOfCell(row[column]) })[0]),
  );
  const isPart = rows.map((row) => !isTotalLabel(row[0]?.text ?? ''));
  return columns.flatMap((results, column) => {
    if (results.filter((result) => result && isRatio(result)).length < rows.length / 2) return [];
    const title = header[column]?.text ?? '';
    const others = columns.filter((other) => other !== results && other.some(Boolean));
    const derive = (
      relation: Derivation['relation'],
      from: (Figure | undefined)[],
      to: (Figure | undefined)[],
    ): Derivation[] => {
      const all = results.flatMap((result, row): Derivation | [] => {
        const [a, b] = [from[row], to[row]];
        return result &&
          a &&
          b &&
          isRatio(result) &&
          areAlike(a, b) &&
          (!isRatio(a) || (relation === 'change' && column > Math.max(columns.indexOf(from), columns.indexOf(to))))
          ? { result, relation, a, b, confidence: 0.88 }
          : [];
      });
      // Results that are all alike fit many formulas by chance.
      const isFlat =
        all.length > 2 &&
        new Set(all.filter(holds).map(({ result }) => Math.round(Math.log(Math.abs(result.quantity.value)) * 20)))
          .size < 2;
      return borneOut(isFlat ? [] : all, CHANGE_HEADER.test(title) && relation === 'change' ? 1 : 2);
    };
    const readings = others
      .flatMap((first) => [
        ...others
          .filter((second) => second !== first)
          .flatMap((second) => [derive('change', first, second), derive('share', first, second)]),
        CHANGE_HEADER.test(title) ? derive('change', [undefined, ...first], first) : [],
        SHARE_HEADER.test(title)
          ? sharesOfWhole(
              results.flatMap((share, row): [Figure, Figure][] =>
                share && first[row] && isPart[row] ? [[first[row], share]] : [],
              ),
              first.flatMap((total, row) => (total && !isPart[row] ? total : [])).slice(-1),
            )
          : [],
      ])
      .filter((reading) => reading.length > 0);
    // A cell that any trusted reading explains is right.
    const explained = new Set(
      readings
        .flat()
        .filter(holds)
        .map(({ result }) => result),
    );
    const best = readings.toSorted((a, b) => b.filter(holds).length - a.filter(holds).length)[0] ?? [];
    return best.filter(({ result }) => !explained.has(result));
  });
}
