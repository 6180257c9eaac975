import { validate } from '#schemas/evidence';
import { ClarityGateError } from '../../document/errors.js';
import { oneLine } from '../../document/escaping.js';
import { MAX_YAML_DEPTH } from '../../document/limits.js';
import { eachLine, LineIndex } from '../../document/lines.js';
import type { Parser } from '../../document/parser.js';
import type { Fact } from '../matching/fact.js';
import { lastDayOf } from './dates.js';
import { proseFacts } from './prose.js';
import { gridFacts } from './records.js';

const LIST_VERSION = 1;
const TEXT_KEYS = ['text', 'content', 'page_content', 'pageContent', 'passage'];

interface Item {
  value: unknown;
  line: number;
}

type JsonObject = Record<string, unknown>;

/** A list of entries or records, bare or as the one list of an object; or else one record. */
export function jsonFacts(path: string, text: string, parser: Parser): Fact[] {
  const value = parseJson(text);
  if (isObject(value) && 'evidence' in value && Number(value.schemaVersion) > LIST_VERSION) {
    throw new ClarityGateError(
      `This list has version ${Number(value.schemaVersion)}, and this release reads up to ${LIST_VERSION}. Upgrade clarity-gate.`,
    );
  }
  const lists = isObject(value) ? Object.values(value).filter(isList) : [];
  const list = isList(value) ? value : lists.length === 1 && lists[0]?.every(isObject) ? lists[0] : undefined;
  if (!list) return itemFacts([{ value, line: 1 }], path, parser);
  const lines = itemLines(text, list === value ? 1 : 2);
  return itemFacts(
    list.map((item, index) => ({ value: item, line: lines[index] ?? 1 })),
    path,
    parser,
  );
}

export function jsonLinesFacts(path: string, text: string, parser: Parser): Fact[] {
  const items = [...eachLine(text)].flatMap((line, index) =>
    line.text.trim() === '' ? [] : { value: parseJson(line.text, index + 1), line: index + 1 },
  );
  return itemFacts(items, path, parser);
}

function itemFacts(items: readonly Item[], path: string, parser: Parser): Fact[] {
  const grids = new Map<string, { header: string[]; rows: { cells: string[]; line: number }[] }>();
  const passages = items.flatMap(({ value, line }): Fact[] => {
    if (isObject(value) && 'claim' in value) assertEntry(value, line);
    const fields = flatten(value);
    const prose = (isObject(value) && !('claim' in value) ? TEXT_KEYS.map((key) => value[key]) : [value]).find(isText);
    if (prose !== undefined) return chunkFacts(prose, fields, { path, line }, parser);
    const header = [...fields.keys()].sort((a, b) => Number(a === 'value') - Number(b === 'value'));
    const grid = grids.get(header.join('\n')) ?? { header, rows: [] };
    grids.set(header.join('\n'), grid);
    grid.rows.push({ cells: header.map((name) => fields.get(name) ?? ''), line });
    return [];
  });
  return [...passages, ...[...grids.values()].flatMap((grid) => gridFacts({ ...grid, context: [] }, path))];
}

/** A chunk of prose, as `export --chunks` and most loaders write them. */
function chunkFacts(
  text: string,
  fields: ReadonlyMap<string, string>,
  place: { path: string; line: number },
  parser: Parser,
): Fact[] {
  if (fields.get('verified') === 'false') return [];
  const date = lastDayOf(fields.get('date') ?? fields.get('metadata date') ?? '');
  const origin = fields.get('source') || fields.get('metadata source') || place.path;
  return proseFacts('chunk.md', text, parser).map((fact) => ({
    ...fact,
    passage: { ...fact.passage, ...place },
    origin,
    date: date ?? fact.date,
  }));
}

function assertEntry(entry: JsonObject, line: number): void {
  if (validate([entry])) return;
  const { instancePath = '', message = '' } = validate.errors?.[0] ?? {};
  throw new ClarityGateError(
    `In this entry, "${instancePath.slice('/0/'.length)}" ${message}. \`claims --template\` writes the right shape.`,
    { line },
  );
}

/** The fields of an object as text; those of inner objects under both names. */
function flatten(value: unknown, name = '', fields = new Map<string, string>(), depth = 0): Map<string, string> {
  if (isObject(value) && depth < MAX_YAML_DEPTH) {
    for (const [key, member] of Object.entries(value)) flatten(member, `${name} ${key}`.trim(), fields, depth + 1);
  } else if (typeof value === 'number')
    fields.set(name, value.toLocaleString('en-US', { useGrouping: false, maximumFractionDigits: 20 }));
  else if (typeof value === 'string' || typeof value === 'boolean' || value === null)
    fields.set(name, oneLine(String(value ?? '')).normalize());
  return fields;
}

/** The line on which each item of the list at this depth starts. */
function itemLines(text: string, depth: number): number[] {
  const index = new LineIndex(text);
  const open: string[] = [];
  const lines: number[] = [];
  let last = '';
  for (const { 0: token, index: at } of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},]|[^\s[\]{},"]+/g)) {
    if (open.length === depth && open.at(-1) === '[' && (last === '[' || last === ',')) lines.push(index.lineOf(at));
    if (token === '[' || token === '{') open.push(token);
    else if (token === ']' || token === '}') open.pop();
    last = token;
  }
  return lines;
}

export function parseJson(text: string, line?: number): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /at position (\d+)/.exec(message)?.[1];
    throw new ClarityGateError(`This is not valid JSON (${oneLine(message)}). Mend it and run again.`, {
      line: line ?? (position === undefined ? undefined : new LineIndex(text).lineOf(Number(position))),
    });
  }
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}
