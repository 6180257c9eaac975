import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { validate } from '#schemas/chunk';
import { PROJECT, sandbox, TODAY } from '../support/cli.js';
import { cgdOf, times } from './support.js';

const FARES = '# Fares\n\n## Day\n\nA ticket is $4.\n\n## Night\n\nSales will double *(projection)*.';
const CLAIMS = ['Sales will double.'];
const corpus = () =>
  sandbox({ 'docs/fares.cgd.md': cgdOf(FARES, CLAIMS), 'docs/crew.cgd.md': cgdOf('# Crew\n\nTwo sail it.') });

function recordsIn(lines: string) {
  const records = lines
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
  for (const record of records) expect(validate(record), JSON.stringify(validate.errors)).toBe(true);
  return records;
}

describe('export --chunks', () => {
  it('writes what passes, and says what is held and why', () => {
    const box = corpus();
    box.write('docs/open.cgd.md', cgdOf(FARES, CLAIMS, { by: null }));
    box.write('docs/edited.cgd.md', cgdOf(FARES, CLAIMS).replace('$4', '$5'));
    box.write('docs/binary.cgd.md', Buffer.alloc(9));
    box.write('draft.md', FARES);
    const { status, stdout, stderr } = box.run('export', '--chunks', 'docs', 'draft.md');
    expect(status).toBe(0);
    expect(recordsIn(stdout).map(({ path }) => path)).toEqual([
      'docs/crew.cgd.md',
      'docs/fares.cgd.md',
      'docs/fares.cgd.md',
    ]);
    expect(stdout).not.toMatch(/HITL|CLARITY_GATE_END|Clarity Gate:|hitl-status/);
    for (const line of [
      /binary.cgd.md: E-RD01/,
      /edited.cgd.md: .*changed/,
      /open.cgd.md: .*PENDING/,
      /draft.md: .*not a CGD/,
      /2 documents passed, 4 held/,
    ]) {
      expect(stderr).toMatch(line);
    }
    expect(box.run('export', '--chunks', 'docs/open.cgd.md')).toMatchObject({ status: 1, stdout: '' });
  });

  it('keeps to --max-chars, and tells of a chunk that cannot', () => {
    const box = sandbox({
      'a.cgd.md': cgdOf(`${times(20, (n) => `Boat ${n} is late.`, ' ')}\n\nIt is ${'very '.repeat(30)}late.`),
    });
    const { stdout, stderr } = box.run('export', '--chunks', '--max-chars', '100');
    expect(recordsIn(stdout).filter(({ text }) => text.length > 100)).toHaveLength(1);
    expect(stderr).toContain('Over 100 characters: 1 chunk');
  });

  it('does not write over a document', () => {
    const box = corpus();
    expect(box.run('export', '--chunks', '-o', 'docs/crew.cgd.md').status).toBe(2);
    expect(box.read('docs/crew.cgd.md')).toContain('Two sail it.');
  });

  it('gives a converted file chunks once a person has signed it off', () => {
    const box = sandbox({ 'crew.html': '<h1>Crew</h1><p>Meet at the north pier.</p>' });
    expect(box.run('process', 'crew.html', '--sign-off', 'reviewer').status).toBe(0);
    expect(recordsIn(box.run('export', '--chunks').stdout)).toMatchObject([
      { text: '# Crew\n\nMeet at the north pier.', claims: [{ confirmedBy: 'reviewer' }] },
    ]);
  });
});

