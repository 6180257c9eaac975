import { pathToFileURL } from 'node:url';
import { Redis } from 'ioredis';
import { expect, it } from 'vitest';
import { createJob, finishItem, keyOf, UNLOGGED } from '../../src/server/jobs/redis-store.js';
import { sandbox } from '../support/cli.js';
import { DRAFT } from '../support/review.js';
import { addKey, longDraft, serve, startRedis, until, work } from './support.js';

it('gives every item one result, equal to the local one, through the death of a worker and of the server', async () => {
  const redis = await startRedis();
  const box = sandbox({ 'clarity-gate.config.yaml': 'allow: [$3M]\n' });
  const [key, otherKey] = [addKey(box, 'ingest'), addKey(box, 'other')];
  const items = [
    ...Array.from({ length: 150 }, (_, seed) => ({ id: `d${seed}`, text: longDraft(30, seed) })),
    { text: 5 },
    { operation: 'process', text: DRAFT, signOff: true },
    { operation: 'verify', text: DRAFT },
  ];
  const submit = (server, sent = items) =>
    server.post('/v1/batch', { items: sent }, { key, headers: { 'idempotency-key': 'night-run' } });
  const args = ['--keys', 'keys.yaml', '--redis', redis.url, '--audit', 'audit.jsonl'];
  const [first, doomed] = await Promise.all([serve(args, { box }), work(redis.url)]);

  const { id } = (await submit(first)).body;
  const completed = async (server) => (await server.get(`/v1/jobs/${id}?limit=0`, { key })).body.completed;
  await until(async () => (await completed(first)) > 10);
  await doomed.stop('SIGKILL');
  expect(await completed(first)).toBeLessThan(items.length);
  await first.stop('SIGKILL');

  const [second, ...workers] = await Promise.all([serve(args, { box }), work(redis.url), work(redis.url)]);
  expect((await submit(second)).body.id).toBe(id);
  expect((await submit(second, items.slice(1))).status).toBe(422);
  expect((await second.get(`/v1/jobs/${id}`, { key: otherKey })).status).toBe(404);
  const local = await serve(['--keys', 'keys.yaml'], { box });
  const expected = await local.finished((await submit(local)).body.id, { key });
  expect(expected).toMatchObject({ total: 153, completed: 153, failed: 2 });
  expect(await second.finished(id, { key })).toEqual(expected);

  expect(await Promise.all([second, local, ...workers].map((one) => one.stop()))).toEqual([0, 0, 0, 0]);
  const logged = box.read('audit.jsonl').trim().split('\n');
  expect(new Set(logged.map((line) => JSON.parse(line).item)).size).toBe(150);
  expect(box.exec(['audit', 'verify', 'audit.jsonl']).status).toBe(0);
});

it('keeps only the first outcome of an item, and none for an earlier job of the same id', async () => {
  const redis = new Redis((await startRedis()).url);
  const fields = {
    owner: 'a',
    requestId: 'new',
    requestHash: 'h',
    total: 2,
    completed: 0,
    failed: 0,
    keep: 60,
    audited: 1,
  };
  await createJob(redis, 'job', fields);
  const finish = (requestId: string, index: number, json: string) =>
    finishItem(redis, { job: 'job', index, origin: { requestId }, item: {} }, { json, ruling: {} });
  await Promise.all([finish('old', 0, '0'), finish('new', 0, '1'), finish('new', 0, '2'), finish('new', 1, '3')]);
  expect(await redis.hgetall(keyOf('job'))).toMatchObject({
    completed: '2',
    0: '{"index":0,"status":"ok","result":1}',
  });
  expect(await redis.llen(UNLOGGED)).toBe(2);
  expect(await redis.ttl(keyOf('job'))).toSatisfy((seconds) => seconds > 0 && seconds <= 60);
  redis.disconnect();
});

it('answers 503 for jobs while Redis is away, goes on when it is back, and stops without it', async () => {
  const redis = await startRedis();
  const [server, worker] = await Promise.all([serve(['--redis', redis.url]), work(redis.url)]);
  const health = (status: number) => until(async () => (await server.get('/health')).status === status);
  const submit = (item: object) => server.post('/v1/batch', { items: [item] });
  expect((await submit({})).body).toMatchObject({ total: 1 });
  await redis.stop('SIGKILL');
  await health(503);
  expect((await submit({ text: DRAFT })).status).toBe(503);
  expect((await server.post('/v1/gate', { text: DRAFT })).status).toBe(200);

  const again = await startRedis(redis.port);
  await health(200);
  expect(await server.finished((await submit({ text: DRAFT })).body.id)).toMatchObject({ completed: 1, failed: 0 });
  await again.stop('SIGKILL');
  await health(503);
  expect(await Promise.all([server.stop(), worker.stop()])).toEqual([0, 0]);
});

it('says what is wrong with Redis or its packages, and never shows a password', async () => {
  const redis = await startRedis(undefined, ['--requirepass', 'right']);
  const box = sandbox({
    'hide.mjs': `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`,
    'hooks.mjs': `export const resolve = (name, context, next) => next(name === process.env.HIDE ? 'not-installed' : name, context);`,
  });
  const refusal = (url: string, env = {}) => {
    const { status, stderr } = box.exec(['worker', '--redis', url], { env });
    expect([status, stderr.trim().split('\n').length, stderr.includes('hunter2')]).toEqual([2, 1, false]);
    return stderr;
  };
  expect(refusal(`redis://:hunter2@127.0.0.1:${redis.port}`)).toMatch(/Cannot use Redis .*WRONGPASS/);
  expect(refusal(`http://:hunter2@127.0.0.1:${redis.port}`)).toMatch(/takes a URL/);
  for (const HIDE of ['bullmq', 'ioredis'])
    expect(refusal(redis.url, { HIDE, NODE_OPTIONS: `--import ${pathToFileURL(box.path('hide.mjs'))}` })).toMatch(
      /npm install bullmq@6 ioredis@6/,
    );
  await redis.stop();
  expect(refusal(redis.url)).toMatch(/ECONNREFUSED/);
});
