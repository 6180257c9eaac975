import { applyEdits, type Edit } from '../../document/edits.js';
import type { Charset } from '../../document/encoding.js';
import { ClarityGateError } from '../../document/errors.js';
import { LineIndex, lineEndOf } from '../../document/lines.js';
import type { Range } from '../../document/range.js';
import { fault } from '../checks/fault.js';
import { END_MARKER } from '../fences.js';
import type { Fault } from '../../document/finding.js';
import { documentHash, droppedLines, HASH_KEY } from '../hash.js';
import { FORMAT_KEYS, isNewerVersion } from '../keys.js';
import { openFenceAt, scanFrontmatter } from '../layout.js';
import type { Cgd, Layout } from '../model.js';
import { indentOf, lineStartAt, sliceOf, stripEnd } from '../text.js';
import { pairOf, plainType, textAt, type YamlMap, type YamlNode } from '../yaml/nodes.js';
import { parseYaml } from '../yaml/parse.js';
import { commentLines, indentAt, mapEdits, reindented } from './map-edits.js';
import { doubleQuoted, textSetting, type Setting } from './settings.js';

/** Reads as the end marker does, but is not one. */
export const DEFUSED_END_MARKER = '<!--CLARITY_GATE_END-->';

/** A text whose frontmatter can be edited. */
export interface Frontmatter {
  text: string;
  content: Range;
  root: YamlMap;
}

/** A fault that stops a command, with its line and its mend. */
export function refusal(text: string, { info, range, message, suggestion = info.mend }: Fault): ClarityGateError {
  const line = new LineIndex(text).lineOf(range.start);
  return new ClarityGateError(`${message} ${suggestion}`, { code: info.code, line });
}

export function openFrontmatter(text: string): Frontmatter {
  const frontmatter = scanFrontmatter(text);
  return frontmatterOf({ text, layout: { frontmatter }, yaml: frontmatter && parseYaml(text, frontmatter.content) });
}

/** Throws when the frontmatter is missing, unreadable, or of a later version. */
export function frontmatterOf({
  text,
  layout,
  yaml,
}: Pick<Cgd, 'text' | 'yaml'> & { layout: Pick<Layout, 'frontmatter'> }): Frontmatter {
  const content = layout.frontmatter?.content;
  if (!content || !yaml) throw refusal(text, fault('E-ST02', { start: 0, end: 0 }, 'The file has no frontmatter.'));
  const { root, fault: broken } = yaml;
  if (!root) throw refusal(text, fault(broken.code, { start: broken.offset, end: broken.offset }, broken.message));
  const version = textAt(root, 'clarity-gate-version');
  if (isNewerVersion(version)) {
    const message = `The file is in version ${version} of the format, which this release cannot edit.`;
    throw refusal(text, fault('W-FC01', pairOf(root, 'clarity-gate-version') ?? root, message));
  }
  return { text, content, root };
}

/** The edits that make the frontmatter hold these settings. Its root must be a block mapping. */
export function keyEdits({ text, content, root }: Frontmatter, settings: readonly Setting[]): Edit[] {
  const order = pairOf(root, 'tier')?.value.kind === 'scalar' ? [...FORMAT_KEYS.slice(0, -1), ''] : FORMAT_KEYS;
  const documentEnd = /(?<=^|[\r\n])\.\.\.\s/.exec(text.slice(root.end, content.end));
  const fallback = documentEnd ? root.end + documentEnd.index : content.end;
  const sorted = settings.toSorted((a, b) => order.indexOf(a.key) - order.indexOf(b.key));
  return mapEdits({ text, map: root, eol: lineEndOf(text), order, fallback }, sorted);
}

export function withKeys(text: string, settings: readonly Setting[]): string {
  const frontmatter = inBlockStyle(openFrontmatter(text));
  return applyEdits(frontmatter.text, keyEdits(frontmatter, settings));
}

