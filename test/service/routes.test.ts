import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { beforeAll, describe, expect, it } from 'vitest';
import { exportChunks, verify } from '../../src/index.js';
import { STATUS_OF } from '../../src/server/faults.js';
import { REASONS } from '../../src/workflow/decision/model.js';
import { PROJECT, sandbox, TODAY } from '../support/cli.js';
import { DRAFT, QUIET_DRAFT } from '../support/review.js';
import { addKey, serve, type Sending, type Server } from './support.js';

const box = sandbox({
  'clarity-gate.config.yaml': 'allow: [house figure]\n',
  'secret.md': 'The vault code is 7731.\n',
});
const [client, other, reviewer] = [addKey(box, 'ingest'), addKey(box, 'other'), addKey(box, 'Fact Desk', 'reviewer')];
const ENV_KEY = 'a-key-from-the-environment';
let server: Server;
let openapi;
const ajv = addFormats(new Ajv({ strict: false }));

beforeAll(async () => {
  server = await serve(['--keys', 'keys.yaml', '--max-body', '200000'], {
    box,
    env: { CLARITY_GATE_API_KEY: ENV_KEY },
  });
  openapi = (await server.get('/openapi.json')).body;
  ajv.addSchema(openapi, 'api');
});

/** Every answer in this file is held to the OpenAPI document. */
async function call(path: string, body?: unknown, key = client, options: Sending = {}) {
  const response = await server.post(path, body, { key, ...options });
  const route = path.replace(/jobs\/.*/, 'jobs/{id}').replaceAll('/', '~1');
  const at = `api#/paths/${encodeURIComponent(route)}/${body === undefined ? 'get' : 'post'}/responses/${response.status}`;
  const validate = ajv.getSchema(`${at}/content/application~1json/schema`);
  expect(validate(response.body) || validate.errors).toBe(true);
  expect(response.headers['content-type']).toBe('application/json');
  return response;
}
const statusOf = async (...args: Parameters<typeof call>) => (await call(...args)).status;
const confirming = ({ text, claims, documentHash }) => ({
  text,
  documentHash,
  answers: claims.map(({ id }) => ({ id, response: true, notes: 'fares.xlsx' })),
});

describe('the routes', () => {
  it("verify as the library does, under the server's config", async () => {
    const { body } = await call('/v1/verify', { text: DRAFT, path: 'plan.md' });
    expect(body).toEqual(await verify(DRAFT, { path: 'plan.md', today: TODAY }));
    expect(body.findings).toHaveLength(2);
    expect((await call('/v1/verify', { text: 'Our house figure will reach $5M by 2031.' })).body.findings).toEqual([]);
  });

  it('take a draft through review to chunks', async () => {
    const { body: processed } = await call('/v1/process', { text: DRAFT });
    expect((await call('/v1/gate', { text: processed.text })).body.decision).toBe('needs_review');
    expect((await call('/v1/chunks', { text: processed.text })).body.error.code).toBe('held');

    const { body: applied } = await call('/v1/apply', confirming(processed), reviewer);
    expect(applied).toMatchObject({ ingestable: true, tally: { confirmed: 2 } });
    expect(applied.text).toContain('confirmed-by: Fact Desk');
    expect((await call('/v1/gate', { text: applied.text })).body.decision).toBe('allow');
    expect((await call('/v1/chunks', { text: applied.text })).body.chunks).toEqual(
      await exportChunks(applied.text, { today: TODAY }),
    );
    expect((await call('/v1/process', { text: DRAFT, existing: applied.text })).body.text).toBe(applied.text);
  });

  it('refuse answers for another revision, or for no claim', async () => {
    const request = confirming((await call('/v1/process', { text: DRAFT })).body);
    const codeOf = async (change) => (await call('/v1/apply', { ...request, ...change }, reviewer)).body.error;
    expect(await codeOf({ documentHash: '0'.repeat(64) })).toMatchObject({ documentCode: 'E-QU03' });
    expect(await codeOf({ answers: [{ id: 'claim-0', response: true }] })).toMatchObject({ documentCode: 'E-QU01' });
  });

  it("give a decision with its request's id and hash", async () => {
    const sent = '\ufeff{ "text": "Fares are €6 [S1].", "sources": [{ "id": "S1", "text": "Fares are €6." }] }';
    const { body, headers } = await call('/v1/gate', sent);
    expect(body).toMatchObject({
      decision: 'allow',
      requestId: headers['x-request-id'],
      requestHash: createHash('sha256').update(sent).digest('hex'),
    });
  });

  it('read no file that a path, a citation or a source names', async () => {
    const about = async (name: string) => {
      const text = `The vault code is 1111 [source: ${name}:1]. See [it](${name}#L1).\n`;
      const answers = [
        await call('/v1/verify', { text, path: name }),
        await call('/v1/process', { text, path: name }),
        await call('/v1/gate', { text, path: name, sources: [{ id: name, text: 'Nothing.' }] }),
      ];
      return answers.map(({ body }) => JSON.stringify({ ...body, requestId: 0, requestHash: 0 }));
    };
    for (const name of ['secret.md', box.path('secret.md')]) {
      box.write('secret.md', 'The vault code is 7731.\n');
      const before = await about(name);
      box.write('secret.md', '');
      expect(await about(name)).toEqual(before);
      expect(before.join()).not.toMatch(/7731|-EV0/);
    }
  });

  it('are described with the schemas that check them', () => {
    const { definitions } = JSON.parse(readFileSync(`${PROJECT}/schemas/service-requests.schema.json`, 'utf8'));
    const { schemas } = openapi.components;
    expect(schemas.gateRequest.properties.sources).toEqual(definitions.gateRequest.properties.sources);
    expect(schemas.reason.properties.code.enum).toEqual(Object.keys(REASONS));
    expect(schemas.fault.properties.code.enum).toEqual(Object.keys(STATUS_OF));
    for (const [, name] of JSON.stringify(openapi).matchAll(/"\$ref":"([^"]+)"/g))
      expect(Object.keys(schemas)).toContain(name.replace('#/components/schemas/', ''));
    const manual = readFileSync(`${PROJECT}/docs/service.md`, 'utf8');
    for (const code of [...Object.keys(REASONS), ...Object.keys(STATUS_OF)]) expect(manual).toContain(`\`${code}\``);
  });
});

