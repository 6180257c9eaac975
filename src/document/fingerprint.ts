import { createHash } from 'node:crypto';
import type { Finding } from './finding.js';

/**
 * Knows a finding by its rule and its words, so that it survives moving, re-wrapping and a change of emphasis or severity.
 * Baselines store it: its value for a given finding must never change.
 */
export function fingerprintOf({ rule, text }: Pick<Finding, 'rule' | 'text'>): string {
  const words = text
    .normalize()
    .replace(/[\r\n][\s>]*/g, ' ')
    .replace(/[*_]/g, '')
    .replace(/-{3,}/g, '---')
    .replace(/\s+/g, '');
  return createHash('sha256').update(`${rule}\n${words}`).digest('hex').slice(0, 16);
}
