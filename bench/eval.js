// Scores the nine points on a labelled set of documents, through the built command line.
//   npm run eval -- DIR [--today YYYY-MM-DD] [--misses] [--alarms] [--json]
// docs/points.md describes the layout of DIR.
import { parseArgs } from 'node:util';
import { score } from './eval/score.js';
import { readSet, SetError } from './eval/set.js';
import { verifyAll } from './eval/verify.js';

const USAGE = 'Usage: npm run eval -- DIR [--today YYYY-MM-DD] [--misses] [--alarms] [--json]';
/** The day as of which the project's own labels were written. */
const LABEL_DAY = '2026-12-21';

const decimal = (share) => (share === null ? 'n/a' : share.toFixed(3));
const excerpt = (text) => text.replace(/\s+/g, ' ').slice(0, 200);

function table(header, rows) {
  const lines = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  return lines.map((line) => line.map((cell, column) => cell.padStart(widths[column])).join('  ')).join('\n');
}

function print({ totals, bands, points, misses, uncaught, alarms }, show) {
  if (show.misses) {
    for (const miss of misses) console.log(`miss ${miss.doc}:${miss.line} [${miss.points}] ${excerpt(miss.text)}`);
    for (const edit of uncaught) console.log(`uncaught ${edit.doc}:${edit.line} ${edit.old} -> ${edit.new}`);
  }
  if (show.alarms) {
    for (const { doc, line, code, confidence, text } of alarms) {
      console.log(`alarm ${doc}:${line} ${code} ${confidence} ${excerpt(text)}`);
    }
  }
  const pointRows = points.map((row) => [
    row.point,
    row.findings,
    decimal(row.precision),
    row.musts,
    decimal(row.recall),
  ]);
  const bandRows = bands.map(({ band, findings, precision }) => [band, findings, decimal(precision)]);
  console.log(`${table(['Point', 'Findings', 'Precision', 'Clear cases', 'Recall'], pointRows)}\n`);
  console.log(`${table(['Confidence', 'Findings', 'Precision'], bandRows)}\n`);
  console.log(`Precision          ${decimal(totals.precision)} of ${totals.findings} findings`);
  console.log(`Recall             ${decimal(totals.recall)} of ${totals.musts} clear cases`);
  console.log(`Fitting point      ${decimal(totals.fittingPoint)}`);
  console.log(`Planted conflicts  ${decimal(totals.plantedCaught)} of ${totals.planted}`);
}

function readArguments() {
  const flag = { type: 'boolean' };
  const options = { today: { type: 'string', default: LABEL_DAY }, misses: flag, alarms: flag, json: flag };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (positionals.length === 1) return { ...values, dir: positionals[0] };
  } catch (error) {
    throw new SetError(`${error.message}\n${USAGE}`);
  }
  throw new SetError(USAGE);
}

try {
  const { dir, today, json, ...show } = readArguments();
  const set = readSet(dir);
  const result = score(set, verifyAll(set, today));
  if (json) console.log(JSON.stringify(result, null, 2));
  else print(result, show);
} catch (error) {
  if (!(error instanceof SetError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
