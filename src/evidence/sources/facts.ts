import { withoutBom } from '../../document/encoding.js';
import { ClarityGateError } from '../../document/errors.js';
import type { Parser } from '../../document/parser.js';
import type { Fact } from '../matching/fact.js';
import { csvGrid } from './csv.js';
import { jsonFacts, jsonLinesFacts } from './json.js';
import { proseFacts } from './prose.js';
import { gridFacts } from './records.js';

/** What a source says, read by its extension. Any other than those of data is prose. */
export function factsOf({ path, text: given }: { path: string; text: string }, parser: Parser): Fact[] {
  const text = withoutBom(given);
  try {
    if (/\.[ct]sv$/i.test(path)) return gridFacts(csvGrid(text), path);
    if (/\.(?:jsonl|ndjson)$/i.test(path)) return jsonLinesFacts(path, text, parser);
    return /\.json$/i.test(path) ? jsonFacts(path, text, parser) : proseFacts(path, text, parser);
  } catch (error) {
    throw error instanceof ClarityGateError ? error.inFile(path) : error;
  }
}
