import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { sandbox } from '../support/cli.js';
import { answered } from '../support/review.js';

const TEXT = "# Café plan\n\nIt's open. The café's revenue will reach €50M by 2031.\n";

const SAVED = {
  clean: TEXT,
  bom: `\ufeff${TEXT}`,
  'utf-16le': iconv.encode(TEXT, 'utf-16le', { addBOM: true }),
  'utf-16be-unmarked': iconv.encode(TEXT, 'utf-16be'),
  'utf-32': iconv.encode(TEXT, 'utf-32le', { addBOM: true }),
  'windows-1252': iconv.encode(TEXT.replaceAll("'", '’'), 'windows-1252'),
  crlf: TEXT.replaceAll('\n', '\r\n'),
  cr: TEXT.replaceAll('\n', '\r'),
  decomposed: TEXT.normalize('NFD'),
  'no-break': TEXT.replace('will reach', 'will\u00a0reach'),
  entities: TEXT.replace('€', '&euro;').replace('will reach', 'will&nbsp;reach'),
  wrapped: TEXT.replace('will reach', 'will\nreach'),
};

it('gives the same finding at the same place, however the text was saved', () => {
  const box = sandbox(Object.fromEntries(Object.entries(SAVED).map(([name, content]) => [`${name}.md`, content])));
  const { files } = box.json('verify');
  expect(files).toHaveLength(Object.keys(SAVED).length);
  for (const { path, findings } of files) {
    expect(findings, path).toMatchObject([
      { code: 'E-VP21', line: 3, column: 12, text: expect.stringMatching(/^The caf.*2031\.$/s) },
    ]);
  }
});

it('refuses what it cannot read for sure, and goes on with the rest', () => {
  const box = sandbox({
    'binary.md': Buffer.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1, 2),
    'cyrillic.md': iconv.encode('Plan\n\nВыручка вырастет.\n', 'windows-1251'),
    'mixed.md': Buffer.concat([Buffer.from('Café\n\nZ'), Buffer.of(0xfc), Buffer.from('rich\n')]),
    'huge.md': 'a'.repeat(10 * 1024 * 1024 + 1),
    'broken.md': '---\ntitle: One: two\n---\n\nRevenue will reach $50M by 2031.\n',
  });
  const codes = box
    .json('verify')
    .files.map(({ path, findings }) => [path, findings.map(({ code, line }) => `${code}:${line}`).join(' ')]);
  expect(Object.fromEntries(codes)).toEqual({
    'binary.md': 'E-RD01:1',
    'broken.md': 'W-RD02:2 E-VP21:5',
    'cyrillic.md': 'E-RD01:3',
    'huge.md': 'E-PL06:1',
    'mixed.md': 'E-RD01:3',
  });
});

it.each([
  ['utf-16le', true],
  ['windows-1252', false],
])('a CGD in %s keeps its encoding and line ends through review', (charset, addBOM) => {
  const box = sandbox({ 'plan.md': TEXT.replaceAll('\n', '\r\n') });
  box.run('process', 'plan.md', '--hitl-queue', 'queue.yaml');
  box.write('plan.cgd.md', iconv.encode(box.read('plan.cgd.md').replace('⏳ ', ''), charset, { addBOM }));
  box.run('process', 'plan.cgd.md', '--hitl-queue', 'queue.yaml');
  box.edit('queue.yaml', (queue) => answered(queue, () => ({ response: false, correction: 'Łódź is next.' })));
  expect(box.run('apply-hitl', 'queue.yaml', '--reviewer', '审阅者').stdout).toContain('passes the gate');
  const text = iconv.decode(box.bytes('plan.cgd.md'), charset, { stripBOM: false });
  expect(text.startsWith(addBOM ? '\ufeff---\r\n' : '---\r\n')).toBe(true);
  expect(text).toContain('# Café plan\r\n');
  expect(text).not.toMatch(/[^\r]\n|\?/);
});
