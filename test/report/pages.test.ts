import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { codeList, rulePage } from '../../src/report/rule-page.js';
import { CATALOGUE } from '../../src/workflow/catalogue.js';
import { PROJECT, sandbox } from '../support/cli.js';
import { PROJECTION } from './support.js';

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const valuesOf = (markdown: string, wanted: string) =>
  nodesOf(unified().use(remarkParse).use(remarkGfm).parse(markdown)).flatMap(({ type, value }) =>
    type === wanted ? value : [],
  );

test('a page keeps its examples whole, and its prose visible', () => {
  const example = 'Text.\n\n```sh\nls\n```';
  const page = rulePage({
    ...PROJECTION,
    mend: 'Remove <!-- this --> from <file>.',
    examples: [example],
    nearMisses: ['Near.'],
  });
  expect(valuesOf(page, 'code').slice(0, 2)).toEqual([example, 'Near.']);
  expect(valuesOf(page, 'html')).toEqual([]);
});

test('every code is listed, under a heading of its own kind', () => {
  const list = codeList();
  expect(CATALOGUE.filter(({ code, rule }) => !list.includes(`${code}  ${rule}\n`))).toEqual([]);
  expect(list.indexOf('Point 2: ')).toBeLessThan(list.indexOf('Structure'));
});

test('the generator writes every page, and --check fails on drift and on a stray page', () => {
  const box = sandbox();
  const generate = (...args: string[]) =>
    spawnSync(process.execPath, [join(PROJECT, 'scripts/generate-docs.js'), '--root', box.dir, ...args], {
      encoding: 'utf8',
    });
  const page = `docs/rules/${PROJECTION.rule}.md`;

  expect(generate().status).toBe(0);
  expect(CATALOGUE.filter(({ code }) => !box.read('spec/codes.md').includes(`| ${code} |`))).toEqual([]);
  expect(valuesOf(box.read('spec/codes.md'), 'html')).toHaveLength(1);
  expect(box.read('docs/rules/README.md')).toContain(`(${PROJECTION.rule}.md)`);
  expect(generate('--check').status).toBe(0);

  box.write('docs/rules/retired.md', box.read(page));
  box.write('docs/rules/notes.md', 'Mine.');
  box.edit(page, (text) => `${text}More.\n`);
  const { status, stderr } = generate('--check');
  expect(status).toBe(1);
  expect(stderr).toContain(`${page} is missing or out of date`);
  expect(stderr).toContain('docs/rules/retired.md belongs to no rule');

  generate();
  expect(['retired', 'notes'].map((name) => existsSync(box.path(`docs/rules/${name}.md`)))).toEqual([false, true]);
  expect(generate('--check').stderr).toBe('docs/rules/notes.md belongs to no rule. Remove it.\n');
});
