import type { Range } from '../../document/range.js';
import { parseFullYaml } from './full.js';
import type { ParsedYaml } from './nodes.js';
import { parsePlainYaml } from './plain.js';

/** Reads the YAML mapping in a range of whole lines. */
export function parseYaml(text: string, content: Range): ParsedYaml {
  const root = parsePlainYaml(text, content);
  return root ? { root } : parseFullYaml(text, content);
}
