// The servers, workers and Redis of one measurement, all on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { BenchError, ours } from '../speed/measure.js';
import { CLI, folderWith } from '../speed/workspace.js';

const USAGE = fileURLToPath(new URL('usage.cjs', import.meta.url));
const ENV = { ...process.env, CLARITY_GATE_API_KEY: undefined, CLARITY_GATE_REDIS_URL: undefined };

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return String(port);
}

/** Gives `work` the means to start processes, and ends them all after it. */
export async function withProcesses(work) {
  const cwd = folderWith('service');
  const children = [];
  const start = (command, args, ready, more = []) => {
    const child = spawn(command, args, { cwd, env: ENV, stdio: ['ignore', 'pipe', 'inherit', ...more] });
    children.push(child);
    const usage = async () => {
      child.send('usage');
      return (await once(child, 'message'))[0];
    };
    return new Promise((resolve, reject) => {
      let output = '';
      child.stdout.on('data', (data) => {
        const match = ready.exec((output += data));
        if (match) resolve({ url: match[1], usage });
      });
      child.on('error', ({ message }) => reject(new BenchError(`${message}. "npm run test:setup" installs Redis.`)));
      child.on('exit', () => reject(new BenchError(`${command} ended early. ${output}`)));
    });
  };
  const node = (args, ready) => start(process.execPath, ['--require', USAGE, ...args], ready, ['ipc']);

  try {
    return await work({
      server: (...args) => node(ours('serve', '--port', '0', ...args), /Listening on (\S+)\n/),
      worker: (url) => node([CLI, 'worker', '--redis', url, '--threads', '1'], /Working for/),
      async redis() {
        const port = await freePort();
        await start('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], /Ready to accept/);
        return `redis://127.0.0.1:${port}`;
      },
    });
  } finally {
    for (const child of children.reverse()) child.kill('SIGKILL');
  }
}
