import { terminalText } from '../../document/escaping.js';
import type { Finding } from '../../document/finding.js';
import { excerptOf } from '../excerpt.js';
import type { ReportedFile, Reporter, ReporterOptions } from '../reporter.js';
import { MOST_RELATED, originText, placeText, relatedPlaceText } from '../wording.js';
import { roomFor, snippet } from './snippet.js';
import { labelled, styleOf, type Paint, type Style } from './style.js';
import { TextSummary } from './summary.js';

function paintOf({ severity }: Finding, style: Style): Paint {
  return severity === 'error' ? style.red : style.yellow;
}

function heading(finding: Finding, path: string, style: Style): string {
  const origin = originText(finding);
  return [
    style.bold(terminalText(placeText(path, finding))),
    style.bold(paintOf(finding, style)(finding.severity)),
    terminalText(`${finding.code} ${finding.rule}`),
    ...(origin === undefined ? [] : [style.magenta(terminalText(origin))]),
  ].join('  ');
}

/** The passage, then each other place that bears on it. */
async function passages(finding: Finding, { path, sourceLines }: ReportedFile, style: Style): Promise<string[]> {
  const related = finding.related.slice(0, MOST_RELATED);
  const lastLine = Math.max(finding.endLine, ...related.map(({ endLine }) => endLine));
  const digits = finding.where === undefined ? String(lastLine).length : 0;
  const room = roomFor(digits, style);
  const look = { digits, underline: '^', paint: paintOf(finding, style) };
  const lines = await snippet(excerptOf(finding, sourceLines, room), look, style);
  for (const other of related) {
    const isHere = other.path === undefined || other.path === path;
    const place = relatedPlaceText(path, finding, other);
    const excerpt = excerptOf(other, isHere ? sourceLines : {}, room);
    lines.push(
      ...labelled('  See: ', `${place} – ${other.message}`, style, style.blue),
      ...(await snippet(excerpt, { digits, underline: '-', paint: style.blue }, style)),
    );
  }
  const more = finding.related.length - related.length;
  if (more > 0) lines.push(style.dim(`  and ${more} more; --format json lists them all`));
  return lines;
}

export function textReporter(options: ReporterOptions): Reporter {
  const style = styleOf(options);
  const summary = new TextSummary(style);
  const explained = new Set<string>();

  /** Why a rule matters is said once in a run. */
  function reason({ rule, code }: Finding, { whys }: ReportedFile): string[] {
    const why = whys?.[code];
    if (why === undefined || explained.has(rule)) return [];
    explained.add(rule);
    return labelled('  Why: ', why, style).map((line) => style.dim(line));
  }

  return {
    async file(report) {
      summary.add(report);
      let output = '';
      for (const finding of report.findings) {
        const lines = [
          heading(finding, report.path, style),
          ...labelled('  ', finding.message, style),
          ...(await passages(finding, report, style)),
          ...reason(finding, report),
          ...(finding.suggestion === '' ? [] : labelled('  Fix: ', finding.suggestion, style, style.green)),
        ];
        output += `${lines.join('\n')}\n\n`;
      }
      return output;
    },
    end: (totals) => summary.text(totals),
  };
}
