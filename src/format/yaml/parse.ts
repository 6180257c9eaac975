import type { Range } from '../../document/range.js';
import { lineStartAt } from '../text.js';
import { brokenLimit, parseFullYaml } from './full.js';
import type { ParsedYaml } from './nodes.js';
import { parsePlainYaml } from './plain.js';

/** About as much as the library reads in a tenth of a second. */
const LONG = 100_000;

/** Reads the YAML mapping in a range of whole lines. */
export function parseYaml(text: string, content: Range): ParsedYaml {
  const plain = parsePlainYaml(text, content);
  if (typeof plain !== 'number') return { root: plain };
  // A refusal need not wait for the library to go through a long list of plain claims.
  const rest = { start: lineStartAt(text, plain), end: content.end };
  const fault = rest.start - content.start > LONG ? brokenLimit(text, rest) : undefined;
  return fault ? { fault } : parseFullYaml(text, content);
}
