import { createRequire } from 'node:module';
import type { Document as YamlDocument } from 'yaml';
import { MAX_YAML_DEPTH } from './limits.js';
import type { FrontmatterBlock } from './model.js';
import type { Range } from './range.js';

/** A draft's own frontmatter. */
export interface Metadata {
  values: Record<string, unknown>;
  /** Why it could not be read. */
  fault?: { range: Range; cause: string };
}

const require = createRequire(import.meta.url);

export function parseMetadata(text: string, block: FrontmatterBlock): Metadata {
  const content = text.slice(block.content.start, block.content.end).replace(/\r(?!\n)/g, '\n');
  const failed = (offset: number, message: string): Metadata => {
    const start = block.content.start + Math.max(0, Math.min(offset, content.trimEnd().length - 1));
    return { values: {}, fault: { range: { start, end: start + 1 }, cause: message.split('\n')[0] ?? message } };
  };
  if (new RegExp(`(?:[[{]\\s{0,4}|- ){${MAX_YAML_DEPTH + 1}}`).test(content)) {
    return failed(0, `It is nested more than ${MAX_YAML_DEPTH} levels deep`);
  }
  try {
    if (block.language === 'toml')
      return { values: (require('smol-toml') as typeof import('smol-toml')).parse(content) };
    const parsed = (require('yaml') as typeof import('yaml')).parseDocument(content, {
      prettyErrors: false,
      logLevel: 'silent',
      uniqueKeys: false,
    });
    const [error] = parsed.errors;
    if (error) return failed(error.pos[0], error.message);
    const repeated = repeatedKeyIn(parsed);
    if (repeated !== undefined) return failed(repeated, 'Map keys must be unique');
    const values: unknown = parsed.toJS() ?? {};
    if (typeof values !== 'object' || Array.isArray(values)) return failed(0, 'It is not a mapping of keys to values');
    return { values: values as Record<string, unknown> };
  } catch (error) {
    return failed(0, error instanceof Error ? error.message : String(error));
  }
}

/** Where a key stands for the second time. The library's own check compares each key with every other. */
function repeatedKeyIn(document: YamlDocument): number | undefined {
  const { visit, isScalar } = require('yaml') as typeof import('yaml');
  let offset: number | undefined;
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) offset = Math.min(offset ?? Infinity, key.range?.[0] ?? 0);
        seen.add(key.value);
      }
    },
  });
  return offset;
}

export interface MetadataField {
  /** In lower case. */
  key: string;
  value: string;
  range: Range;
}

/** The one-line, top-level fields (`status: draft`, `date = 2026-03-01`), read without loading a parser. */
export function metadataFields(text: string, block: FrontmatterBlock | undefined): MetadataField[] {
  if (!block) return [];
  const content = text.slice(block.content.start, block.content.end);
  return Array.from(content.matchAll(/^([A-Za-z][\w -]{0,40}?) ?[:=][ \t]+(\S.*)$/gm), (found) => {
    const start = block.content.start + found.index;
    const value = (found[2] ?? '').trimEnd().replace(/^(["'])(.*)\1$/, '$2');
    return { key: (found[1] ?? '').toLowerCase(), value, range: { start, end: start + found[0].trimEnd().length } };
  });
}

/** `key: words`, `key: "words"`, `key: 12`, or a key with a list of such words under it. */
const PLAIN_VALUE = String.raw`(?:[\p{L}\p{N}/][^:#\r\n]*|"[^"\\\r\n]*"|'[^'\r\n]*')`;
const PLAIN_FIELD = new RegExp(
  String.raw`([A-Za-z][\w-]*):(?: +${PLAIN_VALUE}\r?\n|\r?\n(?:( *)- ${PLAIN_VALUE}\r?\n(?:\2- ${PLAIN_VALUE}\r?\n)*)?)`,
  'uy',
);

/** Why a draft's frontmatter cannot be read, if it cannot. Most is so plain that no parser has to load. */
export function metadataFault(text: string, block: FrontmatterBlock): Metadata['fault'] {
  const keys = new Set<string>();
  let done = (PLAIN_FIELD.lastIndex = block.content.start);
  while (block.language === 'yaml' && done < block.content.end) {
    const key = PLAIN_FIELD.exec(text)?.[1];
    if (key === undefined || keys.has(key)) break;
    keys.add(key);
    done = PLAIN_FIELD.lastIndex;
  }
  return done === block.content.end ? undefined : parseMetadata(text, block).fault;
}
