// The floor of verify: reads and parses each Markdown file under the current folder, and does nothing with the tree.
import { readdirSync, readFileSync } from 'node:fs';
import { markdownToMdast } from 'satteri';

const paths = readdirSync('.', { recursive: true }).filter((path) => path.endsWith('.md'));
for (const path of paths) markdownToMdast(readFileSync(path, 'utf8'), { features: { gfm: true, frontmatter: true } });
console.log(`Parsed ${paths.length} files`);
