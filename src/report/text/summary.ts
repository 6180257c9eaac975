import { countOf, terminalText } from '../../document/escaping.js';
import type { FileReport } from '../../document/file-report.js';
import { NextSteps } from '../next-steps.js';
import type { Summary } from '../reporter.js';
import { Verdicts } from '../verdicts.js';
import { summaryDetails, totalsText } from '../wording.js';
import { labelled, wrap, type Style } from './style.js';

const MOST_VERDICTS = 50;
const PATH_COLUMN = 64;

/** The closing part of the text report. */
export class TextSummary {
  readonly #style: Style;
  readonly #steps = new NextSteps();
  readonly #gate = new Verdicts(MOST_VERDICTS);

  constructor(style: Style) {
    this.#style = style;
  }

  add(report: FileReport): void {
    this.#steps.add(report);
    this.#gate.add(report);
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
    return [
      style.bold(`${outcome} ${totalsText(summary)}.`),
      ...summaryDetails(summary).flatMap((detail) => labelled('  ', detail, style)),
    ];
  }

  #verdicts(): string[] {
    if (this.#gate.total === 0) return [];
    const { bold, green, yellow } = this.#style;
    const verdicts = this.#gate.list();
    const column = Math.min(PATH_COLUMN, Math.max(...verdicts.map(({ path }) => path.length)));
    const shown = verdicts.map(
      ({ path, ingestable, text }) => `  ${terminalText(path).padEnd(column)}  ${(ingestable ? green : yellow)(text)}`,
    );
    const more = this.#gate.total - shown.length;
    if (more > 0) shown.push(`  and ${countOf(more, 'more CGD')}; clarity-gate status lists them all`);
    return [bold('The gate'), ...shown];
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
