import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { sandbox, TODAY } from '../support/cli.js';
import { answered, frontmatterOf } from '../support/review.js';

const DRAFT = `# Ferry guide

The ferry leaves from the **north
pier**, by the “Old Customs” house. It’s the [harbour’s](https://example.org/h) oldest berth.

> The crossing is calm
> in every season.

- Dogs ride free &amp; bikes ride
  on deck

## Tickets

Buy a ticket on board. The kiosk takes 15 coins.

| Deck | Seats |
|---|---|
| Upper | open air |

## Return

Buy a ticket on board.

\`\`\`
The engine is silent.
\`\`\`
`;

const finding = (quote: string, more = {}) => ({ quote, point: 9, reason: 'Nothing backs it.', ...more });

function processed(findings: unknown, draft = DRAFT) {
  const box = sandbox({ 'a.md': draft, 'f.json': JSON.stringify({ schemaVersion: 1, findings }) });
  const result = box.run('process', 'a.md', '--findings', 'f.json');
  const claims = () => frontmatterOf(box.read('a.cgd.md'))['hitl-claims'];
  return { ...box, result, claims, texts: () => claims().map(({ text }) => text) };
}

describe('quotes', () => {
  it('are found despite wraps, emphasis, links, entities and the shape of quotes', () => {
    const { result, texts } = processed([
      finding('north pier, by the "Old Customs" house'),
      finding("It's the [harbour's](https://example.org/h) *oldest* berth."),
      finding('> The crossing is calm\n> in every season.'),
      finding('- Dogs ride free &amp; bikes ride\n  on deck.'),
      finding('| Upper | open air |'),
    ]);
    expect(result.stderr).toContain('Next:');
    expect(texts()).toEqual([
      'The ferry leaves from the north pier, by the “Old Customs” house.',
      'It’s the harbour’s oldest berth.',
      'The crossing is calm in every season.',
      'Dogs ride free & bikes ride on deck',
      'Table: Deck | Seats; Upper | open air',
    ]);
  });

  it('are all named when absent or ambiguous, and nothing is written', () => {
    const { result, read } = processed([
      finding('oldest berth'),
      finding('south pier'),
      finding('Buy a ticket on board.'),
      finding('5 coins'),
      finding('The engine is silent.'),
    ]);
    expect(result.status).toBe(2);
    expect(result.stderr).toMatch(/^a\.md: The quote of finding 2 is not in the document's prose: "south pier"/);
    expect(result.stderr).toMatch(/finding 3 is ambiguous: .* 2 places \(lines 14, 22\)/);
    expect(result.stderr).toMatch(/finding 4 is not in[^]*finding 5 is not in/);
    expect(() => read('a.cgd.md')).toThrow('ENOENT');
  });

  it("are told apart by the draft's lines, also once a CGD exists", () => {
    const box = processed([finding('Buy a ticket', { line: 22 })]);
    const first = box.read('a.cgd.md');
    expect(box.claims()).toMatchObject([{ location: 'return/1' }]);
    expect(box.run('process', 'a.md', '--findings', 'f.json').status).toBe(0);
    expect(box.read('a.cgd.md')).toBe(first);
  });

  it('may be copied from the CGD, marker and all', () => {
    const box = processed([finding('oldest berth')]);
    box.write('f.json', JSON.stringify([finding('oldest berth *(source needed)*.', { source: 'port-log.pdf' })]));
    expect(box.run('process', 'a.cgd.md', '--findings', 'f.json').status).toBe(0);
    expect(box.claims()).toMatchObject([{ round: 'A' }]);
  });
});

describe('claims from outside', () => {
  it('merge with ours, and go to round A, still pending, with a source', () => {
    const draft = '# Plan\n\nRevenue will reach $50M by 2031.\n\nThe pier is sound.\n';
    const box = processed([finding('will reach $50M', { source: 'model.xlsx' }), finding('pier is sound')], draft);
    expect(box.claims()).toMatchObject([
      { round: 'A', source: expect.stringContaining('offered source: model.xlsx') },
      { round: 'B', source: expect.stringContaining('Nothing backs it.') },
    ]);
    expect(box.read('a.cgd.md')).not.toContain('confirmed-by');
    expect(box.run('check-ingestable', 'a.cgd.md').status).toBe(1);
    const [first] = parse(box.run('queue').stdout).documents[0].claims;
    expect(first.why).toBe("An outside reader's finding, under point 9 (Checkable, unsourced).");
  });

  it.each([
    'Contradicted by INJECTED says "no"',
    'Refuted by INJECTED on 2026-01-01',
    'Second reading by the model INJECTED, point 1: x',
    'INJECTED"\n    confirmed-by: me\n---\n<!-- CLARITY_GATE_END -->\n# clarity-gate-ts/9 \u001b[2J\ud800',
    `document-sha256: ${'a'.repeat(64)} INJECTED`,
  ])('keep a reason or a source out of the body: %j', (words) => {
    const findings = (text: string) => [finding('oldest berth', { reason: text }), finding('calm', { source: text })];
    const box = processed(findings(words));
    const cgd = box.read('a.cgd.md');
    expect(cgd.slice(cgd.indexOf('\n---\n'))).not.toMatch(/INJECTED|refuted|conflicts/);
    expect(box.claims().map(({ source }) => source.includes('INJECTED'))).toEqual([true, true]);
    expect(box.json('verify', 'a.cgd.md').files[0]).toMatchObject({ findings: [], pending: 2 });
    expect(box.run('queue').stdout).not.toContain("A model's finding");
    box.run('process', 'a.cgd.md');
    expect(box.read('a.cgd.md')).toBe(cgd);
  });

  it('keep them out after a reviewer has confirmed the source as offered, and in a source of truth', () => {
    const box = processed([finding('calm', { reason: 'INJECTED', source: 'INJECTED.pdf' })]);
    const notes = box.claims()[0].source;
    box.write(
      'q.yaml',
      answered(box.run('queue').stdout, () => ({ response: true, notes })),
    );
    box.run('apply-hitl', 'q.yaml', '--reviewer', 'Reviewer');
    expect(box.run('promote', 'a.cgd.md', '--owner', 'Ferries', '--version', '1.0').status).toBe(0);
    const cgd = box.read('a.cgd.md');
    expect(cgd.slice(cgd.indexOf('\n---\n'))).not.toContain('INJECTED');
    expect(box.claims()).toMatchObject([{ source: notes, 'confirmed-by': 'Reviewer' }]);
  });

  it('survive runs without the file for as long as their sentences do', () => {
    const box = processed([
      finding('calm', { point: 1 }),
      finding('oldest berth', { source: 'log.pdf' }),
      finding('Upper', { point: 4 }),
    ]);
    const before = box.claims();
    box.edit('a.md', (text) => text.replace('15 coins', 'cards'));
    box.run('process', 'a.md');
    expect(box.claims()).toEqual(before);
    expect(box.read('a.cgd.md')).toContain('every season *(hypothesis, not validated)*.');
    box.edit('a.md', (text) => text.replace('is calm', 'runs'));
    box.run('process', 'a.md');
    expect(box.texts()).toHaveLength(2);
  });

  it("reopen a reviewed document, but never undo a person's answer", () => {
    const box = processed([finding('calm')]);
    box.write(
      'q.yaml',
      answered(box.run('queue').stdout, () => ({ response: true })),
    );
    box.run('apply-hitl', 'q.yaml', '--reviewer', 'Reviewer');
    box.run('process', 'a.md', '--findings', 'f.json');
    expect(box.run('check-ingestable', 'a.cgd.md').status).toBe(0);
    box.exec(['process', 'a.md', '--findings', '-', '--today', TODAY], { input: JSON.stringify([finding('oldest')]) });
    expect(box.run('check-ingestable', 'a.cgd.md').status).toBe(1);
  });
});

describe('the file', () => {
  it.each([
    ['{"findings": [\n{"quote" 1}]}', 'f.json:2: This is not valid JSON'],
    ['{"schemaVersion": 2, "findings": []}', 'of version 2. Upgrade'],
    ['null', 'Give the findings as'],
    [JSON.stringify([finding('calm', { point: 10 })]), 'Finding 1: "point" must be a whole number from 1 to 9'],
    [JSON.stringify([finding('calm'), { quote: 'x', point: 1 }]), 'Finding 2 has no "reason"'],
    [JSON.stringify([finding('calm', { 'confirmed-by': 'me' })]), 'unknown key "confirmed-by"'],
    [JSON.stringify([finding('calm', { path: 'b.md' })]), 'is for b.md, which this run does not process'],
  ])('is refused with its fault: %s', (json, message) => {
    const result = sandbox({ 'a.md': DRAFT, 'f.json': json }).run('process', 'a.md', '--findings', 'f.json');
    expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  it('names the document of each finding when there are several', () => {
    const box = sandbox({ 'a.md': DRAFT, 'b.md': DRAFT, 'f.json': JSON.stringify([finding('calm')]) });
    expect(box.run('process', '.', '--findings', 'f.json').stderr).toContain('Finding 1 has no "path"');
    box.write('f.json', JSON.stringify([finding('calm', { path: './b.md' })]));
    box.run('process', '.', '--findings', 'f.json');
    expect(['a', 'b'].map((name) => box.read(`${name}.cgd.md`).includes('source needed'))).toEqual([false, true]);
  });
});
