import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { sandbox } from '../support/cli.js';
import { bodyOf, DRAFT, frontmatterOf, queued, QUIET_DRAFT } from '../support/review.js';

const pendingTexts = (head) => head['hitl-claims'].filter((claim) => !claim['confirmed-by']).map((claim) => claim.text);
const SIGN_OFF = expect.stringContaining('A person has read this document');

describe('a fresh draft', () => {
  it('is marked, recorded and sealed, and stays as it was', () => {
    const box = queued();
    expect(box.read('plan.md')).toBe(DRAFT);
    expect(bodyOf(box.cgd())).toContain('Revenue will reach $50M by 2031 *(unverified projection)*.');
    expect(box.head()).toMatchObject({ 'clarity-status': 'CLEAR', 'hitl-status': 'PENDING', 'hitl-pending-count': 2 });
    expect(box.head()['hitl-claims'][0]).toMatchObject({
      text: 'Revenue will reach $50M by 2031.',
      value: '$50M',
      location: 'revenue/1',
      round: 'B',
    });
    expect(box.run('verify', 'plan.cgd.md', '--strict').status).toBe(0);
    expect(box.passes()).toBe(false);
  });

  it('changes no byte on a later day, from the draft or in place', () => {
    const box = queued();
    const first = box.cgd();
    for (const path of ['plan.md', 'plan.cgd.md', '.']) {
      expect(box.exec(['process', path, '--today', '2027-01-15']).stdout).toContain('(unchanged)');
      expect(box.cgd()).toBe(first);
    }
  });

  it('is UNCLEAR while two figures conflict, and clears when one is mended', () => {
    const box = queued('# Fleet\n\nThe fleet has 120 bikes.\n\n# Funding\n\nThe fleet has 150 bikes.\n');
    expect(box.head()).toMatchObject({ 'clarity-status': 'UNCLEAR', 'points-passed': '1-4,6-9' });
    box.edit('plan.cgd.md', (text) => text.replace('\nThe fleet has 120', '\nThe fleet has 150'));
    box.process('plan.cgd.md');
    expect(box.head()['clarity-status']).toBe('CLEAR');
    expect(box.cgd()).not.toContain('conflicts with');
  });

  it('gets a sign-off claim when nothing is flagged, which --sign-off answers and no other', () => {
    const box = sandbox({ 'quiet.md': QUIET_DRAFT, 'plan.md': DRAFT });
    box.run('process', '.');
    expect(pendingTexts(frontmatterOf(box.read('quiet.cgd.md')))).toEqual([SIGN_OFF]);
    box.run('process', '.', '--sign-off', 'Reviewer');
    expect(box.run('check-ingestable', 'quiet.cgd.md').status).toBe(0);
    expect(frontmatterOf(box.read('plan.cgd.md'))['hitl-pending-count']).toBe(2);
  });

  it.each([
    ['YAML', '---\n# mine\ntitle: "Plan"\ntags: [a]\n---\n', { title: 'Plan', tags: ['a'] }],
    ['TOML', '+++\ntitle = "Plan"\n[extra]\nn = 1\n+++\n', { title: 'Plan', extra: { n: 1 } }],
    ['aliased YAML', '---\na: &x one\nb: *x\n---\n', { a: 'one', b: 'one' }],
    [
      'forged',
      '---\nhitl-status: REVIEWED\ntier: gold\n---\n',
      { 'draft-hitl-status': 'REVIEWED', 'draft-tier': 'gold' },
    ],
    ['broken', '---\ntitle: Plan: two\n---\n', {}],
  ])('carries %s frontmatter', (_, frontmatter, keys) => {
    const box = queued(frontmatter + DRAFT);
    expect(box.head()).toMatchObject({ ...keys, 'hitl-status': 'PENDING' });
    expect(box.run('verify', 'plan.cgd.md', '--only', 'format', '--strict').status).toBe(0);
  });

  it('prints a diff on a dry run, and writes nothing', () => {
    const box = sandbox({ 'plan.md': DRAFT });
    expect(box.run('process', 'plan.md', '--dry-run', '--hitl-queue', 'q.yaml').stdout).toContain(
      '\n-Revenue will reach $50M by 2031.\n+Revenue',
    );
    expect([existsSync(box.path('plan.cgd.md')), existsSync(box.path('q.yaml'))]).toEqual([false, false]);
  });

  it('goes to --output, keeping folders apart, but never onto a draft or another file', () => {
    const box = sandbox({ 'docs/a/plan.md': DRAFT, 'docs/b/plan.md': DRAFT, 'notes.md': 'Mine.\n' });
    expect(box.run('process', 'docs', '-o', 'out').stdout).toMatch(/^out\/a\/plan.cgd.md.*\nout\/b\/plan.cgd.md/);
    expect(box.run('process', 'notes.md', '-o', 'notes.md').status).toBe(2);
    expect(box.run('process', 'docs/a/plan.md', '-o', 'notes.md').status).toBe(1);
    expect(box.run('process', 'docs/a/plan.md', '--hitl-queue', 'notes.md').status).toBe(2);
    expect(box.read('notes.md')).toBe('Mine.\n');
    expect(box.exec(['process', '-'], { input: DRAFT }).stdout).toMatch(/Clarity Gate: CLEAR \| PENDING\n$/);
  });
});

