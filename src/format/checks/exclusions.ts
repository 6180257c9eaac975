import type { Fault } from '../../document/finding.js';
import type { Range } from '../../document/range.js';
import { exclusionsCoverage } from '../computed.js';
import type { Cgd, Exclusion } from '../model.js';
import { quoted, restOfLine } from '../text.js';
import { pairOf, textAt, textOf, type YamlMap } from '../yaml/nodes.js';
import { fault, firstLine, keyLine } from './fault.js';
import { isCutOff } from './record.js';

const MOSTLY = 0.5;

/** Whether the markers are well formed, and make blocks that stand apart. */
export function* checkExclusionMarkers(cgd: Pick<Cgd, 'text' | 'layout'>): Generator<Fault> {
  const { text, layout } = cgd;
  for (const { edge, range } of layout.exclusionMarkers) {
    if (edge === 'malformed')
      yield fault('E-EX00', restOfLine(text, range.start), 'This exclusion marker is malformed.');
  }
  yield* unpairedMarkers(cgd);
  const firstUse = new Map<string, Range>();
  let furthest: Exclusion | undefined;
  for (const block of layout.exclusions) {
    const line = restOfLine(text, block.range.start);
    const first = firstUse.get(block.id);
    if (first) yield pointingAt(first, fault('E-EX04', line, `An earlier block has the id "${block.id}" too.`));
    else firstUse.set(block.id, line);
    if (furthest && block.range.start < furthest.range.end) {
      const overlap =
        block.range.end < furthest.range.end
          ? fault('E-EX02', line, `The block "${block.id}" lies inside "${furthest.id}".`)
          : fault('E-EX03', line, `The block "${block.id}" begins inside "${furthest.id}" and ends after it.`);
      yield pointingAt(firstUse.get(furthest.id) ?? line, overlap);
    }
    if (!furthest || block.range.end > furthest.range.end) furthest = block;
  }
}

function pointingAt(range: Range, found: Fault): Fault {
  return { ...found, related: [{ range, message: 'The other block begins here.' }] };
}

function* unpairedMarkers({ text, layout }: Pick<Cgd, 'text' | 'layout'>): Generator<Fault> {
  const starts = new Set(layout.exclusions.map(({ range }) => range.start));
  const ends = new Set(layout.exclusions.map(({ range }) => range.end));
  const loose = layout.exclusionMarkers.filter(({ edge, range }) =>
    edge === 'BEGIN' ? !starts.has(range.start) : !ends.has(range.end),
  );
  for (const [index, { edge, id, range }] of loose.entries()) {
    const [before, after] = [loose[index - 1], loose[index + 1]];
    const line = restOfLine(text, range.start);
    // A malformed neighbour is the missing partner, and has its own fault.
    if (edge === 'BEGIN' && (!after || after.edge === 'BEGIN')) {
      yield fault('E-EX01', line, `The block "${id}" has no END marker.`);
    } else if (edge === 'END' && before?.edge === 'BEGIN') {
      yield fault('E-EX01', line, `This END has the id "${id}", but the open block is "${before.id}".`);
    } else if (edge === 'END' && before?.edge !== 'malformed') {
      yield fault('E-EX01', line, `The END of "${id}" has no BEGIN marker before it.`);
    }
  }
}

/** Whether the frontmatter declares the blocks that the body has. */
export function* checkExceptions(cgd: Cgd, root: YamlMap): Generator<Fault> {
  const { text, layout, hitlStatus } = cgd;
  const excepted = hitlStatus === 'REVIEWED_WITH_EXCEPTIONS';
  const [first] = layout.exclusions;
  if (first && hitlStatus !== undefined && !excepted) {
    const message = `The document has an exclusion block, but is ${hitlStatus}, not REVIEWED_WITH_EXCEPTIONS.`;
    yield fault('E-EX05', restOfLine(text, first.range.start), message);
  }
  if (excepted && layout.exclusionMarkers.length === 0 && !isCutOff(cgd)) {
    yield fault('E-EX06', keyLine(cgd, 'hitl-status'), 'The status speaks of exceptions, but no block is excluded.');
  }
  if (excepted && textAt(root, 'exceptions-reason') === undefined) {
    const key = pairOf(root, 'exceptions-reason') ? 'exceptions-reason' : 'hitl-status';
    yield fault('E-EX07', keyLine(cgd, key), 'No "exceptions-reason" says why a part was excluded.');
  }
  yield* checkListedIds(cgd, root, excepted);
  const coverage = exclusionsCoverage(text, layout);
  if (first && coverage >= MOSTLY) {
    const key = 'exclusions-coverage';
    const place = pairOf(root, key) ? keyLine(cgd, key) : restOfLine(text, first.range.start);
    yield fault('W-EC01', place, `${Math.round(coverage * 100)}% of the body is excluded.`);
  }
}

function* checkListedIds(cgd: Cgd, root: YamlMap, excepted: boolean): Generator<Fault> {
  const { text, layout } = cgd;
  const list = pairOf(root, 'exceptions-ids')?.value;
  if (list ? list.kind !== 'list' : !excepted) return;
  const items = list?.kind === 'list' ? list.items : [];
  const marked = new Set(layout.exclusionMarkers.map(({ id }) => id));
  for (const item of marked.has(undefined) || isCutOff(cgd) ? [] : items) {
    const id = textOf(item) ?? '';
    if (/^[A-Za-z0-9][\w.-]{0,63}$/.test(id) && !marked.has(id)) {
      yield fault('E-EX08', firstLine(text, item), `${quoted(id)} is listed, but no block has that id.`);
    }
  }
  const listed = new Set(items.map(textOf));
  for (const { id, range } of layout.exclusions) {
    if (listed.has(id)) continue;
    yield fault('E-EX09', restOfLine(text, range.start), `The block "${id}" is not listed in "exceptions-ids".`);
  }
}
