import { createRequire } from 'node:module';
import { validate } from '#schemas/queue';
import type { ErrorObject } from 'ajv';
import { ClarityGateError } from '../../document/errors.js';
import type { Silenced } from '../../document/file-report.js';
import { LineIndex } from '../../document/lines.js';
import { pairOf, type YamlNode } from '../../format/yaml/nodes.js';
import { parsePlainYaml } from '../../format/yaml/plain.js';
import { readAnswer } from './answers.js';
import type { Answer, Queue, QueueClaim, QueueDocument, ShortResponse } from './model.js';
import { quoteTypedAnswers } from './typed-yaml.js';

type Fields = Record<string, unknown>;
type Path = (string | number)[];

interface Parsed {
  root: Fields;
  lineOf(path: Path): number | undefined;
}

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const entriesOf = (list: unknown): unknown[] => (Array.isArray(list) ? list : []);
const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' && value !== 'null' ? value : undefined;

/** Reads a queue, or upstream's shorter list of responses. */
export function readQueueYaml(text: string): Queue | ShortResponse[] {
  const quoted = quoteTypedAnswers(text);
  const parsed = parsePlain(quoted) ?? parse(quoted);
  return 'documents' in parsed.root ? queueOf(parsed) : shortResponsesOf(parsed);
}

/** A queue as it was written, with answers on one line each, is read many times faster without the library. */
function parsePlain(text: string): Parsed | undefined {
  const tree = parsePlainYaml(text, { start: 0, end: text.length });
  if (typeof tree === 'number' || !pairOf(tree, 'documents')) return undefined;
  const lines = new LineIndex(text);
  const childOf = (node: YamlNode | undefined, step: Path[number]): YamlNode | undefined =>
    node?.kind === 'list' ? node.items[Number(step)] : pairOf(node, String(step))?.value;
  return {
    root: valueOf(tree) as Fields,
    lineOf(path) {
      const node = path.reduce(childOf, tree);
      return node && lines.lineOf(node.start);
    },
  };
}

function valueOf(node: YamlNode): unknown {
  if (node.kind === 'scalar') return node.text;
  if (node.kind === 'list') return node.items.map(valueOf);
  return Object.fromEntries(node.pairs.map(({ key, value }) => [key, valueOf(value)]));
}

