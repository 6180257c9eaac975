import type { Rule } from '../rule.js';

export const CONSISTENCY_RULES: Rule[] = [];
