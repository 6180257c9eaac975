// Measures the service on loopback, against the library, and works out what a large corpus would need.
//   node bench/service.js [--requests 20000]
import { existsSync, realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { BATCH_ITEMS, DOCUMENT_BYTES, gateInBatches, nextDocument, verifyMany } from './service/load.js';
import { withProcesses } from './service/processes.js';
import { BenchError, TODAY } from './speed/measure.js';
import { atLeast, atMost, markdownTable, megabytes, ratio, whole } from './speed/tables.js';
import { CLI } from './speed/workspace.js';

const ROUNDS = 4;
const MEMORY_SAMPLES = 40;
const CORPUS = 10_000_000;
const WORKING_HOURS = 8;

const sum = (values) => values.reduce((total, value) => total + value, 0);
const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
const milliseconds = (value) => `${value.toFixed(1)} ms`;

const thisProcess = { usage: () => ({ cpu: sum(Object.values(process.cpuUsage())) / 1e6 }) };

/** One run of `count` documents: its seconds, and the processor seconds that these processes spent in it. */
async function timed(count, processes, work) {
  const cpu = async () => sum((await Promise.all(processes.map((one) => one.usage()))).map((used) => used.cpu));
  const [before, start] = [await cpu(), performance.now()];
  const gave = await work(count);
  return { count, seconds: (performance.now() - start) / 1000, cpu: (await cpu()) - before, gave };
}

function totalOf(runs) {
  const of = (key) => sum(runs.map((run) => run[key]));
  const times = runs.flatMap(({ gave }) => (Array.isArray(gave) ? gave : []));
  return { rate: of('count') / of('seconds'), cpu: of('cpu') / of('count'), times };
}

/** They take turns, so that a slow spell of the machine falls on both. The first round only warms them up. */
async function libraryAndOneThread(start, count) {
  const { verify } = await import('../dist/index.js');
  const server = await start.server('--threads', '1');
  const inLibrary = async (documents) => {
    while (documents-- > 0) await verify(nextDocument(), { today: TODAY });
  };
  const [library, served] = [[], []];
  for (let round = 0; round <= ROUNDS; round++) {
    library.push(await timed(count, [thisProcess], inLibrary));
    served.push(await timed(count, [server], (documents) => verifyMany(server.url, documents, 2)));
  }
  const alone = await timed(count, [server], (documents) => verifyMany(server.url, documents, 1));
  return { library: totalOf(library.slice(1)), oneThread: totalOf(served.slice(1)), alone: totalOf([alone]) };
}

/** Memory rises while the code is compiled, and swings with each collection, so medians of two later quarters are compared. */
async function longRun(start, requests) {
  const server = await start.server('--threads', '2');
  const [runs, memory] = [[], []];
  for (let sample = 0; sample < MEMORY_SAMPLES; sample++) {
    const count = Math.ceil(requests / MEMORY_SAMPLES);
    runs.push(await timed(count, [server], (documents) => verifyMany(server.url, documents, 4)));
    memory.push((await server.usage()).megabytes);
  }
  const quarter = MEMORY_SAMPLES / 4;
  const [early, late] = [memory.slice(quarter, 2 * quarter), memory.slice(-quarter)].map((part) =>
    percentile(part, 0.5),
  );
  return { ...totalOf(runs.slice(quarter)), early, late };
}

async function throughRedis(start, workerCount, count) {
  const url = await start.redis();
  const server = await start.server('--threads', '1', '--redis', url);
  const workers = await Promise.all(Array.from({ length: workerCount }, () => start.worker(url)));
  await gateInBatches(server.url, Math.ceil(count / 4) * workerCount);
  const before = await server.usage();
  const run = await timed(count, workers, (documents) => gateInBatches(server.url, documents));
  return {
    ...totalOf([run]),
    serverCpu: ((await server.usage()).cpu - before.cpu) / count,
    resultBytes: run.gave / count,
    megabytes: (await workers[0].usage()).megabytes,
  };
}

function rateTable({ library, alone, oneThread, twoThreads, oneWorker, twoWorkers }) {
  const row = (name, { rate, cpu, times }) => [
    name,
    whole(rate),
    milliseconds(cpu * 1000),
    ...(times.length > 0 ? [0.5, 0.99].map((share) => milliseconds(percentile(times, share))) : []),
  ];
  return {
    header: ['10 KB drafts', 'Documents a second', 'CPU a document', 'p50', 'p99'],
    rows: [
      row('Library, `verify`', library),
      row('`/v1/verify`, 1 thread, 1 caller', alone),
      row('`/v1/verify`, 1 thread, 2 callers', oneThread),
      row('`/v1/verify`, 2 threads, 4 callers', twoThreads),
      row('`gate` in batches through Redis, 1 worker', oneWorker),
      row('`gate` in batches through Redis, 2 workers', twoWorkers),
    ],
  };
}

function goalTable({ library, oneThread, twoThreads: { early, late }, oneWorker, twoWorkers }, requests) {
  const share = oneThread.rate / library.rate;
  return {
    header: ['Measure', 'Result', 'Goal', ''],
    rows: [
      ["Rate on 1 thread, against the library's", ratio(share), ...atLeast(share, 0.6)],
      [
        `Memory over ${whole(requests)} requests, last quarter against second`,
        `${ratio(late / early)} (${megabytes(late)}, ${megabytes(early)})`,
        ...atMost(late / early, 1.1),
      ],
      ['Rate of 2 workers, against 1', ratio(twoWorkers.rate / oneWorker.rate)],
    ],
  };
}

function corpusTable({ oneWorker, twoWorkers }) {
  const hours = CORPUS / oneWorker.rate / 3600;
  const scaling = Math.min(1, twoWorkers.rate / oneWorker.rate / 2);
  const workers = Math.ceil(hours / scaling / WORKING_HOURS);
  const rate = CORPUS / WORKING_HOURS / 3600;
  const [kept, sent] = [oneWorker.resultBytes / 1000, DOCUMENT_BYTES / 1000];
  return {
    header: [`To gate ${whole(CORPUS)} such drafts`, 'Working', 'Needs'],
    rows: [
      ['On one worker thread', `${whole(CORPUS)} ÷ ${whole(oneWorker.rate)} a second`, `${ratio(hours)} hours`],
      [
        `In ${WORKING_HOURS} hours (${whole(rate)} a second)`,
        `${ratio(hours)} hours ÷ ${WORKING_HOURS} ÷ ${ratio(scaling)}, the share of its rate that a worker kept beside another`,
        `${workers} workers, a core each`,
      ],
      [
        "The workers' memory",
        `${workers} × ${megabytes(oneWorker.megabytes)}`,
        megabytes(workers * oneWorker.megabytes),
      ],
      [
        'The server',
        `${whole(rate)} a second × ${milliseconds(oneWorker.serverCpu * 1000)}`,
        `${ratio(rate * oneWorker.serverCpu)} of a core`,
      ],
      [
        'Data in Redis, with `--keep 300` and 10 batches waiting',
        `${whole(rate)} a second × 300 s × ${ratio(kept)} KB, and ${whole(10 * BATCH_ITEMS)} × ${sent} KB`,
        `${ratio((rate * 300 * kept + 10 * BATCH_ITEMS * sent) / 1e6)} GB`,
      ],
    ],
  };
}

/** Three tables: the rates, the goals, and the working for a large corpus. `requests` scales every part. */
export async function measureService({ requests = 20_000 } = {}) {
  if (!existsSync(CLI)) throw new BenchError('There is nothing to measure. Run "npm run build" first.');
  const [round, batched] = [Math.ceil(requests / 40), Math.ceil(requests / 10)];
  const figures = {
    ...(await withProcesses((start) => libraryAndOneThread(start, round))),
    twoThreads: await withProcesses((start) => longRun(start, requests)),
    oneWorker: await withProcesses((start) => throughRedis(start, 1, batched)),
    twoWorkers: await withProcesses((start) => throughRedis(start, 2, batched)),
  };
  return [rateTable(figures), goalTable(figures, requests), corpusTable(figures)];
}

async function main() {
  const { values } = parseArgs({ options: { requests: { type: 'string', default: '20000' } } });
  if (!/^[1-9]\d*$/.test(values.requests)) throw new BenchError('--requests takes a whole number from 1.');
  const tables = await measureService({ requests: Number(values.requests) });
  console.log(tables.map(markdownTable).join('\n\n'));
  if (tables.some(({ rows }) => rows.flat().includes('missed'))) process.exitCode = 1;
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  await main().catch((error) => {
    if (!(error instanceof BenchError) && !error.code?.startsWith('ERR_PARSE_ARGS')) throw error;
    console.error(error.message);
    process.exitCode = 2;
  });
}
