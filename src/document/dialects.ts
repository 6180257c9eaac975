import type { Edit } from './edits.js';
import { MAX_MARKDOWN_DEPTH, tooDeep } from './limits.js';
import { eachLine, LineIndex, type Line } from './lines.js';
import type { Comment } from './model.js';
import { BlockNesting } from './nesting.js';
import type { Range } from './range.js';

const FENCE = /^(?:[>\s]|[-*+] |\d{1,9}[.)] )*?(`{3,}(?!.*`)|~{3,})(.*)$/;
const MKDOCS_BLOCK = /^(?:(?:!!!|\?\?\?\+?) ?[\w-]+(?: [\w-]+){0,3}|===[+!]?)(?: +"(.*)")?$/;
const COLON_BLOCK = /^(?::{3,} ?(?:\{[^}]*\}|[\w-]+)?|\/{3,}(?: [\w-]+(?: \|)?|$))(?:\{[^}]*\})?[ []?/;
const TEMPLATE_TAG = /^(?:\{%(?:(?!%\}).)*%\}|\{\{[<%](?:(?![>%]\}\}).)*[>%]\}\})$/;
const TEMPLATE_CODE = /^\{(?:%-?|\{[<%]) ?(highlight|comment|codeblock|mermaid|katex)\b/;
const MODULE_LINE = /^(?:import (?:["']|[\w*{][^.]* from ["']|\{$)|export (?:const|default|function|let|async|\{|\*))/;
const COMPONENT_OPENING = /^<([A-Z][a-z][\w.]*)(?=[\s>/]|$)/;
const COMPONENT_CLOSING = /^<\/([A-Z][a-z][\w.]*)>$/;
/** No line of ordinary prose starts with these, so the patterns above run on few lines. */
const DIALECT_STARTS = '!?=:/{<$\\ie';
const LOOK_AHEAD = 4000;

/** A block whose content is indented for the eye only. A component runs to its closing tag; an admonition to the end of its indent. */
interface Container {
  component: string | undefined;
  indent: number;
  /** How much of each line's indent belongs to the container; known from its first line. */
  strip: number | undefined;
}

export interface Translation {
  edits: Edit[];
  comments: Comment[];
}

/**
 * The edits that turn MkDocs, Docusaurus, MDX, Liquid and Hugo blocks into plain Markdown for the parser, and blank
 * out the `hidden` ranges (whole lines, in order). The file itself never gets these edits.
 */
export function translateDialects(text: string, from: number, hidden: readonly Range[]): Translation {
  const edits: Edit[] = [];
  const comments: Comment[] = [];
  const containers: Container[] = [];
  const nesting = new BlockNesting();
  let fence = '';
  let skipTo = from;
  let nextHidden = 0;
  let afterTag = false;

  const blank = (start: number, end: number): void => {
    edits.push({ start, end, text: '\n' });
    skipTo = end;
  };

  for (const line of eachLine(text, from)) {
    while ((hidden[nextHidden]?.end ?? Infinity) <= Math.max(line.start, skipTo)) nextHidden += 1;
    const toHide = hidden[nextHidden];
    if (toHide && toHide.start <= line.start) blank(Math.max(line.start, skipTo), toHide.end);
    const content = line.text.trim();
    if (line.start < skipTo || content === '') continue;

    const indent = line.text.length - line.text.trimStart().length;
    const start = line.start + indent;
    const strip = indentOfContainers(containers, line, indent, content, fence !== '');
    if (strip > 0) edits.push({ start: line.start, end: line.start + strip, text: '' });

    const run = content.includes('```') || content.includes('~~~') ? FENCE.exec(line.text.slice(0, 500)) : null;
    if (fence) {
      if (run?.[1]?.startsWith(fence) && run[2]?.trim() === '') fence = '';
    } else if (run) {
      fence = run[1] ?? '';
      // Markdown would take a fence right under a tag as more HTML, and its closing line as a new fence.
      if (afterTag && /^[`~]/.test(content))
        edits.push({ start: line.start + strip, end: line.start + strip, text: '\n' });
    } else if (DIALECT_STARTS.includes(content.charAt(0))) {
      translateLine(line, start, indent, content);
    } else if (nesting.isTooDeep(content, indent)) throw tooDeep(new LineIndex(text).lineOf(start));
    afterTag = content.startsWith('<') && content.endsWith('>');
  }
  return { edits, comments };

  function translateLine(line: Line, start: number, indent: number, content: string): void {
    const end = start + content.length;
    const ahead = text.slice(start, Math.min(start + LOOK_AHEAD, hidden[nextHidden]?.start ?? Infinity));
    const keepTitle = (titleStart: number, titleEnd: number): void => {
      edits.push(
        { start, end: titleStart, text: `\n${' '.repeat(Math.min(indent, 3))}` },
        { start: titleEnd, end, text: '\n' },
      );
    };

    const mkdocs = MKDOCS_BLOCK.exec(content);
    if (mkdocs && (mkdocs[1] !== undefined || !content.startsWith('='))) {
      if (mkdocs[1]) keepTitle(end - 1 - mkdocs[1].length, end - 1);
      else blank(start, end);
      containers.push({ component: undefined, indent, strip: undefined });
      return;
    }
    const colons = COLON_BLOCK.exec(content);
    if (colons)
      return keepTitle(start + colons[0].length, colons[0].endsWith('[') && content.endsWith(']') ? end - 1 : end);

    const opaque = opaqueLength(ahead, content, indent);
    if (opaque > 0) {
      if (content.startsWith('{/*'))
        comments.push({ text: ahead.slice(3, opaque - 3).trim(), range: { start, end: start + opaque } });
      return blank(start, start + opaque);
    }
    if (COMPONENT_CLOSING.test(content)) return blank(start, end);
    const component = COMPONENT_OPENING.exec(content)?.[1];
    const tag = component === undefined ? 0 : componentTagLength(ahead);
    if (tag > 0 && endsLine(ahead, tag)) {
      blank(start, start + tag);
      if (ahead[tag - 2] !== '/') containers.push({ component, indent: start - line.start, strip: undefined });
    }
  }
}

/** Closes the containers that this line leaves, and says how many characters of its indent belong to the rest. */
function indentOfContainers(
  containers: Container[],
  line: Line,
  indent: number,
  content: string,
  inFence: boolean,
): number {
  if (containers.length === 0) return 0;
  const closed = inFence ? undefined : COMPONENT_CLOSING.exec(content)?.[1];
  const at = closed === undefined ? -1 : containers.findLastIndex(({ component }) => component === closed);
  if (at >= 0) containers.length = at;
  for (let last = containers.at(-1); last && !last.component && indent <= last.indent; last = containers.at(-1))
    containers.pop();
  if (containers.length > MAX_MARKDOWN_DEPTH) containers.shift();

  let strip = 0;
  for (const container of containers) {
    const own = Math.max(0, indent - container.indent);
    strip += container.strip ??= container.component ? own : Math.min(own, line.text.startsWith('\t') ? 1 : 4);
  }
  return Math.min(strip, indent);
}

/** The length of the block at the start of `ahead` that holds no prose: a template tag, maths, a comment or module code. */
function opaqueLength(ahead: string, content: string, indent: number): number {
  const through = (closing: RegExp): number => {
    const found = closing.exec(ahead.slice(2));
    const length = found ? 2 + found.index + found[0].length : 0;
    return endsLine(ahead, length) ? length : 0;
  };
  const paragraph = /(?:\r\n?(?!\n)|\n)[ \t]*[\r\n]|$/.exec(ahead)?.index ?? 0;
  const templateCode = TEMPLATE_CODE.exec(content)?.[1];
  if (templateCode) return through(new RegExp(`(?:end|/)${templateCode} ?(?:-?%|[>%]\\})\\}`));
  if (content.length < LOOK_AHEAD && TEMPLATE_TAG.test(content)) return content.length;
  if (content.startsWith('{/*')) return through(/\*\/\}/);
  if (/^\$\$(?!\$)/.test(content) || content === '\\[') {
    const length = through(content === '\\[' ? /\\\]/ : /\$\$/);
    return length <= paragraph ? length : 0;
  }
  return indent === 0 && MODULE_LINE.test(content) ? paragraph : 0;
}

/** A JSX tag may span lines, and hold `>` inside quotes and braces. */
function componentTagLength(ahead: string): number {
  let braces = 0;
  for (const token of ahead.matchAll(/"[^"\n]*"|'[^'\n]*'|[{}>]/g)) {
    if (token[0] === '{') braces += 1;
    else if (token[0] === '}') braces -= 1;
    else if (token[0] === '>' && braces === 0) return token.index + 1;
  }
  return 0;
}

function endsLine(text: string, offset: number): boolean {
  return /^[ \t]*(?:[\r\n]|$)/.test(text.slice(offset));
}
