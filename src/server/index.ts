import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { isoDateOf } from '../document/calendar.js';
import { ClarityGateError } from '../document/errors.js';
import type { Settings } from '../workflow/settings.js';
import type { Link } from './audit/chain.js';
import { AuditLog } from './audit/log.js';
import type { Notify } from './faults.js';
import { isLoopback } from './http/access.js';
import { createApp, type Parts } from './http/app.js';
import { failure } from './http/replies.js';
import { LocalJobs } from './jobs/local.js';
import type { Jobs } from './jobs/model.js';
import { KEY_VARIABLE, type Key } from './keys.js';
import { HEAP_MB, Lane, type LaneOptions } from './work/lane.js';

export interface ServiceOptions extends LaneOptions {
  host: string;
  port: number;
  keys: readonly Key[];
  settings: Settings;
  /** Default: the UTC date of each request. */
  today?: string;
  redis?: string;
  audit?: string;
  maxBody: number;
  maxQueue: number;
  /** The seconds for which a finished job is kept. */
  keep: number;
}

export interface Service {
  url: string;
  /** Finishes the work in hand, and gives the end of the audit log. */
  stop(): Promise<Link | undefined>;
}

/** The time to send a request. An idle connection outlasts the minute for which load balancers keep theirs. */
const HTTP_LIMITS = { headersTimeout: 20_000, requestTimeout: 120_000, keepAliveTimeout: 65_000 };
/** On the way down, the wait for a caller who is slow to send or to read. */
const GRACE_MS = 10_000;
const TICK_MS = 50;

const LISTEN_ADVICE: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Choose another with --port',
  EACCES: 'permission is denied. Choose a port above 1023',
  EADDRNOTAVAIL: 'this machine has no such address. Check --host',
  ENOTFOUND: 'the name is not known. Check --host',
};

export async function startService(options: ServiceOptions, notify: Notify): Promise<Service> {
  const { host, keys, settings, maxBody, maxQueue } = options;
  if (keys.length === 0 && !isLoopback(host)) {
    throw new ClarityGateError(
      `"${host}" is not loopback, so others could reach the server, and it has no keys. Give --keys FILE, or set ${KEY_VARIABLE}.`,
    );
  }
  const lanes = { light: new Lane(options, notify, HEAP_MB.light), heavy: new Lane(options, notify) };
  const audit = options.audit === undefined ? undefined : await AuditLog.open(options.audit, notify);
  let jobs: Jobs | undefined;
  const release = async (): Promise<void> => {
    await jobs?.close();
    await Promise.all([lanes.light.close(), lanes.heavy.close(), audit?.close()]);
  };

  try {
    jobs =
      options.redis === undefined
        ? new LocalJobs(lanes.heavy, options.keep, audit)
        : await (await import('./jobs/redis.js')).RedisJobs.open(options.redis, options.keep, notify, audit);
    let isStopping = false;
    const terms: Parts['terms'] = () => ({ today: options.today ?? isoDateOf(new Date()), settings });
    const parts: Parts = { keys, lanes, jobs, audit, maxBody, maxQueue, terms, isStopping: () => isStopping, notify };
    await assertThreadsWork(parts);
    const errorHandler = (): Response => failure({ code: 'bad_request', message: 'The URL or the Host is malformed.' });
    const listener = getRequestListener(createApp(parts).fetch, { errorHandler });
    const server = createServer(HTTP_LIMITS, (request, response) => void listener(request, response));
    return {
      url: await listen(server, options, notify),
      async stop() {
        isStopping = true;
        await parts.jobs.drain();
        await close(server, () => lanes.light.isIdle && lanes.heavy.isIdle);
        await release();
        return audit?.last;
      },
    };
  } catch (error) {
    await release();
    throw error;
  }
}

/** Also loads the rules, so that the first caller does not wait for them. */
async function assertThreadsWork(parts: Parts): Promise<void> {
  const { light } = parts.lanes;
  const task = { ...parts.terms(), operation: 'gate', request: { text: 'Sales will double by 2031.' } } as const;
  const outcomes = await Promise.all(Array.from({ length: light.options.threads }, () => light.run(task)));
  if (outcomes.some((outcome) => 'fault' in outcome && outcome.fault.code === 'internal'))
    throw new ClarityGateError('The worker threads cannot run. Install clarity-gate-ts again.');
}

async function listen(server: Server, { host, port }: ServiceOptions, notify: Notify): Promise<string> {
  try {
    // Not looked up, so that no hosts file can point it elsewhere.
    await once(server.listen(port, host.toLowerCase() === 'localhost' ? '127.0.0.1' : host), 'listening');
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new ClarityGateError(`Cannot listen on ${host}, port ${port}: ${LISTEN_ADVICE[code] ?? message}.`);
  }
  server.on('error', (error) => notify(`Cannot take a connection: ${error.message}`));
  const bound = server.address() as AddressInfo;
  return `http://${isIPv6(bound.address) ? `[${bound.address}]` : bound.address}:${bound.port}`;
}

async function close(server: Server, isIdle: () => boolean): Promise<void> {
  let busyAt = Date.now();
  const timer = setInterval(() => {
    if (!isIdle()) busyAt = Date.now();
    if (Date.now() - busyAt > GRACE_MS) server.closeAllConnections();
    else server.closeIdleConnections();
  }, TICK_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(timer);
}
