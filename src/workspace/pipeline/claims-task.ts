import type { ClaimList } from '../../workflow/list-claims.js';
import { located } from '../load.js';
import { once } from '../once.js';
import type { Task } from './task.js';

export interface ClaimsOfFile extends ClaimList {
  /** Why the file could not be read. */
  error?: { code?: string; line?: number; message: string };
}

const loadCore = once(() => import('../../workflow/list-claims.js'));

export const claimsTask: Task<{ all?: boolean }, ClaimsOfFile> = {
  async run(document, project, options) {
    const list = (await loadCore()).listClaims(document, await project.contextFor(document.path), options);
    return { ...list, claims: located(list.claims, document) };
  },
  failed: (path, { code, line, message }) =>
    Promise.resolve({ path, coverage: { claims: 0, qualified: 0 }, claims: [], error: { code, line, message } }),
  stillHolds: () => Promise.resolve(true),
  effort: () => 1,
};
