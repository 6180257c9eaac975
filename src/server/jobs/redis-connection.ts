import type { Redis, RedisOptions } from 'ioredis';
import { ClarityGateError } from '../../document/errors.js';
import type { Notify } from '../faults.js';

export interface Connection {
  redis: Redis;
  bullmq: typeof import('bullmq');
}

/** Connects, or says why not. From then on a lost connection is tried again for ever. */
export async function connect(address: string, options: RedisOptions, notify: Notify): Promise<Connection> {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  // The client would take anything else for a socket or for its default server. It may hold a password, so it is not shown.
  if (!url?.hostname || !/^rediss?:$/.test(url.protocol) || !/^(?:\/\d*)?$/.test(url.pathname))
    throw new ClarityGateError('--redis takes a URL, as redis://HOST:PORT or rediss://USER:PASSWORD@HOST:PORT/DB.');
  const [bullmq, { Redis }] = await loadPeers();

  let isUp: boolean | undefined;
  let cause: Error | undefined;
  const retryStrategy = (attempt: number): number | null => (isUp === undefined ? null : Math.min(attempt * 100, 2000));
  const redis = new Redis(url.href, { ...options, lazyConnect: true, retryStrategy });
  redis.on('error', (error) => {
    cause ??= error;
    if (!isUp) return;
    isUp = false;
    notify(`Lost Redis at ${url.host} (${error.message}). Trying again.`);
  });
  redis.on('ready', () => {
    if (isUp === false) notify(`Redis at ${url.host} is back.`);
    isUp = true;
  });
  await redis.connect().catch((error: Error) => (cause ??= error));
  if (cause) {
    if (redis.status !== 'end') redis.disconnect();
    const why = cause.message || (cause as NodeJS.ErrnoException).code;
    throw new ClarityGateError(`Cannot use Redis at ${url.host}: ${why}. Check that it runs, and the URL.`);
  }
  return { redis, bullmq };
}

async function loadPeers(): Promise<[typeof import('bullmq'), { Redis: typeof Redis }]> {
  try {
    return await Promise.all([import('bullmq'), import('ioredis')]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new ClarityGateError(
      '--redis needs two more packages. Install them beside clarity-gate-ts: npm install bullmq@6 ioredis@6',
    );
  }
}
