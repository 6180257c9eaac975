import { analyse } from '../../src/claims/analysis.js';
import { CLAIM_RULES } from '../../src/points/claims/index.js';
import { bestForEachPassage, runRules } from '../../src/points/run.js';
import { context, parse } from '../support/core.js';

/** The one flag for each passage that the rules on claims raise. */
export function claimFlagsIn(text: string) {
  const { settings, today } = context;
  return bestForEachPassage(runRules(CLAIM_RULES, analyse(parse(text), settings), { ...settings, today }));
}

export const pointsIn = (text: string) => claimFlagsIn(text).map(({ rule }) => rule.point);
