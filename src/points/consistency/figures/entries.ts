import { withHeaderUnit } from '../../../claims/quantities/cells.js';
import { quantitiesIn, type Quantity } from '../../../claims/quantities/index.js';
import { labelEnd } from '../../../claims/quantities/terms.js';
import type { Block, Cell, Document, ListItem, Sentence, Table } from '../../../document/model.js';
import type { Range } from '../../../document/range.js';

/** A quantity and where it stands. */
export interface Figure {
  quantity: Quantity;
  sentence: Sentence;
}

/** A list item, a line, or a cell with its row's label. */
export interface Entry {
  label: string;
  text: string;
  figures: Figure[];
  range: Range;
  /** Its row is in bold, as subtotals are. */
  bold?: boolean;
}

/** Entries that stand side by side: the items of a list, the cells of a column, the lines of a paragraph, bold lines, sibling headings. */
export interface Series {
  entries: Entry[];
  /** The column's header. */
  header: Cell | undefined;
  /** What introduces it, nearest first. */
  leads: Block[];
  /** The paragraph right after it. */
  after: Block | undefined;
}

const MAX_COLUMNS = 40;
const known = new WeakMap<Document, Series[]>();

export function isTotalLabel(label: string): boolean {
  return /^[^\p{L}\d]*(?:(?:grand |sub-?)?totals?\b(?! addressable| cost of ownership)|(?:sum|combined)\W*$)|^[\w ]{0,25} (?:sub)?total\W*$/iu.test(
    label,
  );
}

export function figuresOf(sentences: readonly Sentence[]): Figure[] {
  return sentences.flatMap((sentence) =>
    quantitiesIn(sentence).map((quantity) => ({ quantity: withHeaderUnit(quantity, sentence.block), sentence })),
  );
}

export function figuresOfCell(cell: Cell | undefined): Figure[] {
  return figuresOf(cell?.blocks[0]?.sentences ?? []);
}

/** The figures that give an entry's value: outside brackets, and after its label or its equals sign. */
export function mainFigures({ figures }: Pick<Entry, 'figures'>): Figure[] {
  const isAside = ({ quantity, sentence }: Figure): boolean => {
    const before = sentence.prose.slice(Math.max(0, quantity.start - 80), quantity.start);
    return before.lastIndexOf('(') > before.lastIndexOf(')');
  };
  const isResult = ({ quantity, sentence }: Figure): boolean =>
    /[=≈→] ?~?$/.test(sentence.prose.slice(Math.max(0, quantity.start - 3), quantity.start));
  const outside = figures.filter((figure) => !isAside(figure));
  const values = outside.filter(({ quantity, sentence }) => quantity.start >= labelEnd(sentence));
  const result = outside.findLast(isResult);
  return result ? [result] : values.length > 0 ? values : outside.length > 0 ? outside : figures;
}

function entryOf(source: Block | Sentence | undefined, fallback: Range): Entry {
  if (!source) return { label: '', text: '', figures: [], range: fallback };
  const figures = figuresOf('sentences' in source ? source.sentences : [source]);
  const label = source.prose.slice(0, labelEnd(source) || (figures[0]?.quantity.start ?? source.prose.length));
  return { label, text: source.prose, figures, range: source.range };
}

function columnsOf(table: Table): Series[] {
  const leads = [table.before, table.section.heading].flatMap((block) => block ?? []);
  const labels = table.rows.map((row) => row.slice(0, 2).find(({ text }) => /\p{L}/u.test(text))?.text ?? '');
  return table.header.slice(1, MAX_COLUMNS).map((header) => ({
    header,
    leads,
    after: table.after,
    entries: table.rows.map((row, index) => {
      const cell = row[header.column];
      return {
        label: labels[index] ?? '',
        text: cell?.text ?? '',
        figures: figuresOfCell(cell),
        range: cell?.blocks[0]?.range ?? table.range,
        bold: (row[0]?.blocks[0]?.spans[0] ?? cell?.blocks[0]?.spans[0])?.kind === 'strong',
      };
    }),
  }));
}

/** "Total: $9M", and then "By region:" with its own list. */
function totalBefore({ list, blocks }: ListItem, all: readonly Block[]): Block | undefined {
  const previous = all[(blocks[0]?.index ?? 0) - 1];
  const item = previous?.item?.list === list ? previous.item : previous?.item?.list.parent;
  const block = item?.list === list ? item.blocks[0] : undefined;
  return block && isTotalLabel(block.prose) ? block : undefined;
}

/** "**Rent** - $20k (40%)", on a line of its own above its details. */
function isBoldEntry({ kind, item, spans: [span], sentences, prose }: Block): boolean {
  return (
    kind === 'paragraph' &&
    !item &&
    span?.kind === 'strong' &&
    span.start === 0 &&
    sentences.length === 1 &&
    /%\):?$/.test(prose.slice(-3))
  );
}

function collect({ lists, tables, blocks, sections }: Document): Series[] {
  const series = tables.flatMap(columnsOf);
  for (const { items, leadIn, section, parent } of lists) {
    if (items.length < 2) continue;
    const next = blocks[(items.at(-1)?.blocks.at(-1)?.index ?? Infinity) + 1];
    series.push({
      entries: items.map((item) => entryOf(item.blocks[0], item.range)),
      header: undefined,
      leads: [leadIn, parent ? totalBefore(parent, blocks) : section.heading].flatMap((block) => block ?? []),
      after: !parent && next?.kind === 'paragraph' && !next.item ? next : undefined,
    });
  }
  for (const block of blocks) {
    if (block.sentences.length < 3 || !block.sentences.every((sentence) => labelEnd(sentence) > 0)) continue;
    const leads = block.section.heading ? [block.section.heading] : [];
    series.push({
      entries: block.sentences.map((line) => entryOf(line, line.range)),
      header: undefined,
      leads,
      after: undefined,
    });
  }
  for (const { blocks: own, heading } of sections) {
    const titles = own.filter(isBoldEntry);
    if (titles.length < 3) continue;
    const entries = titles.map((title) => entryOf(title, title.range));
    series.push({ entries, header: undefined, leads: heading ? [heading] : [], after: undefined });
  }
  const subheadings = new Map<Block, Entry[]>();
  for (const { heading, parent } of sections) {
    if (!heading || !parent?.heading) continue;
    const entry = entryOf(heading, heading.range);
    if (subheadings.get(parent.heading)?.push(entry) === undefined) subheadings.set(parent.heading, [entry]);
  }
  for (const [heading, entries] of subheadings)
    series.push({ entries, header: undefined, leads: [heading], after: undefined });
  return series.filter(({ entries }) => entries.filter(({ figures }) => figures.length > 0).length >= 2);
}

/** The series of a document that hold figures. */
export function seriesIn(document: Document): Series[] {
  let series = known.get(document);
  if (!series) known.set(document, (series = collect(document)));
  return series;
}
