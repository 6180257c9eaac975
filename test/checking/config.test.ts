import { describe, expect, it } from 'vitest';
import { openProject } from '../../src/workspace/project.js';
import { sandbox } from '../support/cli.js';
import { CALM, calmFiles, CONFIG, FORECAST, page, pathsOf, RULE, sealed } from './support.js';

describe('the config', () => {
  it('includes and excludes in folders, and named files only when forced', () => {
    const box = sandbox({
      [CONFIG]: "include: [docs/]\nexclude: [CHANGES.md, docs/old, '!docs/old/kept.md']\n",
      ...calmFiles('top.md', 'docs/a.md', 'docs/x/CHANGES.md', 'docs/old/a.md', 'docs/old/kept.md'),
    });
    expect(pathsOf(box)).toEqual(['docs/a.md', 'docs/old/kept.md']);
    expect(pathsOf(box, 'top.md', 'docs/old/a.md')).toEqual(['docs/old/a.md', 'top.md']);
    expect(box.run('verify', 'docs/x').stderr).toMatch(/left out by the config's exclude/);
    expect(box.json('verify', 'top.md', 'docs/old/a.md', '--force-exclude')).toMatchObject({
      files: [],
      summary: { passed: true },
    });
  });

  it('sets levels by name or code, and lets the last override win', () => {
    const box = sandbox({
      [CONFIG]: `rules: { e-vp21: warning }
overrides:
  - { files: 'b*', rules: { ${RULE}: error } }
  - { files: [b2.md], rules: { W-VP21: off } }\n`,
      ...Object.fromEntries(['a.md', 'b1.md', 'b2.md'].map((name) => [name, page(FORECAST)])),
    });
    const levels = box.json('verify').files.map(({ findings }) => findings.find(({ rule }) => rule === RULE)?.severity);
    expect(levels).toEqual(['warning', 'error', undefined]);
  });

  it('is found above the working folder, adds phrases up, and yields to flags', async () => {
    const box = sandbox({
      [CONFIG]: `hedges: [pencilled in]
min-confidence: 0.5
evidence: { rank: ['audits/**'] }
overrides: [{ files: deep/er, hedges: [napkin], stale-after-days: 30, min-confidence: 0.6 }]\n`,
      'deep/er/a.md': CALM,
    });
    const project = await openProject({ root: box.path('deep/er'), minConfidence: 0.9 });
    expect(project.evidence.rank).toEqual(['audits/**']);
    expect(project.settingsFor(box.path('deep/er/a.md'))).toMatchObject({
      hedges: ['pencilled in', 'napkin'],
      staleAfterDays: 30,
      minConfidence: 0.9,
    });
  });

  it('finds CGDs by name and by frontmatter, beside the drafts that are included', async () => {
    const box = sandbox({
      [CONFIG]: "include: ['*.docx', b.md, c.md]\n",
      'a.cgd.md': '',
      'b.md': sealed(),
      'c.md': CALM,
    });
    const found = await (await openProject({ root: box.dir })).find([box.dir], 'cgd');
    expect(found.map((path) => path.split('/').at(-1))).toEqual(['a.cgd.md', 'b.md']);
  });

  it.each([
    ['version: 1\nexlcude: [a]\n', /yaml:2: Unknown key "exlcude"\. Did you mean "exclude"\?/],
    ['overrides:\n  - files: a\n    minConfidence: 1\n', /:3: .*Did you mean "min-confidence"/],
    ['rules:\n  unmarked-projections: off\n', /:2: Unknown rule .*Did you mean "unmarked-projection"/],
    ['rules:\n  W-HS01: off\n', /:2: "W-HS01" .*level is fixed/],
    [`rules:\n  ${RULE}: warn\n`, /:2: .*one of error, warning, off/],
    ['allow: [2030]\nhedges: soon\n', /:1: An entry of "allow" must be a text.*\n.*:2: "hedges" must be a list/],
    ['exclude:\n  - !old.md\n', /:2: .*needs quotes/],
    ['include:\n  - *.md\n', /needs quotes/],
    ['version: 2\nnovelty: true\n', /version 2.*Upgrade/],
    ['- a\n', /must be a mapping/],
  ])('refuses %j', (config, message) => {
    const { status, stderr } = sandbox({ [CONFIG]: config, 'a.md': CALM }).run('verify');
    expect(stderr).toMatch(message);
    expect(status).toBe(2);
  });

  it('refuses a named config that is missing', () => {
    expect(sandbox({ 'a.md': CALM }).run('verify', '--config', 'team.yaml')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/team\.yaml: .*does not exist/),
    });
  });
});

describe('init', () => {
  it('writes a config that is valid with its examples on, and never overwrites it', () => {
    const box = sandbox({ 'docs/a.md': CALM, 'b.md': CALM });
    expect(box.exec(['init']).status).toBe(0);
    expect(pathsOf(box)).toEqual(['b.md', 'docs/a.md']);
    box.edit(CONFIG, (text) => text.replace(/^# /gm, ''));
    const edited = box.read(CONFIG);
    expect(pathsOf(box)).toEqual(['docs/a.md']);
    expect(box.exec(['init']).status).toBe(2);
    expect(box.read(CONFIG)).toBe(edited);
  });
});

describe('explain', () => {
  it('lists the codes, explains one, and suggests a near name', () => {
    const box = sandbox();
    expect(box.exec(['explain']).stdout).toMatch(/E-RD01 +unreadable-file/);
    expect(box.exec(['explain', 'e-rd01']).stdout).toMatch(/^# E-RD01 unreadable-file/);
    expect(box.exec(['explain', 'unreadable'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/Did you mean unreadable-file/),
    });
  });
});
