import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { isLoopback } from '../../src/server/http/access.js';
import { LocalJobs } from '../../src/server/jobs/local.js';
import { loadKeys } from '../../src/server/keys.js';
import { sandbox } from '../support/cli.js';
import { DRAFT, QUIET_DRAFT } from '../support/review.js';
import { addKey, longDraft, serve, until, type Server } from './support.js';

describe('starting', () => {
  // With this in place of listen(), nothing is bound even if the guard fails.
  const box = sandbox({
    'no-listen.mjs': `import { Server } from 'node:net';
      Server.prototype.listen = (port, host) => { console.log('would bind', host); process.exit(9); };`,
  });
  const start = (args: string[], env = {}) =>
    box.exec(['serve', '--threads', '1', ...args], {
      env: { NODE_OPTIONS: `--import ${pathToFileURL(box.path('no-listen.mjs'))}`, ...env },
    });

  it('refuses any address but loopback without keys', () => {
    expect(start(['--host', '0.0.0.0'])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/no keys/),
    });
    expect(start(['--host', '0.0.0.0'], { CLARITY_GATE_API_KEY: 'k'.repeat(32) }).stdout).toBe('would bind 0.0.0.0\n');
    expect(start([]).stdout).toBe('would bind 127.0.0.1\n');
    expect(['::', '', '0', '10.0.0.1', 'localhost.example', '127.0.0.1.example'].filter(isLoopback)).toEqual([]);
    expect(['127.0.0.1', '127.8.0.1', '::1', 'LocalHost'].every(isLoopback)).toBe(true);
  });

  it('does not open for an empty key', () => {
    expect(start([], { CLARITY_GATE_API_KEY: '' })).toMatchObject({ status: 2, stdout: '' });
  });

  const entry = (role: string, hash = 'ab'.repeat(32)) => `  - name: a\n    role: ${role}\n    sha256: ${hash}\n`;
  it.each([
    ['version: 1\nkeys:\n', undefined, /lists no key/],
    [`version: 2\nkeys:\n${entry('client')}`, 1, /Upgrade/],
    [`keys:\n${entry('client')}`, 1, /needs the field "version"/],
    [`version: 1\nkeys:\n${entry('admin')}`, 4, /"keys\[0\].role" must be one of/],
    [`version: 1\nkeys:\n${entry('client', 'cg_plain')}`, 5, /^(?!.*cg_plain).*SHA-256/],
    [`version: 1\nkeys:\n${entry('client')}${entry('reviewer')}`, 6, /listed twice/],
    ['version: 1\nkeys: [\n', 3, /not valid YAML/],
  ])('refuses the keys file %j', (text, line, message) => {
    box.write('bad.yaml', text);
    expect(() => loadKeys(box.path('bad.yaml'), undefined, () => undefined)).toThrow(
      expect.objectContaining({ line, message: expect.stringMatching(message) }),
    );
  });

  it('stores only the hash of a new key, for its owner alone, and keeps what the file had', () => {
    const first = addKey(box, '007');
    box.edit('keys.yaml', (text) => `# ours\n${text}`);
    addKey(box, 'a: "b"', 'reviewer');
    expect(box.read('keys.yaml')).toMatch(/^# ours\n/);
    expect(box.read('keys.yaml')).not.toContain(first);
    expect(statSync(box.path('keys.yaml')).mode & 0o777).toBe(0o600);
    expect(loadKeys(box.path('keys.yaml'), undefined, () => undefined)).toMatchObject([
      { name: '007', role: 'client' },
      { name: 'a: "b"', role: 'reviewer' },
    ]);
  });
});

