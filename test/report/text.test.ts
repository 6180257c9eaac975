import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { claimsSummaryText, claimsText } from '../../src/report/claims-text.js';
import { fileOf, findingIn, flagged, FORECAST, PROJECTION, relatedIn, render } from './support.js';

const text = (files, options = {}) => render('text', files, options);
const gutterLines = (output: string) => output.split('\n').filter((line) => /^[ \d]+[│┃┆]/.test(line));
const flat = (output: string) => output.replace(/\s+/g, ' ');

describe('the underline', () => {
  test('covers the sentence and no more', async () => {
    const output = await text([flagged('We grew. Sales will double. Good.', 'Sales will double.')]);
    expect(output.split('\n').slice(0, 4)).toEqual([
      `plan.md:1:10  error  E-VP21 ${PROJECTION.rule}`,
      '  Stated as certain.',
      '  1 │ We grew. Sales will double. Good.',
      '    │          ^^^^^^^^^^^^^^^^^^',
    ]);
    expect(output).toContain('  Fix: Say who expects it.');
  });

  test.each([
    ['wide characters', '東京 ', 5],
    ['an emoji', '🚀 ', 3],
    ['a joined emoji', '👩‍👩‍👧 ', 3],
    ['a sign drawn as text', '\u26a0 ', 2],
    ['the same sign as an emoji', '\u26a0\ufe0f ', 3],
    ['a combining accent', 'Cafe\u0301 ', 5],
    ['a tab', '-\t', 3],
    ['a control character', '\x1b ', 2],
  ])('stays in place after %s', async (_, before, columns) => {
    const [, underline] = gutterLines(await text([flagged(`${before}Up 5倍.`, 'Up 5倍.')]));
    expect(underline).toBe(`    │ ${' '.repeat(columns)}^^^^^^^`);
  });

  test('follows a sentence over hard wraps, and skips quote marks', async () => {
    const source = '> Fine. Sales will\n> double soon. Fine.';
    expect(gutterLines(await text([flagged(source, 'Sales will\n> double soon.')]))).toEqual([
      '  1 │ > Fine. Sales will',
      '    │         ^^^^^^^^^^',
      '  2 │ > double soon. Fine.',
      '    │   ^^^^^^^^^^^^',
    ]);
  });

  test('shows the whole sentence of a very long line, within the terminal', async () => {
    const sentence = `Sales will grow ${'and grow '.repeat(12)}for ever.`;
    const source = `${'Filler words. '.repeat(5000)}${sentence}${' More filler.'.repeat(5000)}`;
    const lines = gutterLines(await text([flagged(source, sentence)], { columns: 60 }));
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(60);
    const underlined = lines.flatMap((line, index) =>
      line.includes('^') ? lines[index - 1].slice(line.indexOf('^'), line.length) : [],
    );
    expect(underlined.join(' ')).toBe(sentence);
    expect(lines.length).toBeLessThan(10);
  });

  test('gives way to a bar beside a table, which is cut short', async () => {
    const table = `| Plan | Gain |\n| --- | --- |\n${'| a | 9% |\n'.repeat(40)}`;
    const lines = gutterLines(await text([flagged(table)]));
    expect(lines[0]).toBe('   1 ┃ | Plan | Gain |');
    expect(lines.slice(6)).toEqual(['     ┆ 36 more lines']);
  });
});

test('both ends of a conflict are shown, also in another file', async () => {
  const source = 'We have 5 kilns.\n\nWe have 7 kilns.';
  const elsewhere = relatedIn('\nSo. We have 9 kilns.', 'We have 9 kilns.', { path: 'other.md' });
  const related = [relatedIn(source, 'We have 7 kilns.'), elsewhere];
  const output = await text([flagged(source, 'We have 5 kilns.', { related })]);
  expect(output).toContain('  See: plan.md:3:1 – The other value.\n  3 │ We have 7 kilns.\n    │ ----------------\n');
  expect(output).toContain('  See: other.md:2:5 – The other value.\n  2 │ We have 9 kilns.\n');
});

