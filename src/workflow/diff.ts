import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';

/** The search for a smallest diff is quadratic in the number of changed lines. */
const MAX_CHANGED_LINES = 4000;

/** A unified diff; empty when nothing changes. Past a few thousand changed lines it shows one hunk. */
export function unifiedDiff(path: string, before: string, after: string, newPath = path): string {
  if (before === after) return '';
  const [from, to] = [before.replace(/\r\n?/g, '\n'), after.replace(/\r\n?/g, '\n')];
  const options = { context: 2, maxEditLength: MAX_CHANGED_LINES, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(path, newPath, from, to, undefined, undefined, options);
  if (patch !== undefined) return patch;

  const signed = (sign: string, text: string): string[] =>
    (text.match(/.*\n|.+$/g) ?? []).map((line) => sign + line.replace(/\n?$/, '\n'));
  const [removed, added] = [signed('-', from), signed('+', to)];
  return `--- ${path}\n+++ ${newPath}\n@@ -1,${removed.length} +1,${added.length} @@\n${removed.join('')}${added.join('')}`;
}
