// Bundles src/ into dist/, and compiles schemas/ so that no run pays for ajv's compiler.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import Ajv from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import addFormats from 'ajv-formats';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { bundlePrograms } from './bundle-programs.js';

async function buildReviewPage() {
  if (!existsSync('src/review/page')) return;
  await build({
    entryPoints: globSync('src/review/page/{main.ts,style.css,index.html}'),
    outdir: 'dist/review-page',
    bundle: true,
    format: 'esm',
    target: 'es2022',
    loader: { '.html': 'copy' },
  });
}

async function buildValidators() {
  const ajv = new Ajv({ allErrors: true, allowUnionTypes: true, code: { source: true, esm: true } });
  addFormats(ajv);
  const files = readdirSync('schemas').filter((file) => file.endsWith('.schema.json'));
  for (const file of files) ajv.addSchema(JSON.parse(readFileSync(`schemas/${file}`, 'utf8')), file);
  // ajv's output reaches its helpers through require(), also when it is a module.
  const prelude = `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);`;
  await Promise.all(
    files.map((file) =>
      build({
        stdin: { contents: prelude + standaloneCode(ajv, ajv.getSchema(file)) },
        outfile: `dist/schemas/${basename(file, '.schema.json')}.js`,
        minify: true,
      }),
    ),
  );
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([bundlePrograms(), buildReviewPage(), buildValidators()]);
chmodSync('dist/cli.js', 0o755);