test('a converted file is placed by section, and a model is named', async () => {
  const output = await text([
    flagged(FORECAST, FORECAST, { where: 'page 3', origin: 'some-model' }, { path: 'a.pdf' }),
  ]);
  expect(output).toMatch(/^a\.pdf, page 3 {2}error .*a model's finding, by some-model\n/);
  expect(gutterLines(output)[0]).toBe(`   │ ${FORECAST}`);
});

test('why a rule matters is said once in a run', async () => {
  const output = await text([flagged(FORECAST), flagged(FORECAST, FORECAST, {}, { path: 'b.md' })]);
  expect(flat(output).split(PROJECTION.why)).toHaveLength(2);
  expect(output.match(/Fix:/g)).toHaveLength(2);
});

test('colour comes only when asked for, and never from a document', async () => {
  const hostile = 'Up \x1b[2J\x07\u202e now.';
  const more = { message: hostile, suggestion: hostile, where: hostile, origin: hostile };
  const file = flagged(hostile, hostile, more, { path: hostile, kind: 'cgd', pending: 1 });
  expect((await text([file], { summary: { failures: [hostile] } })).replaceAll('\n', '')).not.toMatch(
    /[\p{Cc}\u202e]/u,
  );
  expect(await text([flagged(FORECAST)], { colour: true })).toContain('\x1b[31m');
});

describe('the summary', () => {
  test('of a clean run says that truth was not judged', async () => {
    expect(flat(await text([fileOf('', [])]))).toMatch(
      /^✓ Passed\. No findings in 1 file\. .*judges form, never truth/,
    );
  });

  test('counts what is not shown, and gives each verdict', async () => {
    const files = [
      fileOf('', [], { path: 'a.cgd.md', kind: 'cgd', ingestable: true }),
      fileOf('', [], { path: 'b.cgd.md', kind: 'cgd', pending: 2 }),
      flagged(FORECAST),
    ];
    const output = flat(await text(files, { summary: { silenced: 2, baselined: 1, claims: 300, qualified: 299 } }));
    expect(output).toContain('✗ Failed. 1 error and 0 warnings in 1 of 3 files. 299 of 300 claims qualified (99%).');
    expect(output).toContain('2 findings silenced by ignore comments, 1 finding already in the baseline');
    expect(output).toContain('b.cgd.md held: 2 claims to review a.cgd.md passes the gate');
  });

  const formatFault = (code, more = {}) => findingIn('x', 'x', { code, rule: code, point: undefined, ...more });
  const cgd = (findings, more = {}) => fileOf('x', findings, { path: 'a.cgd.md', kind: 'cgd', ...more });

  test.each([
    ['process plan.md', flagged(FORECAST)],
    ['review a.cgd.md', cgd([], { pending: 1 })],
    ['verify --fix a.cgd.md', cgd([formatFault('E-SC06', { suggestion: 'Run verify --fix.' })], { pending: 1 })],
    ['process a.cgd.md', cgd([formatFault('W-HS01', { severity: 'warning' })])],
    ['process a.cgd.md', cgd([formatFault('E-HS01', { suggestion: 'Run verify --fix, or process.' })])],
    ['export --chunks a.cgd.md', cgd([], { ingestable: true })],
    ['explain E-RD01', fileOf('', [formatFault('E-RD01')])],
    [`explain ${PROJECTION.rule}`, flagged(FORECAST, FORECAST, {}, { path: '-' })],
  ])('leads on to %s', async (command, file) => {
    expect(/^ {2}clarity-gate (.*?)(?: +#.*)?$/m.exec(await text([file]))?.[1]).toBe(command);
  });

  test('suggests a line that a shell reads as one path', async () => {
    const path = "it's $(echo a) plan.md";
    const output = await text([flagged(FORECAST, FORECAST, {}, { path })], { columns: 120 });
    const line = /^ {2}clarity-gate (process.*)$/m.exec(output)![1];
    expect(spawnSync('sh', ['-c', `printf '<%s>' ${line}`], { encoding: 'utf8' }).stdout).toBe(`<process><${path}>`);
  });
});

test('the list of claims shows how each is qualified, and its evidence', () => {
  const claim = {
    line: 3,
    text: FORECAST,
    kinds: ['forward-looking'],
    hedged: false,
    sourced: false,
    qualified: false,
  };
  const evidence = { verdict: 'supported', passages: [{ path: 'log.txt', line: 7, text: 'Sales\nrose\x1b.' }] };
  const sourced = { ...claim, line: 12, text: 'Sales rose.', kinds: ['statistic'], sourced: true, qualified: true };
  const coverage = { claims: 2, qualified: 1 };
  const options = { colour: false, columns: 80 };
  expect(
    claimsText({ path: 'plan.md', coverage, claims: [claim, { ...sourced, evidence }] }, options).split('\n'),
  ).toEqual([
    'plan.md  1 of 2 claims qualified (50%)',
    `   3  ${FORECAST}`,
    '      unqualified · forward-looking',
    '  12  Sales rose.',
    '      sourced · statistic',
    '      evidence: supported',
    '        log.txt:7 “Sales rose\ufffd.”',
    '',
    '',
  ]);
  expect(claimsSummaryText(coverage, options)).toMatch(/^Coverage: 1 of 2 claims qualified \(50%\)\.\n/);
});
