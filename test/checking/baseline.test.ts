import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CLI, sandbox, TODAY } from '../support/cli.js';
import { CALM, CONFIG, FORECAST, OTHER_FORECAST, page, placesOf, sealed } from './support.js';

const WRITE = ['verify', '--write-baseline', 'known.json'];
const USE = ['--baseline', 'known.json'];

describe('a baseline', () => {
  it('knows a finding that moved and was re-wrapped, and reports a repeat and a new one', () => {
    const box = sandbox({ 'a.md': page(FORECAST) });
    expect(box.run(...WRITE).status).toBe(0);
    box.write('a.md', page('Welcome.', FORECAST.replace(' reach', '\nreach')));
    expect(box.json('verify', ...USE, '--strict').summary).toMatchObject({ passed: true, baselined: 1 });
    box.write('a.md', page(FORECAST, FORECAST, OTHER_FORECAST));
    expect(placesOf(box, ...USE)).toEqual(['a.md:5', 'a.md:7']);
    box.write('a.md', CALM);
    expect(box.run('verify', ...USE).stderr).toMatch(/1 finding that can go/);
  });

  it('holds from another working folder, and in another checkout when it is kept outside', () => {
    const box = sandbox({ 'docs/a.md': page(FORECAST) });
    box.run(...WRITE);
    const args = [CLI, 'verify', '--strict', '--baseline', '../known.json', '--today', TODAY];
    expect(spawnSync(process.execPath, args, { cwd: box.path('docs') }).status).toBe(0);

    const files = { [CONFIG]: '', 'a.md': page(FORECAST) };
    sandbox(files).run('verify', '--write-baseline', box.path('away.json'));
    expect(sandbox(files).json('verify', '--baseline', box.path('away.json')).summary.baselined).toBe(1);
  });

  it('keeps the entries of files that a run did not check, while they exist', () => {
    const box = sandbox({ 'a.md': page(FORECAST), 'b.md': page(FORECAST), 'c.md': page(FORECAST) });
    box.run(...WRITE);
    rmSync(box.path('c.md'));
    box.run(...WRITE, 'a.md');
    expect(Object.keys(JSON.parse(box.read('known.json')).files)).toEqual(['a.md', 'b.md']);
  });

  it('hides no format fault, and does not open the gate', () => {
    const box = sandbox({ 'a.cgd.md': sealed().replace('kettle', 'teapot'), 'b.md': Uint8Array.of(1, 0, 2) });
    expect(box.run(...WRITE).status).toBe(1);
    expect(box.json('verify', ...USE).files).toMatchObject([
      { ingestable: false, findings: [{ code: 'W-HS01' }] },
      { findings: [{ code: 'E-RD01' }] },
    ]);
  });

  it.each([
    ['{"schemaVersion":2}', /version 2.*Upgrade/],
    ['{"name":"a package"}', /not a baseline/],
    ['<<<<<<< HEAD\n', /merge conflict/],
  ])('neither reads nor replaces %j', (content, message) => {
    const box = sandbox({ 'a.md': CALM, 'known.json': content });
    for (const args of [['verify', ...USE], WRITE]) {
      expect(box.run(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    }
    expect(box.read('known.json')).toBe(content);
  });
});
