import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { sandbox } from '../support/cli.js';

const LEDGER = 'metric,period,value,unit\nRevenue,Q3 2026,4200000,USD\nChurn,Q3 2026,3.1,%\n';
const RIGHT = 'Revenue was $4.2M in Q3 2026.\n';

const findings = (box, ...args) =>
  box.json('verify', 'plan.md', ...args).files[0].findings.filter(({ code }) => code.includes('EV'));
const codes = (box, ...args) => findings(box, ...args).map(({ code }) => code);
const evidence = (box, ...args) =>
  box.json('claims', 'plan.md', '--all', ...args).files[0].claims.map((claim) => claim.evidence);

describe('--evidence', () => {
  it('shows both sides of a contradiction, and the corrected sentence', () => {
    const box = sandbox({ 'plan.md': 'Revenue was **$5M** in Q3 2026.\n', 'data/ledger.csv': LEDGER });
    expect(findings(box, '--evidence', 'data')).toMatchObject([
      {
        code: 'E-EV10',
        severity: 'error',
        suggestion: 'Write: Revenue was $4.2M in Q3 2026.',
        related: [{ path: 'data/ledger.csv', line: 2 }],
      },
    ]);
    expect(box.run('verify', '--evidence', 'data/*.csv', 'plan.md')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('ledger.csv:2'),
    });
  });

  it('gives each claim a verdict and passages, never from the cache', () => {
    const box = sandbox({ 'plan.md': `${RIGHT}\nThe kiosk sells umbrellas.\n`, 'ledger.csv': LEDGER });
    const args = ['--evidence', 'ledger.csv', '--cache'];
    expect(evidence(box, ...args)).toMatchObject([
      { verdict: 'supported', passages: [{ path: 'ledger.csv', line: 2 }] },
      { verdict: 'unverified', passages: [] },
    ]);
    box.write('ledger.csv', LEDGER.replace('42', '31'));
    expect(evidence(box, ...args)[0].verdict).toBe('contradicted');
  });

  it('lists and queues a contradicted sentence that is no claim by its form', () => {
    const box = sandbox({
      'plan.md': 'The service stores card numbers.\n\nThe kiosk sells umbrellas.\n',
      'audit.md': 'Date: 2025-01-10\n\nThe service does not store card numbers.\n',
    });
    const { stdout } = box.run('claims', 'plan.md', '--evidence', 'audit.md');
    expect(stdout).toMatch(/contradicted, but stale \(2025-01-10\)[^]*Write: The service does not store/);
    expect(stdout).not.toContain('kiosk');
    box.run('process', 'plan.md', '--evidence', 'audit.md');
    expect(box.read('plan.cgd.md')).toContain('card numbers *(conflicts with audit.md:3)*.');
  });

  it('obeys the levels that the config sets', () => {
    const box = sandbox({
      'plan.md': 'Revenue was $5M in Q3 2026 [source: gone.csv:2].\n',
      'ledger.csv': LEDGER,
      'clarity-gate.config.yaml': 'rules:\n  E-EV10: warning\n  cited-file-missing: off\n',
    });
    expect(findings(box, '--evidence', 'ledger.csv')).toMatchObject([{ code: 'E-EV10', severity: 'warning' }]);
  });

  it('takes no document, copy or CGD of it as its own evidence', () => {
    const box = sandbox({ 'plan.md': RIGHT, 'copy.md': RIGHT, 'plan.cgd.md': `${RIGHT}\n` });
    expect(evidence(box, '--evidence', '.')[0].verdict).toBe('unverified');
  });

  it('counts different sources, and says when they are old', () => {
    const box = sandbox({ 'plan.md': RIGHT, 'data/a.csv': LEDGER, 'data/copy.csv': LEDGER });
    expect(codes(box, '--evidence', 'data', '--min-sources', '2')).toEqual(['W-EV12']);
    box.write('data/memo.md', `---\ndate: 2025-11-30\n---\n${RIGHT}`);
    expect(codes(box, '--evidence', 'data', '--min-sources', '2')).toEqual([]);
    expect(codes(box, '--evidence', 'data/memo.md')).toEqual(['W-EV11']);
  });

  it('reports sources that disagree, and lets the config rank them', () => {
    const box = sandbox({ 'plan.md': RIGHT, 'audit/ledger.csv': LEDGER, 'memo.txt': 'Q3 2026 revenue was $3.9M.\n' });
    const args = ['--evidence', 'audit', '--evidence', 'memo.txt'];
    expect(evidence(box, ...args)).toMatchObject([{ verdict: 'partial', dissent: [{ path: 'memo.txt' }] }]);
    box.write('clarity-gate.config.yaml', 'evidence:\n  rank: [audit/**]\n');
    expect(codes(box, ...args)).toEqual(['W-EV13']);
    box.write('clarity-gate.config.yaml', 'evidence:\n  rank: [memo.txt, audit]\n');
    expect(codes(box, ...args)).toEqual(['E-EV10', 'W-EV13']);
  });

  it('gives the same report on several threads', () => {
    const box = sandbox({
      'docs/a.md': RIGHT.replace('4.2', '6'),
      'docs/b.md': RIGHT.replace('4.2', '7'),
      'ledger.csv': LEDGER,
    });
    const { files } = box.json('verify', 'docs', '--evidence', 'ledger.csv', '--jobs', '2');
    expect(files.map((file) => file.findings.some(({ code }) => code === 'E-EV10'))).toEqual([true, true]);
  });

  it.each([
    [['--evidence', 'gone.csv'], 'gone.csv: No evidence'],
    [['--evidence', 'bad.jsonl'], 'bad.jsonl:2: This is not valid JSON'],
    [['--evidence', 'empty.csv'], 'empty.csv: This source is empty'],
    [['--min-sources', '2'], 'Add --evidence'],
    [['--connector', 'git'], 'git connector cannot run'],
  ])('ends the run on %j', (args, message) => {
    const box = sandbox({ 'plan.md': RIGHT, 'empty.csv': '', 'bad.jsonl': '{}\n{oops\n' });
    expect(box.run('verify', 'plan.md', ...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('claims --template', () => {
  it('writes a list that is no evidence until it is filled in, and never over one', () => {
    const box = sandbox({ 'plan.md': '61% of clinics still use fax.\n' });
    const write = () => box.run('claims', 'plan.md', '--template', '-o', 'list.json');
    write();
    const [entry] = JSON.parse(box.read('list.json'));
    expect(entry).toEqual({ claim: '61% of clinics still use fax.', value: '', source: '', date: '', verified: false });
    const verdictWith = (fields) => {
      box.write('list.json', JSON.stringify([{ ...entry, ...fields }]));
      return evidence(box, '--evidence', 'list.json')[0].verdict;
    };
    expect([{}, { verified: true }, { verified: true, value: '48%' }].map(verdictWith)).toEqual([
      'unverified',
      'supported',
      'contradicted',
    ]);
    expect(write().status).toBe(2);
    expect(box.read('list.json')).toContain('48%');
  });
});

describe('--connector git', () => {
  it('checks release dates and named files, and nothing else', () => {
    const cases = [
      ['Version 1.2.0 was released on 3 March 2026.', 'supported'],
      ['We shipped v1.2 in March 2026.', 'supported'],
      ['Version 1.2.0 was released on 2026-04-09.', 'contradicted'],
      ['Version 9.0.0 was released on 2026-04-09.', 'unverified'],
      ['Postgres 1.2.0 was released in 2019.', 'unverified'],
      ['The repository contains `src/app.js`.', 'supported'],
      ['The file `src/gone.js` exists.', 'contradicted'],
      ['The folder `src/` does not exist.', 'contradicted'],
      ['Create `src/gone.js` next.', 'unverified'],
    ];
    const box = sandbox({ 'src/app.js': '', 'plan.md': cases.map(([claim]) => claim).join('\n\n') });
    const env = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_COMMITTER_DATE: '2026-03-03T12:00:00Z' };
    for (const command of ['init -q', 'add src', 'commit -qm first', 'tag v1.2.0']) {
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...command.split(' ')], {
        cwd: box.dir,
        env,
      });
    }
    const judged = evidence(box, '--connector', 'git');
    expect(judged.map(({ verdict }) => verdict)).toEqual(cases.map(([, verdict]) => verdict));
    expect(judged[2].correction).toBe('Version 1.2.0 was released on 2026-03-03.');
    expect(codes(box, '--connector', 'git')).toEqual(['E-EV10', 'E-EV10', 'E-EV10']);
  });
});

it.each([
  ['plan.md --evidence a.md b.md'],
  ['plan.md --evidence a.md --evidence b.md'],
  ['--evidence a.md --evidence b.md plan.md'],
])('tells the sources from the documents in: claims %s', (args) => {
  const box = sandbox({
    'plan.md': 'The ferry has 80 seats.\n',
    'a.md': 'It rained.\n',
    'b.md': 'The ferry has 80 seats in all.\n',
  });
  const { files } = box.json('claims', '--all', ...args.split(' '));
  expect(files.map(({ path, claims }) => [path, claims[0].evidence.passages[0].path])).toEqual([['plan.md', 'b.md']]);
});
