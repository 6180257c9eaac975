import { MAX_YAML_DEPTH } from '../../document/limits.js';
import type { Range } from '../../document/range.js';
import { plainType, type YamlList, type YamlMap, type YamlNode, type YamlPair, type YamlScalar } from './nodes.js';

const KEY = /[A-Za-z][\w-]{0,100}:(?= |\r|\n)/y;
const UNUSUAL_CHARACTER = /[^\n\r\x20-\x7e\xa0-\u2027\u202a-\ufefe\uff00-\ufffd]/;
const PLAIN_START = /^[^-?:,[\]{}#&*!|>'"%@`]/;
const WORD_LIST = /^\[[\w., -]*\]/;
const LINE_END = /[\r\n]/g;

/** Thrown at the first thing outside the subset. */
const UNUSUAL = new Error('Not plain YAML');

/**
 * Reads the YAML that tools write: block mappings and lists whose values fit on one line. Anything else, and anything
 * faulty, is left to the full parser, which is far slower. Then the result is the offset of the last key reached.
 */
export function parsePlainYaml(text: string, content: Range): YamlMap | number {
  if (UNUSUAL_CHARACTER.test(text.slice(content.start, content.end))) return content.start;
  const reader = new PlainReader(text, content);
  try {
    return reader.read();
  } catch (error) {
    if (error === UNUSUAL) return reader.lastKey;
    throw error;
  }
}

class PlainReader {
  lastKey: number;
  readonly #text: string;
  readonly #content: Range;
  /** The unread part of the current line, and the column where it starts: -1 after the last line. */
  #at = 0;
  #lineEnd: number;
  #column = -1;

  constructor(text: string, content: Range) {
    this.#text = text;
    this.#content = content;
    this.lastKey = content.start;
    this.#lineEnd = content.start - 1;
  }

  read(): YamlMap {
    this.#nextLine();
    const { start } = this.#content;
    if (this.#column < 0) return { kind: 'map', flow: false, pairs: [], start, end: start };
    const root = this.#map(1);
    if (this.#column >= 0) throw UNUSUAL;
    return root;
  }

  /** Moves to the next line that is neither blank nor a comment. */
  #nextLine(): void {
    for (let start = this.#lineEnd + 1; start < this.#content.end; start = this.#lineEnd + 1) {
      LINE_END.lastIndex = start;
      this.#lineEnd = LINE_END.test(this.#text) ? LINE_END.lastIndex - 1 : this.#content.end;
      this.#at = this.#skipSpaces(start);
      this.#column = this.#at - start;
      if (this.#holdsValue(this.#at)) return;
    }
    this.#column = -1;
  }

  #skipSpaces(from: number): number {
    let at = from;
    while (this.#text[at] === ' ') at += 1;
    return at;
  }

  #holdsValue(at: number): boolean {
    return at < this.#lineEnd && this.#text[at] !== '#';
  }

  /** Where the colon of the key at this place is, or -1. */
  #colon(): number {
    KEY.lastIndex = this.#at;
    return KEY.test(this.#text) ? KEY.lastIndex - 1 : -1;
  }

  #atDash(): boolean {
    return this.#text.startsWith('- ', this.#at);
  }

  #map(depth: number): YamlMap {
    const column = this.#column;
    const map: YamlMap = { kind: 'map', flow: false, pairs: [], start: this.#at, end: this.#at };
    const keys = new Set<string>();
    while (this.#column === column) {
      const pair = this.#pair(depth);
      if (keys.has(pair.key)) throw UNUSUAL;
      keys.add(pair.key);
      map.pairs.push(pair);
      map.end = pair.end;
    }
    if (this.#column > column) throw UNUSUAL;
    return map;
  }

  #pair(depth: number): YamlPair {
    const start = this.#at;
    const column = this.#column;
    const keyEnd = this.#colon();
    if (keyEnd < 0 || depth >= MAX_YAML_DEPTH - 1) throw UNUSUAL;
    this.lastKey = start;
    const valueStart = this.#skipSpaces(keyEnd + 1);
    let value: YamlNode;
    if (this.#holdsValue(valueStart)) value = this.#restOfLine(valueStart);
    else {
      this.#nextLine();
      if (this.#column >= column && this.#atDash()) value = this.#list(depth + 1);
      else if (this.#column > column) value = this.#map(depth + 1);
      else value = scalar('null', '', keyEnd + 1, 0);
    }
    return { key: this.#text.slice(start, keyEnd), start, keyEnd, end: value.end, value };
  }

  #list(depth: number): YamlList {
    const column = this.#column;
    const list: YamlList = { kind: 'list', flow: false, items: [], start: this.#at, end: this.#at };
    while (this.#column === column && this.#atDash()) {
      const start = this.#skipSpaces(this.#at + 1);
      if (!this.#holdsValue(start)) throw UNUSUAL;
      this.#column += start - this.#at;
      this.#at = start;
      const item = this.#colon() < 0 ? this.#restOfLine(start) : this.#map(depth + 1);
      list.items.push(item);
      list.end = item.end;
    }
    if (this.#column > column) throw UNUSUAL;
    return list;
  }

  #restOfLine(start: number): YamlNode {
    const node = inlineValue(this.#text.slice(start, this.#lineEnd), start);
    const after = this.#skipSpaces(node.end);
    if (after < this.#lineEnd && (after === node.end || this.#text[after] !== '#')) throw UNUSUAL;
    this.#nextLine();
    return node;
  }
}

function scalar(type: YamlScalar['type'], text: string, start: number, length: number): YamlScalar {
  return { kind: 'scalar', type, text, start, end: start + length };
}

function inlineValue(line: string, start: number): YamlNode {
  if (line[0] === '"') return doubleQuoted(line, start);
  if (line[0] === "'") return singleQuoted(line, start);
  if (line[0] === '[') return wordList(line, start);
  const comment = line.indexOf(' #');
  let length = comment < 0 ? line.length : comment;
  while (line[length - 1] === ' ') length -= 1;
  const text = line.slice(0, length);
  if (!PLAIN_START.test(text) || text.includes(': ') || text.endsWith(':')) throw UNUSUAL;
  return scalar(plainType(text), text, start, length);
}

function doubleQuoted(line: string, start: number): YamlScalar {
  let close = line.indexOf('"', 1);
  if (close < 0) throw UNUSUAL;
  if (!line.includes('\\')) return scalar('string', line.slice(1, close), start, close + 1);
  for (close = 1; close < line.length && line[close] !== '"';) close += line[close] === '\\' ? 2 : 1;
  try {
    // Every escape of JSON means the same in YAML.
    return scalar('string', JSON.parse(line.slice(0, close + 1)) as string, start, close + 1);
  } catch {
    throw UNUSUAL;
  }
}

function singleQuoted(line: string, start: number): YamlScalar {
  let close = line.indexOf("'", 1);
  while (close >= 0 && line[close + 1] === "'") close = line.indexOf("'", close + 2);
  if (close < 0) throw UNUSUAL;
  return scalar('string', line.slice(1, close).replaceAll("''", "'"), start, close + 1);
}

function wordList(line: string, start: number): YamlList {
  const source = WORD_LIST.exec(line)?.[0];
  if (source === undefined) throw UNUSUAL;
  const list: YamlList = { kind: 'list', flow: true, items: [], start, end: start + source.length };
  let at = start + 1;
  for (const part of source === '[]' ? [] : source.slice(1, -1).split(',')) {
    const word = part.trim();
    if (!/^\w/.test(word)) throw UNUSUAL;
    list.items.push(scalar(plainType(word), word, at + part.indexOf(word), word.length));
    at += part.length + 1;
  }
  return list;
}
