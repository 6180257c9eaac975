import type { Fact } from '../../evidence/across/model.js';
import { once } from '../once.js';
import type { Task } from './task.js';

const loadCore = once(() => import('../../workflow/across.js'));

/** The first pass of `verify --across`. A file that cannot be read has no facts; the second pass reports it. */
export const factsTask: Task<object, Fact[]> = {
  async run(document, project) {
    const [{ listFacts }, context] = await Promise.all([loadCore(), project.contextFor(document.path)]);
    const facts = listFacts(document, context);
    const { locate } = document;
    return locate ? facts.map((fact) => ({ ...fact, where: locate(fact.place.line) })) : facts;
  },
  failed: () => Promise.resolve([]),
  isSelfContained: () => true,
  stillHolds: () => Promise.resolve(true),
  effort: () => 0.5,
};
