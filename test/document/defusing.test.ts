import { describe, expect, it } from 'vitest';
import { parseDocument } from '../../src/document/parse.js';
import { loadParser } from '../../src/document/parser.js';
import { DEFAULT_SETTINGS } from '../../src/workflow/settings.js';
import { verifyDocument } from '../../src/workflow/verify.js';

const satteri = await loadParser('satteri');
const CLAIM = 'Revenue will reach $50M by 2031.';

/** The document, and the last text that the parser was given for it. */
function read(text: string) {
  let given = '';
  const document = parseDocument(text, { name: 'satteri', parse: (markdown) => satteri.parse((given = markdown)) });
  return { document, given };
}

describe('mark-up that would stall a parser', () => {
  it.each([
    ['underscores in one word', '_a'.repeat(5000), /_/g, 64],
    ['addresses in one word', '(www.a'.repeat(5000), /www\./g, 64],
    ['a trail of stops after an address', `www.a.b/${'.'.repeat(5000)}a`, /\.{64}/g, 0],
    ['emphasis that never closes', '*a_ '.repeat(5000), /_/g, 2000],
    ['links that never close', '[a]( '.repeat(5000), /[[\]]/g, 2000],
    ['addresses in one quotation', '> [ www.a.b\n'.repeat(5000), /www\./g, 2000],
    ['lines that open a footnote', '[^é\n\n'.repeat(50_000), /\[\^/g, 30_000],
  ])('is thinned out, and no word is lost: %s', (_, hostile, sign, most) => {
    const text = `${hostile}\n\n${CLAIM}\n`;
    const { document, given } = read(text);
    expect(given).toHaveLength(text.length);
    expect(given.match(sign)?.length ?? 0).toBeLessThanOrEqual(most);
    expect(document.blocks.some((block) => block.text.includes('%'))).toBe(false);
    expect(document.sentences.at(-1)?.text).toBe(CLAIM);
  });

  it('is refused as too deep, also behind what only looks like a fence', () => {
    expect(() => read(`<div>\nPier\n\`\`\`\n\n${'- '.repeat(5000)}a`)).toThrow('nested more than 64');
  });
});

it.each([
  ['words', 'boats sail, '.repeat(2000).trim(), ' '],
  ['signs', '('.repeat(20_000), ''],
])('reads an endless sentence of %s in pieces', (_, text, gap) => {
  const pieces = read(text).document.sentences.map((sentence) => sentence.text);
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(4100);
  expect(pieces.join(gap)).toBe(text);
});

describe('a file of tiny parts, under the limit on size', () => {
  it.each([
    ['signs', '|'.repeat(2_000_001), '2,000,000 lines, numbers and Markdown signs'],
    ['sentences', 'Go! '.repeat(500_001), '500,000 sentences'],
  ])('is refused for its %s', (_, text, cause) => {
    const context = { parser: satteri, today: '2026-12-21', settings: DEFAULT_SETTINGS };
    expect(verifyDocument({ path: 'a.md', text }, context).findings).toMatchObject([
      { code: 'E-PL06', message: expect.stringContaining(cause) },
    ]);
  });
});

describe('ordinary mark-up in bulk', () => {
  const many = (line: (index: number) => string) => Array.from({ length: 3000 }, (_, index) => line(index)).join('\n');

  it.each([
    ['a list', many((index) => `- _Pier_ [${index}](https://example.org/${index})`)],
    ['a table', `| Pier |\n|---|\n${many((index) => `| _Pier_ [${index}](https://example.org/${index}) |`)}`],
    ['link definitions', many((index) => `[pier_${index}]: https://example.org/${index}`)],
    ['footnotes', many((index) => `[^${index}]: See _Piers_, at www.example.org.`)],
    ['a long rule', '- '.repeat(300)],
  ])('reaches the parser as it is: %s', (_, text) => {
    expect(read(text).given === text).toBe(true);
  });
});
