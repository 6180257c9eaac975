import { existsSync } from 'node:fs';
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { answered } from '../support/review.js';
import { CORRECTED, QUEUE, reviewable } from './support.js';

async function started(box = reviewable()) {
  const server = await box.serve();
  const { summary, claims } = (await server.call('document?path=plan.cgd.md')).body;
  const answer = (...answers: object[]) => server.call('answers', { ...summary, answers });
  return { box, ...server, summary, ids: claims.map(({ id }) => id), answer };
}

test('data needs the token, and only its own host and origin are answered', async () => {
  const { url, headers } = await started();
  const request = (path: string, sent = {}) =>
    new Promise<{ statusCode; headers }>((resolve) =>
      get(new URL(path, url), { headers: sent }, (reply) => resolve(reply.resume())),
    );
  const statusOf = async (sent: object) => (await request('/api/overview', sent)).statusCode;

  expect(url.hostname).toBe('127.0.0.1');
  expect(await statusOf(headers)).toBe(200);
  expect(await statusOf({ ...headers, origin: url.origin })).toBe(200);
  expect(await statusOf({})).toBe(401);
  expect(await statusOf({ authorization: `Bearer ${'x'.repeat(43)}` })).toBe(401);
  expect(await statusOf({ ...headers, host: `other.test:${url.port}` })).toBe(403);
  expect(await statusOf({ ...headers, origin: 'http://other.test' })).toBe(403);
  expect(await statusOf({ ...headers, origin: 'null' })).toBe(403);
  expect((await request('/')).headers['content-security-policy']).toContain("default-src 'none'");
});

test('an answer that should not count is refused, and nothing is saved', async () => {
  const { box, call, answer, ids, summary } = await started();
  const yes = { response: true, notes: 'Ledger' };
  const refusals = [
    [answer({ id: ids[0], ...yes }, { id: ids[1], ...yes }), 'one claim at a time'],
    [answer({ id: ids[1], response: true, notes: ' ' }), 'Name the source'],
    [answer({ id: ids[1], response: false, notes: 'x', correction: 'Revenue will reach $50M by 2031' }), 'unchanged'],
    [answer({ id: 'claim-none', ...yes }), 'not a pending claim'],
    [answer({ id: ids[1], response: 'maybe' }), 'response'],
    [call('answers', { ...summary, version: 'older', answers: [{ id: ids[1], ...yes }] }), 'has changed'],
    [call('document?path=other.md'), 'not part of the review'],
    [call('apply', { id: 'never shown' }), 'Look at it again'],
  ] as const;
  for (const [reply, message] of refusals) expect((await reply).body.error).toContain(message);
  expect(box.saved()).toEqual([]);
});

test('applying writes what apply-hitl writes, and only the diff that was shown', async () => {
  const { box, call, answer, ids } = await started();
  await answer({ id: ids[0], response: false, correction: CORRECTED, notes: 'Register' });
  const outdated = (await call('plan', {})).body;
  await answer({ id: ids[1], response: 'estimated', notes: 'Model' });
  expect((await call('apply', outdated)).status).toBe(409);

  const twin = reviewable(undefined, { [QUEUE]: box.read(QUEUE) });
  twin.run('apply-hitl', QUEUE, '--reviewer', 'Reviewer');
  const { body } = await call('apply', (await call('plan', {})).body);
  expect(body).toMatchObject([{ passes: false, message: 'Held: 1 claim still pending' }]);
  expect(box.read('plan.cgd.md')).toBe(twin.read('plan.cgd.md'));
  expect(box.read('plan.cgd.md')).toContain(CORRECTED);
});

test('answers typed into the queue meanwhile are kept, and so are answers sent at once', async () => {
  const { box, answer, ids } = await started();
  box.edit(QUEUE, (queue) =>
    answered(queue, (text) => (text.includes('61%') ? { response: true, notes: 'Typed' } : undefined)),
  );
  await Promise.all(ids.slice(0, 2).map((id: string) => answer({ id, response: true, notes: 'Sent' })));
  expect(box.saved().map(([, notes]) => notes)).toEqual(['Sent', 'Sent', 'Typed']);
});

test('a port in use is explained; a review with no answers leaves no file', async () => {
  const { box, url, child, exited } = await started();
  const second = box.run('review', '--reviewer', 'R', '--no-open', '--port', url.port, '--queue', 'second.yaml');
  expect([second.status, second.stderr]).toEqual([2, expect.stringContaining(`Port ${url.port} is in use`)]);
  child.kill('SIGINT');
  expect((await exited).status).toBe(0);
  expect(existsSync(box.path(QUEUE))).toBe(false);
});
