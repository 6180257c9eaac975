import { chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { PROJECT } from '../support/cli.js';
import { installed } from './installed.js';
import { sarifErrors } from './sarif-schema.js';
import { CLEAN, DRAFT, PROJECTION } from './support.js';

const RECIPES = join(PROJECT, 'docs/recipes');
const recipe = (name: string) => readFileSync(join(RECIPES, name), 'utf8');
const afterInstall = (commands: string[]) => commands.slice(commands.indexOf('npm ci') + 1);
const runsOf = (steps) => afterInstall(steps.flatMap(({ run }) => run ?? []));

function repository(files = {}) {
  const box = installed(files);
  expect(box.sh('git init -q -b main && git add . && git commit -qm start').status).toBe(0);
  return box;
}

test('no recipe lets npx fetch a package', () => {
  const uses = readdirSync(RECIPES).flatMap((name) => recipe(name).match(/npx \S+ \S+/g) ?? []);
  expect(new Set(uses)).toEqual(new Set(['npx --no --']));
});

test('GitHub: a pull request is summed up and annotated where it changed', () => {
  const box = repository({ 'old.md': DRAFT });
  box.write('new.md', DRAFT);
  box.sh('git update-ref refs/remotes/origin/main HEAD && git switch -qc topic && git add . && git commit -qm more');
  const env = { GITHUB_BASE_REF: 'main', GITHUB_STEP_SUMMARY: box.path('node_modules/summary') };
  const commands = runsOf(parse(recipe('github-annotations.yml')).jobs.verify.steps);
  const [summary, annotate] = commands.map((command) => box.sh(command, env));
  expect([summary.status, annotate.status]).toEqual([0, 1]);
  expect(box.read('node_modules/summary')).toContain('### Critical (1)');
  expect(annotate.stdout.match(/^::error .*?file=[^,]*/gm)).toEqual([expect.stringMatching(/file=new\.md$/)]);
});

test('GitHub: the file that is uploaded is valid SARIF', () => {
  const box = installed({ 'plan.md': DRAFT });
  const { steps } = parse(recipe('github-sarif.yml')).jobs.scan;
  expect(runsOf(steps).map((command) => box.sh(command).status)).toEqual([0]);
  const log = JSON.parse(box.read(steps.at(-1).with.sarif_file));
  expect(sarifErrors(log)).toEqual([]);
  expect(log.runs[0].results).toMatchObject([{ ruleId: PROJECTION.rule, level: 'error' }]);
});

test('GitLab: the job leaves its artifacts, and fails on errors', () => {
  const box = installed({ 'plan.md': DRAFT });
  const { script, artifacts } = parse(recipe('gitlab-ci.yml'))['clarity-gate'];
  expect(afterInstall(script).map((command) => box.sh(command).status)).toEqual([0, 0, 1]);
  expect(JSON.parse(box.read(artifacts.reports.codequality))).toMatchObject([{ location: { path: 'plan.md' } }]);
  expect(box.read(artifacts.paths[0])).toContain('<mark>');
});

test("pre-commit.com: the hook's command checks the files that it is given", () => {
  const box = installed({
    'plan.md': DRAFT,
    'clarity-gate.config.yaml': "exclude: ['old/**']\n",
    'old/plan.md': DRAFT,
  });
  const [{ entry }] = parse(recipe('.pre-commit-hooks.yaml'));
  expect(['plan.md', 'old/plan.md'].map((path) => box.sh(`${entry} ${path}`).status)).toEqual([1, 0]);
});

describe('the git hook', () => {
  function hooked(files = {}) {
    const box = repository(files);
    box.write('.git/hooks/pre-commit', recipe('pre-commit'));
    chmodSync(box.path('.git/hooks/pre-commit'), 0o755);
    return box;
  }

  test('judges what is staged, and not the work tree', () => {
    const box = hooked({ 'old.md': DRAFT });
    const path = "-my notes/it's é.md";
    box.write(path, DRAFT);
    box.sh('git add .');
    box.write(path, CLEAN);
    const refused = box.sh('git commit -m one');
    expect(refused.status).toBe(1);
    expect(refused.stderr).toContain(`${path}:5:28`);

    box.sh('git add .');
    box.write(path, DRAFT);
    expect(box.sh('git commit -m two').status).toBe(0);
    expect(box.read(path)).toBe(DRAFT);
    expect(box.sh('git commit -am three').stderr).toContain(PROJECTION.rule);
  });

  test('lets through excluded documents, deletions and other files', () => {
    const box = hooked({ 'old.md': DRAFT, 'clarity-gate.config.yaml': "exclude: ['archive/**']\n" });
    box.write('archive/plan.md', DRAFT);
    expect(box.sh('git add . && git commit -m one').status).toBe(0);
    box.write('code.js', '');
    expect(box.sh('git rm old.md && git add . && git commit -m two').status).toBe(0);
  });

  test('stays shut when the package is not installed', () => {
    const box = hooked();
    rmSync(box.path('node_modules/.bin/clarity-gate'));
    box.write('notes.md', CLEAN);
    expect(box.sh('git add . && git commit -m one')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('npm install'),
    });
  });
});
