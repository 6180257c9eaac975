import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { draftFullOfClaims } from '../documents.js';
import { compare, ours, probe } from '../measure.js';
import { atMost, megabytes, ratio, seconds } from '../tables.js';
import { CLI, folderWith, manuals, peer } from '../workspace.js';

const PAGE = 'npm/docs/content/configuring-npm/package-lock-json.md';
const ROUNDS = 9;
const BARE_NODE = { args: ['--print', '"ready"'], shows: /ready/ };
const TAGGED = 1000;

export function onePage() {
  const cwd = folderWith('page', [
    ['manual.md', readFileSync(join(manuals(), PAGE))],
    ['draft.md', draftFullOfClaims()],
  ]);
  const shows = / 1 file/;
  const both = (path) => [
    { args: ours('verify', path), cwd, shows },
    { args: [peer('markdownlint-cli2'), path], cwd, shows },
  ];
  const [page, pagePeer, draft, draftPeer, version, node] = compare(
    ROUNDS,
    ...both('manual.md'),
    ...both('draft.md'),
    { args: [CLI, '--version'], shows: /^\d+\.\d+\.\d+/ },
    BARE_NODE,
  );
  const row = (name, { cpu, wall, megabytes: peak }) => [name, seconds(cpu), seconds(wall), megabytes(peak)];
  const share = page.cpu / pagePeer.cpu;
  return [
    {
      header: ['Whole process', 'CPU', 'Wall', 'Memory', 'CPU to markdownlint', 'Goal', 'Result'],
      rows: [
        [...row('`verify`, a 10 KB manual page', page), ratio(share), ...atMost(share, 0.7)],
        row('markdownlint-cli2, the same page', pagePeer),
        [...row('`verify`, a 10 KB draft full of claims', draft), ratio(draft.cpu / draftPeer.cpu)],
        row('markdownlint-cli2, the same draft', draftPeer),
        row('`--version`', version),
        row('Node alone', node),
      ],
    },
  ];
}

export function tagger() {
  const tagging = (count) => ({ args: probe('tagger', String(count)), shows: /Tagged/ });
  const [node, first, many] = compare(3, BARE_NODE, tagging(1), tagging(1 + TAGGED));
  return [
    {
      header: ['compromise', 'CPU', 'Memory'],
      rows: [
        ['Loading, and the first sentence', seconds(first.cpu - node.cpu), megabytes(first.megabytes - node.megabytes)],
        ['Each further sentence', `${(((many.cpu - first.cpu) / TAGGED) * 1000).toFixed(1)} ms`],
      ],
    },
  ];
}
