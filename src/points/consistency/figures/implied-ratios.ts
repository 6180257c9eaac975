import { quantitiesIn } from '../../../claims/quantities/index.js';
import { scopesAround } from '../../../claims/quantities/scope.js';
import { termsOf, tokensOf } from '../../../claims/quantities/terms.js';
import type { Sentence } from '../../../document/model.js';
import { areAlike, type Derivation, holds, workedOut } from './derivations.js';
import { type Figure, figuresOf } from './entries.js';

const MAX_FIGURES = 8;
/** How many sentences back the whole may stand: unnamed, and named. */
const [NEAR, FAR] = [4, 14];
/** A share that is further off than this was taken of something else. */
const MAX_ERROR = 2;
const SHARE_THEN_AMOUNT =
  /^(?:(?: [\w-]+){0,3}\)? ?[=≈→] ?| of (?:this|that|it|them)(?: \w+)? (?:is|are|represents|means|equals|gives|would be)(?: an?)? )~?$/;
const AMOUNT_THEN_SHARE = /^(?:\/\w+)?(?: [\w-]+){0,4}(?: \(|, or |, which is )(?:about |roughly |~)?$/;
const NAMED_WHOLE = /^ of (?:the |our |all )?([\w-]+(?: [\w-]+)?)(?=[),.;]|$)/;

interface Portion {
  amount: Figure;
  share: Figure;
  /** The terms of what it is a share of, if it says. */
  whole: string[] | undefined;
}

function portionsIn(sentence: Sentence): Portion[] {
  const figures = figuresOf([sentence]);
  return figures.flatMap((share, index): Portion | [] => {
    const [previous, next] = [figures[index - 1], figures[index + 1]];
    if (share.quantity.unit !== '%' || share.quantity.high >= 100 || share.quantity.bound) return [];
    const { start, end } = share.quantity;
    const name = NAMED_WHOLE.exec(sentence.prose.slice(end, end + 50))?.[1];
    if (name && previous && AMOUNT_THEN_SHARE.test(sentence.prose.slice(previous.quantity.end, start)))
      return { amount: previous, share, whole: termsOf(tokensOf({ prose: name, text: name })) };
    const isWorkedOut = /[×x*@+] ?$/.test(sentence.prose.slice(0, start)) || figures[index + 2] !== undefined;
    return next && !isWorkedOut && SHARE_THEN_AMOUNT.test(sentence.prose.slice(end, next.quantity.start))
      ? { amount: next, share, whole: undefined }
      : [];
  });
}

function isCalled({ sentence }: Figure, terms: readonly string[]): boolean {
  const own = [...termsOf(tokensOf(sentence)), ...(scopesAround(sentence.block)[0]?.terms ?? [])];
  return terms.every((term) => own.includes(term));
}

/** "40 stores (20% of the chain)" and "5% churn = 50 users", where the whole stands in an earlier line. */
export function ratiosImpliedIn(sentence: Sentence, position: number, all: readonly Sentence[]): Derivation[] {
  const quantities = quantitiesIn(sentence);
  if (quantities.length < 2 || quantities.length > MAX_FIGURES || !quantities.some(({ unit }) => unit === '%'))
    return [];
  return portionsIn(sentence).flatMap(({ amount, share, whole }) => {
    if (amount.quantity.unit === '%') return [];
    const earlier = figuresOf(
      all.slice(Math.max(0, position - FAR), position + 1).filter((other) => quantitiesIn(other).length <= MAX_FIGURES),
    );
    const readings = earlier
      .filter((figure) => areAlike(figure, amount) && figure.quantity.value > amount.quantity.value)
      .map((b): Derivation => ({
        result: share,
        relation: 'share',
        a: amount,
        b: { ...b, quantity: { ...b.quantity, bound: undefined } },
        confidence: 0.72,
      }));
    const likely = readings.filter(({ b }) =>
      whole?.length
        ? isCalled(b, whole) && !b.sentence.prose.includes('% of')
        : b.sentence.block.section === sentence.block.section && position - b.sentence.index <= NEAR,
    );
    const [only] = likely;
    if (!only || readings.some(holds) || likely.some(({ b }) => b.quantity.value !== only.b.quantity.value)) return [];
    const error = workedOut(only) / share.quantity.value;
    // "20% off = $80" gives what is left.
    const isRest = Math.abs(workedOut(only) + share.quantity.value - 100) < 1;
    const hasSlippedZero = Math.abs(Math.abs(Math.log10(error)) - 1) < 0.001;
    return ((error < MAX_ERROR && error > 1 / MAX_ERROR) || hasSlippedZero) && !isRest ? only : [];
  });
}
