import { ClarityGateError } from '../../../document/errors.js';
import { codeList, rulePage } from '../../../report/rule-page.js';
import { CATALOGUE, lookUp } from '../../../workflow/catalogue.js';
import { nearNames } from '../../../workspace/near-names.js';
import { print } from '../../output.js';

const MOST_SUGGESTED = 4;

export async function run(name: string | undefined): Promise<void> {
  if (name === undefined) return print(codeList());
  const entry = lookUp(name);
  if (entry) return print(rulePage(entry));
  const known = CATALOGUE.flatMap(({ code, rule }) => [code, rule]);
  const near = nearNames(name, known).slice(0, MOST_SUGGESTED);
  const guess =
    near.length > 0 ? ` Did you mean ${new Intl.ListFormat('en', { type: 'disjunction' }).format(near)}?` : '';
  throw new ClarityGateError(`No code or rule is named "${name}".${guess} \`clarity-gate explain\` lists them all.`);
}
