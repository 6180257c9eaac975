import { randomBytes, timingSafeEqual } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { isNode, isSeq, parseDocument, type Document } from 'yaml';
import { validate } from '#schemas/keys';
import { ClarityGateError } from '../document/errors.js';
import { oneLine, terminalText } from '../document/escaping.js';
import { LineIndex } from '../document/lines.js';
import { sha256 } from '../format/hash.js';
import { withLock } from '../workspace/lock.js';
import { readTextFile } from '../workspace/read.js';
import { explainFileError } from '../workspace/system-errors.js';
import { writeTextFile } from '../workspace/write.js';
import { describeFault } from './schema-faults.js';

export const KEY_VARIABLE = 'CLARITY_GATE_API_KEY';

export interface Key {
  name: string;
  role: 'client' | 'reviewer';
  sha256: string;
}

/** Who made a request. */
export interface Caller {
  /** Jobs belong to this. */
  id: string;
  name: string | null;
  role: Key['role'];
}

/** Without keys there is no name to record, so nobody is a reviewer. */
export const ANYONE: Caller = { id: 'anyone', name: null, role: 'client' };

const VERSION = 1;
const NEW_FILE = `# Hashes of the service's keys. To revoke a key, delete its entry and restart the server.\nversion: ${VERSION}\nkeys:\n`;
const LEAST_SAFE_LENGTH = 16;

export function loadKeys(file: string | undefined, variable: string | undefined, warn: (text: string) => void): Key[] {
  const keys = file === undefined ? [] : parseKeys(readTextFile(file)).keys;
  // Either would otherwise start an open server for someone who asked for a closed one.
  if (file !== undefined && keys.length === 0)
    throw new ClarityGateError('The file lists no key. Add one with `clarity-gate key add`.', { path: file });
  if (variable === undefined) return keys;
  const secret = variable.trim();
  if (!/^[!-~]+$/.test(secret))
    throw new ClarityGateError(`${KEY_VARIABLE} is empty, or is not one word of ASCII. Give it a key, or unset it.`);
  if (secret.length < LEAST_SAFE_LENGTH)
    warn(`${KEY_VARIABLE} is short enough to guess. \`openssl rand -hex 32\` makes a good one.`);
  return [...keys, { name: KEY_VARIABLE, role: 'client', sha256: sha256(secret) }];
}

/** Tells whose key a token is. It compares hashes, and all of them, so its time says nothing of any key. */
export function keyring(keys: readonly Key[]): (token: string) => Caller | undefined {
  const entries = keys.map(({ name, role, sha256: hash }) => ({
    hash: Buffer.from(hash, 'hex'),
    caller: { id: sha256(`caller ${hash}`), name, role },
  }));
  return (token) => {
    const given = Buffer.from(sha256(token), 'hex');
    return entries.filter(({ hash }) => timingSafeEqual(hash, given))[0]?.caller;
  };
}

/** Makes a key, and adds its hash to a file. The key itself is stored nowhere. */
export async function addKey(path: string, typedName: string, role: Key['role']): Promise<string> {
  const name = oneLine(typedName);
  if (name === '' || name.length > 200 || terminalText(name) !== name)
    throw new ClarityGateError("Give the name of the key's holder, in up to 200 printable characters.");
  const secret = `cg_${randomBytes(32).toString('base64url')}`;
  await withLock(path, async () => {
    const file = existsSync(path) ? readTextFile(path) : undefined;
    const { document } = parseKeys(file?.text.trim() ? file : { path, text: NEW_FILE });
    if (!isSeq(document.get('keys'))) document.set('keys', document.createNode([]));
    document.addIn(['keys'], document.createNode({ name, role, sha256: sha256(secret) }));
    try {
      if (!file) writeFileSync(path, '', { mode: 0o600 });
    } catch (error) {
      throw explainFileError(error, 'write', path);
    }
    await writeTextFile(path, document.toString({ lineWidth: 0 }), file?.encoding);
  });
  return secret;
}

function parseKeys({ path, text }: { path: string; text: string }): { document: Document; keys: Key[] } {
  const document = parseDocument(text, { prettyErrors: false });
  const refuse = (message: string, offset = 0): ClarityGateError =>
    new ClarityGateError(message, { path, line: new LineIndex(text).lineOf(offset) });
  const refuseAt = (message: string, trail: (string | number)[]): ClarityGateError => {
    const node = document.getIn(trail, true);
    return refuse(message, isNode(node) ? node.range?.[0] : 0);
  };
  const [broken] = document.errors;
  if (broken) throw refuse(`This is not valid YAML: ${broken.message}.`, broken.pos[0]);
  const version = document.get('version');
  if (typeof version === 'number' && version > VERSION)
    throw refuseAt(`This is version ${version} of the keys file. Upgrade clarity-gate to read it.`, ['version']);

  let data: { keys: Key[] | null } | null;
  try {
    data = document.toJS() as typeof data;
  } catch (error) {
    throw refuse(`This is not valid YAML: ${(error as Error).message}.`);
  }
  if (data?.keys === null) data.keys = [];
  const [fault] = validate(data) ? [] : (validate.errors ?? []);
  if (fault) {
    const trail = fault.instancePath.split('/').slice(1);
    throw refuseAt(`${describeFault(fault, trail, 'The file')} \`clarity-gate key add\` writes good entries.`, trail);
  }
  const keys = (data?.keys ?? []).map((key) => ({ ...key, name: oneLine(key.name), sha256: key.sha256.toLowerCase() }));
  const twice = keys.findIndex((key, index) => keys.findIndex((other) => other.sha256 === key.sha256) < index);
  if (twice >= 0)
    throw refuseAt('This key is listed twice, so its holder is unclear. Delete one entry.', ['keys', twice]);
  return { document, keys };
}
