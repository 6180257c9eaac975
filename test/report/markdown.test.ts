import fc from 'fast-check';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { inert } from '../../src/report/markdown/inert.js';
import { fileOf, findingIn, flagged, FORECAST, relatedIn, render } from './support.js';

const parse = (markdown: string) => unified().use(remarkParse).use(remarkGfm).parse(markdown);
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const finding = (more) => findingIn(FORECAST, FORECAST, more);
const headings = (markdown: string) => markdown.match(/(?<=^### ).*/gm);

test('groups the findings, then gives the review table and the verdict', async () => {
  const findings = [finding({ point: 9 }), finding({ point: 8 }), finding({ severity: 'warning' }), finding({})];
  const cgd = fileOf('', [], { path: 'a.cgd.md', kind: 'cgd', pending: 1 });
  const output = await render('markdown', [fileOf(FORECAST, findings), cgd]);
  expect(headings(output)).toEqual([
    'Critical (1)',
    'Warning (1)',
    'Temporal (1)',
    'Verifiable (1)',
    'For a person to review',
    'Verdict',
  ]);
  expect(output).toContain('| 4 | Revenue will reach \\$50M by 2031. | `plan.md:1:1` |');
  expect(output).toContain('| `a.cgd.md` | held: 1 claim to review |');
});

test('a clean run has only its verdict', async () => {
  const output = await render('markdown', [fileOf('', [])]);
  expect(headings(output)).toEqual(['Verdict']);
  expect(output).toContain('judges form, never truth');
});

test("a document's words add no mark-up, and notify nobody", async () => {
  const hostile =
    '@team #12 <img src=x> [a](b) | `c` ~d~ https://example.com www.example.com a@example.com :tada:\n# h\n/close';
  const reportOn = (words: string) => {
    const related = [relatedIn(words, words, { path: words, message: words })];
    const more = { message: words, suggestion: words, origin: words, where: words, related };
    return render('markdown', [flagged(words, words, more, { path: words, kind: 'cgd' })], {
      summary: { failures: [words] },
    });
  };
  const shape = (markdown: string) =>
    nodesOf(parse(markdown))
      .map(({ type }) => type)
      .filter((type) => type !== 'text');
  const output = await reportOn(hostile);
  expect(shape(output)).toEqual(shape(await reportOn('plain | words')));
  const rendered = nodesOf(parse(output))
    .map(({ value }) => value ?? '')
    .join(' ');
  expect(rendered).not.toMatch(/@\w|#\d|:tada:/);
  expect(output).not.toMatch(/^[\s>-]*\//m);
});

test('any text reads back as it was typed', () => {
  const piece = fc.constantFrom(...'\\`*_[]()<>|~$@#&!:;/.-a1 ', 'www.', 'http://', 'amp');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 25 }), (pieces) => {
      const typed = pieces.join('').replace(/ +/g, ' ').trim();
      const [, , ...inline] = nodesOf(parse(`“${inert(typed, 500)}”`));
      expect(inline.map(({ value }) => value?.replaceAll('\u2060', ''))).toEqual([`“${typed}”`]);
    }),
    { seed: 7, numRuns: 500 },
  );
});

test('a large run fits a comment, keeps errors first, and says what was cut', async () => {
  const long = '東<@'.repeat(300);
  const many = (count, more) => Array.from({ length: count }, () => findingIn(long, long, more));
  const files = [
    fileOf(long, many(900, { severity: 'warning' })),
    fileOf(long, [...many(3, {}), ...many(2, { point: 8 })]),
  ];
  const output = await render('markdown', files);
  expect(Buffer.byteLength(output)).toBeLessThan(65_536);
  const count = (pattern) => output.match(pattern)?.length ?? 0;
  expect(count(/· error /g)).toBe(5);
  expect(output).toContain(`_${900 - count(/· warning /g)} more findings left out`);
  expect(output).toContain(`_${905 - count(/^\| \d+ \|/gm)} more claims left out`);
  expect(output).toContain('**Failed.**');
});
