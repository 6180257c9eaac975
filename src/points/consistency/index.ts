import type { Rule } from '../rule.js';
import { calendarSlip } from './calendar-slip.js';
import { dateOrder } from './date-order.js';
import { futureUpdate, staleUpdate } from './last-updated.js';
import { listCount } from './list-count.js';
import { oddCell } from './odd-cell.js';
import { shareTotal } from './share-total.js';
import { twoDates } from './two-dates.js';
import { twoValues } from './two-values.js';
import { undatedPresent } from './undated-present.js';
import { wrongArithmetic } from './wrong-arithmetic.js';
import { wrongRatio } from './wrong-ratio.js';
import { futureTenseBehind, pastTenseAhead } from './wrong-tense.js';
import { wrongTotal } from './wrong-total.js';

export const CONSISTENCY_RULES: Rule[] = [
  twoValues,
  listCount,
  wrongTotal,
  shareTotal,
  wrongRatio,
  wrongArithmetic,
  oddCell,
  twoDates,
  futureUpdate,
  staleUpdate,
  calendarSlip,
  dateOrder,
  pastTenseAhead,
  futureTenseBehind,
  undatedPresent,
];
