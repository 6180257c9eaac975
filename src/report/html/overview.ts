import { countOf } from '../../document/escaping.js';
import type { Summary } from '../reporter.js';
import type { Verdicts } from '../verdicts.js';
import { percentQualified } from '../wording.js';
import type { Counts, ShownDocument, Topic } from './corpus.js';
import { markup, type Markup } from './markup.js';

const MOST_RANKED = 10;

export const figure = (count: number): string => count.toLocaleString('en-US');
export const totalOf = ({ error, warning }: Counts): number => error + warning;

/** Drawn with SVG attributes, since the page's policy allows no inline style. */
function bar(parts: readonly [kind: string, value: number][], scale: number): Markup {
  const percent = (value: number): string => `${((value * 100) / Math.max(1, scale)).toFixed(2)}%`;
  let start = 0;
  const rectangles = parts.map(([kind, value]) => {
    start += value;
    return markup`<rect class="${kind}" x="${percent(start - value)}" width="${percent(value)}" height="100%"/>`;
  });
  return markup`<svg class="bar" aria-hidden="true">${rectangles}</svg>`;
}

function tile(label: string, value: string, note: string, chart?: Markup): Markup {
  return markup`<div class="card"><dt>${label}</dt><dd class="value">${value}</dd><dd class="quiet">${chart}${note}</dd></div>`;
}

export function tiles(summary: Summary, cgds: number): Markup {
  const { claims, qualified, errors, warnings, files, flagged, ingestable } = summary;
  const coverage =
    claims === 0
      ? tile('Coverage', '–', 'no claims counted')
      : tile(
          'Coverage',
          `${percentQualified(summary)}%`,
          `${figure(qualified)} of ${countOf(claims, 'claim')} qualified`,
          bar([['good', qualified]], claims),
        );
  const findings = bar(Object.entries({ error: errors, warning: warnings }), errors + warnings);
  const gateNote = cgds === 0 ? 'drafts only, none reviewed yet' : `of ${countOf(cgds, 'CGD')}`;
  return markup`<dl class="tiles">
    ${coverage}
    ${tile('Findings', figure(errors + warnings), `${countOf(errors, 'error')}, ${countOf(warnings, 'warning')}`, findings)}
    ${tile('Documents', figure(files), `${figure(files - flagged)} with no finding`, bar([['good', files - flagged]], files))}
    ${tile('Pass the gate', figure(ingestable), gateNote, bar([['good', ingestable]], cgds))}
  </dl>`;
}

function countCells({ error, warning }: Counts, scale: number): Markup {
  const cell = (count: number): Markup =>
    markup`<td class="${count === 0 ? 'count quiet' : 'count'}">${figure(count)}</td>`;
  return markup`<td class="plot">${bar(Object.entries({ error, warning }), scale)}</td>${cell(error)}${cell(warning)}`;
}

const COUNT_HEADERS = markup`<td class="plot"></td><th class="count key error">Errors</th><th class="count key warning">Warnings</th>`;

export function topicChart(topics: readonly Topic[]): Markup {
  const scale = Math.max(...topics.map(totalOf));
  const rows = topics.map(
    (topic) =>
      markup`<tr><th scope="row"><span class="index">${topic.point}</span>${topic.name}</th>${countCells(topic, scale)}</tr>`,
  );
  return markup`<section class="card" id="by-point"><h2>Findings by point</h2>
    <table><thead><tr><th>Point</th>${COUNT_HEADERS}</tr></thead><tbody>${rows}</tbody></table>
  </section>`;
}

/** The folder that holds all these documents, with its closing slash. */
function sharedFolder(documents: readonly ShownDocument[]): string {
  let folder = documents[0]?.path ?? '';
  do folder = folder.slice(0, folder.slice(0, -1).lastIndexOf('/') + 1);
  while (!documents.every(({ path }) => path.startsWith(folder)));
  return folder;
}

export function ranking(documents: readonly ShownDocument[]): Markup {
  const worst = documents.slice(0, MOST_RANKED);
  const scale = Math.max(...worst.map(totalOf));
  const folder = sharedFolder(worst);
  const rows = worst.map((document, index) => {
    const { path, coverage } = document;
    const covered = coverage && coverage.claims > 0 ? `${percentQualified(coverage)}%` : '–';
    return markup`<tr><th scope="row" class="path"><a href="#document-${index + 1}" title="${path}"><bdi>${path.slice(folder.length)}</bdi></a></th>
      ${countCells(document, scale)}<td class="count">${covered}</td></tr>`;
  });
  return markup`<section class="card" id="worst"><h2>Worst documents ${folder !== '' && markup`<span class="quiet">in ${folder}</span>`}</h2>
    <table><thead><tr><th>Document</th>${COUNT_HEADERS}<th class="count">Coverage</th></tr></thead><tbody>${rows}</tbody></table>
  </section>`;
}

export function gateTable(verdicts: Verdicts): Markup {
  const shown = verdicts.list();
  const more = verdicts.total - shown.length;
  const rows = shown.map(
    ({ path, ingestable, text }) =>
      markup`<tr><th scope="row">${path}</th><td class="key ${ingestable ? 'good' : 'warning'}">${text}</td></tr>`,
  );
  return markup`<section class="card" id="gate"><h2>The gate</h2>
    <table><thead><tr><th>Document</th><th>Verdict</th></tr></thead><tbody>${rows}</tbody></table>
    ${more > 0 && markup`<p class="quiet">And ${countOf(more, 'more CGD')}; <code>clarity-gate status</code> lists them all.</p>`}
  </section>`;
}
