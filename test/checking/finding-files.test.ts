import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CLI, sandbox } from '../support/cli.js';
import { CALM, calmFiles, CONFIG, FORECAST, page, pathsOf, repository } from './support.js';

describe('finding files', () => {
  it('reads the text formats of a folder in a fixed order, dot folders too', () => {
    const wanted = ['.github/a.md', 'B.MD', 'a.txt', 'z/a.markdown', 'z/b.mdx'];
    const box = sandbox(calmFiles(...wanted, 'node_modules/x/a.md', '.git/a.md', 'logo.png'));
    expect(pathsOf(box)).toEqual(wanted);
  });

  it('leaves out exactly what git ignores, from the top and from a subfolder', () => {
    const box = repository({
      '.gitignore': 'build/\n/top.md\n*.tmp.md\nsite/private/*\n!site/private/open.md\n',
      'site/.gitignore': '!build/\n!keep.tmp.md\nlocal.md\n',
      ...calmFiles('top.md', 'local.md', 'build/a.md', 'site/top.md', 'site/local.md', 'site/build/a.md'),
      ...calmFiles('site/build/b.tmp.md', 'site/keep.tmp.md', 'site/private/open.md', 'site/private/shut.md'),
    });
    const tracked = box.git('ls-files', '*.md').toString().trim().split('\n');
    expect(pathsOf(box)).toEqual(tracked);
    const { stdout } = spawnSync(process.execPath, [CLI, 'verify', '--format', 'json'], { cwd: box.path('site') });
    const inSite = JSON.parse(stdout.toString()).files.map(({ path }) => `site/${path}`);
    expect(inSite).toEqual(tracked.filter((path) => path.startsWith('site/')));
  });

  it('reads an ignored file or folder that is named outright, but not one that a glob meets', () => {
    const box = sandbox({ '.gitignore': 'out/\nold.md\n', ...calmFiles('old.md', 'new.md', 'out/a.md', 'out/old.md') });
    expect(pathsOf(box, 'old.md', 'out')).toEqual(['old.md', 'out/a.md']);
    expect(pathsOf(box, '**/*.md')).toEqual(['new.md']);
  });

  it('takes a name that exists as it is, and any other as a glob', () => {
    const box = sandbox(calmFiles('[id].md', 'i.md', 'my docs (old)/a.md', 'x/a.md', 'x/b.rst', 'x/c.png', 'x/y/d.md'));
    expect(pathsOf(box, '[id].md', 'my docs (old)')).toEqual(['[id].md', 'my docs (old)/a.md']);
    expect(pathsOf(box, './x/*')).toEqual(['x/a.md']);
    expect(pathsOf(box, box.path('x/**/*.{md,rst}'))).toEqual(['x/a.md', 'x/b.rst', 'x/y/d.md']);
  });

  it('reads each file once, whatever links and loops lead to it', () => {
    const box = sandbox(calmFiles('docs/real.md', 'shared/far.md', 'unrelated.md'));
    symlinkSync('real.md', box.path('docs/alias.md'));
    symlinkSync('..', box.path('docs/up'));
    symlinkSync('../shared', box.path('docs/linked'));
    symlinkSync('../docs', box.path('shared/back'));
    expect(pathsOf(box, 'docs', 'docs/*.md')).toEqual(['docs/linked/far.md', 'docs/real.md']);
  });

  it.each([
    [['good.md', 'gone.md'], /gone\.md: There is no such file/],
    [['good.md', 'gone/*.md'], /matches no document/],
    [['pictures'], /Nothing to check/],
    [['good.md', '--stdin-name', 'a.md'], /not among the paths/],
  ])('refuses %j', (args, message) => {
    const { status, stdout, stderr } = sandbox(calmFiles('good.md', 'pictures/a.png')).run('verify', ...args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
  });

  it('reports a file that cannot be read, and goes on', () => {
    const box = sandbox({ 'a.md': Uint8Array.of(1, 0, 2), 'b.md': 'word '.repeat(2_200_000), 'd.md': CALM });
    symlinkSync('nowhere', box.path('c.md'));
    const codes = box.json('verify').files.map(({ findings }) => findings.map(({ code }) => code));
    expect(codes).toEqual([['E-RD01'], ['E-PL06'], ['E-RD01'], []]);
    const listed = box.run('claims', 'a.md', 'd.md', '--format', 'json');
    expect(listed.status).toBe(1);
    expect(JSON.parse(listed.stdout).files.map(({ error }) => error?.code)).toEqual(['E-RD01', undefined]);
  });

  it('checks standard input under the name and settings that it is given', () => {
    const box = sandbox({ [CONFIG]: 'overrides:\n  - files: ideas\n    allow: [revenue]\n' });
    const check = (name: string) =>
      JSON.parse(box.exec(['verify', '-', '--stdin-name', name, '--format', 'json'], { input: page(FORECAST) }).stdout);
    expect(check('plan.md').files).toMatchObject([{ path: 'plan.md', findings: [{ line: 3 }] }]);
    expect(check('ideas/plan.md').files).toMatchObject([{ path: 'ideas/plan.md', findings: [] }]);
  });

  it('converts HTML that is named or included, and says so when it leaves some out', () => {
    const box = sandbox({ 'a.md': CALM, 'b.html': `<h1>Company</h1><p>${FORECAST}</p>` });
    expect(box.run('verify')).toMatchObject({ status: 0, stderr: expect.stringMatching(/Left out 1 .*b\.html/) });
    expect(box.json('verify', '*.html').files[0].findings).toMatchObject([{ where: 'section "Company"' }]);
    box.write(CONFIG, "include: ['**']\n");
    expect(pathsOf(box)).toEqual(['a.md']);
    box.write(CONFIG, "include: ['*.{md,html}']\n");
    expect(pathsOf(box)).toEqual(['a.md', 'b.html']);
  });
});
