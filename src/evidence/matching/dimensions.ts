// What a figure measures, as a label names it ("battery life") or a verb does ("the battery lasts").
import type { QuantityKind } from '../../claims/quantities/index.js';
import { wordSet } from '../../claims/quantities/words.js';

/** Words that say the same of a figure. They are listed as written, since "holds" is a capacity and "held" is not. */
export interface Dimension {
  kinds: readonly QuantityKind[];
  /** These count wherever they stand, and the verbs only beside the figure. */
  labels: ReadonlySet<string>;
  verbs: ReadonlySet<string>;
  /** Those that add nothing to the unit, so that the other side may have no such word at all. */
  plain: ReadonlySet<string>;
}

const COUNTS: QuantityKind[] = ['count', 'number'];
const AMOUNTS: QuantityKind[] = [...COUNTS, 'data', 'measure'];

/** A star marks a plain word. */
function dimension(kinds: QuantityKind[], labels: string, verbs = ''): Dimension {
  const unmarked = (list: string): ReadonlySet<string> =>
    new Set([...wordSet(list.replaceAll('*', ''))].filter(Boolean));
  const plain = new Set(`${labels} ${verbs}`.match(/\w+(?=\*)/g));
  return { kinds, labels: unmarked(labels), verbs: unmarked(verbs), plain };
}

export const PRICE = dimension(
  ['money'],
  'price* prices* pricing* fee* fare*',
  'cost* costs* charge* charges* priced* sells retails',
);
export const COST = dimension(['money'], 'cost* costs*', 'pay*');
const WORTH = dimension(['money'], 'worth* value valuation', 'valued');
export const FUNDING = dimension(['money'], 'funding', 'raised* secured*');
export const SIZE = dimension(AMOUNTS, 'size* area*', 'covers* spans* occupies* measures');
export const CAPACITY = dimension(
  AMOUNTS,
  'capacity can',
  'hold holds seats fits seat fit accommodates accommodate stores store carries carry',
);
export const LIMIT = dimension(AMOUNTS, 'limit* quota* allowance* maximum* max* cap*', 'allows* limited* capped*');
export const OUTPUT = dimension(AMOUNTS, 'output production', 'generate generates generated produce produces produced');
export const THROUGHPUT = dimension(
  AMOUNTS,
  'throughput* volume*',
  'handle* handles* handled* process* processes* processed* serve serves served sustains*',
);
export const INFLOW = dimension(COUNTS, '', 'attracted* attracts* drew* draws* welcomed* welcomes* received receives');
export const SUPPORT = dimension(COUNTS, '', 'available* support* supports* supported*');

/** People, named by what they do: 900 people who use it are 900 users, but using 900 tools makes none. */
export const DOERS: readonly Dimension[] = [
  dimension(COUNTS, 'users', 'use uses used'),
  dimension(COUNTS, 'visitors', 'visit visited'),
  dimension(COUNTS, 'attendees attendance', 'attend attended'),
  dimension(COUNTS, 'employees staff headcount', 'work works'),
];

/** These say what is measured with no other word: "we are valued at $9M", but not "we took $9M". */
export const SELF_CONTAINED: readonly Dimension[] = [WORTH, FUNDING, ...DOERS];

export const DIMENSIONS: readonly Dimension[] = [
  PRICE,
  COST,
  FUNDING,
  dimension(['money'], 'revenue revenues sales takings turnover', 'took generated generates brought brings'),
  WORTH,
  dimension(['money'], 'worth* value size*', 'valued'),
  dimension(['money'], 'salary pay wage', 'earn earns paid'),
  dimension(['money'], 'balance* reserves*', 'hold* holds* held*'),
  dimension(['money'], 'volume', 'processed handled'),
  dimension(['money'], '', 'booked* recognised* recognized*'),

  dimension(
    ['duration'],
    'time* duration* length* latency',
    'take takes took completes* completed finishes finished arrive arrives',
  ),
  dimension(['duration'], 'life lifetime lifespan runtime', 'last* lasts* lasted* runs*'),
  dimension(
    ['duration'],
    'duration* length* period* term* window* long*',
    'last* lasts* lasted* run* runs* ran* valid* covers*',
  ),
  dimension(['duration'], 'lifetime ttl expiry validity after', 'expire expires valid'),
  dimension(['duration'], 'allowance entitlement', 'get gets receive receives entitled'),
  dimension(['duration'], 'window deadline request', 'accepted available allowed'),
  dimension(['duration'], 'frequency interval every'),
  dimension(['duration'], 'retention', 'keep keeps kept retain retains retained stored'),
  dimension(['duration'], 'response latency', 'respond responds responded answer answers reply replies'),

  dimension(['percent'], 'uptime availability', 'available'),
  dimension(['percent'], 'retention', 'keep keeps kept retain retains retained'),
  dimension(['percent'], '', 'charge* charges*'),
  dimension(['percent'], '', 'offer* offers*'),
  dimension(['percent'], 'accuracy accurate'),
  dimension(['percent', 'number'], 'score* rating*', 'scores* scored* rated*'),
  dimension(
    ['percent'],
    '',
    'hold* holds* held* maintain* maintains* maintained* enjoy* enjoys* command* commands* runs*',
  ),

  SIZE,
  CAPACITY,
  LIMIT,
  OUTPUT,
  THROUGHPUT,
  dimension(AMOUNTS, 'quantity* qty*'),
  dimension(AMOUNTS, '', 'offer* offers* provide* provides* features* lists*'),
  dimension(['data'], 'size* data*', 'holds stores'),
  dimension(['measure'], 'height', 'tall high'),
  dimension(['measure'], 'length', 'long'),
  dimension(['measure'], 'width', 'wide'),
  dimension(['measure'], 'depth', 'deep'),
  dimension(['measure'], 'range', 'travel travels drive drives go goes'),

  INFLOW,
  SUPPORT,
  ...DOERS,
  dimension(COUNTS, '', 'operate* operates* operated* operating* run* runs* ran* maintain* maintains*'),
  dimension(COUNTS, '', 'hosted* held* conducted* performed*'),
  dimension(COUNTS, '', 'work* works* partner* partners*'),
  dimension(COUNTS, '', 'enrolled*'),
  dimension(COUNTS, '', 'own owns owned held'),
  dimension(COUNTS, 'new', 'added gained won signed'),
  dimension(COUNTS, 'rating star stars', 'rated'),
  dimension(COUNTS, 'respondents', 'surveyed responded'),
  dimension(COUNTS, 'deliveries', 'delivered'),
  dimension(COUNTS, 'shipments', 'shipped'),
];
