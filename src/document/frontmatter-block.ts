import { eachLine } from './lines.js';
import type { FrontmatterBlock } from './model.js';

const YAML_KEY = /^(?:["'][^"']{1,200}["']|[\p{L}\p{N}_$@][^\s:]{0,100}(?: [^\s:]{1,40}){0,2}) ?:(?:\s|$)|^\{/u;
const TOML_LINE = /^\s*(?:[\w."'-]+\s*=|\[)/;

/**
 * The frontmatter at the start of a text. A leading `---` may also be a plain rule, so what follows it must open with a
 * key; prose there is left to be checked as prose.
 */
export function findFrontmatter(text: string): FrontmatterBlock | undefined {
  const opening = /^(---|\+\+\+)[ \t]*(?:\r\n?|\n)/.exec(text);
  if (!opening) return undefined;
  const language = opening[1] === '---' ? 'yaml' : 'toml';
  const closing = language === 'yaml' ? /^(?:---|\.\.\.)[ \t]*$/ : /^\+\+\+[ \t]*$/;
  const start = opening[0].length;
  let keys = 0;
  let comments = 0;
  let afterBlank = false;
  for (const line of eachLine(text, start)) {
    const content = line.text.trim();
    if (closing.test(line.text)) {
      // With no key at all, "# Title" is a heading between two rules.
      if (keys === 0 && comments > 0) return undefined;
      return { language, range: { start: 0, end: line.next }, content: { start, end: line.start } };
    }
    if (content.startsWith('#')) comments += 1;
    else if ((language === 'yaml' ? YAML_KEY : TOML_LINE).test(content)) {
      if (keys === 0 && afterBlank && isLabelledSentence(content)) return undefined;
      keys += 1;
    } else if (
      content !== '' &&
      (keys === 0 || (language === 'yaml' && afterBlank && /^[\p{L}*>|]/u.test(line.text)))
    ) {
      return undefined;
    }
    afterBlank = content === '';
  }
  return undefined;
}

/** "Note: sales will double." has the shape of a key, but after a rule and a blank line it is prose. */
function isLabelledSentence(line: string): boolean {
  return /^\p{Lu}/u.test(line) && /[.!?]$/.test(line);
}
