import { chmodSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Tally } from '../../src/cli/commands/checking/tally.js';
import { sandbox } from '../support/cli.js';
import { CALM, CONFIG, FORECAST, page, RULE, sealed } from './support.js';

describe('what blocks', () => {
  const box = sandbox({
    [CONFIG]: `rules: { ${RULE}: error }\noverrides: [{ files: mild.md, rules: { ${RULE}: warning } }]\n`,
    'calm.md': CALM,
    'bold.md': page(FORECAST),
    'mild.md': page(FORECAST, 'We estimate that our costs may fall by 12% in 2029.'),
  });

  it.each([
    ['bold.md', 1],
    ['bold.md --report-only', 0],
    ['bold.md --only format', 0],
    ['mild.md', 0],
    ['mild.md --strict', 1],
    ['mild.md --max-warnings 1', 0],
    ['mild.md --max-warnings 0', 1],
    ['mild.md --min-coverage 50%', 0],
    ['mild.md --min-coverage 51', 1],
    ['mild.md --min-coverage 0.6', 1],
    ['calm.md --min-coverage 1', 0],
    ['calm.md --min-coverage 101', 2],
    ['calm.md --min-coverage 1 --only format', 2],
    ['gone.md --report-only', 2],
  ])('verify %s exits with %i', (args, status) => {
    expect(box.run('verify', ...args.split(' ')).status).toBe(status);
  });

  it('never lets advice on chunk context block', () => {
    const tally = new Tally();
    const findings = [{ code: 'W-CC02', severity: 'warning' }];
    tally.add({ path: 'a.cgd.md', kind: 'cgd', ingestable: true, findings, silenced: [] }, 0);
    expect(tally.summary({ strict: true, maxWarnings: 0 })).toMatchObject({ warnings: 1, passed: true });
  });
});

describe('--fix', () => {
  const wrongEnding = (text: string) => text.replace('CLEAR | REVIEWED', 'CLEAR | PENDING');
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

  it('mends a CGD in its own encoding, says so, and reports what is left', () => {
    const edited = sealed().replace('kettle', 'teapot');
    const box = sandbox({ 'a.cgd.md': utf16(wrongEnding(sealed())), 'b.cgd.md': wrongEnding(edited), 'c.md': CALM });
    const { stdout, stderr } = box.run('verify', '--fix', '--format', 'json');
    expect(stderr).toMatch(/Mended a\.cgd\.md: E-SC05/);
    expect([box.bytes('a.cgd.md'), box.read('b.cgd.md'), box.read('c.md')]).toEqual([utf16(sealed()), edited, CALM]);
    expect(JSON.parse(stdout).files.map(({ findings }) => findings.map(({ code }) => code))).toEqual([
      [],
      ['W-HS01'],
      [],
    ]);
  });

  it('goes on past a file that it cannot write, and exits with 2', () => {
    const box = sandbox({ 'a.cgd.md': wrongEnding(sealed()), 'b.cgd.md': wrongEnding(sealed()) });
    chmodSync(box.path('a.cgd.md'), 0o444);
    expect(box.run('verify', '--fix')).toMatchObject({ status: 2, stderr: expect.stringMatching(/read-only/) });
    expect(box.read('b.cgd.md')).toBe(sealed());
  });
});

describe('-o', () => {
  it('writes the report whole, and does not check it on the next run', () => {
    const box = sandbox({ 'a.md': page(FORECAST) });
    const args = ['verify', '--strict', '--format', 'markdown'];
    const { stdout: expected } = box.run(...args);
    box.run(...args, '-o', 'out/report.md');
    expect(box.run(...args, '-o', 'out/report.md')).toMatchObject({ status: 1, stdout: '' });
    expect(box.read('out/report.md')).toBe(expected);
    expect(readdirSync(box.path('out'))).toEqual(['report.md']);
  });

  it('does not replace the document that it was asked to check', () => {
    const box = sandbox({ 'a.md': CALM, 'b.md': CALM });
    expect(box.run('verify', 'a.md', 'b.md', '-o', './a.md').status).toBe(2);
    expect(box.read('a.md')).toBe(CALM);
  });
});
