import { readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { sandbox } from '../support/cli.js';
import { answered, bodyOf, DRAFT, queued } from '../support/review.js';

const onRevenue = (typed) => (text) => (text.includes('Revenue') ? typed : { response: true });

describe('answers', () => {
  it('true confirms, takes the notes as the source, and keeps a projection marked', () => {
    const box = queued();
    box.answer(onRevenue({ response: true, notes: 'Board forecast, page 4' }));
    expect(box.apply().stdout).toBe('plan.cgd.md: 2 confirmed; CLEAR | REVIEWED, passes the gate\n');
    expect(box.head()['hitl-claims'].map((claim) => claim.source)).toEqual([
      'Board forecast, page 4',
      'Confirmed by Reviewer',
    ]);
    expect(bodyOf(box.cgd()).trim()).toBe(DRAFT.replace('2031', '2031 *(projection)*').trim());
    expect(box.run('verify', 'plan.cgd.md', '--strict').status).toBe(0);
    expect(box.apply().stdout).toContain('no new answers');
    expect(readdirSync(box.dir).sort()).toEqual(['plan.cgd.md', 'plan.md', 'queue.yaml']);
  });

  it('estimated marks the sentence, also after the draft is processed again', () => {
    const box = queued();
    box.answer(() => ({ response: 'estimated' }));
    box.apply();
    expect(box.passes()).toBe(true);
    box.edit('plan.md', (text) => text.replace('north', 'south'));
    box.process('plan.md');
    expect(box.cgd()).toContain('season ticket *(estimated)*.');
  });

  it('false alone holds the document until the author changes the sentence', () => {
    const box = queued();
    box.answer(onRevenue({ response: false }));
    box.apply();
    expect(box.cgd()).toContain('2031 *(refuted in review)*.');
    box.process('plan.cgd.md');
    expect(box.head()).toMatchObject({
      'clarity-status': 'UNCLEAR',
      'hitl-pending-count': 1,
      'points-passed': '1,3-9',
    });
    expect(box.confirmAll()).toMatchObject({ status: 1, stderr: expect.stringContaining('has refuted') });

    box.edit('plan.cgd.md', (text) => text.replace('\nRevenue will reach $50M', '\nRevenue will reach $5M'));
    box.process('plan.cgd.md');
    expect(box.cgd()).toContain('$5M by 2031 *(unverified projection)*.');
    box.confirmAll();
    expect(box.passes()).toBe(true);
  });

  it.each([
    [
      'Revenue will reach **$50M** by 2031.',
      'Revenue will reach $9M by 2031',
      'Revenue will reach **$9M** by 2031 *(projection)*.',
    ],
    ['**Good news. Revenue** will reach $50M by 2031. Bye.', 'Nobody knows', '**Good news. Nobody knows**'],
    [
      '- Revenue will reach $50M by 2031',
      '# It is *open*. Ask <b>me</b> | you',
      '- \\# It is \\*open\\*. Ask &lt;b>me&lt;/b> \\| you\n',
    ],
    [
      'Revenue will\nreach $50M by 2031.',
      'It ends <!-- CLARITY_GATE_END --> here.',
      'It ends &lt;!-- CLARITY_GATE_END --&gt; here.',
    ],
  ])('a correction replaces %j as text', (draft, correction, expected) => {
    const box = queued(`${draft}\n`);
    box.answer(onRevenue({ response: false, correction }));
    expect(box.apply().stderr).toBe('');
    expect(bodyOf(box.cgd())).toContain(expected);
    expect(box.passes()).toBe(true);
    expect(box.apply().stdout).toContain('no new answers');
  });

  it('a corrected claim takes the new figure as its value', () => {
    const box = queued();
    box.answer(onRevenue({ response: false, correction: 'We aim for revenue of $30M by 2031.' }));
    box.apply();
    expect(box.head()['hitl-claims'][0].value).toBe('$30M');
  });

  it('a queue can be answered and applied bit by bit', () => {
    const box = queued();
    box.answer((text) => (text.includes('Revenue') ? { response: true } : undefined));
    expect(box.apply().stdout).toContain('1 claim still pending');
    expect(box.confirmAll().stdout).toContain('1 confirmed; CLEAR | REVIEWED');
  });

  it('names and notes stay text', () => {
    const box = queued();
    const odd = 'a | b: #c --> <!-- CLARITY_GATE_END --> \u001b[31m';
    box.answer(() => ({ response: true, notes: `${odd}\n---\ndocument-sha256: x` }));
    box.run('apply-hitl', 'queue.yaml', '--reviewer', odd);
    expect(box.head()['hitl-claims'][0]).toMatchObject({
      'confirmed-by': odd,
      source: `${odd} --- document-sha256: x`,
    });
    expect(box.cgd()).not.toContain('\u001b');
    expect(box.run('verify', 'plan.cgd.md', '--strict').status).toBe(0);
  });

  it("reads upstream's short responses, by id or row", () => {
    const box = queued();
    const [first] = box.head()['hitl-claims'];
    box.write(
      'r.yaml',
      `responses:\n  - claim_id: ${first.id}\n    status: confirmed\n    note: Seen: page 2\n  - claim_id: 2\n    status: rejected\n`,
    );
    expect(box.run('apply-hitl', 'plan.cgd.md', '--responses', 'r.yaml', '--reviewer', 'Reviewer').stdout).toContain(
      '1 confirmed, 1 refuted',
    );
    expect(box.head()['hitl-claims'][0].source).toBe('Seen: page 2');
  });
});

describe('a queue as people edit it', () => {
  it.each([
    ['yes', 'see ticket #12', 'see ticket #12'],
    ['True # sure', 'Source: the ledger', 'Source: the ledger'],
    ['"y"', '"Q3 plan" page 4', '"Q3 plan" page 4'],
    ['Y', '“café ledger”', 'café ledger'],
    ['true', 'C:\\new\\plan.xlsx,\n          sheet 2', 'C:\\new\\plan.xlsx, sheet 2'],
    ['true', '|\n          one\n          notes: two', 'one notes: two'],
  ])('reads %j with the note %j', (response, notes, source) => {
    const box = queued();
    const text = box
      .read('queue.yaml')
      .replaceAll('response: null', `response: ${response}`)
      .replace('notes: null', `notes: ${notes}`);
    box.write('queue.yaml', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
    expect(box.apply().stdout).toContain('passes the gate');
    expect(box.head()['hitl-claims'].map((claim) => claim.source)).toContain(source);
  });

  it.each([
    ['response: null', 'response: maybe', /queue.yaml:\d+: claim-\w+: the response "maybe"/],
    ['correction: null', 'correction: It is $4M.', /claim-\w+: there is a correction, but the response is empty/],
    ['response: null', 'responce: true', /queue.yaml:\d+: claim-\w+: "responce" is no key/],
    ['response: null', 'response: null\n        response: true', /Near claim-\w+, this is not valid YAML/],
    ['schema-version: "1.0"', 'schema-version: 2.0', /Upgrade/],
    ['$50M by', '$5.0M by', /E-QU02 claim-\w+: "text" is read-only/],
    ['round: B', 'round: A', /E-QU02/],
    ['id: claim-', 'id: claim-0', /E-QU01/],
  ])('refuses %j changed to %j', (from, to, message) => {
    const box = queued();
    const before = box.cgd();
    box.edit('queue.yaml', (text) => text.replace(from, () => to));
    const { status, stderr } = box.apply();
    expect([status === 0, box.cgd()]).toEqual([false, before]);
    expect(stderr).toMatch(message);
  });

  it('applies a text that differs only in punctuation, and says so', () => {
    const box = queued();
    box.edit('queue.yaml', (text) => text.replace('by 2031.', 'by  2031'));
    expect(box.confirmAll()).toMatchObject({ status: 0, stderr: expect.stringContaining('W-QU01') });
  });
});

describe('guards', () => {
  it('an expired queue needs --force', () => {
    const box = queued();
    box.answer(() => ({ response: true }));
    const late = ['apply-hitl', 'queue.yaml', '--reviewer', 'Reviewer', '--today', '2027-01-05'];
    expect(box.exec(late).stderr).toContain('W-QU02');
    expect(box.exec([...late, '--force']).status).toBe(0);
  });

  it('an edit is never sealed by applying, and the answers outlive a new queue', () => {
    const box = queued();
    box.answer(() => ({ response: true }));
    box.edit('plan.cgd.md', (text) => text.replace('north', 'south'));
    expect(box.apply('--force').stderr).toContain('E-QU03');
    box.run('queue', 'plan.cgd.md', '-o', 'queue.yaml');
    expect(box.apply('--force').stderr).toContain('E-QU03');
    expect(box.process('plan.cgd.md').stdout).toContain('2 already answered');
    expect(box.apply().status).toBe(0);
  });

  it('stops at the first failure, and goes on from there', () => {
    const box = queued(DRAFT, { 'b.md': DRAFT, 'z.md': DRAFT });
    box.process('b.md', 'plan.md', 'z.md');
    box.answer(() => ({ response: true }));
    const sealed = box.cgd();
    box.write('plan.cgd.md', sealed.replace('north', 'south'));
    expect(box.apply()).toMatchObject({ status: 1, stdout: expect.stringMatching(/^b.cgd.md: 2 confirmed.*\n$/) });
    box.write('plan.cgd.md', sealed);
    expect(box.apply().stdout).toMatch(/no new answers.*\n.*2 confirmed.*\n.*2 confirmed/);
  });

  it('a queue cannot reach outside its project, by a link either', () => {
    const outside = queued();
    const box = sandbox();
    symlinkSync(outside.dir, box.path('link'));
    for (const file of [
      `../${outside.dir.split('/').at(-1)}/plan.cgd.md`,
      outside.path('plan.cgd.md'),
      'link/plan.cgd.md',
    ]) {
      box.write(
        'queue.yaml',
        answered(outside.read('queue.yaml'), () => ({ response: true })).replace('plan.cgd.md', file),
      );
      expect(box.run('apply-hitl', 'queue.yaml', '--reviewer', 'Reviewer')).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("queue's project"),
      });
    }
    expect(outside.passes()).toBe(false);
  });

  it("needs a reviewer's name", () => {
    const box = queued();
    expect(box.run('apply-hitl', 'queue.yaml')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--reviewer'),
    });
  });
});

it('a queue puts a conflict first, and shows what the author silenced', () => {
  const box = queued(
    `${DRAFT}\nThe fleet has 12 boats.\n\nThe fleet has 15 boats.\n\n<!-- clarity-gate-ignore E-VP21: a slogan -->\nChurn will halve by 2030.\n`,
  );
  const [document] = parse(box.read('queue.yaml')).documents;
  expect(document.claims[0].text).toContain('The fleet has');
  expect(document.silenced).toMatchObject([{ rule: 'unmarked-projection', reason: 'a slogan' }]);
});
