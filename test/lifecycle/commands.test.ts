import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { codesOf, passes } from '../format/support.js';
import { block, BODY, cgd, excepted, PENDING, referenceHash, seal, sot, VERIFIED_TABLE } from '../support/cgd.js';
import { sandbox } from '../support/cli.js';

const FILE = 'a.cgd.md';
const changed = (text: string) => text.replace('spring', 'autumn');
const PROMOTE = ['promote', FILE, '--owner', 'Seed group', '--version', '1.10'];

describe('status and check-ingestable', () => {
  const box = sandbox({
    'good/a.cgd.md': cgd({ claims: [{}] }),
    'good/a.md': BODY,
    'open.cgd.md': cgd({ claims: [{}, PENDING] }),
    'edited.cgd.md': changed(sot()),
    'binary.cgd.md': Buffer.of(0, 1, 2, 0, 0),
  });

  it('shows a table, and the same as JSON', () => {
    expect(box.run('status').stdout).toBe(`File           Kind  Clarity  Review    Pending  Hash     Ingestable
binary.cgd.md  cgd   -        -         -        -        no
edited.cgd.md  sot   CLEAR    REVIEWED  0 of 0   changed  no
good/a.cgd.md  cgd   CLEAR    REVIEWED  0 of 1   matches  yes
open.cgd.md    cgd   CLEAR    PENDING   1 of 2   matches  no

1 of 4 documents ingestable, 1 claim pending.
`);
    expect(box.json('status', 'open.cgd.md').files).toMatchObject([
      { hitlStatus: 'PENDING', pending: 1, ingestable: false },
    ]);
  });

  it('says true for a folder of reviewed CGDs', () => {
    expect(box.run('check-ingestable', 'good')).toMatchObject({ status: 0, stdout: 'true\n', stderr: '' });
  });

  it('says false, with a reason for each file that is held back', () => {
    const result = box.run(
      'check-ingestable',
      'good/a.cgd.md',
      'good/a.md',
      'open.cgd.md',
      'edited.cgd.md',
      'binary.cgd.md',
    );
    expect(result).toMatchObject({ status: 1, stdout: 'false\n' });
    expect(result.stderr).toMatch(/^binary.*E-RD01.*\nedited.*changed.*\ngood\/a\.md.*draft.*\nopen.*PENDING.*\n$/);
  });

  it('fails the run on a missing file', () => {
    expect(box.run('check-ingestable', 'gone.cgd.md')).toMatchObject({ status: 2, stdout: '' });
  });

  it.each([
    ['a warning', cgd({ claims: [{ status: 'ok' }] }), 'false\n'],
    ['a finding of the points', cgd({ body: '# Plan\n\nRevenue will reach $9M by 2033.\n' }), 'false\n'],
    ['chunk advice', cgd({ keys: { 'chunk-context': 'advisable' } }), 'true\n'],
  ])('under --strict, %s gives its own verdict', (_, input, expected) => {
    expect(passes(input)).toBe(true);
    expect(box.exec(['check-ingestable', '-', '--strict', '--today', '2026-12-21'], { input }).stdout).toBe(expected);
  });
});

