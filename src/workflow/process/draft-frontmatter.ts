import { createRequire } from 'node:module';
import { eachLine, lineEndOf } from '../../document/lines.js';
import { parseMetadata } from '../../document/metadata.js';
import type { FrontmatterBlock } from '../../document/model.js';
import { END_MARKER } from '../../format/layout.js';
import { FORMAT_KEYS } from '../../format/keys.js';
import { DEFUSED_END_MARKER } from '../../format/write.js';

const TOP_LEVEL_KEY = /^(["']?)([\w-]+)\1(?= ?:)/gm;

const yaml = (): typeof import('yaml') => createRequire(import.meta.url)('yaml') as typeof import('yaml');

/** A draft's own frontmatter as YAML lines that a CGD can carry. What has to change on the way is told in `notices`. */
export function carriedFrontmatter(text: string, block: FrontmatterBlock, notices: string[]): string {
  const content = text.slice(block.content.start, block.content.end);
  const lineEnd = lineEndOf(text);
  const { values, fault } = parseMetadata(text, block);
  let lines = content;
  if (fault) {
    notices.push(`The draft's frontmatter cannot be read (${fault.cause}), so the CGD carries it as comments.`);
    lines = Array.from(eachLine(content), (line) => `# ${line.text}`.trimEnd() + lineEnd).join('');
  } else if (block.language === 'toml' || needsRewriting(content)) {
    lines = asYaml(values).replaceAll('\n', lineEnd);
  }
  // A draft must not be able to bring statuses or confirmations of its own.
  return lines
    .replaceAll(END_MARKER, DEFUSED_END_MARKER)
    .replace(TOP_LEVEL_KEY, (whole, quote: string, key: string) => {
      if (!FORMAT_KEYS.includes(key)) return whole;
      notices.push(`The draft's key "${key}" is one of the format's, so the CGD carries it as "draft-${key}".`);
      return `${quote}draft-${key}${quote}`;
    });
}

/** A CGD cannot carry anchors, a flow or indented mapping, or lines that the hash treats specially. */
function needsRewriting(content: string): boolean {
  const { parseDocument, isMap, visit, isAlias } = yaml();
  const document = parseDocument(content.replace(/\r(?!\n)/g, '\n'), { uniqueKeys: false });
  const root = document.contents;
  let linked = false;
  visit(document, { Node: (_, node) => void (linked ||= isAlias(node) || node.anchor !== undefined) });
  const indented = isMap(root) && root.range[0] > 0 && !/[\r\n]/.test(content.charAt(root.range[0] - 1));
  return (
    linked ||
    indented ||
    (isMap(root) && root.flow === true) ||
    /^[ \t]+document-sha256:|^ {0,3}(?:```|~~~)/m.test(content)
  );
}

function asYaml(values: Record<string, unknown>): string {
  if (Object.keys(values).length === 0) return '';
  // TOML's dates print as they were written; the round trip through JSON also unfolds aliases.
  const plain: unknown = JSON.parse(
    JSON.stringify(values, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value)),
  );
  return yaml()
    .stringify(plain, { lineWidth: 0, blockQuote: false, doubleQuotedAsJSON: true })
    .replace(/^([ \t]+)document-sha256:/gm, '$1"document-sha256":');
}
