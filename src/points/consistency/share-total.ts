import { quantitiesIn } from '../../claims/quantities/index.js';
import { EXPLANATION } from '../../claims/quantities/vocabulary.js';
import type { Sentence, Table } from '../../document/model.js';
import type { Flag, Rule } from '../rule.js';
import { clash, formatNumber, spanning } from './clash.js';
import {
  type Entry,
  type Figure,
  figuresOf,
  figuresOfCell,
  isTotalLabel,
  mainFigures,
  type Series,
  seriesIn,
} from './figures/entries.js';

/** Words that present percentages as the parts of one whole. */
const WHOLE =
  /\b(?:allocat\w+|distribut(?:ion|ed)|break(?:s|ing)? ?down|broken down|split|divided|mix|composition|shares?|weight(?:s|ing)?|use of (?:funds|proceeds)|budget|funding|raise|tokenomics|ownership|cap table|segments?|of (?:the )?total|by (?:region|segment|channel|category|country|type))\b/i;
const REMAINDER = /\b(?:remaining|remainder|the rest|others?)\b/i;
const RATES =
  /\b(?:growth|grew|rates?|margins?|accuracy|coverage|increase|reduction|improve\w*|faster|cagr|yoy|discount|uptime|retention|churn|conversion|complete|progress|confidence|probability|cumulative)\b/i;
