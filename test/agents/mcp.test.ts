import { readdirSync, symlinkSync } from 'node:fs';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CLI, sandbox, TODAY } from '../support/cli.js';
import { DRAFT, QUIET_DRAFT } from '../support/review.js';

const box = sandbox({
  'root/docs/plan.md': DRAFT,
  'root/quiet.md': QUIET_DRAFT,
  'root/trap.md': QUIET_DRAFT,
  'root/many.md': Array.from({ length: 25 }, (_, n) => `Revenue will reach $${n + 1}M by ${2031 + n}.\n\n`).join(''),
  'beyond/secret.md': 'Our secret revenue will reach $7M by 2031.\n',
});
symlinkSync('../../beyond/secret.md', box.path('root/docs/link.md'));
symlinkSync('../../beyond', box.path('root/docs/out'));
symlinkSync('../beyond/new.md', box.path('root/trap.cgd.md'));
symlinkSync('root', box.path('linked-root'));

const client = new Client({ name: 'test', version: '1' });
beforeAll(async () => {
  const args = [CLI, 'mcp', '--root', 'linked-root', '--today', TODAY];
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd: box.dir, stderr: 'ignore' }));
  // From here on the client holds each result against its tool's output schema.
  await client.listTools();
});
afterAll(() => client.close());

async function call(name: string, input = {}) {
  const { isError, content, structuredContent } = await client.callTool({ name, arguments: input });
  if (isError) throw new Error(content[0].text);
  expect(JSON.parse(content[0].text)).toEqual(structuredContent);
  return structuredContent;
}

it('offers seven short tools, of which one writes', async () => {
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual(['verify', 'claims', 'process', 'queue', 'status', 'cite', 'explain']);
  expect(tools.filter(({ annotations }) => !annotations.readOnlyHint)).toMatchObject([{ name: 'process' }]);
  expect(JSON.stringify(tools.map(({ description, inputSchema }) => [description, inputSchema])).length).toBeLessThan(
    4500,
  );
});

it('verifies a text, a file or a folder', async () => {
  expect(await call('verify', { text: QUIET_DRAFT })).toEqual({
    passed: true,
    files: 1,
    errors: 0,
    warnings: 0,
    findings: [],
  });
  const { passed, findings } = await call('verify', { path: 'docs/plan.md' });
  expect([passed, findings[0]]).toMatchObject([false, { line: 7, code: 'E-VP21' }]);
  expect((await call('verify', { path: box.path('linked-root/docs') })).findings[0].path).toBe('docs/plan.md');
  await expect(call('verify', { text: '', path: 'quiet.md' })).rejects.toThrow('either text or path');
  await expect(call('verify', { path: 'gone.md' })).rejects.toThrow('gone.md: There is no such file');
});

it('gives long lists a page at a time', async () => {
  const first = await call('claims', { path: 'many.md' });
  expect([first.total, first.claims.length, first.nextOffset]).toEqual([25, 20, 20]);
  const rest = await call('claims', { path: 'many.md', offset: 20 });
  expect([rest.claims.length, rest.claims[0].line, rest.nextOffset]).toEqual([5, 41, undefined]);
});

it("takes an agent's findings as far as the queue", async () => {
  const finding = { quote: 'north pier', point: 9, reason: 'It may have moved.', source: 'timetable.pdf' };
  await expect(
    call('process', { path: 'docs/plan.md', findings: [{ ...finding, quote: 'south pier' }] }),
  ).rejects.toThrow('finding 1 is not in');
  expect(await call('process', { path: 'docs/plan.md', findings: [finding] })).toMatchObject({
    path: 'docs/plan.cgd.md',
    hitlStatus: 'PENDING',
    pending: 3,
    next: 'Ask a person to run: clarity-gate review docs/plan.cgd.md',
  });
  box.write('root/docs/broken.cgd.md', new Uint8Array([0, 1, 2, 0, 0, 255]));
  const queue = await call('queue');
  expect(queue.claims.at(-1)).toMatchObject({ round: 'A', text: 'The ferry leaves from the north pier.' });
  expect(queue.unreadable).toEqual([expect.stringContaining('docs/broken.cgd.md')]);
  expect(await call('status')).toMatchObject({ total: 2, ingestable: 0, files: [{ ingestable: false, pending: 3 }] });
});

it('cannot sign off, even when there is nothing to flag', async () => {
  await expect(call('process', { path: 'quiet.md', signOff: 'Agent' })).rejects.toThrow('signOff');
  expect(await call('process', { path: 'quiet.md' })).toMatchObject({ hitlStatus: 'PENDING', pending: 1 });
});

it('cites and explains as the command line does', async () => {
  const { citation } = await call('cite', { place: 'quiet.md:3' });
  expect(`${citation}\n`).toBe(box.exec(['cite', 'quiet.md:3', '--root', 'root']).stdout);
  expect((await call('explain', { name: 'e-vp21' })).explanation).toContain('# E-VP21 unmarked-projection');
  await expect(call('explain', { name: 'nothing' })).rejects.toThrow('No code or rule');
});

describe('the root', () => {
  it.each([
    '../beyond/secret.md',
    '../beyond/absent.md',
    box.path('beyond/secret.md'),
    'docs/link.md',
    'docs/out/secret.md',
  ])('keeps every tool from %s', async (path) => {
    for (const tool of ['verify', 'claims', 'process', 'queue', 'status'])
      await expect(call(tool, { path })).rejects.toThrow("outside the project's root");
    await expect(call('cite', { place: `${path}:1` })).rejects.toThrow("outside the project's root");
  });

  it('holds for a walk, a glob and a write', async () => {
    expect(JSON.stringify(await call('verify', { path: 'docs' }))).not.toMatch(/secret|link\.md/);
    await expect(call('verify', { path: '{..,.}/beyond/*.md' })).rejects.toThrow('no such file');
    await expect(call('process', { path: 'trap.md' })).rejects.toThrow("trap.cgd.md: It is outside the project's root");
    expect(readdirSync(box.path('beyond'))).toEqual(['secret.md']);
  });

  it("does not take the protocol's own input for a document", async () => {
    await expect(call('verify', { path: './-' })).rejects.toThrow('Only files and folders');
  });
});

it('ends when its input does, with nothing but the protocol on its output', () => {
  expect(box.exec(['mcp'])).toMatchObject({ status: 0, stdout: '' });
});
