import { describe, expect, it } from 'vitest';
import { REPORT_FORMATS } from '../../src/report/formats.js';
import { CONFIG, repository } from '../checking/support.js';
import { sot } from '../support/cgd.js';
import { sandbox } from '../support/cli.js';

const RULE = 'conflicts-across-documents';
const price = (dollars: number) => `# Plans\n\nThe Pro plan costs $${dollars} per month.\n`;
const PEERS = { 'faq.md': price(59), 'pricing.md': price(49) };
const SOT = sot(
  '| Claim | Value | Source | Verified |\n|---|---|---|---|\n| Pro plan price | $49/month | ledger | 2026-11-30 |\n',
);
const ignored = (text: string) =>
  text.replace('The Pro', `<!-- clarity-gate-ignore ${RULE}: the price for schools -->\nThe Pro`);

type Box = ReturnType<typeof sandbox>;
const found = (box: Box, ...args: string[]): string[] =>
  box
    .json('verify', '--across', ...args)
    .files.flatMap(({ path, findings }) => findings.filter(({ point }) => !point).map(({ code }) => `${path} ${code}`));
const BOTH = ['faq.md E-EV22', 'pricing.md E-EV22'];

describe('verify --across', () => {
  it('blocks on what a plain verify cannot see', () => {
    const box = sandbox(PEERS);
    expect(box.run('verify').status).toBe(0);
    const { status, stdout } = box.run('verify', '--across');
    expect(status).toBe(1);
    expect(stdout).toContain('This says $59, but pricing.md says $49.');
  });

  it('puts the finding on the other document, and points at the SOT', () => {
    const box = sandbox({ 'faq.md': price(59), 'facts.cgd.md': SOT });
    const [truth, faq] = box.json('verify', '--across').files;
    expect(truth).toMatchObject({ kind: 'sot', ingestable: true, findings: [] });
    const line = SOT.split('\n').findIndex((text) => text.includes('$49')) + 1;
    expect(faq.findings).toMatchObject([
      {
        code: 'E-EV21',
        severity: 'error',
        line: 3,
        column: 1,
        related: [{ path: 'facts.cgd.md', line, text: '$49/month' }],
      },
    ]);
  });

  it.each(REPORT_FORMATS)('names the other document in the %s report', (format) => {
    const box = sandbox({ 'faq.md': price(59), 'facts.cgd.md': SOT });
    const { stdout } = box.run('verify', '--across', '--format', format);
    expect(stdout).toMatch(/E.?-EV21|conflicts-with-sot/);
    expect(stdout).toMatch(/Source of Truth .{0,8}facts.{1,8}cgd/);
  });

  it('gives the same on several threads, and in shards', () => {
    const calm = Array.from({ length: 12 }, (_, index) => [`note-${index}.md`, 'The kettle is in the kitchen.\n']);
    const box = sandbox({ ...PEERS, ...Object.fromEntries(calm) });
    expect(found(box, '--jobs', '2')).toEqual(BOTH);
    expect([1, 2, 3].flatMap((part) => found(box, '--shard', `${part}/3`)).sort()).toEqual(BOTH);
  });

  it('keeps no finding in the cache once the other document has changed', () => {
    const box = sandbox(PEERS);
    expect(found(box, '--cache')).toEqual(BOTH);
    expect(found(box, '--cache')).toEqual(BOTH);
    box.write('faq.md', price(49));
    expect(found(box, '--cache')).toEqual([]);
    box.write('faq.md', price(69));
    expect(box.run('verify', '--across', '--cache').stdout).toContain('This says $49, but faq.md says $69.');
  });

  it('leaves out what a baseline knows', () => {
    const box = sandbox(PEERS);
    box.run('verify', '--across', '--write-baseline', 'known.json');
    expect(found(box, '--baseline', 'known.json')).toEqual([]);
    box.write('deck.md', price(69));
    expect(found(box, '--baseline', 'known.json')).toEqual(['deck.md E-EV22']);
  });

  it('reports, with --changed, the documents that a changed SOT now contradicts', () => {
    const box = repository({
      'faq.md': price(59),
      'a.md': 'We have 120 employees.\n',
      'b.md': 'We have 150 employees.\n',
    });
    box.write('facts.cgd.md', SOT);
    expect(found(box, '--changed').filter((finding) => finding.includes('EV2'))).toEqual(['faq.md E-EV21']);
  });

  it('is silenced at both ends by a comment at one', () => {
    const box = sandbox({ ...PEERS, 'faq.md': ignored(price(59)) });
    expect(box.json('verify', '--across').summary).toMatchObject({ errors: 0, warnings: 0, silenced: 1 });
    expect(box.json('verify').summary).toMatchObject({ warnings: 0 });
    box.write('pricing.md', price(59));
    expect(found(box)).toEqual(['faq.md W-IG01']);
  });

  it("takes the config's levels", () => {
    const box = sandbox({ ...PEERS, [CONFIG]: `rules:\n  ${RULE}: warning\n` });
    expect(box.json('verify', '--across').summary).toMatchObject({ errors: 0, warnings: 2, passed: true });
    box.write(CONFIG, 'rules:\n  E-EV22: off\n');
    expect(found(box)).toEqual([]);
  });

  it('names the section of a converted file, and goes on past an unreadable one', () => {
    const box = sandbox({
      'faq.md': price(59),
      'site.html': '<h1>Plans</h1><p>The Pro plan costs $49 per month.</p>',
      'bad.md': new Uint8Array([0, 159, 0, 0, 1]),
    });
    const [bad, faq] = box.json('verify', '--across', 'bad.md', 'faq.md', 'site.html').files;
    expect(bad.findings).toHaveLength(1);
    expect(faq.findings[0].related).toMatchObject([{ path: 'site.html', where: expect.stringContaining('Plans') }]);
  });

  it('says when it has nothing to compare, and refuses what it cannot do', () => {
    const box = sandbox(PEERS);
    expect(box.run('verify', '--across', 'faq.md').stderr).toContain('there is only one');
    for (const args of [['-'], ['--only', 'format']]) {
      expect(box.run('verify', '--across', ...args)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('--across'),
      });
    }
  });
});
