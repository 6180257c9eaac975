// What a figure measures, as a label names it ("battery life") or a verb does ("the battery lasts").
import type { QuantityKind } from '../../claims/quantities/index.js';
import { wordSet } from '../../claims/quantities/words.js';

/** Words that say the same of a figure. They are listed as written, since "holds" is a capacity and "held" is not. */
export interface Dimension {
  kinds: readonly QuantityKind[];
  nouns: ReadonlySet<string>;
  verbs: ReadonlySet<string>;
  /** Those that add nothing to the unit, so that the other side may have no such word at all. */
  plain: ReadonlySet<string>;
}

const COUNTS: QuantityKind[] = ['count', 'number'];
const AMOUNTS: QuantityKind[] = [...COUNTS, 'data', 'measure'];

/** A star marks a plain word. */
function dimension(kinds: QuantityKind[], nouns: string, verbs: string): Dimension {
  const unmarked = (list: string): ReadonlySet<string> => wordSet(list.replaceAll('*', ''));
  const plain = new Set(`${nouns} ${verbs}`.match(/\w+(?=\*)/g));
  return { kinds, nouns: unmarked(nouns), verbs: unmarked(verbs), plain };
}

export const PRICE = dimension(
  ['money'],
  'price* prices* pricing* fee* fare*',
  'cost* costs* charge* charges* priced* sells retails pay pays',
);

/** Work done on things, which need not be all of them. */
export const THROUGHPUT = dimension(
  AMOUNTS,
  'throughput* volume*',
  'handle* handles* handled* process* processes* processed* serve serves served sustains*',
);

export const DIMENSIONS: readonly Dimension[] = [
  PRICE,
  THROUGHPUT,
  dimension(['money'], 'worth* value valuation', 'valued'),
  dimension(['money'], 'worth* value size*', 'valued'),
  dimension(['money'], 'salary pay wage', 'earn earns paid'),
  dimension(['money'], 'funding', 'raised'),
  dimension(['money'], 'balance* reserves*', 'hold* holds* held*'),
  dimension(['money'], 'volume', 'processed handled'),
  dimension(['duration'], 'time* duration* length* latency', 'take takes took completes* finishes'),
  dimension(['duration'], 'life lifetime lifespan runtime', 'last* lasts* lasted* runs*'),
  dimension(['duration'], 'duration* length* period* term* window* long*', 'last* lasts* lasted* runs* valid*'),
  dimension(['duration'], 'retention', 'keep keeps kept retain retains retained stored'),
  dimension(['duration'], 'response latency', 'respond responds responded answer answers reply replies'),
  dimension(['percent'], 'uptime availability', 'available'),
  dimension(['percent'], 'accuracy accurate', ''),
  dimension(['percent', 'number'], 'score* rating*', 'scores* scored* rated*'),
  dimension(['percent'], '', 'hold* holds* held* maintain* maintains* maintained* enjoy* enjoys* runs*'),
  dimension(AMOUNTS, 'size*', ''),
  dimension(AMOUNTS, 'capacity', 'hold holds seats fits accommodates stores carries'),
  dimension(AMOUNTS, 'limit quota allowance maximum max cap', 'allows limited capped'),
  dimension(AMOUNTS, '', 'offer* offers* provide* provides* features* lists*'),
  dimension(['measure'], 'height', 'tall high'),
  dimension(['measure'], 'length', 'long'),
  dimension(['measure'], 'range', 'travels drives goes'),
  dimension([...COUNTS, 'measure'], 'area*', 'covers* spans* occupies* measures'),
  dimension(COUNTS, '', 'operate* operates* operated* operating* run* runs* ran* maintain* maintains*'),
  dimension(COUNTS, '', 'hosted* held* conducted* performed*'),
  dimension(COUNTS, '', 'attracted* attracts* drew* welcomed* received receives'),
  dimension(COUNTS, '', 'own owns owned'),
  dimension(COUNTS, 'new', 'added gained won signed acquired'),
  dimension(COUNTS, 'users', 'use uses used'),
  dimension(COUNTS, 'visitors', 'visit visited'),
  dimension(COUNTS, 'attendees attendance', 'attend attended'),
  dimension(COUNTS, 'deliveries', 'delivered'),
  dimension(COUNTS, 'shipments', 'shipped'),
  dimension(COUNTS, 'employees staff headcount', 'work works'),
];
