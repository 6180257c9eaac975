import { addKey, type Key } from '../../../server/keys.js';
import { hint, printLine } from '../../output.js';

export interface KeyFlags {
  keys: string;
  role: Key['role'];
}

export async function run(name: string, { keys, role }: KeyFlags): Promise<void> {
  await printLine(await addKey(keys, name, role));
  hint(`Added a ${role}'s key to ${keys}. It is shown only this once. A server reads the file when it starts.`);
}
