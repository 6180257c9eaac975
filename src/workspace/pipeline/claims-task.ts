import type { Sentence } from '../../document/model.js';
import { isContradicted, type Judgement } from '../../evidence/model.js';
import type { ClaimList, ListOptions } from '../../workflow/list-claims.js';
import type { EvidenceOptions } from '../evidence/index.js';
import { located } from '../load.js';
import { once } from '../once.js';
import { asksForEvidence, evidenceOf } from './further-checks.js';
import type { Task } from './task.js';

export interface ClaimsOfFile extends ClaimList<Judgement> {
  /** Why the file could not be read. */
  error?: { code?: string; line?: number; message: string };
}

export interface ClaimsTaskOptions extends EvidenceOptions {
  all?: boolean;
  /** Gives a table's cell with its row and column, so that it can stand alone in an evidence list. */
  template?: boolean;
}

const loadCore = once(() => import('../../workflow/list-claims.js'));

export const claimsTask: Task<ClaimsTaskOptions, ClaimsOfFile> = {
  async run(document, project, options) {
    const { path } = document;
    const judge = await (await evidenceOf(project, options))?.judgeFor(document);
    const evidenceFor: ListOptions<Judgement>['evidenceFor'] =
      judge && ((sentence, parsed) => judge({ sentence, document: parsed, path }));
    const [{ listClaims }, context] = await Promise.all([loadCore(), project.contextFor(path)]);
    const alsoWhen = options.template ? undefined : isContradicted;
    const list = listClaims(document, context, { all: options.all, evidenceFor, alsoWhen });
    if (options.template) {
      const { statementOf } = await import('../../evidence/sources/prose.js');
      const standAlone = (sentence: Sentence): string => statementOf(sentence).text;
      const texts = listClaims(document, context, { all: options.all, evidenceFor: standAlone }).claims;
      list.claims = list.claims.map((claim, index) => ({ ...claim, text: texts[index]?.evidence ?? claim.text }));
    }
    return { ...list, claims: located(list.claims, document) };
  },
  failed: (path, { code, line, message }) =>
    Promise.resolve({ path, coverage: { claims: 0, qualified: 0 }, claims: [], error: { code, line, message } }),
  isSelfContained: (_, options) => !asksForEvidence(options),
  stillHolds: () => Promise.resolve(true),
  effort: () => 1,
};
