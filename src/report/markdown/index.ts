import { countOf } from '../../document/escaping.js';
import type { Finding } from '../../document/finding.js';
import { lookUp } from '../../workflow/catalogue.js';
import { isTableRule } from '../excerpt.js';
import type { Reporter, Summary } from '../reporter.js';
import { Verdicts } from '../verdicts.js';
import {
  FORM_NOT_TRUTH,
  MOST_RELATED,
  originText,
  placeText,
  relatedPlaceText,
  summaryDetails,
  totalsText,
} from '../wording.js';
import { Entries, share } from './budget.js';
import { inert, inertPlace } from './inert.js';

/** A GitHub comment holds 65,536 characters. The rest is for headings, notes and a line of the poster's own. */
const ROOM = 58_000;
const ROOM_FOR_TABLES = 14_000;
const MOST_VERDICTS = 50;
const MOST_DETAILS = 8;
const MOST_SENTENCE = 400;
const MOST_CELL = 140;

const GROUPS = {
  Critical: 'Errors to mend before these documents are indexed.',
  Warning: 'Less certain, or less harmful.',
  Temporal: 'Dates and tenses that are wrong, or that will go stale.',
  Verifiable: 'Facts that someone could check, given with no source.',
};
type GroupName = keyof typeof GROUPS;
type Group = Record<Finding['severity'], Entries>;

const GROUP_OF_POINT: Readonly<Record<number, GroupName>> = { 8: 'Temporal', 9: 'Verifiable' };

function groupOf({ point = 0, severity }: Finding): GroupName {
  return GROUP_OF_POINT[point] ?? (severity === 'error' ? 'Critical' : 'Warning');
}

/** A passage on one line, without its bold marks. A table is quoted by its header row. */
function quoted({ text }: { text: string }, most: number): string {
  const lines = text.split(/[\r\n][\s>]*/);
  const words = isTableRule(lines[1] ?? '') ? `${lines[0]} …` : lines.join(' ');
  return inert(words.replace(/\*\*([^*]+)\*\*/g, '$1'), most);
}

function findingEntry(path: string, finding: Finding): string {
  const { code, rule, severity, message, suggestion, text, related } = finding;
  const label = [`${severity} ${code} ${rule}`, originText(finding)].filter(Boolean).join(' · ');
  const notes = related.slice(0, MOST_RELATED).map((other) => {
    const quote = other.text === '' ? '' : ` “${quoted(other, MOST_CELL)}”`;
    return `See ${inertPlace(relatedPlaceText(path, finding, other))}: ${inert(other.message, MOST_CELL)}${quote}`;
  });
  if (suggestion !== '') notes.push(`**Fix:** ${inert(suggestion, MOST_SENTENCE)}`);
  return [
    `- **${inertPlace(placeText(path, finding))}** · ${inert(label, MOST_CELL)}`,
    ...(text.trim() === '' ? [] : [`  > “${quoted(finding, MOST_SENTENCE)}”`]),
    // Each starts with our own words: on GitLab, a line that starts with a slash is a command.
    ...[`**Problem:** ${inert(message, MOST_SENTENCE)}`, ...notes].map((note) => `  - ${note}`),
  ].join('\n');
}

function reviewRow(number: number, path: string, finding: Finding): string {
  const entry = lookUp(finding.rule);
  const evidence = entry && 'evidence' in entry && typeof entry.evidence === 'string' ? entry.evidence : 'its source';
  const cells = [number, quoted(finding, MOST_CELL), inertPlace(placeText(path, finding)), inert(evidence, MOST_CELL)];
  return `| ${cells.join(' | ')} |`;
}

function cutNote(count: number, noun: string): string[] {
  return count === 0 ? [] : [`_${countOf(count, `more ${noun}`)} left out, to fit a comment._`];
}

function groupBlocks(name: GroupName, { error, warning }: Group): string[] {
  const total = error.total + warning.total;
  if (total === 0) return [];
  const shown = [...error.shown, ...warning.shown];
  const heading = `### ${name} (${total.toLocaleString('en-US')})`;
  return [heading, GROUPS[name], shown.join('\n'), ...cutNote(total - shown.length, 'finding')];
}

function table(header: readonly string[], rows: readonly string[]): string {
  return [`| ${header.join(' | ')} |`, `|${' --- |'.repeat(header.length)}`, ...rows].join('\n');
}

function reviewBlocks(rows: Entries): string[] {
  if (rows.total === 0) return [];
  return [
    '### For a person to review',
    table(['#', 'Claim', 'Where', 'Look for'], rows.shown),
    ...cutNote(rows.total - rows.shown.length, 'claim'),
  ];
}

function verdictText(summary: Summary): string {
  const details = summaryDetails(summary).filter((detail) => detail !== FORM_NOT_TRUTH);
  const shown = details.slice(0, MOST_DETAILS).map((detail) => inert(detail, MOST_SENTENCE));
  return [summary.passed ? '**Passed.**' : '**Failed.**', ...shown].join(' ');
}

/** A comment for a pull request. When not all fits, errors come before warnings, and each group gets its turn. */
export function markdownReporter(): Reporter {
  const newGroup = (): Group => ({ error: new Entries(), warning: new Entries() });
  const groups = { Critical: newGroup(), Warning: newGroup(), Temporal: newGroup(), Verifiable: newGroup() };
  const review = new Entries();
  const verdicts = new Verdicts(MOST_VERDICTS);

  function fit(gate: Entries, room: number): void {
    let left = room - share([gate, review], ROOM_FOR_TABLES);
    for (const severity of ['error', 'warning'] as const) {
      left -= share(
        Object.values(groups).map((group) => group[severity]),
        left,
      );
    }
    share([gate, review], left);
  }

  return {
    file(report) {
      verdicts.add(report);
      for (const finding of report.findings) {
        groups[groupOf(finding)][finding.severity].add(() => findingEntry(report.path, finding));
        if (finding.point !== undefined) review.add((number) => reviewRow(number, report.path, finding));
      }
      return '';
    },
    end(summary) {
      const verdict = verdictText(summary);
      const gate = new Entries();
      for (const { path, text } of verdicts.list()) gate.add(() => `| ${inertPlace(path)} | ${text} |`);
      fit(gate, ROOM - Buffer.byteLength(verdict));
      const blocks = [
        `## Clarity Gate: ${summary.passed ? 'passed' : 'failed'}`,
        `${totalsText(summary)}.`,
        ...(Object.keys(GROUPS) as GroupName[]).flatMap((name) => groupBlocks(name, groups[name])),
        ...reviewBlocks(review),
        '### Verdict',
        verdict,
        verdicts.total === 0 ? '' : table(['Document', 'The gate'], gate.shown),
        ...cutNote(verdicts.total - gate.shown.length, 'CGD'),
        `_${FORM_NOT_TRUTH}_`,
      ];
      return `${blocks.filter(Boolean).join('\n\n')}\n`;
    },
  };
}
