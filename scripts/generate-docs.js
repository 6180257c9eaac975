// Writes spec/codes.md and docs/rules/ from the catalogue. With --check it writes nothing, and fails where they differ.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));
const RULES_FOLDER = 'docs/rules';
const NOTICE = '<!-- Generated from the source by `npm run docs`. Edits here are lost. -->';

/** From the source, so that a stale build cannot hide drift. The bundle goes where its imports resolve. */
async function loadRulePages() {
  const outfile = join(PROJECT, `dist/rule-pages-${process.pid}.js`);
  const entryPoints = [join(PROJECT, 'src/report/rule-page.ts')];
  const options = { bundle: true, format: 'esm', platform: 'node', packages: 'external', external: ['#schemas/*'] };
  await build({ entryPoints, outfile, ...options });
  try {
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(outfile);
  }
}

const { codeGroups, proseOf, rulePage } = await loadRulePages();

const cell = (text) => proseOf(text).replaceAll('|', '\\|');
const row = (cells) => `| ${cells.join(' | ')} |`;
const table = (header, rows) => [header, header.map(() => '---'), ...rows].map(row).join('\n');
const page = (...blocks) => `${[NOTICE, ...blocks.flat()].join('\n\n')}\n`;

function codesPage(groups) {
  const nameOf = ({ rule, point }) => (point === undefined ? rule : `[${rule}](../${RULES_FOLDER}/${rule}.md)`);
  const rowOf = (entry) => [entry.code, nameOf(entry), cell(entry.summary), cell(entry.mend)];
  return page(
    '# Codes',
    'An `E-` code fails a run, and a `W-` code fails it only under `--strict`. A code never changes its meaning. A rule of\n' +
      'the nine points is reported under the `E-` or the `W-` form of its code, by the severity of each finding.\n' +
      '`clarity-gate explain <code or name>` shows the page of any of them.',
    groups.flatMap(([title, entries]) => [
      `## ${title}`,
      table(['Code', 'Name', 'When', 'To mend it'], entries.map(rowOf)),
    ]),
  );
}

function indexPage(groups) {
  const rowOf = ({ code, rule, summary }) => [code, `[${rule}](${rule}.md)`, cell(summary)];
  return page(
    '# The rules of the nine points',
    'Each page says what a rule catches, why, and how to mend it, with examples and near misses. The other codes are in\n' +
      '[spec/codes.md](../../spec/codes.md).',
    groups.flatMap(([title, entries]) => [`## ${title}`, table(['Code', 'Rule', 'Catches'], entries.map(rowOf))]),
  );
}

function allPages() {
  const groups = [...codeGroups()];
  const points = groups.filter(([, [first]]) => first.point !== undefined);
  const rules = points.flatMap(([, entries]) => entries);
  return new Map([
    ['spec/codes.md', codesPage(groups)],
    [`${RULES_FOLDER}/README.md`, indexPage(points)],
    ...rules.map((entry) => [`${RULES_FOLDER}/${entry.rule}.md`, page(rulePage(entry).trimEnd())]),
  ]);
}

const { values } = parseArgs({ options: { check: { type: 'boolean' }, root: { type: 'string', default: PROJECT } } });
const at = (path) => join(values.root, path);
const pages = allPages();
const present = existsSync(at(RULES_FOLDER)) ? readdirSync(at(RULES_FOLDER)) : [];
const strays = present.map((name) => `${RULES_FOLDER}/${name}`).filter((path) => !pages.has(path));
const stale = [...pages.keys()].filter(
  (path) => !existsSync(at(path)) || readFileSync(at(path), 'utf8') !== pages.get(path),
);

if (values.check) {
  for (const path of stale) console.error(`${path} is missing or out of date. Run \`npm run docs\`.`);
  for (const path of strays) console.error(`${path} belongs to no rule. Remove it.`);
  process.exitCode = stale.length + strays.length > 0 ? 1 : 0;
} else {
  for (const path of stale) {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), pages.get(path));
  }
  // Only pages that this script wrote are its to remove.
  const retired = strays.filter((path) => path.endsWith('.md') && readFileSync(at(path), 'utf8').startsWith(NOTICE));
  for (const path of retired) rmSync(at(path));
  console.log(`Wrote ${stale.length} of ${pages.size} pages, and removed ${retired.length}.`);
}
