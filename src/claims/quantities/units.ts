import type { QuantityKind } from './model.js';

export interface Unit {
  kind: QuantityKind;
  unit: string;
  factor: number;
  per?: string;
}

export const wordsOf = (list: string): string[] => list.trim().split(/\s+/);

function table<T>(rows: [spellings: string, meaning: T][]): Map<string, T> {
  return new Map(rows.flatMap(([spellings, meaning]) => wordsOf(spellings).map((word) => [word, meaning] as const)));
}

export const CURRENCY_CODES = wordsOf(
  'USD EUR GBP JPY CNY RMB INR CAD AUD NZD CHF SEK NOK DKK PLN BRL MXN ZAR SGD HKD KRW AED SAR NGN KES IDR',
);

export const CURRENCY_SIGNS = table([
  ['$ US$', 'USD'],
  ['€', 'EUR'],
  ['£', 'GBP'],
  ['¥', 'JPY'],
  ['₹ Rs Rs.', 'INR'],
  ['₩', 'KRW'],
  ['₦', 'NGN'],
  ['A$ AU$', 'AUD'],
  ['C$ CA$', 'CAD'],
  ['NZ$', 'NZD'],
  ['S$', 'SGD'],
  ['HK$', 'HKD'],
  ['R$', 'BRL'],
]);

export const SCALES = table([
  ['hundred', 100],
  ['k K thousand', 1e3],
  ['lakh lakhs', 1e5],
  ['M MM mn mil mln million millions', 1e6],
  ['crore crores Cr', 1e7],
  ['B bn billion billions', 1e9],
  ['T tn trillion', 1e12],
]);

/** After a currency these are scales; elsewhere they are metres, bits and tonnes. */
export const MONEY_SCALES = table([
  ['m mm', 1e6],
  ['b', 1e9],
  ['t', 1e12],
]);

const of = (kind: QuantityKind, unit: string, factor = 1, per?: string): Unit => ({ kind, unit, factor, per });
const DAY = 86_400;

/** By spelling in lower case. */
export const UNITS = table<Unit>([
  ['% percent pct', of('percent', '%')],
  ['pp ppt', of('percent', 'pp')],
  ['x × times fold', of('multiple', 'x')],
  ['dollar dollars', of('money', 'USD')],
  ['cent cents ¢', of('money', 'USD', 0.01)],
  ['euro euros €', of('money', 'EUR')],
  ['usdc', of('money', 'USDC')],
  ['usdt', of('money', 'USDT')],
  ['rupees', of('money', 'INR')],
  ['yen', of('money', 'JPY')],
  ['yuan', of('money', 'CNY')],
  ...CURRENCY_CODES.map((code): [string, Unit] => [code.toLowerCase(), of('money', code)]),
  ['ns nanosecond nanoseconds', of('duration', 's', 1e-9)],
  ['µs μs microsecond microseconds', of('duration', 's', 1e-6)],
  ['ms msec millisecond milliseconds', of('duration', 's', 1e-3)],
  ['s sec secs second seconds', of('duration', 's')],
  ['min mins minute minutes', of('duration', 's', 60)],
  ['h hr hrs hour hours', of('duration', 's', 3600)],
  ['d day days', of('duration', 's', DAY)],
  ['wk wks week weeks', of('duration', 's', 7 * DAY)],
  ['mo mos month months', of('duration', 'month')],
  ['yr yrs year years', of('duration', 'month', 12)],
  ['byte bytes', of('data', 'B')],
  ['kb kilobytes', of('data', 'B', 1e3)],
  ['mb megabytes', of('data', 'B', 1e6)],
  ['gb gigabytes', of('data', 'B', 1e9)],
  ['tb terabytes', of('data', 'B', 1e12)],
  ['pb petabytes', of('data', 'B', 1e15)],
  ['kib', of('data', 'B', 2 ** 10)],
  ['mib', of('data', 'B', 2 ** 20)],
  ['gib', of('data', 'B', 2 ** 30)],
  ['tib', of('data', 'B', 2 ** 40)],
  ['kbps', of('data', 'B', 125, 'second')],
  ['mbps', of('data', 'B', 125e3, 'second')],
  ['gbps', of('data', 'B', 125e6, 'second')],
  ['rps qps tps', of('measure', 'request', 1, 'second')],
  ['fps', of('measure', 'frame', 1, 'second')],
  ['mm', of('measure', 'm', 1e-3)],
  ['cm', of('measure', 'm', 0.01)],
  ['m metre metres meter meters', of('measure', 'm')],
  ['km kilometres kilometers', of('measure', 'm', 1e3)],
  ['mile miles', of('measure', 'm', 1609.344)],
  ['ft feet', of('measure', 'm', 0.3048)],
  ['mg', of('measure', 'g', 1e-3)],
  ['gram grams', of('measure', 'g')],
  ['kg kilograms', of('measure', 'g', 1e3)],
  ['tonne tonnes ton tons', of('measure', 'g', 1e6)],
  ['lb lbs', of('measure', 'g', 453.592)],
  ['ml', of('measure', 'l', 1e-3)],
  ['litre litres liter liters', of('measure', 'l')],
  ['w watts', of('measure', 'W')],
  ['kw', of('measure', 'W', 1e3)],
  ['mw', of('measure', 'W', 1e6)],
  ['gw', of('measure', 'W', 1e9)],
  ['wh', of('measure', 'Wh')],
  ['kwh', of('measure', 'Wh', 1e3)],
  ['mwh', of('measure', 'Wh', 1e6)],
  ['gwh', of('measure', 'Wh', 1e9)],
  ['twh', of('measure', 'Wh', 1e12)],
  ['hz', of('measure', 'Hz')],
  ['khz', of('measure', 'Hz', 1e3)],
  ['mhz', of('measure', 'Hz', 1e6)],
  ['ghz', of('measure', 'Hz', 1e9)],
  ['°c', of('measure', '°C')],
  ['°f', of('measure', '°F')],
  ['px', of('measure', 'px')],
  ['db', of('measure', 'dB')],
]);

/** Units of more than one word. */
export const LONG_UNITS = new Map<string, Unit>([
  ['per cent', of('percent', '%')],
  ['percentage point', of('percent', 'pp')],
  ['basis point', of('percent', 'pp', 0.01)],
]);

/** The spans of time that a rate can be over. */
export const RATE_PERIODS = table([
  ['s sec second', 'second'],
  ['min minute', 'minute'],
  ['h hr hour hourly', 'hour'],
  ['d day daily', 'day'],
  ['wk week weekly', 'week'],
  ['m mo mth month monthly', 'month'],
  ['qtr quarter quarterly', 'quarter'],
  ['y yr year annum yearly annual annually', 'year'],
]);

export const NUMBER_WORDS = new Map<string, number>([
  ...wordsOf(
    'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen',
  ).map((word, value) => [word, value] as const),
  ...wordsOf('twenty thirty forty fifty sixty seventy eighty ninety').map(
    (word, index) => [word, 20 + index * 10] as const,
  ),
]);

export const DENOMINATORS = table([
  ['half', 2],
  ['third thirds', 3],
  ['quarter quarters', 4],
  ['fifth fifths', 5],
  ['tenth tenths', 10],
]);
