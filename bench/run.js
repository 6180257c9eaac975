// Measures the built command line against its goals and its peers. docs/performance.md describes the method.
//   npm run bench -- [section…] [--write]
import { existsSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';
import { measureService } from './service.js';
import { BenchError } from './speed/measure.js';
import { writeToPage } from './speed/page.js';
import { growth } from './speed/sections/growth.js';
import { againstPeers, cached } from './speed/sections/manuals.js';
import { across, formatOnly, largeCorpus } from './speed/sections/many-files.js';
import { onePage, tagger } from './speed/sections/one-page.js';
import { markdownTable } from './speed/tables.js';
import { CLI, PEERS } from './speed/workspace.js';

/** Each gives a list of tables. */
const SECTIONS = {
  manuals: againstPeers,
  page: onePage,
  tagger,
  cache: cached,
  format: formatOnly,
  growth,
  corpus: largeCorpus,
  across,
  service: measureService,
};
const USAGE = `Usage: npm run bench -- [section…] [--write]\nSections: ${Object.keys(SECTIONS).join(', ')}`;

function machine() {
  const rows = [
    ['Processor', `${cpus()[0]?.model.trim() ?? 'unknown'}, ${availableParallelism()} cores`],
    ['Memory', `${Math.round(totalmem() / 2 ** 30)} GB`],
    ['System', `${type()} ${process.arch}, Node ${process.versions.node}`],
    [
      'Peers',
      Object.entries(PEERS)
        .map((peer) => peer.join(' '))
        .join(', '),
    ],
  ];
  return [{ header: ['Part', 'Used'], rows }];
}

function readArguments() {
  try {
    const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
    const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
    if (unknown !== undefined) throw new Error(`There is no section "${unknown}".`);
    return { write: values.write, names: positionals.length > 0 ? positionals : Object.keys(SECTIONS) };
  } catch (error) {
    throw new BenchError(`${error.message}\n${USAGE}`);
  }
}

/** A section that fails leaves the others to run. */
async function reportingFailure(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof BenchError)) throw error;
    console.error(`${error.message}\n`);
    process.exitCode = 2;
  }
}

async function report(name, section, write) {
  const tables = await section();
  const markdown = tables.map(markdownTable).join('\n\n');
  console.log(`## ${name}\n\n${markdown}\n`);
  if (write) writeToPage(name, markdown);
  if (tables.some(({ rows }) => rows.flat().includes('missed'))) process.exitCode ??= 1;
}

await reportingFailure(async () => {
  const { names, write } = readArguments();
  if (!existsSync(CLI)) throw new BenchError('There is nothing to measure. Run "npm run build" first.');
  await report('machine', machine, write);
  for (const name of names) await reportingFailure(() => report(name, SECTIONS[name], write));
});
