import type { Root } from 'mdast';
import { unified, type Processor } from 'unified';
import { ClarityGateError } from './errors.js';

export const PARSER_CHOICES = ['auto', 'satteri', 'remark'] as const;
export type ParserChoice = (typeof PARSER_CHOICES)[number];

export interface Parser {
  name: 'satteri' | 'remark';
  parse(markdown: string): Root;
}

const loaded = new Map<ParserChoice, Promise<Parser>>();

/** `auto` is satteri, or remark-parse where satteri's native code cannot load. */
export function loadParser(choice: ParserChoice = 'auto'): Promise<Parser> {
  let parser = loaded.get(choice);
  if (!parser) {
    parser = choice === 'remark' ? loadRemark() : loadSatteri().catch(choice === 'auto' ? loadRemark : refuseSatteri);
    loaded.set(choice, parser);
  }
  return parser;
}

async function loadSatteri(): Promise<Parser> {
  const { markdownToMdast } = await import('./satteri.js');
  const processor = unified().use(function satteriParse(this: Processor) {
    this.parser = (markdown) => markdownToMdast(markdown, { features: { gfm: true, frontmatter: true } });
  });
  return { name: 'satteri', parse: (markdown) => processor.parse(markdown) as Root };
}

async function loadRemark(): Promise<Parser> {
  const [parse, frontmatter, gfm] = await Promise.all([
    import('remark-parse'),
    import('remark-frontmatter'),
    import('remark-gfm'),
  ]);
  const processor = unified().use(parse.default).use(frontmatter.default, ['yaml', 'toml']).use(gfm.default);
  return { name: 'remark', parse: (markdown) => processor.parse(markdown) };
}

function refuseSatteri(): never {
  throw new ClarityGateError('The satteri parser cannot load on this machine. Use --parser remark.');
}