const PARTIAL = /\b(?:includ\w+|such as|top|largest|biggest|main|leading|major|key|among)\b/i;
/** Those who gave no answer close a list of everyone who was asked. */
const ABSTAINING =
  /^ (?:declined|abstained|(?:did not|didn't) (?:say|answer|know)|(?:were|are) (?:unsure|undecided)|preferred not)/;
const INSTALMENT =
  /^ (?:is )?(?:paid |due )?(?:up[ -]?front|in advance|(?:up)?on (?:award|signing|approval|completion|delivery|acceptance))/;
const [LOWEST, HIGHEST] = [75, 130];
const MAX_COLUMNS = 20;

function judge(
  shares: readonly Figure[],
  mayBePartial: boolean,
  confidence: number,
  blame: Sentence | undefined,
): Flag[] {
  const [first, last] = [shares[0], shares.at(-1)];
  if (
    !first ||
    !last ||
    shares.some(({ quantity }) => quantity.bound !== undefined || quantity.value < 0 || quantity.high >= 100)
  )
    return [];
  let [low, high, slack] = [0, 0, 0];
  for (const { quantity } of shares) {
    low += quantity.value;
    high += quantity.high;
    slack += quantity.rough || quantity.spelled ? 2.5 : quantity.step / 2;
  }
  const isOver = low - slack > 100.001 && low <= HIGHEST;
  const isUnder = high + slack < 99.999 && high >= LOWEST && !mayBePartial;
  if (!isOver && !isUnder) return [];
  const sum = `${formatNumber(isOver ? low : high)}%`;
  return [
    clash({
      passage: blame ?? last.sentence,
      confidence: isOver ? confidence : confidence - 0.15,
      value: sum,
      message: `These ${shares.length} shares add up to ${sum}, not 100%.`,
      suggestion: 'Correct the share that is wrong, add the missing one, or say that they overlap.',
      detail: `100%: the shares add up to ${sum}`,
      other: { range: spanning(first.sentence, last.sentence), message: `These add up to ${sum}.` },
    }),
  ];
}

function shareOf(entry: Entry): Figure | undefined {
  const percents = entry.figures.filter(({ quantity }) => quantity.unit === '%');
  const ofTotal = percents.find(({ quantity, sentence }) =>
    /^ of (?:the )?total/.test(sentence.prose.slice(quantity.end, quantity.end + 14)),
  );
  const [main, rival] = percents.length > 1 ? mainFigures({ figures: percents }) : percents;
  const share = ofTotal ?? (rival ? undefined : main);
  return share?.sentence.prose[share.quantity.start - 1] === '+' ? undefined : share;
}

/** Each name has its share of the same thing in brackets: "Repairs (20% of revenue)". */
function areOfOneWhole(shares: readonly Figure[]): boolean {
  const wholes = shares.map(({ quantity: { start, end }, sentence: { prose } }) =>
    prose[start - 1] === '('
      ? /^ of (?:the )?(revenue|budget|funds|supply|time|market)\)/.exec(prose.slice(end, end + 20))?.[1]
      : undefined,
  );
  return wholes.length > 2 && wholes.every((whole) => whole !== undefined && whole === wholes[0]);
}

function checkSeries({ entries, header, leads, after }: Series): Flag[] {
  const parts = entries.filter(({ label }) => !isTotalLabel(label));
  const shares = parts.flatMap((entry) => shareOf(entry) ?? []);
  const closing = parts.at(-1)?.text ?? '';
  const closesIt = REMAINDER.test(header ? (parts.at(-1)?.label ?? '') : closing.slice(0, 30));
  const leadText = leads.map((lead) => lead.sentences.at(-1)?.prose ?? '').join(' ');
  const hasTotal = entries.some((entry) => isTotalLabel(entry.label) && shareOf(entry)?.quantity.value === 100);
  if (
    shares.length < 2 ||
    shares.length < parts.length - Number(closesIt && !header && shares.length > 4) ||
    parts.length < entries.length - Number(hasTotal)
  )
    return [];
  if (EXPLANATION.test(`${leadText} ${after?.prose ?? ''}`)) return [];
  const namesWhole =
    header && !/^\W*(?:%|percent(?:age)?)\W*$/i.test(header.text)
      ? WHOLE.test(header.text) || /^% of/.test(header.text)
      : WHOLE.test(leadText);
  const allocates =
    parts.filter(({ text }) =>
      /\bof (?:the )?total|\b(?:reserved|allocated|goes) (?:for|to)|% (?:is )?(?:to|for) /.test(text),
    ).length >= 2 || areOfOneWhole(shares);
  const isNamed = hasTotal || namesWhole || allocates || (closesIt && shares.length > 2);
  if (parts.filter(({ text }) => RATES.test(text) && !/of total/.test(text)).length > parts.length / 2) return [];
  // A percentage in brackets after each name is how shares are written, even where nothing calls them so.
  const areBracketed =
    shares.length > 2 &&
    shares.every(
      ({ quantity, sentence }) => sentence.prose.slice(quantity.start - 1, quantity.end + 1) === `(${quantity.text})`,
    );
  if (!hasTotal && RATES.test(header?.text ?? '')) return [];
  if (!isNamed && (!areBracketed || RATES.test(leadText))) return [];
  const mayBePartial =
    !hasTotal && !closesIt && (PARTIAL.test(leadText) || /market share/i.test(`${leadText} ${header?.text ?? ''}`));
  return judge(shares, mayBePartial, hasTotal ? 0.97 : isNamed ? 0.88 : 0.75, undefined);
}

function checkSentence(sentence: Sentence): Flag[] {
  if (quantitiesIn(sentence).length < 2 || RATES.test(sentence.prose) || EXPLANATION.test(sentence.prose)) return [];
  const shares = figuresOf([sentence]).filter(({ quantity }) => quantity.unit === '%');
  const opening = sentence.prose.slice(0, shares[0]?.quantity.start);
  const last = shares.at(-1)?.quantity;
  const closesIt =
    /(?<!of the )\b(?:remaining|other) $/.test(sentence.prose.slice(0, last?.start)) ||
    (shares.length > 2 && ABSTAINING.test(sentence.prose.slice(last?.end)));
  if (
    shares.length < 2 ||
    /\b(?:from|vs|versus|than)\b/.test(
      sentence.prose.slice(0, shares.at(-1)?.quantity.start).replace(/% (?:comes? )?from/g, ''),
    )
  )
    return [];
  const allocates = shares.every(({ quantity: { end } }) =>
    /^ (?:goes |go |is paid )?(?:to |for the )/.test(sentence.prose.slice(end, end + 14)),
  );
  const areInstalments = shares.every(({ quantity: { end } }) => INSTALMENT.test(sentence.prose.slice(end, end + 30)));
  return closesIt ||
    areInstalments ||
    (allocates &&
      !/% to \d/.test(sentence.prose) &&
      /,| and /.test(sentence.prose.slice(shares[0]?.quantity.end, last?.start))) ||
    (WHOLE.test(opening) && !/\bshare\b/i.test(opening))
    ? judge(shares, PARTIAL.test(opening), 0.85, sentence)
    : [];
}

/** One row of a table whose other rows each split 100% among the same columns. */
function checkRows({ rows }: Table): Flag[] {
  const splits = rows.map((row) =>
    row.slice(1, MAX_COLUMNS).flatMap((cell) =>
      figuresOfCell(cell)
        .filter(({ quantity }) => quantity.unit === '%')
        .slice(0, 1),
    ),
  );
  const width = splits[0]?.length ?? 0;
  const alike = splits.filter(({ length }) => length === width);
  const flags = width < 2 ? [] : alike.flatMap((shares) => judge(shares, false, 0.85, undefined));
  const whole = alike.filter(
    (shares) => Math.abs(shares.reduce((sum, { quantity }) => sum + quantity.value, 0) - 100) <= 1,
  );
  return flags.length === 1 && whole.length >= Math.max(2, alike.length - 1) ? flags : [];
}

export const shareTotal: Rule = {
  code: 'E-VP54',
  rule: 'shares-not-whole',
  point: 5,
  summary: 'The shares of one whole do not add up to 100%, even allowing for rounding.',
  why: 'At least one of the shares is wrong, and each will be quoted alone.',
  mend: 'Correct the share, add the missing one, or say that the groups overlap.',
  evidence: 'the full breakdown',
  examples: [
    'Use of funds:\n\n- Engineering: 50%\n- Sales: 35%\n- Legal: 25%',
    'The traffic split is 60% mobile, 35% desktop and 15% tablet.',
    '| Region | Share |\n|---|---|\n| North | 45% |\n| South | 30% |\n| Other | 10% |',
  ],
  nearMisses: [
    'Use of funds:\n\n- Engineering: 33%\n- Sales: 33%\n- Legal: 33%',
    'Growth by region:\n\n- North: 50% growth\n- South: 35% growth\n- West: 25% growth',
    'Breakdown of tools in use (multiple answers allowed):\n\n- Email: 60%\n- Chat: 40%\n- Phone: 20%',
  ],
  check: ({ document }) => [
    ...seriesIn(document).flatMap(checkSeries),
    ...document.sentences.flatMap(checkSentence),
    ...document.tables.flatMap(checkRows),
  ],
};
