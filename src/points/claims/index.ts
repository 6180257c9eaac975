import type { Rule } from '../rule.js';

export const CLAIM_RULES: Rule[] = [];