/** The hash needs a line to itself, so `{a: 1, b: 2}` becomes a key a line. */
function inBlockStyle(frontmatter: Frontmatter): Frontmatter {
  const { text, root } = frontmatter;
  if (!root.flow) return frontmatter;
  const eol = lineEndOf(text);
  const lines = root.pairs.map((pair, index) => {
    const gaps = [
      text.slice(root.pairs[index - 1]?.end ?? root.start, pair.start),
      text.slice(pair.keyEnd, pair.value.start),
    ];
    const value = reindented(sliceOf(text, pair.value), '  ');
    return `${commentLines(gaps.join('\n'), '', eol)}${text.slice(pair.start, pair.keyEnd)}:${value && ' '}${value}${eol}`;
  });
  const { end } = frontmatter.content;
  const rest = commentLines(text.slice(root.pairs.at(-1)?.end ?? root.start, end), '', eol);
  return openFrontmatter(text.slice(0, lineStartAt(text, root.start)) + lines.join('') + rest + text.slice(end));
}

/** The same values, written so that the hash covers each of them and nothing in them ends the document. */
export function exposedToHash(original: Frontmatter, charset: Charset): Frontmatter {
  const frontmatter = inBlockStyle(original);
  const { text, content, root } = frontmatter;
  const source = sliceOf(text, content);
  const opensFence = openFenceAt(source, 0) !== undefined;
  const own = pairOf(root, HASH_KEY);
  const hides = droppedLines(text, content).some((line) => !own || line.start > own.end || line.end < own.start);
  if (!opensFence && !hides && !source.includes(END_MARKER)) return frontmatter;

  const edits: Edit[] = [];
  const visit = (node: YamlNode): void => {
    if (node.kind === 'list') node.items.forEach(visit);
    else if (node.kind === 'map') {
      for (const pair of node.pairs) {
        if ((pair.key === HASH_KEY && pair !== own) || pair.key.includes(END_MARKER)) {
          edits.push({ start: pair.start, end: pair.keyEnd, text: doubleQuoted(pair.key, charset) });
        }
        visit(pair.value);
      }
    } else if (misleadsHash(sliceOf(text, node), opensFence)) {
      edits.push({ start: node.start, end: node.end, text: doubleQuoted(node.text, charset) });
    }
  };
  visit(root);
  const escaped = applyEdits(text.slice(0, content.end), edits).replaceAll(END_MARKER, DEFUSED_END_MARKER);
  return openFrontmatter(escaped + text.slice(content.end));
}

function misleadsHash(source: string, opensFence: boolean): boolean {
  return source.includes(END_MARKER) || source.includes(`${HASH_KEY}:`) || (opensFence && /```|~~~/.test(source));
}

/** Stores the hash of the text as it is. */
export function sealed(unsealed: string): string {
  let { text, root } = inBlockStyle(openFrontmatter(unsealed));
  const pair = pairOf(root, HASH_KEY);
  if (!pair || !isOwnLine(text, pair)) {
    const placeholder = `${HASH_KEY}: PENDING`;
    text = pair
      ? applyEdits(text, [{ start: pair.start, end: pair.end, text: placeholder }])
      : withKeys(text, [textSetting(HASH_KEY, 'PENDING', String)]);
    ({ root } = openFrontmatter(text));
  }
  const exposed = withoutIndentedComments(text, root);
  const hash = documentHash(exposed);
  const setting = textSetting(HASH_KEY, hash, () => (plainType(hash) === 'string' ? hash : `"${hash}"`));
  // The comments that moved come after the hash's line, so its place still holds.
  return applyEdits(exposed, mapEdits({ text, map: root, eol: lineEndOf(text), order: FORMAT_KEYS }, [setting]));
}

function isOwnLine(text: string, pair: Range): boolean {
  return text.startsWith(`${HASH_KEY}:`, pair.start) && !/[\r\n]/.test(sliceOf(text, pair));
}

/** The hash would leave out a comment that is indented under its key. */
function withoutIndentedComments(text: string, root: YamlMap): string {
  const indent = indentAt(text, root.start);
  const own = pairOf(root, HASH_KEY) ?? root;
  const content = scanFrontmatter(text)?.content ?? root;
  const [first] = droppedLines(text, content).filter((line) => line.start > own.end && stripEnd(line.text) !== '');
  if (!first?.text.trimStart().startsWith('#')) return text;
  return applyEdits(text, [{ start: first.start, end: first.start + indentOf(first.text), text: indent }]);
}
