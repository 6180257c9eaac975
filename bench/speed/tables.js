// The cells and tables of the report.
export const seconds = (value) => `${value.toFixed(value < 1 ? 3 : value < 10 ? 2 : 1)} s`;
export const megabytes = (value) => `${Math.round(value)} MB`;
export const whole = (value) => Math.round(value).toLocaleString('en-US');
export const ratio = (value) => value.toFixed(value < 10 ? 2 : 1);

/** The cells of a goal and its result. */
export const atMost = (value, limit, unit = '') => [`at most ${limit}${unit}`, value <= limit ? 'met' : 'missed'];
export const atLeast = (value, limit) => [`at least ${limit}`, value >= limit ? 'met' : 'missed'];

/** Short rows are filled with empty cells. */
export function markdownTable({ header, rows }) {
  const lines = [header, ...rows].map((row) => header.map((_, column) => String(row[column] ?? '')));
  const widths = header.map((_, column) => Math.max(3, ...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return lines.map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`).join('\n');
}