describe('bad requests', () => {
  it.each([
    ['{"text": ', 400, /not JSON/],
    ['', 400, /not JSON/],
    ['null', 400, /must be an object/],
    [Buffer.from('{"text":"caf\xe9"}', 'latin1'), 400, /not UTF-8/],
    [Buffer.from('{"text":"a"}', 'utf16le'), 400, /not UTF-8/],
    [{}, 400, /needs the field "text"/],
    [{ text: 'a', source: [] }, 400, /unknown field, "source"/],
    [{ text: 'a', today: '2020-01-01' }, 400, /unknown field, "today"/],
    [{ text: 'a', threshold: 70 }, 400, /"threshold" must be <= 1/],
    [{ text: 'a', sources: [{ id: 1, text: 'a' }] }, 400, /"sources\[0\].id" must be a string/],
    [{ text: 'a', sources: Array(10_001).fill(0) }, 413, /10001 entries/],
    [{ text: 'a'.repeat(200_000) }, 413, /200000 bytes/],
  ])('get a clear answer, case %#', async (body, status, message) => {
    const response = await call('/v1/gate', body);
    expect([response.status, response.body.error.message]).toEqual([status, expect.stringMatching(message)]);
  });

  it('are refused for their size also without a length, and leave the memory free', async () => {
    const headers = { 'transfer-encoding': 'chunked' };
    for (let round = 0; round < 10; round++)
      expect(await statusOf('/v1/gate', { text: 'a'.repeat(210_000) }, client, { headers })).toBe(413);
    expect(await statusOf('/v1/verify', { text: 'word '.repeat(20_000) }, client, { headers })).toBe(200);
  });

  it('get JSON for a wrong type, route, method or host', async () => {
    expect(await statusOf('/v1/gate', { text: 'a' }, client, { headers: { 'content-type': 'text/plain' } })).toBe(415);
    expect((await server.get('/v1/nothing', { key: client })).body.error.code).toBe('not_found');
    expect(await server.get('/v1/gate', { key: client })).toMatchObject({ status: 405, headers: { allow: 'POST' } });
    expect((await server.get('/health', { headers: { host: 'a b' } })).body.error.code).toBe('bad_request');
  });
});

