// Bundles src/ into dist/, and compiles schemas/ so that no run pays for ajv's compiler.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import Ajv from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import addFormats from 'ajv-formats';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';

async function buildPrograms() {
  const entryPoints = Object.fromEntries(
    globSync(['src/index.ts', 'src/integrations/{remark,langchain}.ts', 'src/**/*.worker.ts']).map((path) => [
      basename(path, '.ts'),
      path,
    ]),
  );
  await build({
    entryPoints: { ...entryPoints, cli: 'src/cli/main.ts' },
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    external: ['#schemas/*'],
  });
  chmodSync('dist/cli.js', 0o755);
}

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
await Promise.all([buildPrograms(), buildReviewPage(), buildValidators()]);
