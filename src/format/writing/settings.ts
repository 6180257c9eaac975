import { isIsoDate } from '../../document/calendar.js';
import type { Charset } from '../../document/encoding.js';
import { plainType, textsOf, type YamlNode } from '../yaml/nodes.js';
import { escapeUnfit } from './charset.js';

/** What a key of a mapping is to hold. */
export interface Setting {
  key: string;
  /** Whether the value that is there will do. */
  holds(node: YamlNode): boolean;
  /** The YAML to write: a value on the key's line, or lines under it. Undefined removes the key. */
  yaml: string | string[] | undefined;
  /** Whether to keep the kind of quotes that the old value had. */
  isText?: boolean;
}

/** What YAML forbids or folds, what reorders text on a screen, and the start of the format's own comments. */
const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]|<(?=!--\s{0,20}(?:CLARITY|CG))/gi;
const BOOLEAN_IN_YAML_1_1 = /^(?:y|n|yes|no|on|off)$/i;

function yamlEscape(codePoint: number): string {
  const hex = codePoint.toString(16);
  return codePoint > 0xffff ? `\\U${hex.padStart(8, '0')}` : `\\u${hex.padStart(4, '0')}`;
}

export function doubleQuoted(text: string, charset: Charset): string {
  const escaped = JSON.stringify(text).replace(UNSAFE, (character) => yamlEscape(character.charCodeAt(0)));
  return escapeUnfit(escaped, charset, yamlEscape);
}

/** Without quotes where every YAML reader takes it for this text. */
export function yamlText(text: string, charset: Charset): string {
  const quoted = doubleQuoted(text, charset);
  const isWords = /^\p{L}[\p{L}\p{N} .'@_-]*$/u.test(text) && !text.endsWith(' ') && quoted === `"${text}"`;
  return isWords && plainType(text) === 'string' && !BOOLEAN_IN_YAML_1_1.test(text) ? text : quoted;
}

/** A text, as `write` puts it; or no key at all. */
export function textSetting(key: string, text: string | undefined, write: (text: string) => string): Setting {
  return {
    key,
    isText: true,
    holds: (node) => node.kind === 'scalar' && node.type !== 'null' && node.text === text,
    yaml: text === undefined ? undefined : write(text),
  };
}

export function nameSetting(key: string, name: string | undefined, charset: Charset): Setting {
  const setting = textSetting(key, name, (text) => yamlText(text, charset));
  return { ...setting, holds: (node) => setting.holds(node) && node.kind === 'scalar' && node.type !== 'boolean' };
}

export function dateSetting(key: string, date: string | undefined): Setting {
  return textSetting(key, date, (text) => (isIsoDate(text) ? text : JSON.stringify(text)));
}

export function literalSetting(key: string, value: number | boolean): Setting {
  const read = (text: string): unknown => (typeof value === 'number' ? Number(text) : text.toLowerCase() === 'true');
  return {
    key,
    holds: (node) => node.kind === 'scalar' && node.type === typeof value && read(node.text) === value,
    yaml: String(value),
  };
}

export function listSetting(key: string, texts: readonly string[], write: (text: string) => string): Setting {
  return {
    key,
    holds: (node) => JSON.stringify(textsOf(node)) === JSON.stringify(texts),
    yaml: texts.length === 0 ? '[]' : texts.map((text) => `- ${write(text)}`),
  };
}

export function removal(key: string): Setting {
  return { key, holds: () => false, yaml: undefined };
}