describe('a server without keys', () => {
  let server: Server;
  beforeAll(async () => void (server = await serve(['--max-queue', '2', '--keep', '1'])));

  it.each([
    [{}, 200],
    [{ host: 'localhost:8787' }, 200],
    [{ host: '[::1]:8787' }, 200],
    [{ host: 'page.example' }, 403],
    [{ origin: 'https://page.example' }, 403],
    [{ origin: 'null' }, 403],
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ 'content-type': 'text/plain; application/json' }, 415],
    [{ 'content-type': 'application/x-www-form-urlencoded' }, 415],
  ])('answers the headers %j with %i', async (headers, status) => {
    const response = await server.post('/v1/gate', { text: 'a' }, { headers });
    expect([response.status, response.headers['access-control-allow-origin']]).toEqual([status, undefined]);
  });

  it('has no reviewer', async () => {
    expect((await server.post('/v1/process', { text: QUIET_DRAFT, signOff: true })).status).toBe(403);
  });

  it('says so when its port is taken', () => {
    const { status, stderr } = sandbox().exec(['serve', '--threads', '1', '--port', new URL(server.url).port]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/port is in use/)]);
  });

  it('refuses a document over the limit of 10 MB', async () => {
    const { status, body } = await server.post('/v1/gate', { text: 'a'.repeat(11 * 2 ** 20) });
    expect([status, body.error.documentCode]).toEqual([413, 'E-PL06']);
  });

  it('answers small requests while heavy ones fill its only thread, and refuses those beyond its queue', async () => {
    const heavy = { text: longDraft(800) };
    const done: number[] = [];
    const all = Array.from({ length: 5 }, () => server.post('/v1/process', heavy));
    for (const one of all) void one.then(({ status }) => done.push(status));
    expect(await Promise.race(all)).toMatchObject({ status: 429, headers: { 'retry-after': '1' } });
    expect((await server.post('/v1/gate', { text: DRAFT })).status).toBe(200);
    expect(done.filter((status) => status === 200).length).toBeLessThan(2);
    expect((await Promise.all(all)).filter(({ status }) => status === 200).length).toBeGreaterThanOrEqual(3);
  });

  it('forgets a job in time', async () => {
    const { headers } = await server.post('/v1/batch', { items: [{ text: 'a' }] });
    expect((await server.get(headers.location)).status).toBe(200);
    await until(async () => (await server.get(headers.location)).status === 404);
  });

  it('finishes the work in hand at SIGTERM, and lets its results be read', async () => {
    const items = Array.from({ length: 40 }, (_, seed) => ({ text: longDraft(60, seed) }));
    const single = server.post('/v1/gate', { text: longDraft(800) });
    const { body: job } = await server.post('/v1/batch', { items });
    await until(async () => (await server.get(`/v1/jobs/${job.id}?limit=0`)).body.completed > 0);
    const exited = server.stop();
    await until(() => server.output.stderr.includes('Finishing'));
    expect((await server.get('/health')).status).toBe(503);
    expect((await server.post('/v1/gate', { text: 'a' })).status).toBe(503);
    expect(await server.finished(job.id)).toMatchObject({ completed: 40, failed: 0 });
    expect([(await single).status, await exited]).toEqual([200, 0]);
  });
});

it('ends a document that takes too long, and goes on', async () => {
  const server = await serve(['--timeout', '1']);
  expect((await server.post('/v1/process', { text: longDraft(90_000) })).body.error.code).toBe('too_heavy');
  // A new thread may itself need more than the second, on a busy machine.
  await until(async () => (await server.post('/v1/verify', { text: `Hi.${' '.repeat(70_000)}` })).status === 200);
  expect(await server.stop()).toBe(0);
});

it('answers a request that is in hand at SIGTERM', async () => {
  const server = await serve(['--max-queue', '1']);
  const all = Array.from({ length: 3 }, () => server.post('/v1/gate', { text: longDraft(800) }));
  await Promise.race(all);
  expect(await server.stop()).toBe(0);
  expect((await Promise.all(all)).map(({ status }) => status).sort()).toEqual([200, 200, 429]);
});

describe('jobs in memory', () => {
  const lane = { options: { threads: 1 }, run: async ({ json }) => (await sleep(1), { json }) };
  const batch = (id: string, owner: string, results: string[], bytes = 10) => ({
    id,
    owner,
    bytes,
    origin: { requestHash: id },
    items: results.map((json) => ({ task: { json } })),
  });
  const done = (jobs, id: string, owner: string) =>
    until(() => jobs.page(id, owner, 0, 0).then(({ completed, total }) => completed === total));

  it('are bounded for each caller, and only those that were read make way', async () => {
    const jobs = new LocalJobs(lane, 60, undefined, { jobs: 2, bytes: 1000 });
    await Promise.all(['a', 'b'].map((id) => jobs.submit(batch(id, 'one', ['{}']))));
    await done(jobs, 'b', 'one');
    expect(() => jobs.submit(batch('c', 'one', ['{}']))).toThrow(/unread/);
    await jobs.submit(batch('c', 'two', ['{}']));
    expect(() => jobs.submit(batch('d', 'two', ['{}'], 1000))).toThrow(/unread/);
    await jobs.page('b', 'one', 0, 10);
    await jobs.submit(batch('c', 'one', ['{}']));
    expect(await jobs.page('b', 'one', 0, 10)).toBeUndefined();
    expect(await jobs.page('a', 'one', 0, 10)).toMatchObject({ completed: 1 });
  });

  it('fail an item whose result does not fit, and let a short job pass a long one', async () => {
    const jobs = new LocalJobs(lane, 60, undefined, { jobs: 2, bytes: 1000 });
    await jobs.submit(batch('long', 'one', Array(2000).fill('{}')));
    await jobs.submit(batch('short', 'two', [`"${'a'.repeat(3000)}"`, '{}']));
    await done(jobs, 'short', 'two');
    expect((await jobs.page('long', 'one', 0, 0)).completed).toBeLessThan(2000);
    const { results } = await jobs.page('short', 'two', 0, 2);
    expect(results.map((result) => JSON.parse(result))).toMatchObject([
      { error: { code: 'overloaded' } },
      { status: 'ok' },
    ]);
  });
});