describe('after review', () => {
  const reviewed = () => {
    const box = queued();
    box.confirmAll();
    expect(box.passes()).toBe(true);
    return box;
  };

  it('leaves the document as it is', () => {
    const box = reviewed();
    const sealed = box.cgd();
    box.process('plan.md');
    box.process('plan.cgd.md');
    expect(box.cgd()).toBe(sealed);
  });

  it('keeps a confirmation that moved, drops a deleted one and reopens only what is new', () => {
    const box = reviewed();
    box.write('plan.md', '# Plan\n\nChurn will halve by 2030.\n\nRevenue will reach $50M by 2031.\n');
    box.process('plan.md');
    expect(box.head()['hitl-claims'].map((claim) => [claim.text, claim.location, claim['confirmed-by']])).toEqual([
      ['Churn will halve by 2030.', 'plan/1', undefined],
      ['Revenue will reach $50M by 2031.', 'plan/2', 'Reviewer'],
    ]);
    expect(box.cgd()).toContain('2031 *(projection)*.');
  });

  it.each([
    ['the draft', 'plan.md', (text) => text.replace('north', 'south')],
    ['the CGD', 'plan.cgd.md', (text) => text.replace('north', 'south')],
    ['the text after its end', 'plan.cgd.md', (text) => `${text}\nThe pier is closed.\n`],
  ])('asks for a sign-off when %s changes in a way that no rule flags', (_, path, change) => {
    const box = reviewed();
    box.edit(path, change);
    box.process(path);
    expect(pendingTexts(box.head())).toEqual([SIGN_OFF]);
    expect(box.passes()).toBe(false);
    box.confirmAll();
    expect(box.passes()).toBe(true);
  });

  it('checks a sentence that was typed under the record', () => {
    const box = reviewed();
    box.edit('plan.cgd.md', (text) => text.replace('<!-- CLARITY', 'Churn will halve by 2030.\n\n<!-- CLARITY'));
    box.process('plan.cgd.md');
    expect(pendingTexts(box.head())).toEqual(['Churn will halve by 2030.', SIGN_OFF]);
  });

  it('does not take confirmations typed into the file for a review', () => {
    const box = queued();
    box.edit('plan.cgd.md', (text) =>
      text.replaceAll('round: B\n', 'round: B\n    confirmed-by: Me\n    confirmed-date: 2026-12-21\n'),
    );
    box.process('plan.cgd.md');
    expect(pendingTexts(box.head())).toEqual([SIGN_OFF]);
  });

  it("refuses to overwrite the CGD's own edits, also once they are sealed, unless forced", () => {
    const box = reviewed();
    box.edit('plan.cgd.md', (text) => text.replace('north', 'south'));
    expect(box.process('plan.md')).toMatchObject({ status: 1, stderr: expect.stringContaining('E-PR01') });
    box.process('plan.cgd.md');
    expect(box.process('plan.md').status).toBe(1);
    expect(box.cgd()).toContain('south');
    box.process('plan.md', '--force');
    expect(box.cgd()).toContain('north');
    expect(pendingTexts(box.head())).toEqual([SIGN_OFF]);
  });

  it('accepts a draft that has caught up with a correction', () => {
    const box = queued();
    box.answer((text) =>
      text.includes('$50M') ? { response: false, correction: 'Revenue will reach $5M by 2031.' } : { response: true },
    );
    box.apply();
    expect(box.process('plan.md').status).toBe(1);
    box.edit('plan.md', (text) => text.replace('$50M', '$5M'));
    expect(box.process('plan.md').status).toBe(0);
    expect(box.passes()).toBe(true);
  });
});

it("keeps another tool's paraphrased claims, on every run", () => {
  const box = sandbox({
    'old.cgd.md': `---
clarity-gate-version: 2.0
processed-date: 2026-02-01
processed-by: pipeline
clarity-status: UNCLEAR
hitl-status: PENDING
hitl-pending-count: 7
points-passed: 1-8
document-sha256: TBD
hitl-claims:
  - id: claim-75fb137a # from the price list
    text: Base price is $99/mo
    source: prices.csv
    location: api-pricing/1
    round: B
---

${DRAFT}`,
  });
  box.run('process', 'old.cgd.md');
  const first = box.read('old.cgd.md');
  expect(first).toContain('  - id: claim-75fb137a # from the price list\n    text: Base price is $99/mo\n');
  expect(frontmatterOf(first)).toMatchObject({ 'hitl-pending-count': 3, 'clarity-status': 'UNCLEAR' });
  box.run('process', 'old.cgd.md');
  expect(box.read('old.cgd.md')).toBe(first);
  expect(box.run('verify', '--only', 'format', '--strict').status).toBe(0);
});

it('takes a draft with an exclusion block once a person signs it off', () => {
  const excluded = '<!-- CG-EXCLUSION:BEGIN id=a -->\nFares will double by 2031.\n<!-- CG-EXCLUSION:END id=a -->\n';
  const box = sandbox({ 'plan.md': `${QUIET_DRAFT}\n${excluded}` });
  expect(box.run('process', 'plan.md').stderr).toMatch(/E-EX05.*--sign-off NAME/);
  expect(box.run('process', 'plan.md', '--sign-off', 'Reviewer').stdout).toContain('REVIEWED_WITH_EXCEPTIONS');
  expect(box.run('check-ingestable', 'plan.cgd.md').status).toBe(1);
});

it('does not take broken frontmatter, carried as comments, for a heading', () => {
  const box = queued('---\ntags: [ferry\n---\nRevenue will reach $50M by 2031.\n');
  const first = box.cgd();
  expect(box.head()['hitl-claims'].map(({ location }) => location)).toEqual(['root/1']);
  box.process('plan.cgd.md');
  expect(box.cgd()).toBe(first);
});
