import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PROJECT, sandbox } from '../support/cli.js';
import { frontmatterOf } from '../support/review.js';

const SKILL = readFileSync(join(PROJECT, 'skills/clarity-gate/SKILL.md'), 'utf8');
const INSTALLED = ['.agents', '.claude'].map((folder) => `${folder}/skills/clarity-gate/SKILL.md`);

it('keeps to the Agent Skills specification', () => {
  expect(frontmatterOf(SKILL)).toEqual({
    name: 'clarity-gate',
    description: expect.stringMatching(/^.{1,1024}$/),
    license: 'MIT',
    compatibility: expect.stringMatching(/^.{1,500}$/),
  });
  expect(SKILL.split('\n').length).toBeLessThan(500);
});

it('shows findings that process takes', () => {
  const box = sandbox({
    'a.md': '# Bikes\n\nCouriers never go back to vans. Inside, the depot holds 200 bikes.\n',
    'findings.json': /```json([^`]*)```/.exec(SKILL)[1],
  });
  expect(box.run('process', 'a.md', '--findings', 'findings.json').stdout).toContain('2 claims to review');
});

it('is installed where agents look, and is not taken for a document', () => {
  const box = sandbox({ 'a.md': '# A\n' });
  expect(box.exec(['init', '--skill']).status).toBe(0);
  expect(INSTALLED.map(box.read)).toEqual([SKILL, SKILL]);
  expect(box.exec(['init', '--skill']).stdout).toContain('is up to date');
  expect(box.json('verify').files).toMatchObject([{ path: 'a.md' }]);
  box.exec(['init', '--skill', '--skills-dir', 'mine']);
  expect(box.read('mine/clarity-gate/SKILL.md')).toBe(SKILL);
});

it('replaces an edited copy only when forced', () => {
  const box = sandbox({ [INSTALLED[1]]: 'Mine.' });
  expect(box.exec(['init', '--skill'])).toMatchObject({ status: 2, stdout: '' });
  expect(box.read(INSTALLED[1])).toBe('Mine.');
  box.exec(['init', '--skill', '--force']);
  expect(box.read(INSTALLED[1])).toBe(SKILL);
});
