import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { compare, measure, ours, probe } from '../measure.js';
import { atMost, megabytes, ratio, seconds, whole } from '../tables.js';
import { folderWith, manuals, peer } from '../workspace.js';

function corpus() {
  const cwd = manuals();
  const paths = readdirSync(cwd, { recursive: true }).filter((path) => path.endsWith('.md'));
  const bytes = paths.reduce((sum, path) => sum + statSync(join(cwd, path)).size, 0);
  return { cwd, files: paths.length, bytes, shows: new RegExp(` ${paths.length} file`) };
}

export function againstPeers() {
  const { cwd, files, bytes, shows } = corpus();
  const [verify, markdownlint, parsing] = compare(
    3,
    { args: ours('verify', '.'), cwd, shows },
    { args: [peer('markdownlint-cli2'), '**/*.md'], cwd, shows },
    { args: probe('parse'), cwd, shows },
  );
  const remark = measure({ args: ours('verify', '.', '--parser', 'remark'), cwd, shows });
  const textlint = measure({
    args: [peer('textlint'), '--no-textlintrc', '--rule', 'write-good', '--format', 'compact', '**/*.md'],
    cwd,
    shows: /^\d+ problems$/m,
  });
  const json = measure({ args: ours('verify', '.', '--format', 'json'), cwd, shows: /"summary"/ }).output;
  const findings = JSON.parse(json.slice(0, json.lastIndexOf('}') + 1)).files.flatMap((file) => file.findings);

  const row = (name, { cpu, wall, megabytes: peak }, count) => [
    name,
    seconds(cpu),
    seconds(wall),
    megabytes(peak),
    ratio(cpu / markdownlint.cpu),
    count === undefined ? '' : ratio((count / bytes) * 100_000),
  ];
  const share = verify.cpu / markdownlint.cpu;
  return [
    {
      header: [
        `${whole(files)} files, ${(bytes / 1e6).toFixed(1)} MB`,
        ...['CPU', 'Wall', 'Memory', 'CPU to markdownlint', 'Findings per 100 KB'],
      ],
      rows: [
        row('`verify`', verify, findings.length),
        row('`verify --parser remark`', remark),
        row('Parsing alone', parsing),
        row('markdownlint-cli2', markdownlint),
        row('textlint with write-good', textlint, Number(/^(\d+) problems$/m.exec(textlint.output)[1])),
      ],
    },
    {
      header: ['`verify`', 'Measured', 'Goal', 'Result'],
      rows: [
        ['CPU to markdownlint', ratio(share), ...atMost(share, 0.33)],
        ['Memory', megabytes(verify.megabytes), ...atMost(verify.megabytes, 250, ' MB')],
      ],
    },
  ];
}

export function cached() {
  const { cwd, shows } = corpus();
  const run = { args: ours('verify', '.', '--cache-location', folderWith('cache')), cwd, shows };
  const first = measure(run);
  const [second] = compare(3, run);
  const share = second.cpu / first.cpu;
  return [
    {
      header: ['`verify --cache` on the manuals', 'CPU', 'Wall', 'CPU to the first', 'Goal', 'Result'],
      rows: [
        ['First run', seconds(first.cpu), seconds(first.wall)],
        ['Second run', seconds(second.cpu), seconds(second.wall), ratio(share), ...atMost(share, 0.15)],
      ],
    },
  ];
}
