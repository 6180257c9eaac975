import type { Rule } from '../rule.js';
import { datedOutcome } from './dated-outcome.js';
import { planAsPresent } from './plan-as-present.js';
import { unboundedScaling } from './unbounded-scaling.js';
import { unmarkedProjection } from './unmarked-projection.js';
import { unnamedAuthority } from './unnamed-authority.js';
import { unshownCause } from './unshown-cause.js';
import { unsourcedComparison } from './unsourced-comparison.js';
import { unsourcedRivalClaim } from './unsourced-rival-claim.js';
import { unsourcedStanding } from './unsourced-standing.js';
import { unsourcedStatistic } from './unsourced-statistic.js';
import { unsourcedTable } from './unsourced-table.js';
import { unstatedConditions } from './unstated-conditions.js';
import { unsupportedVerdict } from './unsupported-verdict.js';

export const CLAIM_RULES: Rule[] = [
  unsupportedVerdict,
  unnamedAuthority,
  unmarkedProjection,
  datedOutcome,
  unstatedConditions,
  unboundedScaling,
  unsourcedTable,
  unsourcedComparison,
  unshownCause,
  planAsPresent,
  unsourcedStatistic,
  unsourcedStanding,
  unsourcedRivalClaim,
];