describe('keys', () => {
  it('are needed for all but health and the description', async () => {
    const { sha256 } = /sha256: (?<sha256>\w+)/.exec(box.read('keys.yaml')).groups;
    for (const key of ['', 'wrong', client.slice(0, -1), sha256]) {
      const refused = await call('/v1/gate', { text: 'a' }, key);
      expect(refused).toMatchObject({ status: 401, headers: { 'www-authenticate': 'Bearer' } });
    }
    for (const path of ['/v1/jobs/1', '/%761/jobs/1', '/x/../v1/jobs/1'])
      expect((await server.get(path)).status).toBe(401);
    expect(await statusOf('/health', undefined, '')).toBe(200);
    expect(await statusOf('/v1/gate', { text: 'a' }, ENV_KEY)).toBe(200);
  });

  it("let only a reviewer answer or sign off, under the key's name, on any route", async () => {
    const answers = confirming((await call('/v1/process', { text: DRAFT })).body);
    const signOff = { text: QUIET_DRAFT, signOff: true };
    const items = [
      { operation: 'apply', ...answers },
      { operation: 'process', ...signOff },
      { operation: 'process', text: QUIET_DRAFT, reviewer: 'Fact Desk' },
    ];
    const inBatch = async (key: string) =>
      (await server.finished((await call('/v1/batch', { items }, key)).body.id, { key })).results.map(
        ({ error, result }) => error?.code ?? /confirmed-by: (.*)/.exec(result.text)[1],
      );
    for (const key of [client, ENV_KEY]) {
      expect([await statusOf('/v1/apply', answers, key), await statusOf('/v1/process', signOff, key)]).toEqual([
        403, 403,
      ]);
      expect(await inBatch(key)).toEqual(['forbidden', 'forbidden', 'bad_request']);
    }
    expect(await inBatch(reviewer)).toEqual(['Fact Desk', 'Fact Desk', 'bad_request']);
    expect(await statusOf('/v1/apply', { ...answers, reviewer: 'Someone else' }, reviewer)).toBe(400);
  });

  it('cannot be got round by typing confirmations into a CGD and having it sealed', async () => {
    for (const draft of [DRAFT, QUIET_DRAFT]) {
      const { text: sealed } = (await call('/v1/process', { text: draft })).body;
      const typed = sealed
        .replace(/^( +)round: B$/gm, `$&\n$1confirmed-by: Fact Desk\n$1confirmed-date: ${TODAY}`)
        .replace('hitl-status: PENDING', 'hitl-status: REVIEWED');
      expect(typed).toContain('confirmed-by');
      for (const request of [
        { text: typed },
        { text: draft, existing: typed },
        { text: draft, existing: typed, force: true },
      ])
        expect((await call('/v1/process', request)).body.hitlStatus).toBe('PENDING');
    }
  });
});

describe('batches', () => {
  const items = [
    { id: 'a', text: DRAFT },
    { id: 'b', text: 5 },
    null,
    { operation: 'chunks', text: DRAFT },
    { text: '' },
  ];

  it('let one bad item fail alone, and page the results in order', async () => {
    const { status, headers, body } = await call('/v1/batch', { operation: 'verify', items });
    expect([status, headers.location]).toEqual([202, `/v1/jobs/${body.id}`]);
    expect(await server.finished(body.id, { key: client })).toMatchObject({ total: 5, completed: 5, failed: 3 });
    const { body: first } = await call(`${headers.location}?limit=3`);
    const { body: second } = await call(`${headers.location}?offset=${first.nextOffset}`);
    expect(second.nextOffset).toBeNull();
    expect([...first.results, ...second.results]).toMatchObject([
      { index: 0, id: 'a', status: 'ok', result: (await call('/v1/verify', { text: DRAFT })).body },
      { index: 1, id: 'b', status: 'error', error: { code: 'bad_request' } },
      { index: 2, status: 'error' },
      { index: 3, error: { code: 'held' } },
      { index: 4, status: 'ok' },
    ]);
    expect(await statusOf(`${headers.location}?limit=-1`)).toBe(400);
    expect(await statusOf('/v1/batch', { items: [] })).toBe(400);
  });

  it('keep jobs and idempotency keys to their caller', async () => {
    const start = (key: string, sent = items) =>
      call('/v1/batch', { items: sent }, key, { headers: { 'idempotency-key': 'night-run' } });
    const [one, twin, others] = await Promise.all([start(client), start(client), start(other, items.slice(1))]);
    expect(twin.body.id).toBe(one.body.id);
    expect(others.body.id).not.toBe(one.body.id);
    expect((await start(client, items.slice(1))).body.error.code).toBe('idempotency_conflict');
    expect(await statusOf(one.headers.location, undefined, other)).toBe(404);
    expect(await statusOf(one.headers.location, undefined, reviewer)).toBe(404);
    expect((await call('/v1/batch', { items })).body.id).not.toBe(one.body.id);
  });
});
