import { createRequire } from 'node:module';
import type { CST, Document, ParsedNode, Pair, Scalar, YAMLError } from 'yaml';
import { MAX_YAML_DEPTH } from '../../document/limits.js';
import type { Range } from '../../document/range.js';
import type { ParsedYaml, YamlFault, YamlNode, YamlPair, YamlScalar } from './nodes.js';

let loaded: typeof import('yaml') | undefined;
const library = (): typeof import('yaml') =>
  (loaded ??= createRequire(import.meta.url)('yaml') as typeof import('yaml'));

const TOO_DEEP = `The YAML is nested more than ${MAX_YAML_DEPTH} levels deep.`;

/** Ends the reading. Its offset counts from the start of the YAML. */
class Refusal extends Error {
  readonly fault: YamlFault;

  constructor(code: YamlFault['code'], offset: number, message: string) {
    super(message);
    this.fault = { code, offset, message };
  }
}

/** Reads any YAML 1.2, with the `yaml` library. */
export function parseFullYaml(text: string, content: Range): ParsedYaml {
  const source = sourceOf(text, content);
  try {
    const contents = compose(source);
    const { start } = content;
    if (contents === null) return { root: { kind: 'map', flow: false, pairs: [], start, end: start } };
    const root = new Converter(source, start).node(contents, 1);
    if (root.kind === 'map') return { root };
    throw new Refusal('E-ST01', root.start - start, 'The frontmatter is not a mapping of keys to values.');
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const offset = content.start + Math.max(0, Math.min(error.fault.offset, source.trimEnd().length - 1));
    return { fault: { ...error.fault, offset } };
  }
}

/** The first limit that the YAML in a range breaks, found without building anything from it. */
export function brokenLimit(text: string, range: Range): YamlFault | undefined {
  try {
    const tokens = tokensWithinLimits(sourceOf(text, range));
    while (!tokens.next().done);
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...error.fault, offset: range.start + error.fault.offset };
  }
}

/** The library does not know a bare CR as a line end. */
function sourceOf(text: string, { start, end }: Range): string {
  return text.slice(start, end).replace(/\r(?!\n)/g, '\n');
}

function compose(source: string): ParsedNode | null {
  // The library's own search for repeated keys is quadratic.
  const composer = new (library().Composer)({ uniqueKeys: false, logLevel: 'silent' });
  const [document, second] = composer.compose(tokensWithinLimits(source), true, source.length);
  const [error, next] = document?.errors ?? [];
  if (document && error) throw syntaxRefusal(document, error, next);
  if (second) throw new Refusal('E-ST01', second.range[0], 'The frontmatter holds a second YAML document.');
  return document?.contents ?? null;
}

/** The library names the place where it gave up. The cause is often on another line. */
function syntaxRefusal(document: Document.Parsed, error: YAMLError, next: YAMLError | undefined): Refusal {
  const refuse = (offset: number, cause: string): Refusal =>
    new Refusal('E-ST01', offset, `The frontmatter is not valid YAML: ${cause}.`);
  if (error.code === 'BLOCK_AS_IMPLICIT_KEY' && next?.code === 'MULTILINE_IMPLICIT_KEY') {
    return refuse(next.pos[1] - 1, 'This key is indented under a line that already has a value');
  }
  let [offset] = error.pos;
  if (/^Missing closing|must (?:be sufficiently indented and )?end with/.test(error.message)) {
    const { visit, isCollection, isScalar } = library();
    visit(document, (_, node) => {
      const opens = (isCollection(node) && node.flow) || (isScalar(node) && node.type?.startsWith('QUOTE'));
      if (!opens || !node.range || node.range[0] > offset || node.range[2] < offset) return undefined;
      [offset] = node.range;
      return visit.BREAK;
    });
  }
  return refuse(offset, error.message);
}

/** Checks the limits while it reads, so that nothing is built from YAML that breaks them. */
function* tokensWithinLimits(source: string): Generator<CST.Token> {
  const { CST, Lexer, Parser } = library();
  const parser = new Parser();
  let previous = '';
  for (const lexeme of new Lexer().lex(source)) {
    if (previous !== CST.SCALAR && /^[&*]/.test(lexeme)) {
      const kind = lexeme.startsWith('&') ? 'an anchor' : 'an alias';
      throw new Refusal('E-PL08', parser.offset, `YAML reads "${lexeme.slice(0, 40)}" as ${kind}.`);
    }
    previous = lexeme;
    const { offset } = parser;
    yield* parser.next(lexeme);
    // Beside the collections, the stack holds the document and a scalar.
    if (parser.stack.length > MAX_YAML_DEPTH + 2) throw new Refusal('E-PL07', offset, TOO_DEEP);
  }
  yield* parser.end();
}

class Converter {
  readonly #source: string;
  readonly #base: number;

  constructor(source: string, base: number) {
    this.#source = source;
    this.#base = base;
  }

  node(node: ParsedNode, depth: number): YamlNode {
    const { isMap, isSeq } = library();
    if (!isMap(node) && !isSeq(node)) return this.#scalar(node as Scalar.Parsed);
    if (depth > MAX_YAML_DEPTH) throw new Refusal('E-PL07', node.range[0], TOO_DEEP);
    const { start, end } = this.#range(node);
    // `[a: b]` holds a mapping without braces.
    const flow = node.flow === true;
    if (isSeq(node)) {
      const items = node.items.map((item) => this.#item(item, depth + 1));
      return { kind: 'list', flow, items, start, end: flow ? end : (items.at(-1)?.end ?? end) };
    }
    const pairs = this.#pairs(node.items, depth);
    return { kind: 'map', flow, pairs, start, end: flow ? end : (pairs.at(-1)?.end ?? end) };
  }

  /** The tags `!!omap` and `!!pairs` make a list of bare pairs. */
  #item(item: ParsedNode | Pair<ParsedNode, ParsedNode | null>, depth: number): YamlNode {
    if (!library().isPair(item)) return this.node(item, depth);
    const pairs = this.#pairs([item], depth);
    return { kind: 'map', flow: false, pairs, start: pairs[0]?.start ?? 0, end: pairs[0]?.end ?? 0 };
  }

  #pairs(items: Pair<ParsedNode, ParsedNode | null>[], depth: number): YamlPair[] {
    const keys = new Set<string>();
    return items.map((item) => {
      const name = this.node(item.key, depth + 1);
      const key =
        name.kind === 'scalar' ? name.text : this.#source.slice(name.start - this.#base, name.end - this.#base);
      if (keys.has(key)) {
        throw new Refusal('E-ST01', name.start - this.#base, `The key "${key.slice(0, 60)}" is there twice.`);
      }
      keys.add(key);
      const value: YamlNode = item.value
        ? this.node(item.value, depth + 1)
        : { kind: 'scalar', type: 'null', text: '', start: name.end, end: name.end };
      return { key, start: name.start, keyEnd: name.end, end: value.end, value };
    });
  }

  #scalar(node: Scalar.Parsed): YamlScalar {
    const type = node.value === null ? 'null' : typeof node.value;
    const known = type === 'null' || type === 'number' || type === 'boolean';
    return { kind: 'scalar', type: known ? type : 'string', text: node.source ?? '', ...this.#range(node) };
  }

  #range({ range = [0, 0, 0] }: ParsedNode): Range {
    let end = range[1];
    while (end > 0 && ' \t\r\n'.includes(this.#source.charAt(end - 1))) end -= 1;
    return { start: this.#base + Math.min(range[0], end), end: this.#base + end };
  }
}
