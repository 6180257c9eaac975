import type { Range } from '../../document/range.js';

/** Ranges are offsets in the whole file, and never end in white space. */
export type YamlNode = YamlScalar | YamlMap | YamlList;

export interface YamlScalar extends Range {
  kind: 'scalar';
  type: 'string' | 'number' | 'boolean' | 'null';
  /** A string's value, or any other scalar as it was typed: `2.10` stays `2.10`. */
  text: string;
}

export interface YamlPair extends Range {
  key: string;
  keyEnd: number;
  value: YamlNode;
}

export interface YamlMap extends Range {
  kind: 'map';
  flow: boolean;
  pairs: YamlPair[];
}

export interface YamlList extends Range {
  kind: 'list';
  flow: boolean;
  items: YamlNode[];
}

export interface YamlFault {
  code: 'E-ST01' | 'E-PL07' | 'E-PL08';
  offset: number;
  message: string;
}

export type ParsedYaml = { root: YamlMap; fault?: undefined } | { root?: undefined; fault: YamlFault };

export function pairOf(node: YamlNode | undefined, key: string): YamlPair | undefined {
  if (node?.kind === 'map') for (const pair of node.pairs) if (pair.key === key) return pair;
  return undefined;
}

/** A scalar as text; undefined for null, a blank and a collection. */
export function textOf(node: YamlNode | undefined): string | undefined {
  return node?.kind === 'scalar' && !isBlank(node) ? node.text : undefined;
}

export function textAt(node: YamlNode | undefined, key: string): string | undefined {
  return textOf(pairOf(node, key)?.value);
}

export function isBlank(node: YamlNode): boolean {
  if (node.kind !== 'scalar') return false;
  if (node.type === 'null') return true;
  const first = node.text.charCodeAt(0);
  const startsVisibly = first > 0x20 && first < 0x7f;
  return !startsVisibly && !/[^\s\p{Cc}\p{Cf}]/u.test(node.text);
}

/** The items of a list that holds nothing but texts. */
export function textsOf(node: YamlNode | undefined): string[] | undefined {
  const texts = node?.kind === 'list' ? node.items.map(textOf) : undefined;
  return texts?.every((text) => text !== undefined) ? texts : undefined;
}

/** The type that YAML 1.2's core schema gives a scalar without quotes. */
export function plainType(text: string): YamlScalar['type'] {
  if (!MAY_BE_TYPED.test(text)) return 'string';
  if (/^(?:|~|null|Null|NULL)$/.test(text)) return 'null';
  if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(text)) return 'boolean';
  return NUMBER.test(text) ? 'number' : 'string';
}

const MAY_BE_TYPED = /^(?:[-+.\d~nNtTfF]|$)/;
const NUMBER =
  /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\da-fA-F]+|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
