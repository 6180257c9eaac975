import { applyEdits, insertion, type Edit } from '../../document/edits.js';
import type { Charset } from '../../document/encoding.js';
import { eachLine } from '../../document/lines.js';
import type { Range } from '../../document/range.js';
import { CLAIM_KEYS } from '../keys.js';
import type { Claim } from '../model.js';
import { lineStartAt, nextLineAt, sliceOf } from '../text.js';
import { isBlank, type YamlList, type YamlMap, type YamlNode, type YamlPair } from '../yaml/nodes.js';
import { commentLines, indentAt, mapEdits, pairText, reindented } from './map-edits.js';
import { dateSetting, doubleQuoted, nameSetting, textSetting, yamlText, type Setting } from './settings.js';

/** The file that is being edited. */
export interface Page {
  text: string;
  eol: string;
  charset: Charset;
}

function claimSettings(claim: Claim, charset: Charset): Setting[] {
  const quote = (text: string): string => doubleQuoted(text, charset);
  const value = textSetting('value', claim.value, quote);
  return [
    textSetting('id', claim.id, (id) => yamlText(id, charset)),
    textSetting('text', claim.text, quote),
    // An empty value is valid, and reads as none.
    claim.value === undefined ? { ...value, holds: isBlank } : value,
    textSetting('source', claim.source, quote),
    textSetting('location', claim.location, quote),
    textSetting('round', claim.round, String),
    nameSetting('confirmed-by', claim.confirmedBy, charset),
    dateSetting('confirmed-date', claim.confirmedDate),
  ];
}

function newEntryLines(claim: Claim, charset: Charset): string[] {
  return claimSettings(claim, charset)
    .filter(({ yaml }) => yaml !== undefined)
    .map((setting, index) => `${index === 0 ? '- ' : '  '}${pairText(setting, '', '')}`);
}

/** `hitl-claims`, written afresh. */
export function newClaimList(claims: readonly Claim[], charset: Charset): Setting {
  const yaml = claims.length === 0 ? '[]' : claims.flatMap((claim) => newEntryLines(claim, charset));
  return { key: 'hitl-claims', holds: (node) => node.kind === 'list' && claims.length === 0, yaml };
}

/** Turns a list that has entries into these claims. An entry that stays keeps every byte that need not change. */
export function claimListEdits(page: Page, pair: YamlPair, list: YamlList, claims: readonly Claim[]): Edit[] {
  const { text, eol } = page;
  const entries = claims.map(({ entry }) => {
    const item = entry === undefined ? undefined : list.items[entry];
    return isEditable(text, item) ? item : undefined;
  });
  if (entries.length === list.items.length && entries.every((entry, index) => entry === list.items[index])) {
    return claims.flatMap((claim, index) => entryEdits(page, list.items[index] as YamlMap, claim));
  }
  const indent = list.flow ? `${indentAt(text, pair.start)}  ` : indentAt(text, list.start);
  const slots = list.flow ? flowSlots(page, list, indent) : blockSlots(page, pair, list);
  const unused = new Set(list.items.keys());
  const written = claims.map((claim, index) => {
    const entry = entries[index];
    const slot = entry && claim.entry !== undefined && unused.delete(claim.entry) ? slots[claim.entry] : undefined;
    if (entry && slot) return slot.comments + slot.write(entryEdits(page, entry, claim));
    return indent + newEntryLines(claim, page.charset).join(eol + indent) + eol;
  });
  const orphans = [...unused].map((index) => slots[index]?.orphans() ?? '').join('');
  const lines = written.join('') + orphans;
  const colon = text.indexOf(':', pair.keyEnd) + 1;
  const empty = claims.length === 0 ? ' []' : '';
  const end = nextLineAt(text, list.end);
  if (!list.flow) return [insertion(colon, empty), { start: nextLineAt(text, colon), end, text: lines }];
  const around = [
    text.slice(colon, list.start),
    text.slice(list.items.at(-1)?.end, list.end),
    text.slice(list.end, end),
  ];
  return [{ start: colon, end, text: empty + eol + commentLines(around.join('\n'), indent, eol) + lines }];
}

/** `[a: b]` holds a mapping without braces, which has no room for another key. */
function isEditable(text: string, item: YamlNode | undefined): item is YamlMap {
  return item?.kind === 'map' && (!item.flow || text[item.start] === '{');
}

function entryEdits({ text, eol, charset }: Page, map: YamlMap, claim: Claim): Edit[] {
  return mapEdits({ text, map, eol, order: CLAIM_KEYS }, claimSettings(claim, charset));
}

/** An old entry as whole lines of a block list. */
interface Slot {
  /** The comment and blank lines above it, which move with it. */
  comments: string;
  write(edits: readonly Edit[]): string;
  /** The comment lines that stay when it goes. */
  orphans(): string;
}

function edited(text: string, range: Range, edits: readonly Edit[]): string {
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - range.start, end: edit.end - range.start }));
  return applyEdits(sliceOf(text, range), shifted);
}

function blockSlots({ text, eol }: Page, pair: YamlPair, list: YamlList): Slot[] {
  const indent = indentAt(text, list.start);
  return list.items.map((item, index) => {
    const from = nextLineAt(text, list.items[index - 1]?.end ?? pair.keyEnd);
    let start = lineStartAt(text, item.start);
    for (const line of eachLine(text, from)) {
      if (line.start < start && /^\s*(?:#|$)/.test(line.text)) continue;
      start = line.start;
      break;
    }
    const comments = text.slice(from, start);
    return {
      comments,
      write: (edits) => edited(text, { start, end: nextLineAt(text, item.end) }, edits),
      orphans: () => commentLines(comments + innerCommentLines(text, item), indent, eol),
    };
  });
}

function innerCommentLines(text: string, item: YamlNode): string {
  if (item.kind !== 'map') return '';
  const gaps = item.pairs.map((pair, index) => text.slice(item.pairs[index - 1]?.end ?? pair.start, pair.start));
  return gaps.map((gap) => gap.slice(nextLineAt(gap, 0))).join('\n');
}

function flowSlots({ text, eol }: Page, list: YamlList, indent: string): Slot[] {
  return list.items.map((item, index) => {
    const comments = commentLines(text.slice(list.items[index - 1]?.end ?? list.start, item.start), indent, eol);
    return {
      comments,
      write: (edits) => `${indent}- ${reindented(edited(text, item, edits), `${indent}  `)}${eol}`,
      orphans: () => comments,
    };
  });
}
