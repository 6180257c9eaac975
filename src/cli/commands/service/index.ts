import { InvalidArgumentError, Option, type Command } from 'commander';
import { share, todayOption, wholeNumber, type DefineCommand } from '../../options.js';
import type { KeyFlags } from './key.js';
import type { ServeFlags } from './serve.js';
import type { WorkerFlags } from './worker.js';

const MB = 1024 * 1024;
const DAY = 86_400;

function redisOption(description: string): Option {
  return new Option('--redis <url>', description).env('CLARITY_GATE_REDIS_URL');
}

function withThreadOptions(command: Command): Command {
  return command
    .option('--threads <n>', 'the threads that do the work (default: one a core, from 2 to 8)', wholeNumber(1, 256))
    .option('--timeout <seconds>', 'the time that one document may take', wholeNumber(1, DAY), 120);
}

function address(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Give an address, such as 127.0.0.1.');
  return text.replace(/^\[(.+)\]$/, '$1');
}

function hash(text: string): string {
  if (!/^[0-9a-f]{64}$/i.test(text)) throw new InvalidArgumentError('Give a hash of 64 hexadecimal digits.');
  return text.toLowerCase();
}

const serve: DefineCommand = (program) => {
  const command = program
    .command('serve')
    .description('serve the gate over HTTP')
    .option('--port <n>', 'the port; 0 takes a free one', wholeNumber(0, 65_535), 8787)
    .option('--host <address>', 'the address; any but loopback needs keys', address, '127.0.0.1')
    .option('--keys <file>', 'hashed keys with roles, from `key add` (one plain key can be in CLARITY_GATE_API_KEY)')
    .option('--audit <file>', 'append each decision to this hash-chained log')
    .addOption(redisOption('hand batches to `worker` processes through this Redis'));
  withThreadOptions(command)
    .option('--max-body <bytes>', 'the largest request', wholeNumber(1, 256 * MB), 16 * MB)
    .option('--max-queue <n>', 'the requests that may wait for a thread', wholeNumber(1), 256)
    .option('--keep <seconds>', 'how long a finished job is kept', wholeNumber(1, 7 * DAY), 3600)
    .addOption(todayOption())
    .option('--config <file>', 'the config file (default: the nearest clarity-gate.config.yaml)')
    .option('--min-confidence <share>', 'findings at or above this confidence are errors', share)
    .action(async (flags: ServeFlags) => (await import('./serve.js')).run(flags));
};

const worker: DefineCommand = (program) => {
  const command = program
    .command('worker')
    .description('do the batches of `serve --redis`, on any machine')
    .addOption(redisOption("the server's Redis").makeOptionMandatory());
  withThreadOptions(command).action(async (flags: WorkerFlags) => (await import('./worker.js')).run(flags));
};

const key: DefineCommand = (program) => {
  program
    .command('key')
    .description("make the service's keys")
    .command('add <name>')
    .description('print a new key, and add its hash to a file')
    .requiredOption('--keys <file>', 'the file for `serve --keys`')
    .addOption(
      new Option('--role <role>', 'only a reviewer can answer').choices(['client', 'reviewer']).default('client'),
    )
    .action(async (name: string, flags: KeyFlags) => (await import('./key.js')).run(name, flags));
};

const audit: DefineCommand = (program) => {
  program
    .command('audit')
    .description("check the service's audit log")
    .command('verify <file>')
    .description('find a changed, removed or cut-off entry')
    .option('--head <hash>', 'a last hash that you noted earlier, which the log must still hold', hash)
    .action(async (file: string, flags: { head?: string }) => (await import('./audit.js')).run(file, flags));
};

export const SERVICE_COMMANDS: DefineCommand[] = [serve, worker, key, audit];
