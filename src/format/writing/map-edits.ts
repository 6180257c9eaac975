import { insertion, type Edit } from '../../document/edits.js';
import { lineStartAt, nextLineAt, sliceOf } from '../text.js';
import { pairOf, type YamlMap, type YamlPair } from '../yaml/nodes.js';
import type { Setting } from './settings.js';

/** A mapping to edit, and how its new keys are placed. */
export interface MapTarget {
  text: string;
  map: YamlMap;
  eol: string;
  /** The order of the known keys. */
  order: readonly string[];
  /** The line start where new keys go when no known key is there. By default they go first. */
  fallback?: number;
}

/** The least edits that make a mapping hold these settings, which come in the order of their keys. */
export function mapEdits(target: MapTarget, settings: readonly Setting[]): Edit[] {
  const edits: Edit[] = [];
  const added: Setting[] = [];
  const removed = new Set<YamlPair>();
  for (const setting of settings) {
    const pair = pairOf(target.map, setting.key);
    if (pair && setting.holds(pair.value)) continue;
    if (setting.yaml === undefined) {
      if (pair) removed.add(pair);
    } else if (pair) edits.push(replacement(target, pair, setting));
    else added.push(setting);
  }
  const kept = target.map.pairs.filter((pair) => !removed.has(pair));
  for (const pair of removed) edits.push(...(target.map.flow ? flowRemoval(target, pair) : [cut(target, pair)]));
  for (const setting of added) edits.push((target.map.flow ? flowAddition : addition)(target, kept, setting));
  return edits;
}

export function indentAt(text: string, offset: number): string {
  return ' '.repeat(offset - lineStartAt(text, offset));
}

/** A key and its value, without the indent of the first line or the end of the last. */
export function pairText({ key, yaml = '' }: Setting, indent: string, eol: string): string {
  if (typeof yaml === 'string') return `${key}: ${yaml}`;
  return `${key}:${yaml.map((line) => `${eol}${indent}  ${line}`).join('')}`;
}

function replacement({ text, eol, map }: MapTarget, pair: YamlPair, setting: Setting): Edit {
  const { value } = pair;
  const { yaml } = setting;
  const between = text.slice(pair.keyEnd, value.start);
  if (typeof yaml === 'string' && value.end > value.start && /^ *:[ \t]+$/.test(between)) {
    const quote = setting.isText && /^[\w .,-]+$/.test(yaml) ? (/["']/.exec(text.charAt(value.start))?.[0] ?? '') : '';
    return { start: value.start, end: value.end, text: quote + yaml + quote };
  }
  const indent = map.flow ? '' : indentAt(text, pair.start);
  // A comment after the key would otherwise go with the old value.
  const comment = map.flow ? '' : (/^ *:([ \t]+#[^\r\n]*)/.exec(between)?.[1] ?? '');
  const written = pairText(setting, indent, eol).replace(/[\r\n]|$/, (end) => comment + end);
  return { start: pair.start, end: pair.end, text: written };
}

function startsItsLine(text: string, offset: number): boolean {
  return text.slice(lineStartAt(text, offset), offset).trim() === '';
}

function cut({ text }: MapTarget, { start, end }: YamlPair): Edit {
  // The first key of a list item shares its line with the dash, which stays.
  if (!startsItsLine(text, start)) return { start, end, text: '' };
  return { start: lineStartAt(text, start), end: nextLineAt(text, end), text: '' };
}

function addition({ text, map, eol, order, fallback }: MapTarget, kept: YamlPair[], setting: Setting): Edit {
  const indent = indentAt(text, map.start);
  const written = pairText(setting, indent, eol);
  const rank = order.indexOf(setting.key);
  const known = order.flatMap((key) => kept.find((pair) => pair.key === key) ?? []);
  const before = known.findLast(({ key }) => order.indexOf(key) < rank);
  const last = setting.key === order.at(-1) ? fallback : undefined;
  const line = last ?? (before ? nextLineAt(text, before.end) : known.length === 0 ? fallback : undefined);
  if (line !== undefined) return insertion(line, indent + written + eol);
  return insertion(known[0]?.start ?? map.start, written + eol + indent);
}

function flowRemoval({ text, map }: MapTarget, pair: YamlPair): Edit[] {
  const next = map.pairs[map.pairs.indexOf(pair) + 1];
  const gap = sliceOf(text, { start: pair.end, end: next?.start ?? map.end });
  const comma = gap.replace(/#[^\r\n]*/g, (comment) => ' '.repeat(comment.length)).indexOf(',');
  const cuts = [{ start: pair.start, end: pair.end, text: '' }];
  return comma < 0 ? cuts : [...cuts, { start: pair.end + comma, end: pair.end + comma + 1, text: '' }];
}

function flowAddition({ map }: MapTarget, kept: YamlPair[], setting: Setting): Edit {
  const last = kept.at(-1);
  const written = pairText(setting, '', '');
  return last ? insertion(last.end, `, ${written}`) : insertion(map.start + 1, `${written}, `);
}

/** The comments in a stretch of YAML that holds no scalars, each as a line of its own. */
export function commentLines(gap: string, indent: string, eol: string): string {
  return (gap.match(/#[^\r\n]*/g) ?? []).map((comment) => indent + comment + eol).join('');
}

/** A value from a flow collection, with its later lines indented enough for a block. */
export function reindented(source: string, indent: string): string {
  return source.replace(/[\r\n](?![\r\n])/g, (end) => end + indent);
}
