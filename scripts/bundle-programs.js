// Bundles the command line, the library and the workers. Node takes about a millisecond to find and load each module,
// so the bundle is cut for one check to load few files, and still nothing that it has no use for.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'rolldown';
import { globSync } from 'tinyglobby';

/** Packages of many small modules that every check needs. They are copied, with what they import; all others stay outside. */
const COPIED = new Set(['commander', 'picocolors', 'satteri', 'unified']);

/** Each chunk holds these modules and what they import, but for what an earlier one holds. */
const CHUNKS = {
  basics: [
    'document/{calendar,codes,encoding,escaping,event-loop,finding,limits,lines}',
    'workflow/settings',
    'workspace/package-files',
  ],
  files: ['workspace/{project,pipeline/index,streamed-file,shard,finding-kinds}'],
  format: ['workflow/verify-format'],
  rules: ['workflow/{verify,catalogue}', 'document/parser'],
  report: ['report/text/index'],
};

/** satteri finds its native code beside itself, so its copy must look from where the package is installed. */
const satteriInPlace = {
  name: 'satteri-in-place',
  transform: {
    filter: { id: /node_modules[\\/]satteri[\\/]index\.js$/ },
    handler(source, path) {
      const call = 'createRequire(import.meta.url)';
      if (!source.includes(call)) throw new Error(`${path} no longer calls ${call}.`);
      return source.replace(call, `createRequire(${call}.resolve('satteri'))`);
    },
  },
};

function isExternal(name, importer = '') {
  return /^[#@\w][^\\]*$/.test(name) && !COPIED.has(name) && !importer.includes('node_modules');
}

function groupOf([name, patterns]) {
  const paths = globSync(
    patterns.map((pattern) => `src/${pattern}.ts`),
    { absolute: true },
  );
  return { name, test: (path) => paths.includes(path.replaceAll('\\', '/')) };
}

function licencesOf(modules) {
  const folders = modules.flatMap((path) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} has no licence file, so it cannot be copied into dist/.`);
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
  });
  return ['This folder holds code from the packages below.\n', ...notices].join('\n---\n\n');
}

export async function bundlePrograms() {
  const entries = globSync(['src/index.ts', 'src/integrations/{remark,langchain}.ts', 'src/**/*.worker.ts']);
  const { output } = await build({
    input: {
      ...Object.fromEntries(entries.map((path) => [basename(path, '.ts'), `./${path}`])),
      cli: './src/cli/main.ts',
    },
    platform: 'node',
    external: isExternal,
    plugins: [satteriInPlace],
    // A module that is loaded on demand in one place may be imported outright in another.
    checks: { ineffectiveDynamicImport: false },
    transform: { target: 'node20' },
    output: { dir: 'dist', comments: false, codeSplitting: { groups: Object.entries(CHUNKS).map(groupOf) } },
  });
  writeFileSync('dist/LICENSES.txt', licencesOf(output.flatMap(({ moduleIds = [] }) => moduleIds)));
}
