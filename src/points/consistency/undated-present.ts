import { datesIn } from '../../claims/dates/index.js';
import { type Quantity, quantitiesIn } from '../../claims/quantities/index.js';
import { scopesAround } from '../../claims/quantities/scope.js';
import { wordSet } from '../../claims/quantities/words.js';
import type { Sentence } from '../../document/model.js';
import type { Flag, Rule } from '../rule.js';
import { ownDateOf } from '../../claims/dates/fields.js';

const NOW =
  /\b(?:currently|today(?!')|right now|at present|presently|at the moment|as of (?:now|today)|to date|so far|now (?=has|have|serves?|employs?|stands?|costs?)|current(?= (?:\w+ ){0,2}(?:ceo|cto|cfo|president|chair|rate|issuance|supply|price|revenue|headcount|valuation|traction|arr|mrr|market|users|customers)))/i;
const FAST_NOUNS = wordSet(`
  customer client user subscriber member employee person staff engineer developer contributor download install star store shop location office country city
  partner merchant order visitor follower student patient company team school hospital clinic vendor seller buyer driver listing`);
const FAST_SHARES =
  /\b(?:market|share|users|customers|revenue|churn|growth|margin|adoption|retention|conversion|inflation|issuance|rate|interest|unemployment|companies|people)\b/i;
const RANKS =
  /\b(?:the (?:market leader|largest|biggest|fastest|cheapest|leading|only (?:company|vendor|provider|product))|market leader)\b/i;
/** Who holds an office, and how full something is. */
const PASSING_STATES =
  /\b(?:(?:our|the|its) (?:current )?(?:ceo|cto|cfo|coo|president|chair(?:man|woman|person)?|director|mayor|prime minister|head of \w+)\b[\w ]{0,20} is|is (?:currently|now) (?:the|our) (?:ceo|cto|cfo|coo|president|chair|director|head of)|(?:led|headed|run|owned) by|(?:at|near) (?:full )?capacity|sold out|hiring|(?:un)?profitable)\b/i;
const NOT_A_FACT = /\b(?:if|example|e\.g|defaults?|limit(?:ed|s)?|maximum|supports?|must|should)\b|\?$/i;

function changesFast({ kind, noun = '' }: Quantity, prose: string): boolean {
  return kind === 'money' || FAST_NOUNS.has(noun) || (kind === 'percent' && FAST_SHARES.test(prose));
}

function isDated(sentence: Sentence): boolean {
  const { block, markers } = sentence;
  return (
    markers.some(({ kind }) => kind === 'as-of') ||
    datesIn(block).length > 0 ||
    (scopesAround(block)[0]?.periods.length ?? 0) > 0
  );
}

export const undatedPresent: Rule = {
  code: 'W-VP87',
  rule: 'undated-present',
  point: 8,
  summary: '"Currently" or "today" stands on a fact that changes fast, with no date near it.',
  why: 'Retrieved next year, it still says "currently".',
  mend: 'Say when: "as of March 2026".',
  evidence: 'the date on which it held',
  examples: [
    'We currently have 320 subscribers.',
    'Our CEO is currently Ines Marlow.',
    'Today a licence costs $40.',
    'Harbour Freightways is currently the market leader.',
  ],
  nearMisses: [
    'As of May 2026, we currently have 320 subscribers.',
    'The parser currently supports 3 encodings.',
    'The cache is currently kept in memory.',
  ],
  check({ document }) {
    const own = ownDateOf(document)?.date;
    const day = own?.precision === 'day' ? own.first : undefined;
    return document.sentences.flatMap((sentence): Flag | [] => {
      const { prose } = sentence;
      const word = NOW.exec(prose)?.[0].trim();
      if (!word || NOT_A_FACT.test(prose) || sentence.block.quoted) return [];
      const figure = quantitiesIn(sentence).find((quantity) => quantity.value > 1 && changesFast(quantity, prose));
      if ((!figure && !RANKS.test(prose) && !PASSING_STATES.test(prose)) || isDated(sentence)) return [];
      return {
        passage: sentence,
        confidence: day ? 0.55 : 0.7,
        value: figure?.text,
        message: `"${word}" gives no date for a fact that changes fast.`,
        suggestion: day
          ? `Add "as of ${day}", the document's own date, if it held then.`
          : 'Say when it held: "as of" and the date.',
        marker: day ? { kind: 'as-of', detail: day } : { kind: 'undated' },
      };
    });
  },
};