function parse(text: string): Parsed {
  const { parseDocument, isNode } = createRequire(import.meta.url)('yaml') as typeof import('yaml');
  const lines = new LineIndex(text);
  // Every value is read as text: a hash may be all digits, and a note may be "no".
  const document = parseDocument(text, { schema: 'failsafe', prettyErrors: false, logLevel: 'silent' });
  const [error] = document.errors;
  if (error) {
    const claim = [...text.slice(0, error.pos[0]).matchAll(/^ *- +(?:claim_)?id: *["']?([\w.-]+)/gm)].at(-1)?.[1];
    const cause = `${claim ? `Near ${claim}, this` : 'This'} is not valid YAML: ${error.message.split('\n')[0]}.`;
    throw new ClarityGateError(`${cause} Give each key once, and indent it with spaces like its neighbours.`, {
      line: lines.lineOf(error.pos[0]),
    });
  }
  let root: unknown;
  try {
    root = document.toJS({ maxAliasCount: 0 });
  } catch {
    throw new ClarityGateError('A queue cannot hold YAML aliases (*name). Write each value out.');
  }
  if (!isFields(root) || !('documents' in root || 'responses' in root)) {
    throw new ClarityGateError(
      'This is not a review queue: it has no "documents" or "responses". Make one with `clarity-gate queue`.',
    );
  }
  return {
    root,
    lineOf(path) {
      const node = document.getIn(path, true);
      return isNode(node) && node.range ? lines.lineOf(node.range[0]) : undefined;
    },
  };
}

function answerAt(
  parsed: Parsed,
  path: Path,
  name: string,
  fields: Fields,
  keys: { response: string; notes: string },
): Answer {
  const line = parsed.lineOf([...path, keys.response]) ?? parsed.lineOf(path);
  const typed = (key: string): string | undefined => {
    if (typeof fields[key] !== 'object' || fields[key] === null) return textOf(fields[key]);
    throw new ClarityGateError(`${name}: "${key}" must be text. Put it in quotes.`, { line });
  };
  return readAnswer(
    name,
    { response: typed(keys.response), notes: typed(keys.notes), correction: typed('correction') },
    line,
  );
}

function queueOf(parsed: Parsed): Queue {
  const { root } = parsed;
  const version = textOf(root['schema-version']);
  if (version !== undefined && !/^1(?:\.\d+)*$/.test(version)) {
    throw new ClarityGateError(
      `The queue's schema-version is ${version}, and this release reads 1.0. Upgrade clarity-gate-ts.`,
      { line: parsed.lineOf(['schema-version']) },
    );
  }
  // The schema speaks of booleans and numbers, so the typed words become those before it judges.
  entriesOf(root.documents).forEach((document, index) => {
    if (!isFields(document)) return;
    for (const entry of [...entriesOf(document.silenced), ...entriesOf(document.claims)].filter(isFields)) {
      if ('line' in entry) entry.line = /^\d+$/.test(String(entry.line)) ? Number(entry.line) : null;
    }
    entriesOf(document.claims).forEach((claim, position) => {
      if (!isFields(claim)) return;
      const name = textOf(claim.id) ?? `Claim ${position + 1}`;
      Object.assign(
        claim,
        answerAt(parsed, ['documents', index, 'claims', position], name, claim, {
          response: 'response',
          notes: 'notes',
        }),
      );
    });
  });
  if (!validate(root)) throw schemaError(parsed, validate.errors?.[0]);

  const documents = (root.documents as Fields[]).map((document): QueueDocument => ({
    file: document.file as string,
    fileHash: document['file-hash'] as string,
    silenced: entriesOf(document.silenced) as Silenced[],
    claims: (document.claims as QueueClaim[]).map((claim) => ({ ...claim, line: claim.line ?? undefined })),
  }));
  return { generated: root.generated as string, expires: root.expires as string, documents };
}

function schemaError(parsed: Parsed, error: ErrorObject | undefined): ClarityGateError {
  const path = (error?.instancePath ?? '')
    .split('/')
    .slice(1)
    .map((step) => (/^\d+$/.test(step) ? Number(step) : step));
  const owner = path.slice(0, 4).reduce<unknown>((value, step) => (value as Fields | undefined)?.[step], parsed.root);
  const name = (isFields(owner) && (textOf(owner.id) ?? textOf(owner.file))) || 'The queue';
  const { additionalProperty, missingProperty } = (error?.params ?? {}) as Record<string, string | undefined>;
  let cause = `"${path.at(-1)}" ${error?.message}`;
  if (additionalProperty) cause = `"${additionalProperty}" is no key of a queue`;
  if (missingProperty) cause = `"${missingProperty}" is missing`;
  const line = parsed.lineOf(additionalProperty ? [...path, additionalProperty] : path);
  return new ClarityGateError(`${name}: ${cause}. Change only response, notes and correction.`, { line });
}

function shortResponsesOf(parsed: Parsed): ShortResponse[] {
  if (!Array.isArray(parsed.root.responses))
    throw new ClarityGateError('"responses" must be a list.', { line: parsed.lineOf(['responses']) });
  return parsed.root.responses.map((entry: unknown, index) => {
    const path = ['responses', index];
    const claim = isFields(entry) ? textOf(entry.claim_id) : undefined;
    if (!isFields(entry) || claim === undefined || !('status' in entry)) {
      throw new ClarityGateError(`Response ${index + 1} needs a claim_id and a status (confirmed or rejected).`, {
        line: parsed.lineOf(path),
      });
    }
    return {
      claim,
      ...answerAt(parsed, path, `Claim ${claim}`, entry, {
        response: 'status',
        notes: 'note' in entry ? 'note' : 'notes',
      }),
    };
  });
}
