import type { Range } from './range.js';

export type HtmlToken = Range & ({ kind: 'text' | 'comment' | 'code' } | { kind: 'opening' | 'closing'; name: string });

const BLOCK_TAGS = new Set(
  `address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 head header hr html iframe legend li link main meta nav ol p picture section source summary table tbody
  td tfoot th thead title tr ul video`.split(/\s+/),
);
/** Elements whose content is not prose. */
const CODE_TAGS = new Set(['pre', 'script', 'style', 'svg', 'math', 'textarea']);

/**
 * Cuts an HTML block at its block-level tags. The text between them keeps its inline tags. A Markdown parser hands over
 * HTML in unbalanced pieces, with Markdown between them, which is why this is no job for an HTML parser.
 */
export function htmlTokens(source: string, block: Range): HtmlToken[] {
  const html = source.slice(block.start, block.end);
  const tokens: HtmlToken[] = [];
  const tag = /<!--|<[!?][^<>]*>|<(\/?)([a-z][\w.-]*)(?=[\s/>])[^<>]*>/gi;
  const unclosed = new Set<string>();
  let done = 0;

  const take = (start: number, end: number): Range => {
    if (start > done) tokens.push({ kind: 'text', start: block.start + done, end: block.start + start });
    done = tag.lastIndex = end;
    return { start: block.start + start, end: block.start + end };
  };
  const endOf = (closing: string): number | undefined => {
    if (unclosed.has(closing)) return undefined;
    const search = new RegExp(closing, 'gi');
    search.lastIndex = tag.lastIndex;
    if (search.test(html)) return search.lastIndex;
    unclosed.add(closing);
    return undefined;
  };

  for (let found = tag.exec(html); found; found = tag.exec(html)) {
    const name = found[2]?.toLowerCase();
    const isComment = found[0] === '<!--';
    if (isComment || name === undefined || (CODE_TAGS.has(name) && !found[1])) {
      // What is never closed is read as prose: better a needless check than a skipped one.
      const end = isComment ? endOf('-->') : name && endOf(`</${name}\\s*>`);
      const range = take(found.index, end || tag.lastIndex);
      if (end) tokens.push({ kind: isComment ? 'comment' : 'code', ...range });
    } else if (BLOCK_TAGS.has(name) || CODE_TAGS.has(name)) {
      const range = take(found.index, tag.lastIndex);
      tokens.push({ kind: found[1] ? 'closing' : 'opening', name, ...range });
    }
  }
  take(html.length, html.length);
  return tokens;
}
