import { terminalText } from '../document/escaping.js';
import type { Finding } from '../document/finding.js';
import type { Reporter } from './reporter.js';
import { findingLines, gateText, placeText, summaryDetails, totalsText } from './wording.js';

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** The runner takes `::` at the start of a line as a command, and its older `##[` anywhere in one. */
const logLine = (text: string): string => `Clarity Gate: ${terminalText(text).replaceAll('##[', '## [')}\n`;

function position({ line, column, endLine, endColumn, where }: Finding): Record<string, number> {
  if (where !== undefined) return {};
  // GitHub takes columns only within one line.
  return line === endLine ? { line, endLine, col: column, endColumn } : { line, endLine };
}

function annotation(path: string, finding: Finding): string {
  const properties = Object.entries({ title: `${finding.code} ${finding.rule}`, file: path, ...position(finding) })
    .map(([name, value]) => `${name}=${escapeProperty(String(value))}`)
    .join(',');
  // The job's log shows the message alone, so it repeats the place.
  const place = terminalText(finding.where === undefined ? placeText(path, finding) : path);
  return `::${finding.severity} ${properties}::${escapeMessage(`${place}: ${findingLines(path, finding).join('\n')}`)}\n`;
}

/** GitHub Actions workflow commands, which become annotations on a pull request. */
export function githubReporter(): Reporter {
  return {
    file(report) {
      const verdict = report.kind === 'draft' ? '' : logLine(`${report.path} – ${gateText(report)}`);
      return report.findings.map((finding) => annotation(report.path, finding)).join('') + verdict;
    },
    end: (summary) =>
      logLine(
        [summary.passed ? 'Passed.' : 'Failed.', `${totalsText(summary)}.`, ...summaryDetails(summary)].join(' '),
      ),
  };
}
