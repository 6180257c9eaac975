const FIGURE = /^[^\p{L}\d]{0,3}\d/u;
const YEAR = /^(?:19|20)\d\d(?:\D|$)/;

/** Whether the first row of a table that marks no header reads as one. */
export function startsWithHeader([first = [], ...rest]: readonly (readonly string[])[]): boolean {
  if (rest.length === 0) return false;
  if (first.some((text) => (FIGURE.test(text) && !YEAR.test(text)) || text.endsWith(':'))) return false;
  if (first.length > 2) return true;
  // Two columns are as often labels and their values, which are of mixed kinds.
  const figures = rest.filter((row) => FIGURE.test(row[1] ?? '')).length;
  return figures === rest.length || (figures === 0 && first.every((text) => text.split(' ').length <= 3));
}
