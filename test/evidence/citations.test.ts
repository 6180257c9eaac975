import { createHash } from 'node:crypto';
import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { confine } from '../../src/workspace/evidence/confine.js';
import { sandbox } from '../support/cli.js';

const NOTES = 'alpha\nbeta\ngamma\ndelta\n';
const hash = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 8);
const PINNED = `[[vctx:notes.txt#L2-L3@${hash('beta\ngamma')}]]`;

const faults = (box, ...args) =>
  box.json('verify', 'plan.md', ...args).files[0].findings.filter(({ code }) => code.includes('EV'));
const codes = (box, ...args) => faults(box, ...args).map(({ code }) => code);

describe('citations', () => {
  const CASES = [
    ['[source: notes.txt:4]'],
    ['[source: notes.txt#L1-L4]'],
    ['[Ref: ./notes.txt:2-3]'],
    ['[source: see my notes.txt:9]'],
    ['[source: data\\q3_sales.csv:1]'],
    ['[source: Q3 plan]'],
    ['[source: call at 10:30, John 3:16, arXiv:2301]'],
    ['[source: https://example.com:8080, example.com:8080, localhost:3000]'],
    ['[source: lib/gone.js:3](https://example.com/lib/gone.js)'],
    ['`[source: gone.txt:1]`'],
    [PINNED],
    [`[[vctx:notes.txt#L4-L5@${hash('delta\n')}]]`],
    ['[[vctx-exists:data]] [[vctx-exists-dir:data/]] [[vctx-exists-file:notes.txt]] [[vctx-missing:gone.txt]]'],
    ['[source: gone.txt:1]', 'E-EV01'],
    ['[source: `gone.txt:1`]', 'E-EV01'],
    ['[source: notes.txt:1; src/gone:2]', 'E-EV01'],
    ['[source: picture.png:1]', 'E-EV01'],
    ['[ref: notes.txt:5]', 'E-EV02'],
    ['[source: notes.txt:0]', 'E-EV02'],
    ['[source: notes.txt#L3-L2]', 'E-EV02'],
    ['<!-- [[vctx:notes.txt#L2-L3@00000000]] -->', 'E-EV03'],
    [`[[vctx:notes.txt#L8-L9@${hash('beta\ngamma')}]]`, 'W-EV04'],
    [`[[vctx:twice.txt#L1-L1@${hash('same')}]]`, 'E-EV03'],
    ['[source: ../notes.txt:1]', 'E-EV05'],
    ['[[vctx-missing:../gone.txt]]', 'E-EV05'],
    ['[[vctx-exists-file:data]]', 'E-EV06'],
    ['[[vctx-exists-dir:notes.txt]]', 'E-EV06'],
    ['[[vctx-missing:notes.txt]]', 'E-EV06'],
    ['[[vctx:notes.txt#L2@abc]]', 'E-EV07'],
    ['[source: anchor-0123abcd]', 'E-EV08'],
  ];
  const box = sandbox({
    'notes.txt': NOTES.replaceAll('\n', '\r\n'),
    'my notes.txt': 'line\n'.repeat(9),
    'twice.txt': 'other\nsame\nsame\n',
    'data/q3_sales.csv': 'a,b\n',
    'picture.png': Uint8Array.of(137, 80, 0, 0, 1),
    'plan.md': `${CASES.map(([citation]) => `See ${citation}.\n\n`).join('')}\`\`\`\n[source: gone.txt:1]\n\`\`\`\n`,
  });
  const found = faults(box);

  it.each(CASES.map(([citation, code], index) => [citation, code, 2 * index + 1]))('%s gives %s', (_, code, line) => {
    expect(found.filter((finding) => finding.line === line).map((finding) => finding.code)).toEqual(code ? [code] : []);
  });

  it('reports a fault at the citation itself, and none in a fence', () => {
    expect(found[0]).toMatchObject({ text: '[source: gone.txt:1]', column: 5, endColumn: 25 });
    expect(found).toHaveLength(CASES.filter(([, code]) => code).length);
  });

  it('prints what it then accepts', () => {
    expect(box.exec(['cite', 'notes.txt:2-3']).stdout).toBe(`${PINNED}\n`);
    expect(box.exec(['cite', 'notes.txt:2-9'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('4 lines'),
    });
  });
});

describe('a source that changes', () => {
  it('is noticed through the cache, and followed by --fix when it only moved', () => {
    const draft = `\ufeffThe order is fixed <!-- ${PINNED} -->.\r\n`;
    const box = sandbox({ 'notes.txt': NOTES, 'plan.md': draft });
    expect(codes(box, '--cache')).toEqual([]);
    box.write('notes.txt', `new\n${NOTES}`);
    expect(codes(box, '--cache')).toEqual(['W-EV04']);
    expect(codes(box, '--fix')).toEqual([]);
    expect(box.read('plan.md')).toBe(draft.replace('L2-L3', 'L3-L4'));
    box.edit('notes.txt', (text) => text.replace('beta', 'Beta'));
    expect(box.run('verify', 'plan.md', '--fix')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('E-EV03'),
    });
  });

  it('is not followed in a CGD, whose seal would break', () => {
    const box = sandbox({ 'notes.txt': NOTES, 'plan.md': `The order is fixed ${PINNED}.\n` });
    box.run('process', 'plan.md');
    const sealed = box.read('plan.cgd.md');
    box.write('notes.txt', `new\n${NOTES}`);
    expect(box.run('verify', 'plan.cgd.md', '--fix').stdout).toContain('W-EV04');
    expect(box.read('plan.cgd.md')).toBe(sealed);
  });

  it('breaks an anchor whose quote is gone', () => {
    const box = sandbox({ 'notes.txt': NOTES });
    box.write('plan.md', `The order is fixed ${box.run('anchor', 'notes.txt', 'beta gamma').stdout.trim()}.\n`);
    expect(codes(box)).toEqual([]);
    box.write('notes.txt', 'alpha\n');
    expect(codes(box)).toEqual(['E-EV08']);
  });
});

describe('the root', () => {
  const box = sandbox({
    'private.txt': NOTES,
    'site/notes.txt': NOTES,
    'plan.md': 'See [source: notes.txt:1] and [source: out.txt:1].\n',
  });
  symlinkSync('../private.txt', box.path('site/out.txt'));
  symlinkSync('../nothing', box.path('site/dangling'));
  symlinkSync('..', box.path('site/up'));
  symlinkSync('notes.txt', box.path('site/alias.txt'));
  symlinkSync('loop', box.path('site/loop'));

  it('is where paths start, and no link leaves it', () => {
    expect(codes(box, '--root', 'site')).toEqual(['E-EV05']);
  });

  it.each([
    '..',
    '../site-2/x',
    'out.txt',
    'dangling',
    'dangling/x',
    'up/private.txt',
    'up/new/x',
    'loop',
    box.path('private.txt'),
  ])('does not hold %s', (path) => expect(confine(box.path('site'), path)).toBeUndefined());

  it.each([
    ['alias.txt', 'site/notes.txt'],
    ['new/..x', 'site/new/..x'],
    ['.', 'site'],
  ])('holds %s', (path, real) => expect(confine(box.path('site'), path)).toBe(box.path(real)));
});
