import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { smallDraft, smallDrafts } from '../documents.js';
import { BenchError, compare, measure, ours, probe } from '../measure.js';
import { atLeast, atMost, megabytes, ratio, seconds, whole } from '../tables.js';
import { folderWith } from '../workspace.js';
import { answerAll } from './growth.js';

const SOME = 10_000;
const MANY = 100_000;
const DISTINCT_CGDS = 100;
/** The list of paths does grow, and so does the room that the heap leaves itself in a long run. */
const FLAT_MEMORY = 1.5;

const countOfFiles = (count) => new RegExp(` ${whole(count)} files`);

/** Reviewed and sealed, by the program itself. */
function smallCgds(count) {
  const names = Array.from({ length: DISTINCT_CGDS }, (_, index) => String(index));
  const cwd = folderWith(
    'seeds',
    names.map((name, index) => [`${name}.md`, smallDraft(index)]),
  );
  measure({ args: ours('process', '.', '--hitl-queue', 'queue.yaml'), cwd, shows: /to review/ });
  answerAll(join(cwd, 'queue.yaml'));
  measure({ args: ours('apply-hitl', 'queue.yaml', '--reviewer', 'Bench'), cwd, shows: /passes the gate/ });
  const texts = names.map((name) => readFileSync(join(cwd, `${name}.cgd.md`), 'utf8'));
  return Array.from({ length: count }, (_, index) => [
    `${Math.floor(index / 1000)}/${index}.cgd.md`,
    texts[index % texts.length],
  ]);
}

export function formatOnly() {
  const cwd = folderWith('files', smallCgds(SOME));
  const [verify, floor] = compare(
    3,
    { args: ours('verify', '.', '--only', 'format'), cwd, shows: new RegExp(`No findings in ${whole(SOME)} files`) },
    { args: probe('hash'), cwd, shows: new RegExp(` ${SOME} files`) },
  );
  const row = (name, { cpu, wall }) => [name, seconds(cpu), seconds(wall), whole(SOME / wall)];
  const times = verify.cpu / floor.cpu;
  return [
    {
      header: [`${whole(SOME)} small CGDs`, 'CPU', 'Wall', 'Files a second', 'CPU to the floor', 'Goal', 'Result'],
      rows: [
        [...row('`verify --only format`', verify), ratio(times), ...atMost(times, 10)],
        row('Reading and hashing alone', floor),
      ],
    },
  ];
}

export function across() {
  const run = { cwd: folderWith('files', smallDrafts(SOME)), shows: countOfFiles(SOME) };
  const plain = measure({ ...run, args: ours('verify', '.') });
  const compared = measure({ ...run, args: ours('verify', '.', '--across') });
  const row = (name, { cpu, wall, megabytes: peak }) => [name, seconds(cpu), seconds(wall), megabytes(peak)];
  const times = compared.cpu / plain.cpu;
  return [
    {
      header: [`${whole(SOME)} small drafts`, 'CPU', 'Wall', 'Memory', 'CPU to plain', 'Goal', 'Result'],
      rows: [row('`verify`', plain), [...row('`verify --across`', compared), ratio(times), ...atMost(times, 3)]],
    },
  ];
}

/** Holds a process to some cores where taskset can. Elsewhere only its threads are counted, and V8's helpers run free. */
function onCores(count) {
  const launcher = ['taskset', '--cpu-list', `0-${count - 1}`];
  const canPin = spawnSync(launcher[0], [...launcher.slice(1), 'true']).status === 0;
  return { launcher: canPin ? launcher : [], args: ours('verify', '.', '--jobs', String(count)) };
}

export function largeCorpus() {
  if (availableParallelism() < 2) throw new BenchError('The section "corpus" needs two cores.');
  const tenth = measure({
    ...onCores(2),
    cwd: folderWith('files', smallDrafts(MANY / 10)),
    shows: countOfFiles(MANY / 10),
  });
  const cwd = folderWith('files', smallDrafts(MANY));
  const [one, two] = compare(3, ...[1, 2].map((cores) => ({ ...onCores(cores), cwd, shows: countOfFiles(MANY) })));
  rmSync(cwd, { recursive: true });
  const row = (count, cores, { cpu, wall, megabytes: peak }) => [
    ...[whole(count), cores],
    ...[seconds(cpu), seconds(wall), whole(count / wall), megabytes(peak)],
  ];
  const [speedUp, memory] = [one.wall / two.wall, two.megabytes / tenth.megabytes];
  return [
    {
      header: ['Small drafts', 'Cores', 'CPU', 'Wall', 'Files a second', 'Memory'],
      rows: [row(MANY / 10, 2, tenth), row(MANY, 1, one), row(MANY, 2, two)],
    },
    {
      header: ['`verify`', 'Measured', 'Goal', 'Result'],
      rows: [
        ['Speed on two cores to one', ratio(speedUp), ...atLeast(speedUp, 1.6)],
        ['Memory for ten times the text', ratio(memory), ...atMost(memory, FLAT_MEMORY)],
      ],
    },
  ];
}
