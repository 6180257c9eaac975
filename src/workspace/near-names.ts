/** Insertions, deletions and replacements; a swap of neighbours counts as one. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (last[j] ?? Infinity) + 1,
        (row[j - 1] ?? Infinity) + 1,
        (last[j - 1] ?? Infinity) + Number(a[i - 1] !== b[j - 1]),
        isSwap ? (beforeLast[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length] ?? 0;
}

const bare = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** The known names that a mistyped or shortened one may mean, the likeliest first. */
export function nearNames(name: string, known: readonly string[]): string[] {
  const typed = bare(name).slice(0, 64);
  const slack = Math.max(1, Math.floor(typed.length / 4));
  return known
    .map((candidate) => ({ candidate, distance: editDistance(typed, bare(candidate)) }))
    .filter(({ candidate, distance }) => distance <= slack || (typed.length >= 4 && bare(candidate).includes(typed)))
    .sort((a, b) => a.distance - b.distance)
    .map(({ candidate }) => candidate);
}
