import { lastAtOrBefore, type Range } from '../document/range.js';
import { nestedFences } from './fences.js';
import type { Exclusion, ExclusionMarker, Fence } from './model.js';
import { insideOf, lineStartAt, mergeRanges, nextLineAt, stripEnd } from './text.js';

const ATTEMPT = /<!-{2,4}\s{0,20}CG[-_ ]?EXCLUSION/gi;
const MARKER = /^[ \t>]*<!--[ \t]*CG-EXCLUSION:(BEGIN|END)[ \t]+id=([A-Za-z0-9][A-Za-z0-9._-]{0,63}?)[ \t]*-->$/;

/** The body's exclusion markers, well formed or not. Those in code are text. */
export function scanExclusionMarkers(text: string, body: Range, fences: readonly Fence[]): ExclusionMarker[] {
  const markers: ExclusionMarker[] = [];
  let fenced: ((offset: number) => boolean) | undefined;
  for (let from = body.start; ;) {
    ATTEMPT.lastIndex = from;
    const found = ATTEMPT.exec(text);
    if (!found || found.index >= body.end) return markers;
    const range = { start: Math.max(from, lineStartAt(text, found.index)), end: nextLineAt(text, found.index) };
    from = range.end;
    fenced ??= insideOf(mergeRanges([...fences, ...nestedFences(text, body, fences)]));
    const marker = fenced(found.index) ? undefined : markerOn(stripEnd(text.slice(range.start, range.end)), range);
    if (marker) markers.push(marker);
  }
}

function markerOn(line: string, range: Range): ExclusionMarker | undefined {
  const [, edge, id] = MARKER.exec(line) ?? [];
  if (id !== undefined) return { edge: edge === 'BEGIN' ? 'BEGIN' : 'END', id, range };
  const inCode = insideOf(codeSpans(line));
  if ([...line.matchAll(new RegExp(ATTEMPT.source, 'gi'))].every(({ index }) => inCode(index))) return undefined;
  return { edge: 'malformed', id: /\bid=["']?([A-Za-z0-9][\w.-]{0,63})(?=["']|\s)/.exec(line)?.[1], range };
}

/** A run of backticks opens a span that the next run of the same length closes. */
function codeSpans(line: string): Range[] {
  const runs = [...line.matchAll(/`+/g)];
  const startsByLength = new Map<number, number[]>();
  for (const { 0: run, index } of runs) {
    const starts = startsByLength.get(run.length) ?? [];
    starts.push(index);
    startsByLength.set(run.length, starts);
  }
  const spans: Range[] = [];
  for (const { 0: run, index } of runs) {
    if (index < (spans.at(-1)?.end ?? 0) || line[index - 1] === '\\') continue;
    const starts = startsByLength.get(run.length) ?? [];
    const close = starts[lastAtOrBefore(starts, index) + 1];
    if (close !== undefined) spans.push({ start: index, end: close + run.length });
  }
  return spans;
}

/** Each BEGIN with the END of its id, in the order in which they begin. */
export function pairExclusions(markers: readonly ExclusionMarker[]): Exclusion[] {
  const blocks: Exclusion[] = [];
  const open = new Map<string, number[]>();
  for (const marker of markers) {
    if (marker.edge === 'malformed') continue;
    const starts = open.get(marker.id) ?? [];
    open.set(marker.id, starts);
    if (marker.edge === 'BEGIN') starts.push(marker.range.start);
    const start = marker.edge === 'END' ? starts.pop() : undefined;
    if (start !== undefined) blocks.push({ id: marker.id, range: { start, end: marker.range.end } });
  }
  return blocks.sort((a, b) => a.range.start - b.range.start);
}
