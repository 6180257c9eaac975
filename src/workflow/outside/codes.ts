import type { CodeInfo } from '../../document/finding.js';

export const MODEL_FINDING: CodeInfo = {
  code: 'W-MD01',
  rule: 'model-finding',
  summary: 'The model that `--model` names reads a passage as an unqualified claim, and no rule flags it.',
  why: 'A model can notice a claim whose wording no rule knows. It can also be wrong, so a person decides.',
  mend: 'Hedge the claim or give its source. `process` with the same `--model` queues it for review.',
};
