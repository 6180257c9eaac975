import { describe, expect, test } from 'vitest';
import { sarifErrors } from './sarif-schema.js';
import { fileOf, findingIn, flagged, FORECAST, PROJECTION, relatedIn, render } from './support.js';

const repeats = (path: string, shift = 0) =>
  fileOf(
    '',
    [1, 3].map((line) => findingIn(FORECAST, FORECAST, { line: line + shift, endLine: line + shift })),
    { path },
  );
const converted = flagged(FORECAST, FORECAST, { where: 'page 3', line: 40, endLine: 40 }, { path: 'a.pdf' });

describe('sarif', () => {
  const sarif = async (files) => {
    const log = JSON.parse(await render('sarif', files));
    expect(sarifErrors(log)).toEqual([]);
    return log.runs[0];
  };

  test('is valid with no files, and the schema does refuse a bad log', async () => {
    expect((await sarif([])).results).toEqual([]);
    expect(sarifErrors({ version: '2.1.0', runs: [{ results: [] }] })).not.toEqual([]);
  });

  test('has rule help, encoded paths and linked related places', async () => {
    const related = [relatedIn(FORECAST, '$50M', { path: 'b c.md' })];
    const { results, tool } = await sarif([flagged(FORECAST, FORECAST, { related }, { path: 'docs/50% #1 é.md' })]);
    const [{ ruleId, ruleIndex, locations, relatedLocations, message }] = results;
    expect(tool.driver.rules[ruleIndex]).toMatchObject({
      id: ruleId,
      help: { markdown: expect.stringContaining('## Why it matters') },
    });
    expect(locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: 'docs/50%25%20%231%20%C3%A9.md' },
      region: { startLine: 1, startColumn: 1, endLine: 1, endColumn: 33 },
    });
    expect(relatedLocations).toMatchObject([{ id: 1, physicalLocation: { artifactLocation: { uri: 'b%20c.md' } } }]);
    expect(message.text).toContain('[b c.md:1:20](1)');
  });

  test("a document's words make no link or placeholder", async () => {
    const { results } = await sarif([flagged(FORECAST, FORECAST, { message: '{0} [x](1)' })]);
    expect(results[0].message.text).toMatch(/^\{\{0\}\} \\\[x\\\]\(1\)/);
  });

  test('a rule keeps its id when its severity changes', async () => {
    const warning = flagged(FORECAST, FORECAST, { code: 'W-VP21', severity: 'warning' });
    const { results, tool } = await sarif([flagged(FORECAST), warning]);
    expect(results.map(({ ruleId, level }) => `${level} ${ruleId}`)).toEqual([
      `error ${PROJECTION.rule}`,
      `warning ${PROJECTION.rule}`,
    ]);
    expect(tool.driver.rules).toHaveLength(1);
  });

  test("takes a converted file, and a model's own rule", async () => {
    const { results } = await sarif([
      converted,
      flagged(FORECAST, FORECAST, { code: 'W-XX01', rule: 'other', origin: 'm' }),
    ]);
    expect(results[0].locations[0]).toMatchObject({
      physicalLocation: { region: { startLine: 1 } },
      logicalLocations: [{ name: 'page 3' }],
    });
    expect(results[1].message.text).toContain("a model's finding");
  });
});

test.each([
  ['sarif', (log) => log.runs[0].results.map((result) => result.partialFingerprints['clarityGate/v1'])],
  ['gitlab', (issues) => issues.map((issue) => issue.fingerprint)],
])('%s fingerprints are unique, and stay when lines move', async (format, fingerprintsIn) => {
  const at = async (shift) =>
    fingerprintsIn(JSON.parse(await render(format, [repeats('a.md', shift), repeats('b.md', shift)])));
  expect(new Set(await at(0)).size).toBe(4);
  expect(await at(9)).toEqual(await at(0));
});

test('gitlab gives the keys that Code Quality reads', async () => {
  expect(JSON.parse(await render('gitlab', [fileOf('', [])]))).toEqual([]);
  expect(JSON.parse(await render('gitlab', [fileOf('', []), flagged(FORECAST), converted]))).toMatchObject([
    {
      description: 'E-VP21: Stated as certain. Fix: Say who expects it.',
      check_name: PROJECTION.rule,
      severity: 'major',
      location: { path: 'plan.md', lines: { begin: 1, end: 1 } },
    },
    { description: expect.stringContaining('page 3'), location: { path: 'a.pdf', lines: { begin: 1 } } },
  ]);
});

describe('github', () => {
  test('escapes properties and messages', async () => {
    const output = await render('github', [
      flagged(FORECAST, FORECAST, { message: '5%0A up' }, { path: 'a,b:\nc.md' }),
    ]);
    expect(output.split('\n')[0]).toBe(
      `::error title=E-VP21 ${PROJECTION.rule},file=a%2Cb%3A%0Ac.md,line=1,endLine=1,col=1,endColumn=33` +
        '::a,b: c.md:1:1: 5%250A up%0AFix: Say who expects it.',
    );
  });

  test('gives columns only within one line, and no line in a converted file', async () => {
    const [wrapped, page] = (await render('github', [flagged('Sales will\ndouble.'), converted])).split('\n');
    expect(wrapped).toContain('file=plan.md,line=1,endLine=2::');
    expect(page).toContain('file=a.pdf::a.pdf: Stated as certain. (page 3)');
  });

  test('a path cannot become a command', async () => {
    const path = '::notice::a\n::notice::b ##[notice]c';
    const output = await render('github', [fileOf('', [], { path, kind: 'cgd' })], { summary: { failures: [path] } });
    expect(output).not.toMatch(/^\s*::|##\[/m);
  });
});
