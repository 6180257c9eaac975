import { ClarityGateError } from '../../../document/errors.js';
import { claimId } from '../../../format/ids.js';
import { print } from '../../output.js';

export async function run(text: string, location: string): Promise<void> {
  if (text.trim() === '') throw new ClarityGateError("The text is blank. Give the claim's sentence, in quotes.");
  await print(`${claimId(text, location)}\n`);
}
