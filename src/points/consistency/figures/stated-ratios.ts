import { datesIn } from '../../../claims/dates/index.js';
import { quantitiesIn } from '../../../claims/quantities/index.js';
import type { Sentence } from '../../../document/model.js';
import { areAlike, type Derivation, holds, isRatio } from './derivations.js';
import { type Figure, figuresOf } from './entries.js';

const MAX_FIGURES = 16;
const LOOK_BACK = 4;
const PART_OF = /^(?: [\w-]+){0,3} (?:out )?of (?:the |our |all |its |their |a total of )?$|^ in $/;
const FROM = /\bfrom (?:about |around |roughly |just |~)?$/i;
const TO = /^[^;.]{0,30}\bto (?:about |around |roughly |just |~)?$/;
const ARROW = /^[\w /]{0,15}(?:→|->) ?~?$/;
const AGAINST =
  /^[^;.]{0,45}\b(?:(?:up|down|increase|decrease|rise|drop)(?: \S+)? from|vs\.?|versus|instead of|compared (?:to|with)) (?:last \w+'s )?~?$/;
const CHANGE_AFTER =
  /^ (?:[\w-]+ )?(?:increase|decrease|rise|drop|fall|jump|gain|growth|reduction|improvement|decline|cut|saving|faster|slower|higher|lower|more|less|fewer|cheaper|better|worse|smaller|larger|bigger|speed-?up|yoy|qoq|mom|year[ -]o|cagr)/i;
const CHANGE_BEFORE =
  /(?:\b(?:up|down|by|grew|rose|fell|dropped|jumped|increased|decreased|declined|(?:increase|decrease|growth|reduction|rise|drop|savings?|cagr\)?) of) (?:about |roughly |nearly |~)?|[+↑↓] ?)$/i;
