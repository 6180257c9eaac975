import { countOf, terminalText } from '../../document/escaping.js';
import type { FileReport } from '../../document/file-report.js';
import { NextSteps } from '../next-steps.js';
import type { Summary } from '../reporter.js';
import { coverageText, FORM_NOT_TRUTH, gateText, keptOutText, totalsText } from '../wording.js';
import { labelled, wrap, type Style } from './style.js';

const MOST_VERDICTS = 50;

/** The closing part of the text report. */
export class TextSummary {
  readonly #style: Style;
  readonly #steps = new NextSteps();
  readonly #held: string[] = [];
  readonly #passing: string[] = [];
  #cgds = 0;

  constructor(style: Style) {
    this.#style = style;
  }

  add(report: FileReport): void {
    this.#steps.add(report);
    if (report.kind === 'draft') return;
    this.#cgds++;
    const { green, yellow } = this.#style;
    const [list, paint] = report.ingestable ? [this.#passing, green] : [this.#held, yellow];
    if (list.length < MOST_VERDICTS) list.push(`  ${terminalText(report.path)}  ${paint(gateText(report))}`);
  }

  text(summary: Summary): string {
    const parts = [this.#totals(summary), this.#verdicts(), this.#nextSteps()];
    return `${parts
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join('\n'))
      .join('\n\n')}\n`;
  }

  #totals(summary: Summary): string[] {
    const style = this.#style;
    const outcome = summary.passed ? style.green('✓ Passed.') : style.red('✗ Failed.');
    const details = [...summary.failures, summary.claims > 0 && `${coverageText(summary)}.`];
    const keptOut = keptOutText(summary);
    if (keptOut !== undefined) details.push(`Not shown: ${keptOut}.`);
    if (summary.errors + summary.warnings === 0) details.push(FORM_NOT_TRUTH);
    return [
      style.bold(`${outcome} ${totalsText(summary)}.`),
      ...details.flatMap((detail) => (detail === false ? [] : labelled('  ', detail, style))),
    ];
  }

  #verdicts(): string[] {
    if (this.#cgds === 0) return [];
    const shown = [...this.#held, ...this.#passing].slice(0, MOST_VERDICTS);
    const more = this.#cgds - shown.length;
    if (more > 0) shown.push(`  and ${countOf(more, 'more CGD')}; clarity-gate status lists them all`);
    return [this.#style.bold('The gate'), ...shown];
  }

  /** The purposes are shell comments, so a whole line can be pasted. */
  #nextSteps(): string[] {
    const { bold, cyan, dim, width } = this.#style;
    const steps = this.#steps.list();
    if (steps.length === 0) return [];
    const column = Math.max(...steps.map(({ command }) => command.length));
    const sideBySide = steps.every(({ purpose }) => column + purpose.length + '    # '.length <= width);
    const lines = steps.flatMap(({ command, purpose }) =>
      sideBySide
        ? `  ${cyan(command.padEnd(column))}  ${dim(`# ${purpose}`)}`
        : [...wrap(purpose, width - 4).map((line) => dim(`  # ${line}`)), `  ${cyan(command)}`],
    );
    return [bold('Next'), ...lines];
  }
}
