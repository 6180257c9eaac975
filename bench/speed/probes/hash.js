// The floor of the format checks: reads and hashes each Markdown file under the current folder.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

const paths = readdirSync('.', { recursive: true }).filter((path) => path.endsWith('.md'));
for (const path of paths) createHash('sha256').update(readFileSync(path)).digest('hex');
console.log(`Hashed ${paths.length} files`);
