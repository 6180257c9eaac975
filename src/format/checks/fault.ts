import type { Fault } from '../../document/finding.js';
import type { Range } from '../../document/range.js';
import { FORMAT_CODES, type FormatCode } from '../codes.js';
import type { Cgd } from '../model.js';
import { quoted, restOfLine } from '../text.js';
import { isBlank, pairOf, type YamlNode } from '../yaml/nodes.js';

export function fault(code: FormatCode, { start, end }: Range, message: string, suggestion?: string): Fault {
  return { info: FORMAT_CODES[code], range: { start, end }, message, ...(suggestion !== undefined && { suggestion }) };
}

/** The first line of a node or a pair. */
export function firstLine(text: string, { start, end }: Range): Range {
  return { start, end: start + restOfLine(text.slice(start, Math.max(end, start + 1)), 0).end };
}

/** The line of a top-level key, or the opening `---` when the key is missing. */
export function keyLine({ text, yaml }: Cgd, key: string): Range {
  return firstLine(text, pairOf(yaml?.root, key) ?? { start: 0, end: 3 });
}

/** A value, for a message. */
export function described(node: YamlNode): string {
  if (node.kind !== 'scalar') return node.kind === 'map' ? 'a mapping' : 'a list';
  return isBlank(node) ? 'empty' : quoted(node.text);
}