describe('hash and claim-id', () => {
  it('prints, verifies and stores the hash, in the encoding of the file', () => {
    const stored = (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    const text = changed(cgd());
    const box = sandbox({ [FILE]: stored(text) });
    expect(box.run('hash', FILE).stdout).toBe(`${referenceHash(text)}\n`);
    expect(box.run('hash', FILE, '--verify').status).toBe(1);
    expect(box.run('hash', FILE, '--write').stderr).toMatch(/now counts as reviewed/);
    expect(box.bytes(FILE)).toEqual(stored(seal(text)));
    expect(box.run('hash', FILE, '--verify').status).toBe(0);
  });

  it('does not write a hash into a draft', () => {
    const box = sandbox({ 'a.md': '---\ntitle: x\n---\n' });
    expect([box.run('hash', 'a.md', '--write').status, box.read('a.md')]).toEqual([2, '---\ntitle: x\n---\n']);
  });

  it('prints a claim id', () => {
    expect(sandbox().run('claim-id', 'Base price is $99/mo', 'api-pricing/1').stdout).toBe('claim-75fb137a\n');
  });
});

describe('promote and demote', () => {
  it('builds the table, archives it, and restores it', () => {
    const original = cgd({ claims: [{}, { text: '"a | b \\\\| c"', value: null }] });
    const box = sandbox({ [FILE]: original });
    expect(box.run(...PROMOTE, '--dry-run').stdout).toContain('+  level: SOT');
    expect(box.read(FILE)).toBe(original);

    expect(box.run(...PROMOTE).status).toBe(0);
    const tier =
      'tier:\n  level: SOT\n  owner: Seed group\n  version: "1.10"\n  promoted-date: 2026-12-21\n  promoted-by: Seed group';
    const table = `## Verified Claims

| Claim | Value | Source | Verified |
|-------|-------|--------|----------|
| Shelf 1 holds 40 jars. | 40 | stock-count.csv | 2026-11-30 |
| a \\| b \\| c | n/a | stock-count.csv | 2026-11-30 |`;
    const promoted = seal(
      original
        .replace('2026-11-30', '2026-12-21')
        .replace('\n---\n', `\n${tier}\n---\n`)
        .replace('## HITL', `${table}\n\n## HITL`),
    );
    expect([box.read(FILE), codesOf(promoted)]).toEqual([promoted, []]);

    expect(box.run('demote', FILE, '--reason', 'Said "old" -->\nnow').status).toBe(0);
    expect(box.read(FILE)).toMatch(
      /\n<!-- CLARITY_GATE_ARCHIVED: id=arch-[0-9a-f]{8}, date=2026-12-21, reason="Said &quot;old&quot; --&gt; now" -->\n## Claims \(Archived from SOT\)\n/,
    );
    expect([passes(box.read(FILE)), box.read(FILE).includes('tier')]).toEqual([true, false]);

    box.edit(FILE, (text) => seal(text.replace('Claims (Archived from SOT)', 'Earlier facts')));
    box.run(...PROMOTE);
    expect(box.read(FILE)).toBe(promoted);
  });

  it('keeps an estimate marked in the table', () => {
    const body = 'Shelf 1 holds 40 jars. Shelf 2 holds [**40** jars](shelf.md) *(estimated)*.\n';
    const box = sandbox({ [FILE]: cgd({ body, claims: [{}, {}] }) });
    box.run(...PROMOTE);
    expect(box.read(FILE)).toMatch(
      /\n\| Shelf 1 holds 40 jars\. \|.*\n\| Shelf 2 holds 40 jars \*\(estimated\)\*\. \| 40 \|/,
    );
  });

  it("uses the author's table", () => {
    const box = sandbox({ [FILE]: cgd({ body: `## Verified Claims\n\n${VERIFIED_TABLE}` }) });
    box.run(...PROMOTE, '--promoted-by', 'no');
    expect(box.read(FILE)).toContain(`promoted-by: "no"\n---\n\n## Verified Claims\n\n${VERIFIED_TABLE}\n<!--`);
  });

  it.each([
    [/E-PM01/, cgd()],
    [/E-PM02/, sot()],
    [/E-TB05/, cgd({ body: `## Verified Claims\n\n${VERIFIED_TABLE.replace('40', '-')}` })],
    [/PENDING/, cgd({ claims: [PENDING] })],
    [/has changed/, changed(cgd({ claims: [{}] }))],
  ])('refuses with %s', (message, text) => {
    const box = sandbox({ [FILE]: text });
    expect(box.run(...PROMOTE)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    expect(box.read(FILE)).toBe(text);
  });

  it('demotes a changed document without sealing it, and only warns the second time', () => {
    const box = sandbox({ [FILE]: changed(sot()) });
    expect(box.run('demote', FILE, '--reason', 'Edited').status).toBe(0);
    expect(codesOf(box.read(FILE))).toEqual(['W-HS01']);
    expect(box.run('demote', FILE, '--reason', 'Again')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/W-DM01/),
    });
  });
});

describe('export --redact-exclusions', () => {
  const original = excepted(block('a').replace(/^(?=.)/gm, '> '));
  const redacted = seal(original.replace('Donors wish to stay unnamed.', '[REDACTED]'));
  const box = sandbox({ 'in/a.cgd.md': original, 'in/sub/a.cgd.md': cgd(), 'in/edited.cgd.md': changed(original) });
  const run = (...args: string[]) => box.run('export', '--redact-exclusions', ...args);

  it('prints a copy with its own hash', () => expect(run('in/a.cgd.md').stdout).toBe(redacted));

  it('fills a folder, and holds back a changed document', () => {
    expect(run('in', '-o', 'out')).toMatchObject({ status: 1, stderr: expect.stringMatching(/edited.*W-HS01/) });
    expect([box.read('out/a.cgd.md'), box.read('out/sub/a.cgd.md')]).toEqual([redacted, cgd()]);
    expect(existsSync(box.path('out/edited.cgd.md'))).toBe(false);
  });

  it('never writes over the original', () => {
    expect([run('in/a.cgd.md', '-o', 'in').status, box.read('in/a.cgd.md')]).toEqual([2, original]);
  });

  it('prints nothing when a claim repeats the text of a block', () => {
    const body = `# Shelves\n\n${block('a').replace('Donors wish to stay unnamed.', 'Shelf 1 holds\n**40** jars.')}`;
    const keys = { 'hitl-status': 'REVIEWED_WITH_EXCEPTIONS', 'exceptions-reason': 'Private', 'exceptions-ids': '[a]' };
    box.write('quoted.cgd.md', cgd({ keys, body, claims: [{}] }));
    expect(run('quoted.cgd.md')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('claim-1 repeats'),
    });
  });

  it('prints nothing of a block whose marker is broken', () => {
    box.write('broken.cgd.md', seal(original.replace('END id', 'end id')));
    expect(run('broken.cgd.md')).toMatchObject({ status: 1, stdout: '' });
  });
});
