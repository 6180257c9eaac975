import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { shownText } from '../../src/workflow/queue/csv/cells.js';
import { readQueueCsv } from '../../src/workflow/queue/csv/read.js';
import { queueToCsv } from '../../src/workflow/queue/csv/write.js';
import { PROJECT, sandbox } from '../support/cli.js';
import { reviewable } from './support.js';

const fixture = (name: string) => readFileSync(join(PROJECT, 'fixtures/queue', name));
const rowsOf = (csv: string, options = {}) => parse(csv, { columns: true, bom: true, ...options });
const toCsv = (rows: object[], options = {}) => stringify(rows, { header: true, ...options });

const queueOf = (...claims: object[]) => ({
  generated: '2026-12-21T00:00:00Z',
  expires: '2026-12-28T00:00:00Z',
  documents: [
    {
      file: 'plan.cgd.md',
      fileHash: '1'.repeat(64),
      silenced: [{ line: 3, rule: 'unmarked-projection', text: 'Rent will rise.', reason: 'In the lease' }],
      claims: claims.map((claim, index) => ({ id: `claim-${index}`, text: 'It holds.', response: null, ...claim })),
    },
  ],
});
/** A queue of one claim, after a reviewer has typed these cells. */
const typed = (cells: object, claim = {}) => {
  const [first, silenced] = rowsOf(queueToCsv(queueOf(claim)));
  return toCsv([{ ...first, ...cells }, silenced]);
};
const read = (csv: string, codePage = 'utf-8') => readQueueCsv(iconv.encode(csv, codePage));
const claimIn = (csv: string, codePage?: string) => read(csv, codePage).documents[0].claims[0];

describe('through the command line', () => {
  test('a queue is filled in, kept when it is made again, applied, and safe to apply twice', () => {
    const box = reviewable();
    box.run('queue', '-o', 'queue.csv', '--separator', ';');
    expect(box.read('queue.csv')).toMatch(/^\ufefftext;why;source;response;notes;correction;.*\r\n/);
    const correction = 'The fleet has 12 boats, and the bank takes them as security.';
    const answers = [
      { response: 'FALSE', correction },
      { response: 'TRUE', notes: 'Forecast' },
      { response: 'estimated' },
    ];
    box.edit('queue.csv', (csv) =>
      toCsv(
        rowsOf(csv, { delimiter: ';' }).map((row, index) => ({ ...row, ...answers[index] })),
        { delimiter: ';' },
      ),
    );
    expect(box.run('queue', '-o', 'queue.csv').stdout).toContain('3 already answered');
    expect(box.read('queue.csv')).toContain('text;why');

    const apply = () => box.run('apply-hitl', 'queue.csv', '--reviewer', 'Reviewer').stdout;
    expect(apply()).toContain('1 confirmed, 1 estimated, 1 corrected; CLEAR | REVIEWED, passes the gate');
    expect(apply()).toContain('no new answers');
  });

  // LibreOffice 7.4 saved these from one sheet, whose rows are out of order and have a blank one among them.
  test.each(['utf8-commas', 'windows-1252-semicolons', 'windows-1250', 'mac-roman', 'utf16-tabs'])(
    'what LibreOffice saved is read back: %s',
    (name) => {
      const queue = name === 'utf16-tabs' ? 'queue.txt' : 'queue.csv';
      const box = sandbox({ 'cafe.cgd.md': fixture('cafe.cgd.md'), [queue]: fixture(`${name}.csv`) });
      expect(box.run('apply-hitl', queue, '--reviewer', 'R').stdout).toContain(
        '2 confirmed, 1 estimated, 1 corrected, 1 refuted',
      );
      for (const words of [
        'Forecast “v3”; sheet 2',
        'Till report, März',
        'breakfast at the café.',
        'Łódź spend ≥ €3 on crème brûlée.\n',
      ])
        expect(box.read('cafe.cgd.md')).toContain(words);
    },
  );

  test('a changed claim, an old queue and a workbook are refused', () => {
    const box = sandbox({
      'cafe.cgd.md': fixture('cafe.cgd.md'),
      'queue.csv': fixture('utf8-commas.csv'),
      'edited.csv': String(fixture('utf8-commas.csv')).replace('≥ €3', '≤ €3'),
    });
    expect(box.run('apply-hitl', 'edited.csv', '--reviewer', 'R').stderr).toContain('E-QU02');
    expect(box.exec(['apply-hitl', 'queue.csv', '--reviewer', 'R', '--today', '2026-12-29']).stderr).toContain(
      'W-QU02',
    );
    expect(box.run('queue', '-o', 'queue.xlsx').stderr).toContain('Use a .csv file');
    expect(box.bytes('cafe.cgd.md')).toEqual(fixture('cafe.cgd.md'));
  });
});

