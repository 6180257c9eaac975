import { isBlank, type YamlNode } from '../yaml/nodes.js';

const NUMBER_KEYS = new Set(['hitl-pending-count', 'exclusions-coverage']);
/** The flag, and the names that `true` or `false` must not pass for. */
const BOOLEAN_KEYS = new Set(['rag-ingestable', 'processed-by', 'confirmed-by']);

/** A node as the schemas see it. Scalars are text unless their key takes a number or a boolean. */
export function schemaData(node: YamlNode, key = ''): unknown {
  if (node.kind === 'list') {
    // Each claim is validated alone, because ajv joins the errors of a list's items in quadratic time.
    return key === 'hitl-claims' ? [] : node.items.map((item) => schemaData(item));
  }
  if (node.kind === 'map') {
    const data: Record<string, unknown> = {};
    for (const pair of node.pairs) if (pair.key !== '__proto__') data[pair.key] = schemaData(pair.value, pair.key);
    return data;
  }
  if (isBlank(node)) return node.type === 'null' || key === 'confirmed-date' ? null : '';
  if (node.type === 'number' && NUMBER_KEYS.has(key)) return Number(node.text);
  if (node.type === 'boolean' && BOOLEAN_KEYS.has(key)) return node.text.toLowerCase() === 'true';
  return node.text;
}