describe('export --chunks --since', () => {
  function indexed() {
    const box = corpus();
    const changes = (...paths: string[]) => {
      const { status, stdout, stderr } = box.run('export', '--chunks', '--since', 'index/manifest.json', ...paths);
      expect(status, stderr).toBe(0);
      return recordsIn(stdout);
    };
    const [crew, day, night] = changes('docs');
    return { box, changes, crew, day, night };
  }
  const deletionOf = ({ id, path }) => ({ op: 'delete', schemaVersion: 1, id, path });

  it('adds everything once, then only what an edit changed', () => {
    const { box, changes, day } = indexed();
    expect(day).toMatchObject({ op: 'add', headings: ['Fares', 'Day'] });
    expect(changes('docs')).toEqual([]);
    box.write('docs/fares.cgd.md', cgdOf(FARES.replace('$4.', '$5.\n\nPay aboard.'), CLAIMS));
    expect(changes('docs')).toMatchObject([deletionOf(day), { op: 'add', text: expect.stringContaining('$5') }]);
  });

  it('adds a chunk again when its confirmation or its tier changes', () => {
    const { box, changes, day, night } = indexed();
    box.write('docs/fares.cgd.md', cgdOf(FARES, CLAIMS, { by: 'auditor' }));
    expect(changes('docs')).toMatchObject([{ op: 'add', id: night.id, claims: [{ confirmedBy: 'auditor' }] }]);
    box.run('promote', 'docs/fares.cgd.md', '--owner', 'board', '--version', '1.0');
    // The promoted table repeats the claim without its marker, so it gives no chunk.
    expect(changes('docs')).toMatchObject(
      [day, night].map(({ id }) => ({ op: 'add', id, tier: { level: 'SOT', version: '1.0' } })),
    );
  });

  it('keeps a document that is not named, until it stops passing', () => {
    const { box, changes, crew } = indexed();
    expect(changes('docs/fares.cgd.md')).toEqual([]);
    box.edit('docs/crew.cgd.md', (text) => text.replace('Two', 'Three'));
    expect(changes('docs/fares.cgd.md')).toEqual([deletionOf(crew)]);
    box.edit('docs/crew.cgd.md', (text) => text.replace('Three', 'Two'));
    expect(changes('docs')).toEqual([crew]);
  });

  it('deletes what stops passing or is gone, down to the last document', () => {
    const { box, changes, crew, day, night } = indexed();
    box.write('docs/fares.cgd.md', cgdOf(FARES, CLAIMS, { by: null }));
    expect(changes('docs')).toEqual([day, night].map(deletionOf));
    rmSync(box.path('docs'), { recursive: true });
    expect(changes('docs')).toEqual([deletionOf(crew)]);
  });

  it('leaves the manifest alone when the reader has gone', async () => {
    const box = corpus();
    const run = box.start(['export', '--chunks', '--since', 'm.json', '--today', TODAY]);
    run.stdout.destroy();
    expect(await once(run, 'exit')).toEqual([141, null]);
    expect(existsSync(box.path('m.json'))).toBe(false);
  });

  it('leaves the manifest alone when the output cannot be written', () => {
    const box = corpus();
    expect(box.run('export', '--chunks', '--since', 'm.json', '-o', 'docs/crew.cgd.md/out.jsonl').status).toBe(2);
    expect(existsSync(box.path('m.json'))).toBe(false);
  });

  it.each([
    ['{"schemaVersion":2}', /later release/],
    ['{"name":"other"}', /not a chunk manifest/],
    ['{"schemaVersion":1,"docu', /damaged/],
  ])('refuses the manifest %s', (manifest, message) => {
    const box = corpus();
    box.write('m.json', manifest);
    expect(box.run('export', '--chunks', '--since', 'm.json')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    expect(box.read('m.json')).toBe(manifest);
  });
});

it("keeps an index in step with the guide's Python recipe", () => {
  const guide = readFileSync(join(PROJECT, 'docs/checking-before-ingestion.md'), 'utf8');
  const box = corpus();
  box.write('sync.py', /```python\n([^]*?)```/.exec(guide)[1]);
  const sync = () => {
    box.run('export', '--chunks', 'docs', '--since', 'manifest.json', '-o', 'changes.jsonl');
    return spawnSync('python3', ['sync.py', 'changes.jsonl'], { cwd: box.dir, encoding: 'utf8' });
  };
  expect(sync()).toMatchObject({ status: 0, stdout: 'Chunks in the index: 3\n' });
  box.write('docs/fares.cgd.md', cgdOf(FARES, CLAIMS, { by: null }));
  box.write('docs/crew.cgd.md', cgdOf('# Crew\n\nZoë’s crew\u2028sails it.'));
  expect(sync()).toMatchObject({ status: 0, stdout: 'Chunks in the index: 1\n' });
});
