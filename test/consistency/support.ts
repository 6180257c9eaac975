import { verifyDocument } from '../../src/workflow/verify.js';
import { context } from '../support/core.js';

/** The rules of points 5 and 8 that a text breaks, as of 21 December 2026. */
export const rulesBrokenBy = (text: string) =>
  verifyDocument({ path: 'draft.md', text }, context).findings.flatMap(({ point, rule }) =>
    point === 5 || point === 8 ? rule : [],
  );
