/** Lines of the new file. A deletion is the gap between two lines, and so ends before it starts. */
export interface Hunk {
  first: number;
  last: number;
}

export const WHOLE_FILE: readonly Hunk[] = [{ first: 1, last: Infinity }];

/** Where a header names the new file: before its hunks, in a rename, or twice over when only its mode changed. */
const NAME_LINES = [/\n\+\+\+ ([^\n]+)/, /\nrename to ([^\n]+)/, /^([^\n]+) \1\nold mode /];

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** git ends a name that holds a space with a tab, and puts one with control characters or quotes in C's quotes. */
function unquote(written: string): string {
  const name = written.replace(/\t$/, '');
  if (!name.startsWith('"')) return name;
  return name
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
}

/** The changed lines of each file in a patch that has no context and no prefixes. A pure rename has none, and a binary file is left out. */
export function hunksByPath(patch: string): Map<string, readonly Hunk[]> {
  const files = new Map<string, readonly Hunk[]>();
  for (const section of patch.split(/(?<=^|\n)diff --git /)) {
    const bodyStart = section.indexOf('\n@@ ');
    const header = bodyStart < 0 ? section : section.slice(0, bodyStart);
    const name = NAME_LINES.map((line) => line.exec(header)?.[1]).find(Boolean);
    if (name === undefined || header.includes('\nBinary files ')) continue;
    const hunks = Array.from(section.matchAll(/\n@@ -\S+ \+(\d+)(?:,(\d+))? @@/g), ([, start, count = '1']) =>
      count === '0'
        ? { first: Number(start) + 1, last: Number(start) }
        : { first: Number(start), last: Number(start) + Number(count) - 1 },
    );
    // A bare CR ends a line for us and not for git, so its line numbers would not be ours.
    files.set(unquote(name), /\r(?!\n)/.test(section) ? WHOLE_FILE : hunks);
  }
  return files;
}
