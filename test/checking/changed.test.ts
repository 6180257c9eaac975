import { chmodSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Changes } from '../../src/workspace/changes/index.js';
import { sandbox } from '../support/cli.js';
import { CALM, FORECAST, OTHER_FORECAST, page, placesOf, repository, sealed } from './support.js';

const OLD = page(FORECAST);
const GROWN = page(FORECAST, OTHER_FORECAST);

describe('--changed', () => {
  it('passes when no document has changed', () => {
    const box = repository({ 'a.md': OLD, 'b.md': OLD, 'c.md': OLD });
    rmSync(box.path('b.md'));
    chmodSync(box.path('c.md'), 0o755);
    expect(box.json('verify', '--changed', '--strict').summary).toMatchObject({ passed: true, flagged: 0 });
  });

  it('reports staged, unstaged and untracked lines, under any name and any git settings', () => {
    const names = ['a "b"\tü.md', 'staged file.md'];
    const box = repository({ ...Object.fromEntries(names.map((name) => [name, OLD])), 'same.md': OLD });
    box.git('config', 'color.ui', 'always');
    box.git('config', 'diff.mnemonicPrefix', 'true');
    for (const name of names) box.write(name, GROWN);
    box.git('add', 'staged file.md');
    box.write('new/c.md', OLD);
    expect(placesOf(box, '--changed')).toEqual([`${names[0]}:5`, 'new/c.md:3', 'staged file.md:5']);
    expect(placesOf(box, '--changed', 'new')).toEqual(['new/c.md:3']);
  });

  it('compares with where the branch began, and follows renames', () => {
    const box = repository({ 'a.md': OLD, 'theirs.md': `${OLD}\nMore.\n`, 'b.md': `${CALM}\n${OLD}` });
    box.git('branch', 'work');
    box.write('theirs.md', CALM);
    box.commit();
    box.git('switch', 'work');
    box.git('mv', 'b.md', 'moved b.md');
    box.write('a.md', GROWN);
    box.commit();
    expect(placesOf(box, '--changed', 'main')).toEqual(['a.md:5']);
  });

  it('reports a conflict when only its other end changed', ({ onTestFinished }) => {
    const box = repository({ 'a.md': OLD, 'b.md': OLD });
    box.write('a.md', GROWN);
    const home = process.cwd();
    onTestFinished(() => process.chdir(home));
    process.chdir(box.dir);
    const isReported = new Changes(undefined).filterFor({ path: 'a.md', kind: 'draft' });
    const against = (line: number, path?: string) =>
      isReported({ code: 'E-VP51', point: 5, line: 3, endLine: 3, related: [{ path, line, endLine: line }] });
    expect([against(5), against(1), against(5, 'b.md')]).toEqual([true, false, false]);
  });

  it('reports a sentence that lost a line, and every format fault of a changed CGD', () => {
    const wrapped = page('Our revenue,\nwe estimate,\nwill reach $40M by 2031.');
    const box = repository({ 'a.md': wrapped, 'b.cgd.md': sealed() });
    box.edit('a.md', (text) => text.replace('we estimate,\n', ''));
    box.edit('b.cgd.md', (text) => text.replace('kettle', 'teapot'));
    expect(placesOf(box, '--changed')).toEqual(['a.md:3', 'b.cgd.md:9']);
  });

  it('counts everything as new before the first commit', () => {
    const box = repository({ 'a.md': OLD });
    box.git('checkout', '--orphan', 'fresh');
    expect(placesOf(box, '--changed')).toEqual(['a.md:3']);
  });

  it('refuses an unknown ref, and a folder outside git', () => {
    expect(repository({ 'a.md': CALM }).run('verify', '--changed', 'trunk')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no commit "trunk"/),
    });
    expect(sandbox({ 'a.md': CALM }).run('verify', '--changed').status).toBe(2);
  });
});
