import { scanFrontmatter } from './layout.js';
import { sliceOf } from './text.js';
import { pairOf } from './yaml/nodes.js';
import { parseYaml } from './yaml/parse.js';

const VERSION_KEY = 'clarity-gate-version';

/** Whether a file is to be held to the format: by its name, or by the version key in its frontmatter. */
export function isCgd({ path, text }: { path: string; text: string }): boolean {
  if (/\.cgd\.md$/i.test(path)) return true;
  const content = scanFrontmatter(text)?.content;
  if (!content || !sliceOf(text, content).includes(VERSION_KEY)) return false;
  const { root } = parseYaml(text, content);
  if (root) return pairOf(root, VERSION_KEY) !== undefined;
  return /^["']?clarity-gate-version["']? *:/m.test(sliceOf(text, content));
}
