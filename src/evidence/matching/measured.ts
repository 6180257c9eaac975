import { quantitiesIn, type Quantity } from '../../claims/quantities/index.js';
import { keyOf, OPPOSITE_DIRECTIONS } from './vocabulary.js';

const DECADE = /^(?:'\d0s|.?[12]\d\d0s)$/;
const DONE = /\b(?:was|were|been|is|are) (\w+ed) (?:(?:about|around|roughly|nearly|almost|over|more than) )?$/;
const AFTER_OCCASIONS = /^(?:[.,;]| *\.?$| (?:in|on|since|during|last|this|per|a|each) )/;
const PARTS = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];
const RATIO = /\b(\w+) (?:in|out of) (?:every )?$/;
const SCALE_JOINER = /^(?: out of | ?\/ ?)$/;

/** The quantities that measure something, and for a rating such as "4.7 out of 5" the top of its scale. */
export function measuredIn(sentence: { prose: string }): { quantities: Quantity[]; scales: Map<Quantity, Quantity> } {
  const { prose } = sentence;
  const quantities: Quantity[] = [];
  const scales = new Map<Quantity, Quantity>();
  for (const quantity of quantitiesIn(sentence)) {
    const last = quantities.at(-1);
    // "The 1990s" and "'80s" are no seconds.
    if (DECADE.test(prose.slice(Math.max(0, quantity.start - 1), quantity.end))) continue;
    const ratio = ratioEndingIn(quantity, prose);
    if (ratio && last?.start === ratio.start) quantities.pop();
    if (ratio) quantities.push(ratio);
    else if (last && isScaleOf(last, quantity, prose)) scales.set(last, quantity);
    else quantities.push(countsOccasions(quantity, prose) ? { ...quantity, kind: 'number', unit: '' } : quantity);
  }
  return { quantities, scales };
}

/** "One in five users" as about 20% of them. */
function ratioEndingIn(whole: Quantity, prose: string): Quantity | undefined {
  const [lead = '', part = ''] =
    (whole.spelled && whole.kind === 'count' && RATIO.exec(prose.slice(0, whole.start))) || [];
  const value = (100 * (PARTS.indexOf(part.toLowerCase()) + 1)) / whole.value;
  if (!(value > 0 && value < 100)) return undefined;
  const percent = { kind: 'percent' as const, unit: '%', value, high: value, step: 1, scale: 1, rough: true };
  const start = whole.start - lead.length;
  return { ...whole, ...percent, start, text: lead + whole.text, noun: undefined, modifiers: [], phraseEnd: whole.end };
}

export function isRatio({ kind, text }: Quantity): boolean {
  return kind === 'percent' && / (?:in|out of) /.test(text);
}

function isScaleOf(rating: Quantity, top: Quantity, prose: string): boolean {
  return (
    rating.unit === '' &&
    (top.kind === 'number' || top.noun === 'star') &&
    SCALE_JOINER.test(prose.slice(rating.phraseEnd, top.start))
  );
}

/** "Downloaded 900 times" is a count, where "was increased 3 times" and "3 times faster" are multiples. */
function countsOccasions({ text, start, end }: Quantity, prose: string): boolean {
  if (!text.endsWith(' times')) return false;
  const verb = DONE.exec(prose.slice(Math.max(0, start - 40), start))?.[1];
  return verb !== undefined && !OPPOSITE_DIRECTIONS.has(keyOf(verb)) && AFTER_OCCASIONS.test(prose.slice(end));
}
