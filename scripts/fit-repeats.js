// Fits the weights in src/points/consistency/repeats/weights.ts to folders of real Markdown documents.
//   node scripts/fit-repeats.js FOLDER...
// docs/conflicts.md describes the method. It takes a few thousand documents that hold figures.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { fit, scoreOf } from './fit-repeats/regression.js';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const WEIGHTS_FILE = inProject('src/points/consistency/repeats/weights.ts');
/** The line is drawn where this many pairs of an unedited document pass it. */
const ALARMS_PER_DOCUMENT = 0.14;

async function loadSampling() {
  const outfile = inProject(`dist/fit-repeats-${process.pid}.js`);
  const options = { bundle: true, format: 'esm', platform: 'node', packages: 'external' };
  await build({ entryPoints: [inProject('scripts/fit-repeats/samples.js')], outfile, ...options });
  try {
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(outfile);
  }
}

const files = process.argv.slice(2).flatMap((cwd) => globSync('**/*.md', { cwd, absolute: true }).sort());
if (files.length === 0) {
  console.error('Usage: node scripts/fit-repeats.js FOLDER...\nGive folders that hold Markdown documents.');
  process.exit(2);
}

const { Samples, WEIGHTS } = await loadSampling();
const samples = new Samples();
for (const file of files) samples.addDocument(readFileSync(file, 'utf8'));
samples.addCases(JSON.parse(readFileSync(inProject('test/consistency/two-values.json'), 'utf8')));

const names = Object.keys(WEIGHTS);
const weights = fit(
  samples,
  names.map((name) => (name === 'always' ? 0 : Math.sign(WEIGHTS[name]))),
);
const alarms = samples.distinct.map((row) => scoreOf(row, weights)).sort((a, b) => b - a);
const line = alarms[Math.floor(ALARMS_PER_DOCUMENT * samples.documents)];
const caught = samples.planted.filter((rows) => rows.some((row) => scoreOf(row, weights) > line));
weights[names.indexOf('always')] -= line;

const rewritten = readFileSync(WEIGHTS_FILE, 'utf8').replace(
  /^ {2}(\w+): -?[\d.]+,/gm,
  (_, name) => `  ${name}: ${Number(weights[names.indexOf(name)].toFixed(2))},`,
);
writeFileSync(WEIGHTS_FILE, rewritten);
console.log(
  `${samples.documents} documents; ${caught.length} of ${samples.planted.length} planted conflicts pass the line.`,
);