const BESIDE =
  /^(?: [\w-]+){0,4}(?:,? \(|, or |,? = |: |, | [-–—] |, which is |, that is )(?:an? )?(?:about |roughly |nearly |~)?$/;

const between = (a: Figure, b: Figure): string => a.sentence.prose.slice(a.quantity.end, b.quantity.start);
const before = ({ sentence, quantity }: Figure): string =>
  sentence.prose.slice(Math.max(0, quantity.start - 30), quantity.start);
const after = ({ sentence, quantity }: Figure): string => sentence.prose.slice(quantity.end, quantity.end + 30);

function tellsChange(figure: Figure): boolean {
  return (
    isRatio(figure) &&
    (CHANGE_AFTER.test(after(figure)) || CHANGE_BEFORE.test(before(figure)) || figure.quantity.value < 0)
  );
}

/** "45 of 60 (75%)", "75% (45/60)", "of 60 shops, 45 (75%)". */
function shareAt(figures: readonly Figure[], index: number, earlier: () => Figure[]): Derivation | undefined {
  const [previous, a, b, next] = [figures[index - 1], figures[index], figures[index + 1], figures[index + 2]];
  if (!a || !b || a.quantity.unit === '%') return undefined;
  const share = (result: Figure | undefined, whole: Figure, confidence: number): Derivation | undefined =>
    result?.quantity.unit === '%' &&
    !tellsChange(result) &&
    areAlike(a, whole) &&
    a.quantity.value <= whole.quantity.value
      ? { result, relation: 'share', a, b: whole, confidence }
      : undefined;
  if (PART_OF.test(between(a, b)) || (/^ ?\/ ?$/.test(between(a, b)) && a.quantity.kind !== 'money')) {
    const leads = previous && /^(?: [\w-]+){0,5}(?: \(|,? with |: )$/.test(between(previous, a));
    return (
      (leads ? share(previous, b, 0.93) : undefined) ??
      (next && BESIDE.test(between(b, next)) ? share(next, b, 0.93) : undefined)
    );
  }
  if (!/^(?: [\w-]+){0,3}(?: \(|, or )(?:about |roughly |nearly |~)?$/.test(between(a, b))) return undefined;
  if (next && /^[),]? (?:out )?of (?:the |our |all )?~?$/.test(between(b, next))) return share(b, next, 0.93);
  if (!/^[),]/.test(after(b))) return undefined;
  const wholes = figures
    .slice(0, index)
    .filter(
      (whole) =>
        /\b(?:of|all|among|total(?: of)?)(?: the| our)? $/i.test(before(whole)) ||
        /^[^.;]{0,40}\bof (?:which|whom)/.test(whole.sentence.prose.slice(whole.quantity.end, whole.quantity.end + 60)),
    );
  const options = wholes.flatMap((whole) => share(b, whole, 0.85) ?? []);
  if (options.length > 0 || a.quantity.unit !== '') return options.find(holds) ?? options[0];
  // "We asked 200 drivers. 150 (75%) agreed."
  const [whole, rival] = [...earlier(), ...figures.slice(0, index)].filter(
    (other) =>
      other.quantity.kind === 'count' && other.quantity.value > a.quantity.value && !after(other).includes('%)'),
  );
  const isOfThem = whole && (!a.quantity.noun || a.quantity.noun === whole.quantity.noun);
  return isOfThem && !rival ? share(b, whole, 0.78) : undefined;
}

/** "Grew from 200 to 900 (350%)": no share is that large, or runs over a span of time. */
function isRiseInBrackets(end: Figure, figure: Figure): boolean {
  const isNoShare = figure.quantity.value > 100 || /^ (?:in|over) /.test(after(figure));
  return figure.quantity.unit === '%' && isNoShare && between(end, figure).endsWith('(');
}

/** "From 200 to 300, up 50%", "$45M vs $39M (+15%)", "grew 20% to $6M from $5M". */
function changeAt(figures: readonly Figure[], index: number): Derivation | undefined {
  const first = figures[index];
  const skips = [1, 2].find((skip) => {
    const other = figures[index + skip];
    return first && other && areAlike(first, other) && (skip === 1 || tellsChange(figures[index + 1] ?? first));
  });
  const second = skips && figures[index + skips];
  if (!first || !second || tellsChange(first)) return undefined;
  const gap = between(first, second);
  const isForward =
    (FROM.test(before(first)) && TO.test(gap)) || ARROW.test(gap) || /\bto (?:reach|grow to|hit) $/.test(gap);
  if (!isForward && !AGAINST.test(gap) && !(/\bto $/.test(before(first)) && FROM.test(gap))) return undefined;
  const [previous, next] = [figures[index - 1], figures[index + skips + 1]];
  const isClose = (text: string): boolean => text.length < 45 && !/\b(?:and|while|but|with|whereas)\b|;/.test(text);
  const result =
    skips === 2
      ? figures[index + 1]
      : next &&
          isClose(between(second, next)) &&
          (tellsChange(next) ||
            isRiseInBrackets(second, next) ||
            (next.quantity.kind === 'multiple' && BESIDE.test(between(second, next))))
        ? next
        : previous && isClose(between(previous, first)) && tellsChange(previous) && !/^[^(]*\)/.test(after(previous))
          ? previous
          : undefined;
  if (!result) return undefined;
  const derivation: Derivation = {
    result,
    relation: 'change',
    a: isForward ? first : second,
    b: isForward ? second : first,
    confidence: 0.9,
  };
  if (/\bcagr\b|compound/i.test(result.sentence.prose)) {
    const years = datesIn(result.sentence).flatMap(({ year }) => year ?? []);
    return new Set(years).size === 2
      ? { ...derivation, years: Math.abs((years.find((year) => year !== years[0]) ?? 0) - (years[0] ?? 0)) }
      : undefined;
  }
  if (result.quantity.per) return undefined;
  // "Vs" does not say which of the two is the base.
  const reversed = { ...derivation, a: derivation.b, b: derivation.a };
  return /\b(?:vs|versus)\b/.test(gap) && holds(reversed) ? reversed : derivation;
}

/** The percentages and multiples whose operands are in their own sentence, or just before it. */
export function ratiosStatedIn(sentence: Sentence, position: number, all: readonly Sentence[]): Derivation[] {
  const { length } = quantitiesIn(sentence);
  if (length < 2 || length > MAX_FIGURES) return [];
  const figures = figuresOf([sentence]);
  const earlier = (): Figure[] =>
    figuresOf(
      all
        .slice(Math.max(0, position - LOOK_BACK), position)
        .filter(({ block }) => block.section === sentence.block.section),
    );
  const found = figures.some(isRatio)
    ? figures.flatMap((_, index) => shareAt(figures, index, earlier) ?? changeAt(figures, index) ?? [])
    : [];
  return found.filter((one) => !found.some((other) => other.result === one.result && other !== one && holds(other)));
}
