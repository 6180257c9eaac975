const ALL_POINTS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/** The points that `1-4,7,9` names, or undefined when it is malformed. */
export function parsePoints(text: string | undefined): number[] | undefined {
  if (text === undefined) return undefined;
  if (text === '1-9') return [...ALL_POINTS];
  const named = new Set<number>();
  for (const part of text.split(',')) {
    const [, from, to = from] = /^([1-9])(?:-([1-9]))?$/.exec(part.trim()) ?? [];
    if (from === undefined || Number(to) < Number(from)) return undefined;
    for (let point = Number(from); point <= Number(to); point += 1) named.add(point);
  }
  return ALL_POINTS.filter((point) => named.has(point));
}

export function formatPoints(points: readonly number[]): string {
  const passed = ALL_POINTS.map((point) => (points.includes(point) ? point : ' ')).join('');
  return (passed.match(/\d+/g) ?? []).map((run) => (run.length > 1 ? `${run[0]}-${run.at(-1)}` : run)).join(',');
}
