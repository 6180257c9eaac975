import { validate } from '#schemas/sources';
import { isMap, isNode, isSeq, parseDocument, stringify, type Document } from 'yaml';
import { applyEdits, insertion, type Edit } from '../../document/edits.js';
import { ClarityGateError } from '../../document/errors.js';
import { lineEndOf, LineIndex } from '../../document/lines.js';

export const ANCHOR_FILE = 'sources.yaml';
const VERSION = 1;
const STYLE = { lineWidth: 0, flowCollectionPadding: false };

export interface Anchor {
  id: string;
  /** A path from the project's root, or a web address. */
  source: string;
  quote: string;
  hash: string;
  date: string;
}

export function readAnchors(text: string): Anchor[] {
  return text.trim() === '' ? [] : parse(text).anchors;
}

/** The file's text with this anchor added, or brought up to date. Comments and the other anchors stay as they are. */
export function withAnchor(text: string, anchor: Anchor): string {
  if (text.trim() === '') return stringify({ version: VERSION, anchors: [anchor] }, STYLE);
  const { yaml, anchors } = parse(text);
  const list = yaml.get('anchors', true);
  const index = anchors.findIndex(({ id }) => id === anchor.id);
  const entry: unknown = yaml.getIn(['anchors', index], true);
  if (index >= 0 && isMap(entry)) {
    const edits = (['hash', 'date'] as const).flatMap((key): Edit[] => {
      const range = entry.get(key, true)?.range;
      return range ? [{ start: range[0], end: range[1], text: anchor[key] }] : [];
    });
    return applyEdits(text, edits);
  }
  if (isSeq(list) && !list.flow && list.range) {
    const [start, end] = list.range;
    const indent = ' '.repeat(new LineIndex(text).placeOf({ start, end }).column - 1);
    const lines = stringify([anchor], STYLE).trimEnd().split('\n');
    const at = start + text.slice(start, end).trimEnd().length;
    return applyEdits(text, [insertion(at, lines.map((line) => lineEndOf(text) + indent + line).join(''))]);
  }
  yaml.set('anchors', yaml.createNode([...anchors, anchor]));
  return yaml.toString(STYLE).replaceAll('\n', lineEndOf(text));
}

function parse(text: string): { yaml: Document; anchors: Anchor[] } {
  const yaml = parseDocument(text, { prettyErrors: false });
  const refuse = (message: string, offset = 0): never => {
    throw new ClarityGateError(message, { line: new LineIndex(text).lineOf(offset) });
  };
  const [error] = yaml.errors;
  if (error) refuse(`This is not valid YAML: ${error.message}. Mend it and run again.`, error.pos[0]);
  let values: unknown;
  try {
    values = yaml.toJS({ maxAliasCount: 0 });
  } catch {
    refuse('YAML aliases are not read here. Write the values out.');
  }
  const version = yaml.get('version');
  if (typeof version === 'number' && version > VERSION) {
    refuse(`This file has version ${version}, and this release reads up to ${VERSION}. Upgrade clarity-gate.`);
  }
  if (!validate(values)) {
    const { instancePath = '', message = '' } = validate.errors?.[0] ?? {};
    const node: unknown = yaml.getIn(instancePath.split('/').slice(1), true);
    refuse(
      `This is not a list of anchors: ${instancePath || 'the file'} ${message}. Mend it, or move it if it is not ours.`,
      isNode(node) ? node.range?.[0] : 0,
    );
  }
  return { yaml, anchors: (values as { anchors: Anchor[] | null }).anchors ?? [] };
}
