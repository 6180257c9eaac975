import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const MANIFEST = 'clarity-gate-ts/package.json';

/** A file that ships with the package, by its path from the package's root. */
export function packageFile(path: string): string {
  return join(dirname(require.resolve(MANIFEST)), path);
}

export function packageVersion(): string {
  return (require(MANIFEST) as { version: string }).version;
}
