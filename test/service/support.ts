import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll } from 'vitest';
import { sandbox, TODAY } from '../support/cli.js';

type Box = ReturnType<typeof sandbox>;

// The machine's own settings must not lead a test to its Redis.
delete process.env.CLARITY_GATE_API_KEY;
delete process.env.CLARITY_GATE_REDIS_URL;

const children: ChildProcess[] = [];
afterAll(() => children.forEach((child) => child.kill('SIGKILL')));

/** Waits until a process prints `ready`. */
async function started(child: ChildProcess, ready: RegExp) {
  children.push(child);
  const output = { stdout: '', stderr: '' };
  const exited = once(child, 'close').then(([code]) => code as number | null);
  child.stderr.on('data', (data) => (output.stderr += data));
  const match = await new Promise<RegExpExecArray>((resolve, reject) => {
    child.stdout.on('data', (data) => {
      const found = ready.exec((output.stdout += data));
      if (found) resolve(found);
    });
    exited.then(() => reject(new Error(`It ended early: ${output.stdout}${output.stderr}`)), reject);
  });
  return { child, match, output, exited, stop: (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), exited) };
}

export interface Sending {
  key?: string;
  method?: string;
  headers?: Record<string, string>;
}

/** By node:http, which sends any header as it is. A string or a Buffer goes unchanged, and the rest as JSON. */
export async function send(url: string, body?: unknown, { key, method, headers }: Sending = {}) {
  const outgoing = request(url, {
    agent: false,
    method: method ?? (body === undefined ? 'GET' : 'POST'),
    headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }), ...headers },
  });
  outgoing
    .on('error', () => undefined)
    .end(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body));
  const [response] = await once(outgoing, 'response');
  const text = Buffer.concat(await response.toArray()).toString();
  return { status: response.statusCode, headers: response.headers, text, body: JSON.parse(text) };
}

export async function until<T>(probe: () => T | Promise<T>) {
  for (;;) {
    const value = await probe();
    if (value) return value;
    await sleep(20);
  }
}

export async function serve(args: string[] = [], { box = sandbox(), env = {} } = {}) {
  const child = box.start(['serve', '--port', '0', '--threads', '1', '--today', TODAY, ...args], env);
  const { match, ...running } = await started(child, /Listening on (\S+)\n/);
  const url = match[1];
  const get = (path: string, options?: Sending) => send(url + path, undefined, options);
  return {
    ...running,
    box,
    url,
    get,
    post: (path: string, body: unknown, options?: Sending) => send(url + path, body, options),
    /** A job once it is done, with its results. */
    async finished(id: string, options?: Sending) {
      await until(async () => (await get(`/v1/jobs/${id}?limit=0`, options)).body.status !== 'running');
      return (await get(`/v1/jobs/${id}?limit=1000`, options)).body;
    },
  };
}
export type Server = Awaited<ReturnType<typeof serve>>;

export const addKey = (box: Box, name: string, role = 'client') =>
  box.exec(['key', 'add', name, '--role', role, '--keys', 'keys.yaml']).stdout.trim();

export const work = (redis: string) =>
  started(sandbox().start(['worker', '--redis', redis, '--threads', '1']), /Working for/);

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export async function startRedis(port?: number, more: string[] = []) {
  port ??= await freePort();
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', sandbox().dir, ...more];
  const running = await started(spawn('redis-server', args), /Ready to accept connections/);
  return { ...running, port, url: `redis://127.0.0.1:${port}` };
}

/** A draft with a claim in each of its sections. */
export const longDraft = (sections: number, seed = 0) =>
  Array.from(
    { length: sections },
    (_, at) =>
      `## Route ${seed}-${at}\n\nRevenue will reach $${at + 2}M by 2031. The boat leaves from the north pier.\n`,
  ).join('\n');
