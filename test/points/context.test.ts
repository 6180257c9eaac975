import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { CLI, sandbox } from '../support/cli.js';
import { claimFlagsIn, pointsIn } from './support.js';

const FORECAST = 'Revenue will reach $3M by 2030.';

describe('frames', () => {
  test.each(['Outlook', 'Future', 'The future', 'Roadmap', 'Vision'])('"%s" is none', (heading) => {
    expect(pointsIn(`# Plan\n\n## ${heading}\n\n${FORECAST}`)).toEqual([2]);
  });

  test.each(['Goals', 'Projections', 'Assumptions', 'Risks'])('"%s" is one', (heading) => {
    expect(pointsIn(`# Plan\n\n## ${heading}\n\n${FORECAST}`)).toEqual([]);
  });

  test('reach a subheading, unless it has a subject of its own', () => {
    const under = (heading: string) => pointsIn(`# Plan\n\n## Projections\n\n### ${heading}\n\n- Gross margin: 70%`);
    expect(under('Second shop')).toEqual([]);
    expect(under('Unit economics')).toEqual([3]);
  });

  test('do not excuse what is told as done', () => {
    expect(pointsIn('# Review\n\n## Objectives\n\nRepainted the shop, resulting in a 9% rise in sales.')).toHaveLength(
      1,
    );
  });

  test('do not excuse a statistic about the world', () => {
    expect(pointsIn('# Plan\n\n## Goals\n\n44% of renters own a bicycle.')).toEqual([9]);
  });
});

describe('sources', () => {
  const note = '- 44% of renters own a bicycle. Most of them ride weekly. The rest walk.';

  test('a citation at the end of a note covers all of it', () => {
    expect(pointsIn(note)).toEqual([9]);
    expect(pointsIn(`${note} [Okafor, 31]`)).toEqual([]);
  });

  test('a method section covers results, and a heading that only sounds like one does not', () => {
    const after = (heading: string) =>
      pointsIn(`# Trial\n\n## Speed\n\nA scan takes 40 ms.\n\n## ${heading}\n\nSee the log.`);
    expect(after('Methodology')).toEqual([]);
    expect(after('Data sources')).toEqual([]);
    expect(after('Income sources')).toEqual([3]);
    expect(after('Payment methods')).toEqual([3]);
  });

  test('a method section speaks only for what stands under its parent heading', () => {
    const results = '## Results\n\n### Test setup\n\nOne till.\n\n### Scans\n\nA scan takes 40 ms.';
    const flags = claimFlagsIn(`# Trial\n\n## Printing\n\nA receipt takes 90 ms.\n\n${results}`);
    expect(flags.map(({ value }) => value)).toEqual(['90 ms']);
  });

  test('a year in brackets is a citation only after a name', () => {
    expect(pointsIn('44% of renters own a bicycle (Okafor 2021).')).toEqual([]);
    expect(pointsIn('44% of renters own a bicycle (Up from 40% in 2021).')).toEqual([9]);
  });

  test('a line on the test machine covers its section', () => {
    expect(pointsIn('## Speed\n\nA scan takes 40 ms.\n\n**Test environment:** a spare laptop')).toEqual([]);
  });
});

test('a quotation runs on over sentences, and ends at its closing mark', () => {
  const flags = claimFlagsIn(`She wrote: "It is early. ${FORECAST} Be patient." Churn will halve by June.`);
  expect(flags.map(({ passage }) => 'text' in passage && passage.text)).toEqual(['Churn will halve by June.']);
});

test("a handbook knows its own staff's habits, and an essay does not know everyone's", () => {
  const habit = 'Most drivers start before seven.';
  expect(pointsIn(`# Depot handbook\n\n${habit}`)).toEqual([]);
  const essay = 'You wake early. You feel the cold. You wonder why you bother. Your tea goes cold.';
  expect(pointsIn(`# Mornings\n\n${essay} ${habit}`)).toEqual([1]);
});

describe('the part-of-speech tagger', () => {
  const report = `process.on('exit', () => console.error(Object.keys(require.cache).some((path) => path.includes('compromise'))));`;
  const isLoadedFor = (text: string) => {
    const { dir } = sandbox({ 'page.md': text, 'report.cjs': report });
    const args = ['--require', './report.cjs', CLI, 'verify', 'page.md'];
    return spawnSync(process.execPath, args, { cwd: dir, encoding: 'utf8' }).stderr.trimEnd().endsWith('true');
  };
  const doubtful = '- Attain 99% uptime\n';

  test('is loaded when a finding hangs on it', () => {
    expect(isLoadedFor(doubtful)).toBe(true);
  });

  test('is not loaded for plain claims', () => {
    expect(isLoadedFor(`${FORECAST} The redesign raised retention. 61% of clinics still fax.\n`)).toBe(false);
  });

  test('is never loaded for a manual', () => {
    const manual =
      '# shelf\n\n## Usage\n\nRun `shelf`. Pass `-v` for more.\n\n```sh\nshelf -v\n```\n\n## Performance\n\n';
    expect(isLoadedFor(manual + doubtful)).toBe(false);
  });
});
