import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hugeTable, manyClaims, prose, shortLists } from '../documents.js';
import { measure, ours } from '../measure.js';
import { atMost, megabytes, ratio, seconds, whole } from '../tables.js';
import { folderWith } from '../workspace.js';

/** `size` is that of the smaller document. */
const SHAPES = [
  { unit: 'paragraphs', write: prose, size: 200 },
  { unit: 'short lists', write: shortLists, size: 750 },
  { unit: 'table rows', write: hugeTable, size: 750 },
  { unit: 'claims', write: manyClaims, size: 3000 },
];

/** Confirms every claim in a queue. */
export function answerAll(queuePath) {
  const queue = readFileSync(queuePath, 'utf8');
  writeFileSync(
    queuePath,
    queue.replaceAll('response: null', 'response: true').replaceAll('notes: null', 'notes: Log'),
  );
}

function lifeOf(text) {
  const cwd = folderWith('growth', [['draft.md', text]]);
  const verify = measure({ args: ours('verify', 'draft.md'), cwd, shows: / in 1 file/ });
  const marking = measure({ args: ours('process', 'draft.md', '--hitl-queue', 'queue.yaml'), cwd, shows: /to review/ });
  answerAll(join(cwd, 'queue.yaml'));
  const apply = measure({ args: ours('apply-hitl', 'queue.yaml', '--reviewer', 'Bench'), cwd, shows: /\d confirmed/ });
  return { bytes: statSync(join(cwd, 'draft.md')).size, runs: { verify, process: marking, 'apply-hitl': apply } };
}

export function growth() {
  const rows = SHAPES.flatMap(({ unit, write, size }) => {
    const [small, large] = [size, 10 * size].map((count) => lifeOf(write(count)));
    return Object.entries(large.runs).map(([command, { cpu, megabytes: peak }], index) => {
      const times = [cpu / small.runs[command].cpu, peak / small.runs[command].megabytes];
      return [
        index === 0 ? `${whole(10 * size)} ${unit}, ${(large.bytes / 1e6).toFixed(1)} MB` : '',
        `\`${command}\``,
        ...[seconds(cpu), megabytes(peak), ...times.map(ratio), ...atMost(Math.max(...times), 12)],
      ];
    });
  });
  return [
    { header: ['Document', 'Command', 'CPU', 'Memory', 'CPU to a tenth', 'Memory to a tenth', 'Goal', 'Result'], rows },
  ];
}
