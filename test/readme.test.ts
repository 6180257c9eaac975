import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { installed } from './report/installed.js';
import { PROJECT } from './support/cli.js';
import { answered } from './support/review.js';

const read = (name) => readFileSync(join(PROJECT, name), 'utf8');
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\`$`, 'gm'))].map(([, code]) => code);

const answerTo = (claim) =>
  claim.includes('150') ? { response: false, correction: claim.replace('150', '120') } : { response: true };

it("shows the commands' real output", () => {
  const project = installed({ 'plan.md': read('fixtures/plan.md') });
  const examples = blocksOf('README.md', 'console').flatMap((block) => block.split(/^\$ /m).slice(1));
  expect(examples.length).toBeGreaterThan(4);
  for (const example of examples) {
    const [command] = example.split('\n');
    if (command.includes('apply-hitl')) project.edit('queue.yaml', (queue) => answered(queue, answerTo));
    const dated = command.startsWith('clarity-gate') ? `node_modules/.bin/${command} --today 2026-12-21` : command;
    expect(`${command}\n${project.sh(`${dated} 2>&1`).stdout}`).toBe(example);
  }
});

it('gives examples of the points that are found under those points', () => {
  const rows = [...read('README.md').matchAll(/^\| (\d) +\|[^|]+\| "([^|]+)" +\|$/gm)];
  expect(rows).toHaveLength(5);
  const project = installed(Object.fromEntries(rows.map(([, point, text]) => [`${point}.md`, `${text}\n`])));
  const found = project.json('verify', '.').files.map(({ findings }) => findings.map(({ point }) => point));
  expect(found).toEqual(rows.map(([, point]) => [Number(point)]));
});

it('has a demo that runs to its end', () => {
  const project = installed();
  const { status, stdout } = spawnSync(process.execPath, [join(PROJECT, 'scripts/demo.js')], {
    encoding: 'utf8',
    env: { ...process.env, TMPDIR: project.dir },
  });
  expect(stdout.match(/^(true|false)$/gm)).toEqual(['false', 'true', 'false']);
  expect(status).toBe(0);
});

it('has a library example that prints what its comments say', () => {
  const [code] = blocksOf('docs/library.md', 'js');
  const { stdout, stderr } = installed({ 'example.mjs': code }).sh('node example.mjs');
  expect(stderr).toBe('');
  expect(stdout.trimEnd().split('\n')).toEqual([...code.matchAll(/\); \/\/ (.*)/g)].map(([, printed]) => printed));
});

it('links only to files that exist', () => {
  const broken = globSync(['README.md', '{docs,spec}/**/*.md'], { cwd: PROJECT }).flatMap((page) => {
    const prose = read(page).replace(/^(`{3,})[^]*?^\1$|`[^`\n]+`/gm, '');
    const targets = [...prose.matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map(([, target]) => target);
    return targets.filter((to) => !existsSync(join(PROJECT, dirname(page), to))).map((to) => `${page}: ${to}`);
  });
  expect(broken).toEqual([]);
});