test('any text comes back, and starts no formula whichever separator is assumed', () => {
  const unit = fc.constantFrom(...'=+-@\'",; \t\n1aé日😀', 'TRUE', 'May', '＝');
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), (text) => {
      const csv = queueToCsv(queueOf({ text, source: text, location: text, notes: text }));
      for (const piece of csv.split(/[,;\t\n]/)) expect(piece).not.toMatch(/^"*[=+\-@＝]/);
      expect(claimIn(csv)).toMatchObject({ text, source: text, location: text, notes: shownText(text) || undefined });
    }),
    { seed: 6, numRuns: 500 },
  );
});

test.each(['50%', '1/2', '1e5', 'March 2026', 'true'])('%s is kept from becoming a value', (text) => {
  expect(rowsOf(queueToCsv(queueOf({ text })))[0].text).toBe(`'${text}`);
});

test.each([
  ['WAHR', true],
  ['FAUX', false],
  ['ЛОЖЬ', false],
  ['=TRUE()', true],
  [' Estimated. ', 'estimated'],
])('the response %s is understood', (response, value) => {
  expect(claimIn(typed({ response })).response).toBe(value);
});

test.each([
  ['windows-1251', 'Отчёт за март'],
  ['windows-1253', 'Έκθεση'],
  ['windows-1254', 'Satış'],
  ['iso-8859-2', 'Zarząd'],
  ['cp437', 'März'],
  ['shift_jis', '売上表'],
  ['gbk', '销售报告'],
  ['euc-kr', '보고서'],
])('the code page %s is told from the file', (codePage, notes) => {
  const text = 'Sales grew ≥ 5% 🎉 in Łódź.';
  expect(claimIn(typed({ response: 'true', notes }, { text }), codePage)).toMatchObject({ text, notes });
});

test('titles, moved and added columns, totals and a repeated header change nothing', () => {
  const rows = rowsOf(typed({ response: 'true' })).map((row) => ({ mine: 'x', ...row }));
  const columns = Object.keys(rows[0]).reverse();
  const csv = `sep=,\nOur review\n\n${toCsv(rows, { columns })}${toCsv([{ mine: 'Total', response: 1 }], { columns })}`;
  expect(read(csv)).toEqual(read(typed({ response: 'true' })));
  expect(read(csv).documents[0].silenced).toEqual(queueOf().documents[0].silenced);
});

test.each([
  [() => read(typed({ response: '0' })), /queue.csv:2: claim-0: the response "0" is not understood/],
  [() => read(typed({ response: 'true', key: '' })), /:2: The "key" cell/],
  [() => read(typed({ response: 'true', notes: '#NAME?' })), /took it for a formula/],
  [() => read(typed({ response: 'true', notes: 'a,b' }).replace('"a,b"', 'a,b')), /put quote marks/],
  [() => read(`${typed({})}"open`), /:4: .*never closed/],
  [() => read(typed({}).replaceAll('cgq1', 'cgq2')), /version 2/],
  [() => read(typed({}).replace('notes', 'remarks')), /"notes" is missing/],
  [() => read(typed({}).replace('hash=1', 'hash=2')), /two different queues/],
  [() => read(typed({}).replace(/(lease,,)/, '$1false')), /takes no answer/],
  [() => read(iconv.decode(Buffer.from(typed({})), 'latin1')), /wrong character set/],
  [() => read(typed({ notes: 'דוח' }), 'windows-1255'), /CSV UTF-8/],
  [
    () => read(typed({ response: 'no', correction: 'It is = 6.' }, { text: 'It is ≥ 5.' }), 'windows-1252'),
    /lost characters/,
  ],
  [() => readQueueCsv(fixture('windows-1251.csv')), /"notes" may have lost characters/],
  [() => read('name,price\nTea,3\n'), /not a review queue/],
])('what cannot be read for sure is refused (%#)', (reading, message) => {
  let described = '';
  try {
    reading();
  } catch (error) {
    described = error.inFile('queue.csv').describe();
  }
  expect(described).toMatch(message);
});
