import { randomUUID } from 'node:crypto';
import type { HttpBindings } from '@hono/node-server';
import { Hono, type Context } from 'hono';
import { once } from '../../workspace/once.js';
import { packageVersion } from '../../workspace/package-files.js';
import type { Origin } from '../audit/chain.js';
import type { AuditLog } from '../audit/log.js';
import { faultOf, Refusal, type Notify } from '../faults.js';
import { itemsOf, jobIdOf } from '../jobs/batch.js';
import type { Jobs } from '../jobs/model.js';
import { ANYONE, keyring, type Caller, type Key } from '../keys.js';
import { taskOf } from '../work/admit.js';
import type { Lane } from '../work/lane.js';
import { OPERATIONS, type Operation, type Terms } from '../work/task.js';
import { assertNotFromAPage, authenticate } from './access.js';
import { BodyReader, LIGHT_BYTES, type Body } from './body.js';
import { openApiDocument, PAGE_LIMIT } from './openapi.js';
import { failure, jobJson, reply, withFields } from './replies.js';

/** What the routes work with. */
export interface Parts {
  keys: readonly Key[];
  /** Large bodies have their own threads, so that small ones never wait behind them. */
  lanes: { light: Lane; heavy: Lane };
  jobs: Jobs;
  audit: AuditLog | undefined;
  maxBody: number;
  maxQueue: number;
  terms(): Terms;
  isStopping(): boolean;
  notify: Notify;
}

interface Env {
  Bindings: HttpBindings;
  Variables: { requestId: string; caller: Caller };
}
type Call = Context<Env>;

export function createApp(parts: Parts): Hono<Env> {
  const app = new Hono<Env>();
  const needsKey = parts.keys.length > 0;
  const holderOf = keyring(parts.keys);
  const bodies = new BodyReader(parts.maxBody);
  const description = once(() => JSON.stringify(openApiDocument(needsKey)));

  app.use((call, next) => {
    call.set('requestId', randomUUID());
    call.env.outgoing.setHeader('X-Request-Id', call.get('requestId'));
    if (!needsKey) assertNotFromAPage(call.env.incoming.headers);
    return next();
  });
  app.use('/v1/*', (call, next) => {
    call.set('caller', needsKey ? authenticate(call.env.incoming.headers.authorization, holderOf) : ANYONE);
    return next();
  });

  const route = (method: 'GET' | 'POST', path: string, handle: (call: Call) => Response | Promise<Response>): void => {
    const wrongMethod = { code: 'method_not_allowed', message: `This route takes ${method}.` } as const;
    app.on(method, path, handle).all(path, (call) => failure(wrongMethod, call.get('requestId'), { Allow: method }));
  };
  const post = (path: string, handle: (call: Call, body: Body) => Promise<Response>): void =>
    route('POST', path, (call) => {
      assertNotStopping(parts);
      return bodies.with(call.env.incoming, (body) => handle(call, body));
    });

  for (const operation of OPERATIONS) post(`/v1/${operation}`, (call, body) => runOne(parts, operation, call, body));
  post('/v1/batch', (call, body) => startJob(parts, call, body));
  route('GET', '/v1/jobs/:id', (call) => showJob(parts, call));
  route('GET', '/health', () => health(parts));
  route('GET', '/openapi.json', () => reply(200, description()));

  const noRoute = { code: 'not_found', message: 'There is no such route. /openapi.json lists them.' } as const;
  app.notFound((call) => failure(noRoute, call.get('requestId')));
  app.onError((error, call) => failure(faultOf(error, parts.notify), call.get('requestId')));
  return app;
}

function assertNotStopping(parts: Parts): void {
  if (parts.isStopping()) throw new Refusal('unavailable', 'The server is stopping.');
}

function originOf(call: Call, { hash }: Body): Origin {
  return { caller: call.get('caller').name, requestId: call.get('requestId'), requestHash: hash };
}

async function runOne(parts: Parts, operation: Operation, call: Call, body: Body): Promise<Response> {
  const task = taskOf(operation, body.value, call.get('caller'), parts.terms());
  const lane = body.bytes > LIGHT_BYTES ? parts.lanes.heavy : parts.lanes.light;
  if (lane.waiting >= parts.maxQueue) throw new Refusal('overloaded', 'Too many requests wait. Try again shortly.');
  const outcome = await lane.run(task, () => !call.env.outgoing.destroyed);

  const origin = originOf(call, body);
  const { requestId, requestHash } = origin;
  if (outcome.ruling) await parts.audit?.append({ ...origin, ...outcome.ruling });
  if ('fault' in outcome) return failure(outcome.fault, requestId);
  return reply(200, operation === 'gate' ? withFields(outcome.json, { requestId, requestHash }) : outcome.json);
}

async function startJob(parts: Parts, call: Call, body: Body): Promise<Response> {
  // Again, since the body took time to arrive, and a job that starts now might not be waited for.
  assertNotStopping(parts);
  const caller = call.get('caller');
  const id = jobIdOf(caller, call.req.header('Idempotency-Key'));
  const items = itemsOf(body.value, caller, parts.terms());
  const progress = await parts.jobs.submit({
    id,
    owner: caller.id,
    origin: originOf(call, body),
    items,
    bytes: body.bytes,
  });
  return reply(202, jobJson(id, progress), { Location: `/v1/jobs/${id}` });
}

async function showJob({ jobs }: Parts, call: Call): Promise<Response> {
  const numberOf = (name: string, usual: number, most: number): number => {
    const typed = call.req.query(name) ?? String(usual);
    if (/^\d+$/.test(typed) && Number(typed) <= most) return Number(typed);
    throw new Refusal('bad_request', `"${name}" must be a whole number from 0 to ${most}.`);
  };
  const id = call.req.param('id') ?? '';
  const offset = numberOf('offset', 0, 1_000_000);
  const page = await jobs.page(
    id,
    call.get('caller').id,
    offset,
    numberOf('limit', PAGE_LIMIT.default, PAGE_LIMIT.maximum),
  );
  if (!page) throw new Refusal('not_found', 'You have no such job. It may have expired.');
  const next = offset + page.results.length;
  const head = withFields(jobJson(id, page), { nextOffset: next < page.total ? next : null });
  return reply(200, `${head.slice(0, -1)},"results":[${page.results.join()}]}`);
}

function health(parts: Parts): Response {
  assertNotStopping(parts);
  if (!parts.jobs.isHealthy()) throw new Refusal('unavailable', 'Redis cannot be reached.');
  if (parts.audit?.isSound === false) throw new Refusal('unavailable', 'The audit log cannot be written.');
  return reply(200, JSON.stringify({ status: 'ok', version: packageVersion() }));
}
